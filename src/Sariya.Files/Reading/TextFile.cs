using System.Text;
using System.Text.Unicode;

namespace Sariya.Files;

/// <summary>Decodes text however Windows, Excel or an editor saved it.</summary>
internal static class TextFile
{
    private const char DosEndOfFile = '\x1a';

    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes) =>
        Marked(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!);

    public static string Decode(string name, ReadOnlySpan<byte> bytes, List<string> notes)
    {
        var encoding = EncodingOf(bytes);
        if (encoding.IsSingleByte)
        {
            notes.Add($"{name} is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.");
        }

        var text = encoding.GetString(bytes).TrimStart('\uFEFF').TrimEnd(DosEndOfFile, '\0');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new UnreadableException(new(name), "This is not a text file or a workbook. Give a YAML, JSON, CSV, XLSX or XLS file.")
            : text;
    }

    /// <summary>By the byte-order mark, or by the zero bytes that UTF-16 puts beside Latin letters.</summary>
    private static Encoding? Marked(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };
}
