using System.IO.Compression;
using System.Xml;

namespace Sariya.Files;

/// <summary>Looks inside an XLSX file for what the reader of cells does not report.</summary>
internal static class WorkbookPackage
{
    private const int DeepestXml = 100;

    /// <summary>Refuses a file that would unpack past the limit.</summary>
    public static void CheckSize(string name, Stream stream)
    {
        using var package = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);

        // A part cannot unpack to more than the length that it declares.
        if (package.Entries.Sum(part => (double)part.Length) > Limits.UnpackedMegabytes * 1024.0 * 1024)
        {
            throw Limits.TooLarge(new(name), $"{Limits.UnpackedMegabytes} MB once unpacked");
        }
    }

    /// <summary>Finds the cells that failed.</summary>
    public static FailedCells Inspect(byte[] content)
    {
        using var package = new ZipArchive(new MemoryStream(content));
        var targets = Elements(package, "xl/_rels/workbook.xml.rels", "Relationship").ToLookup(link => link["Id"], link => link["Target"]);
        var failed = new FailedCells();
        foreach (var (index, sheet) in Elements(package, "xl/workbook.xml", "sheet").Index().DistinctBy(each => each.Item["id"]))
        {
            if (targets[sheet["id"]].FirstOrDefault() is { } target
                && package.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}") is { } part)
            {
                AddFailedCells(part, index, failed);
            }
        }

        return failed;
    }

    private static IEnumerable<Dictionary<string, string>> Elements(ZipArchive package, string partName, string element)
    {
        if (package.GetEntry(partName) is not { } part)
        {
            yield break;
        }

        using var xml = XmlReader.Create(part.Open());
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == element)
            {
                Dictionary<string, string> attributes = [];
                while (xml.MoveToNextAttribute())
                {
                    attributes[xml.LocalName] = xml.Value;
                }

                yield return attributes;
            }
        }
    }

    private static void AddFailedCells(ZipArchiveEntry part, int sheet, FailedCells failed)
    {
        using var xml = XmlReader.Create(part.Open());
        var (line, column, type, lacksValue, element) = (0, 0, (string?)null, false, "");
        while (xml.Read())
        {
            if (xml.Depth > DeepestXml)
            {
                throw new InvalidDataException();
            }

            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    (line, column) = (int.TryParse(xml.GetAttribute("r"), out var stated) ? stated : line + 1, 0);
                    break;
                case (XmlNodeType.Element, "c"):
                    column = xml.GetAttribute("r")?.TakeWhile(char.IsLetter).Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1)
                        ?? column + 1;
                    (type, lacksValue) = (xml.GetAttribute("t"), false);
                    break;
                case (XmlNodeType.Element, "f"):
                    lacksValue = true;
                    break;

                // A formula may rightly give empty text.
                case (XmlNodeType.Element, "v") when type == "str":
                case (XmlNodeType.Text, _) when element != "f":
                    lacksValue = false;
                    break;
                case (XmlNodeType.EndElement, "c") when lacksValue || type == "e":
                    failed.Add(sheet, line, column, type == "e" ? FailedCells.Error : FailedCells.Unsaved);
                    break;
            }
        }
    }
}
