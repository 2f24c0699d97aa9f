using System.Globalization;

namespace Sariya.Tests.Evidence;

/// <summary>The text of docs/validation.md.</summary>
internal static class ValidationPage
{
    private static readonly List<Comparison> Published = [.. Comparison.All.Where(comparison => comparison.IsPublished)];

    public static string Write()
    {
        var printed = Published.SelectMany(comparison => comparison.Figures).Where(figure => figure.Printed is not null).ToList();
        var differing = printed.Count(figure => figure.Differs);
        return $"""
            # Validation

            <!-- Generated from the worked examples in tests/Sariya.Testing. To refresh it, run Sariya.Tests with SARIYA_WRITE_DOCS=1. -->

            Sariya is compared here with {Published.Count} cases from published examples, which print {printed.Count} values between them.
            It agrees with {printed.Count - differing} of those within the tolerance.
            The other {differing} are in bold, each with its reason.
            The tests run every example, and fail if this page is out of date.

            - **No engineer has verified Sariya.** Agreement with examples is evidence, and does not replace your own check of a design.
            - The printed values, and the reasons for differences, were carried from a compilation of the examples. They were not
              reread in the publications. Most of the sources are course notes, and several have errors.
            - An example tests only the values listed for it. No bar schedule is compared, and sizes that a source
              shows only in a figure are assumed.
            - The code's tables and its later amendments are partly second-hand: see [Method](method.md).
            - [Clauses](clauses.md) says which rules are checked.

            ## What has a published example

            Whatever is in the last column rests only on the tests' own arithmetic from the clauses. So do anchorage, laps, cover and
            the limits on the amount and spacing of main bars, in every kind.

            | Kind | A published value is compared | None is |
            |---|---|---|
            {Lines(MemberKind.All.Select(kind => Coverage(kind.Type)))}

            ## Published examples

            Moments are in kNm, forces in kN, stresses in N/mm², areas in mm², and spacings, widths and deflections in mm.
            Loads and pressures are in kN/m², and slabs, stairs and footings are per metre. The difference is a share of the printed value.
            The tolerance is 1 % unless it is stated. Smaller differences are of the size that rounding and reading charts give,
            and are not traced one by one.
            {Lines(Published.GroupBy(comparison => comparison.Example.Member.Kind).Select(Section))}

            ## Computed from the clauses, not published

            These cover what the publications do not. Their expected values were worked out apart from Sariya, but from the same reading
            of the code, so they can show a slip in the program and cannot show a misreading.

            | Kind | Example | Value | Expected | Sariya |
            |---|---|---|--:|--:|
            {Lines(Comparison.All.Where(comparison => !comparison.IsPublished).SelectMany(ComputedRows))}

            """;
    }

    private static string Coverage(string type)
    {
        var topics = Topics.All.Where(topic => topic.Type == type).ToLookup(topic => Published.Any(topic.IsShownBy), topic => topic.Name);
        return Manual.Row($"`{type}`", string.Join("; ", topics[true]), string.Join("; ", topics[false]));
    }

    private static string Section(IGrouping<MemberKind, Comparison> kind) => $"""

        ### {kind.Key.Title}

        | Source | Value | Printed | Sariya | Difference | Reason or remark |
        |---|---|--:|--:|--:|---|
        {Lines(kind.SelectMany(PublishedRows))}
        """;

    private static IEnumerable<string> PublishedRows(Comparison comparison)
    {
        var (example, figures) = (comparison.Example, comparison.Figures.Where(figure => figure.Printed is not null).ToList());
        var source = $"{example.Source} ({example.Member.Concrete}, {example.Member.Steel})";
        var tolerance = example.Tolerance == 0.01 ? "" : $" The tolerance is {Numbers.Format(100 * example.Tolerance)} %.";
        var remarked = figures.Find(figure => figure.Differs) ?? figures[0];
        return figures.Select(figure => Manual.Row(
            figure == figures[0] ? source : "",
            $"`{figure.Key}`",
            Numbers.Exact(figure.Printed!.Value),
            Numbers.Format(figure.Ours),
            figure.Differs ? $"**{Percent(figure)}**" : Percent(figure),
            figure == remarked ? (example.Note + tolerance).Trim() : figure.Differs ? "As above." : ""));
    }

    private static IEnumerable<string> ComputedRows(Comparison comparison) => comparison.Figures.Select((figure, index) => Manual.Row(
        index == 0 ? $"`{comparison.Example.Member.Kind.Type}`" : "",
        index == 0 ? comparison.Example.Source[WorkedExample.Computed.Length..].Trim(' ', ':', '(', ')') : "",
        $"`{figure.Key}`",
        Numbers.Exact(figure.Recomputed),
        Numbers.Format(Math.Round(figure.Ours, 9))));

    private static string Percent(Figure figure) =>
        Math.Round(100 * figure.Difference!.Value, 1).ToString("+0.0;−0.0;0.0", CultureInfo.InvariantCulture) + " %";

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);
}
