using System.Security.Cryptography;
using System.Text;
using PdfSharp.Pdf;

namespace Sariya.Reports;

/// <summary>Undoes what PDFsharp draws from chance and the clock, and offers no setting for.</summary>
internal static class RepeatablePdf
{
    private const int TagLength = 6;

    /// <summary>Each link is given a random name and the time, and needs neither.</summary>
    public static void UnstampLinks(PdfDocument document)
    {
        var objects = document.Internals.GetAllObjects().OfType<PdfDictionary>();
        foreach (var link in objects.Where(each => each.Elements.ContainsKey("/NM")))
        {
            link.Elements.Remove("/NM");
            link.Elements.Remove("/M");
        }
    }

    /// <summary>Overwrites parts of the saved file. No length changes, so no offset does.</summary>
    public static void Settle(Span<byte> pdf)
    {
        SettleFontTags(pdf);
        EmptyMetadata(pdf);
        SettleIdentifier(pdf);
    }

    /// <summary>An embedded subset's name begins with six random capitals.</summary>
    private static void SettleFontTags(Span<byte> pdf)
    {
        for (var rest = pdf; rest.IndexOf("+Sariya"u8) is >= 0 and var plus; rest = rest[(plus + 1)..])
        {
            var before = rest[..Math.Max(0, plus - TagLength)];
            if (before.EndsWith("/"u8) && before[..^1].TrimEnd((byte)' ') is var key
                && (key.EndsWith("/BaseFont"u8) || key.EndsWith("/FontName"u8)))
            {
                "SARIYA"u8.CopyTo(rest[before.Length..]);
            }
        }
    }

    /// <summary>The XMP packet repeats the information dictionary, unescaped and with random identifiers.</summary>
    private static void EmptyMetadata(Span<byte> pdf)
    {
        var packet = pdf[..pdf.LastIndexOf("</x:xmpmeta>"u8)];
        packet = packet[packet.IndexOf("<x:xmpmeta xmlns:x=\"adobe:ns:meta/\" x:xmptk"u8)..];
        packet.Fill((byte)' ');
        "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\"><rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\"/>"u8.CopyTo(packet);
    }

    /// <summary>The trailer's two identifiers become a digest of all that comes before them.</summary>
    private static void SettleIdentifier(Span<byte> pdf)
    {
        var start = pdf.LastIndexOf("/ID"u8);
        var digest = Encoding.ASCII.GetBytes(Convert.ToHexString(SHA256.HashData(pdf[..start])));
        var rest = pdf[start..];
        for (var half = 0; half < 2; half++)
        {
            rest = rest[(rest.IndexOf((byte)'<') + 1)..];
            digest.AsSpan(0, rest.IndexOf((byte)'>')).CopyTo(rest);
        }
    }
}
