namespace Sariya.Reports.Sheets;

/// <summary>The frame of a self-contained page. Its policy forbids it to fetch anything.</summary>
internal static class HtmlPage
{
    private const int LongestRunningHead = 90;

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    public static void Write(Stream stream, Masthead masthead, Action<Markup> writeBody, bool hasScript = false)
    {
        using var output = new StreamWriter(stream, bufferSize: 1 << 14, leaveOpen: true);
        var html = new Markup(output);
        html.Trusted("<!DOCTYPE html>\n");
        using var page = html.Open("html", null, ("lang", "en-IN"));
        using (html.Open("head"))
        {
            var policy = "default-src 'none'; style-src 'unsafe-inline'" + (hasScript ? "; script-src 'unsafe-inline'" : "");
            html.Void("meta", null, ("charset", "utf-8"));
            html.Void("meta", null, ("http-equiv", "Content-Security-Policy"), ("content", policy));
            html.Void("meta", null, ("name", "viewport"), ("content", "width=device-width, initial-scale=1"));
            html.Phrase("title", masthead.Project);
            using var style = html.Open("style");
            html.Trusted(HtmlSheet.Css + Resource("page.css") + RunningHead(masthead));
        }

        using var body = html.Open("body");
        writeBody(html);
    }

    /// <summary>The margins of a printed page can only be filled from CSS, where all but letters and digits go as escapes.</summary>
    private static string RunningHead(Masthead masthead)
    {
        var (left, right) = (Escaped(masthead.Project.Text), Escaped(masthead.Particulars));
        return $$"""@page { @top-left { content: "{{left}}" } @top-right { content: "{{right}}" } }""";

        static string Escaped(string text) => string.Concat(text.EnumerateRunes().Take(LongestRunningHead)
            .Select(rune => rune.IsAscii && char.IsAsciiLetterOrDigit((char)rune.Value) ? rune.ToString() : $"\\{rune.Value:x} "));
    }
}
