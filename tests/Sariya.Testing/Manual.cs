namespace Sariya.Testing;

/// <summary>The pages under docs/ that tests keep true. With SARIYA_WRITE_DOCS=1 they are written afresh.</summary>
internal static class Manual
{
    public static string Folder { get; } = Path.Combine(FindRepository(), "docs");

    public static string Read(string page) => File.ReadAllText(Path.Combine(Folder, page)).ReplaceLineEndings("\n");

    /// <summary>Throws, naming the first line that differs, unless the page reads as <paramref name="text"/>.</summary>
    public static void ShouldRead(string page, string text)
    {
        text = text.ReplaceLineEndings("\n");
        if (Environment.GetEnvironmentVariable("SARIYA_WRITE_DOCS") == "1")
        {
            File.WriteAllText(Path.Combine(Folder, page), text);
        }

        var (found, wanted) = (Read(page).Split('\n'), text.Split('\n'));
        if (!found.SequenceEqual(wanted))
        {
            var line = found.AsSpan().CommonPrefixLength(wanted);
            throw new InvalidDataException($"""
                docs/{page} is out of date from line {line + 1}.
                If the change is meant, run this test with SARIYA_WRITE_DOCS=1 and commit the page.
                It has: {found.ElementAtOrDefault(line)}
                It needs: {wanted.ElementAtOrDefault(line)}
                """);
        }
    }

    public static string Row(params IEnumerable<string?> cells) =>
        $"| {string.Join(" | ", cells.Select(cell => cell?.Replace("|", "\\|")))} |";

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "global.json")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("These tests run only inside the repository.");
        }

        return folder.FullName;
    }
}
