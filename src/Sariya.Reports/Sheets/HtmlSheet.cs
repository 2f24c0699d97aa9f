using Sariya.Reports.Sheets;

namespace Sariya.Reports;

/// <summary>What a page that holds a sheet needs to know of it.</summary>
internal static class HtmlSheet
{
    /// <summary>The class of the sheet's outer element. Every rule of <see cref="Css"/> is scoped to it.</summary>
    public const string Scope = "sariya-sheet";

    public static string Css => field ??= HtmlPage.Resource("sheet.css");

    /// <summary>The id of a check's row.</summary>
    /// <param name="index">In <see cref="MemberResult.Checks"/>.</param>
    public static string CheckId(int index) => $"check-{Numbers.Exact(index + 1)}";
}
