using System.Globalization;
using System.Text;

namespace Sariya.Cli;

/// <summary>The table of members. Piped, each member is one line; on a narrow screen, long cells wrap.</summary>
internal static class ResultsTable
{
    private const int Gap = 2;
    private const int Utilisation = 5;
    private const int StatusColumn = 6;
    private const int NarrowestWrapped = 9;

    /// <summary>So that one long id does not push every other row apart.</summary>
    private const int WidestAligned = 60;

    public static void Print(Terminal terminal, IReadOnlyList<Outcome> outcomes)
    {
        var room = terminal.Width - 1 ?? int.MaxValue;
        string[] headings = ["Member", "Size", "Bars", "Stirrups", "Governing check", room < 110 ? "Util." : "Utilisation", "Status"];
        var rows = Cores.Map(outcomes.Count, index => CellsOf(outcomes[index]));
        var widths = Array.ConvertAll(headings, heading => heading.Length);
        foreach (var row in rows)
        {
            widths = [.. widths.Zip(row, (width, cell) => Math.Clamp(cell.Length, width, WidestAligned))];
        }

        while (widths.Sum() + Gap * StatusColumn > room && widths[..Utilisation].Max() is > NarrowestWrapped and var widest)
        {
            widths[Array.LastIndexOf(widths, widest, Utilisation - 1)]--;
        }

        foreach (var row in rows.Prepend([.. widths.Select(width => new string('-', width))]).Prepend(headings))
        {
            PrintRow(terminal, row, widths);
        }
    }

    private static string[] CellsOf(Outcome outcome)
    {
        var (summary, governing) = (outcome.Result.Detail?.Summary, outcome.Result.Governing);
        var utilisation = governing switch
        {
            null => "",
            { Utilisation: > 99 } => ">99",

            // A failure never shows as 1.00.
            _ => Math.Max(governing.Utilisation, governing.Passed ? 0 : 1.01).ToString("0.00", CultureInfo.InvariantCulture),
        };
        string?[] cells = [outcome.Result.Member.Id, summary?.Size, summary?.Bars, summary?.Links, governing?.Name,
            utilisation, outcome.StatusName];
        return Array.ConvertAll(cells, cell => string.IsNullOrEmpty(cell) ? "-" : Terminal.Clean(cell));
    }

    private static void PrintRow(Terminal terminal, string[] cells, int[] widths)
    {
        var line = new StringBuilder();
        do
        {
            line.Clear();
            for (var column = 0; column < cells.Length; column++)
            {
                (var shown, cells[column]) = terminal.Width is null ? (cells[column], "") : Break(cells[column], widths[column]);
                line.Append(column switch
                {
                    Utilisation => shown.PadLeft(widths[column]),
                    StatusColumn => terminal.HasColour ? Coloured(shown) : shown,
                    _ => shown.PadRight(widths[column]),
                }).Append(' ', Gap);
            }

            terminal.Out.WriteLine(line.ToString().TrimEnd());
        }
        while (Array.Exists(cells, cell => cell.Length > 0));
    }

    /// <summary>After a comma if there is one, else at a space.</summary>
    private static (string Shown, string Left) Break(string text, int width)
    {
        if (text.Length <= width)
        {
            return (text, "");
        }

        var end = text.LastIndexOf(',', width - 1) + 1;
        end = end > 0 ? end : text.LastIndexOf(' ', width);
        end = end > 0 ? end : width;
        return (text[..end], text[end..].TrimStart());
    }

    private static string Coloured(string status) => status switch
    {
        "pass" => $"\e[32m{status}\e[0m",
        "fail" => $"\e[1;31m{status}\e[0m",
        "invalid" => $"\e[1;33m{status}\e[0m",
        _ => status,
    };
}
