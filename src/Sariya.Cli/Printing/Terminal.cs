using System.Globalization;
using System.Text;

namespace Sariya.Cli;

/// <summary>Standard output and standard error. All that users wrote passes through <see cref="Clean"/> on its way to them.</summary>
internal sealed class Terminal(Stream output, TextWriter errors) : IDisposable
{
    private Encoding? earlierEncoding;

    /// <summary>Standard output as bytes, for JSON and workbooks.</summary>
    public Stream Output => output;

    public TextWriter Out { get; } = new StreamWriter(output, bufferSize: 16 * 1024, leaveOpen: true);

    public TextWriter Errors => errors;

    /// <summary>In characters. Null when the output is piped.</summary>
    public int? Width { get; init; }

    public bool HasColour { get; init; }

    public bool ShowsProgress { get; init; }

    public static Terminal OfThisProcess()
    {
        var isScreen = !Console.IsOutputRedirected;
        var isPlain = Environment.GetEnvironmentVariable("TERM") == "dumb";

        // The old Windows console prints colour codes instead of obeying them; Windows Terminal sets WT_SESSION.
        var knowsColour = !OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null;
        var terminal = new Terminal(Console.OpenStandardOutput(), new StreamWriter(Console.OpenStandardError()) { AutoFlush = true })
        {
            Width = isScreen && Console.WindowWidth > 0 ? Console.WindowWidth : null,
            HasColour = isScreen && !isPlain && knowsColour && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            ShowsProgress = !Console.IsErrorRedirected && !isPlain,
        };
        if (OperatingSystem.IsWindows() && (isScreen || terminal.ShowsProgress))
        {
            terminal.earlierEncoding = Console.OutputEncoding;
            Console.OutputEncoding = new UTF8Encoding();
        }

        return terminal;
    }

    /// <summary>The text without the characters that move the cursor, set colours or reverse the reading order.</summary>
    public static string Clean(string text) => text.Any(IsControl)
        ? string.Concat(text.Select(letter => !IsControl(letter) ? letter : char.IsWhiteSpace(letter) ? ' ' : '\uFFFD'))
        : text;

    public void Line(string text = "") => Out.WriteLine(Clean(text));

    public void Error(string text) => Remark($"error: {text}");

    /// <summary>A line on standard error, after all that went to standard output.</summary>
    public void Remark(string text)
    {
        Out.Flush();
        errors.WriteLine(Clean(text));
    }

    public void Dispose()
    {
        Out.Dispose();
        if (earlierEncoding is not null)
        {
            Console.OutputEncoding = earlierEncoding;
        }
    }

    private static bool IsControl(char letter) => letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
        || char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
