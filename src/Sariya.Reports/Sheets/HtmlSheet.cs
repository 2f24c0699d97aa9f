using Sariya.Reports.Sheets;

namespace Sariya.Reports;

/// <summary>One member's sheet, to stand inside another page.</summary>
internal static class HtmlSheet
{
    /// <summary>The class of the sheet's outer element. Every rule of <see cref="Css"/> is scoped to it.</summary>
    public const string Scope = "sariya-sheet";

    public static string Css => field ??= HtmlPage.Resource("sheet.css");

    /// <summary>The id of a check's row in the <see cref="Fragment"/>.</summary>
    /// <param name="index">In <see cref="MemberResult.Checks"/>.</param>
    public static string CheckId(int index) => $"check-{Numbers.Exact(index + 1)}";

    public static string Fragment(MemberResult result)
    {
        using var text = new StringWriter();
        var html = new Markup(text);
        using (html.Open("article", Scope))
        {
            new HtmlBlocks(html).Write(MemberSheet.Of(result).Blocks);
        }

        return text.ToString();
    }
}
