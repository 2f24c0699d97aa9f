using System.Globalization;
using System.Text.RegularExpressions;
using Sariya.Reports.Sheets;

namespace Sariya.Workbench;

/// <summary>A member's result, drawn and written out. Its markup is the report's own, in which users' text is escaped.</summary>
/// <param name="Sheet">In parts, so that the browser is sent only those that change, and lays out only those in view.</param>
internal sealed record Preview(DraftResults Results, Row Row, Outcome Outcome, IReadOnlyList<View> Views, IReadOnlyList<string> Sheet)
{
    private const int BlocksInAPart = 12;

    public MemberResult Result => Outcome.Result;

    /// <summary>The inputs that the designer filled in or completed.</summary>
    public RawMap Designed { get; } = Differences(Outcome.Result.Given, Outcome.Result.Member);

    /// <summary>Each change of size that the remedy names, ready to be made.</summary>
    public IReadOnlyList<(string Label, RawMap Changes)> Remedies { get; } = [.. RemediesFor(Outcome.Result)];

    public static Preview Of(DraftResults results, RowResult row)
    {
        var outcome = row.Calculate();
        try
        {
            var parts = MemberSheet.Of(outcome.Result).Blocks.Chunk(BlocksInAPart).Select(Html);
            return new Preview(results, row.Row, outcome, View.AllOf(outcome.Result.Detail), [.. parts]);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            var apology = new Callout("The sheet could not be written", Tone.Fail, [Notice.Of(error).Text]);
            return new Preview(results, row.Row, outcome, [], [Html(apology)]);
        }
    }

    /// <summary>A check's remedy or a warning, with its symbols typeset.</summary>
    public static string Typeset(string text) => Html(html => html.Phrase(Phrase.Marked(text)));

    private static string Html(params Block[] blocks) => Html(html => new HtmlBlocks(html).Write(blocks));

    private static string Html(Action<Markup> write)
    {
        using var text = new StringWriter();
        write(new Markup(text));
        return text.ToString();
    }

    private static RawMap Differences(Member before, Member after) => new(
    [
        .. from input in after.Kind.Inputs.All
           let value = input.Get(after)
           where value is not null && input.Write(value) != input.Write(input.Get(before))
           select new RawEntry(input.Key, MemberBinder.ToRaw(input, value)),
    ]);

    /// <summary>Reads them back from the words of <see cref="Enlargement.Advise"/>.</summary>
    private static IEnumerable<(string, RawMap)> RemediesFor(MemberResult result) =>
        from enlargement in result.Status == Status.Fail ? result.Given.Enlargements : []
        let named = Regex.Match(result.Remedy ?? "", $"(?:^| or ){Regex.Escape(enlargement.Key)} ([0-9.]+) (?:or |passes$)")
        where named.Success
        let size = named.Groups[1].Value
        let unit = result.Given.Kind.Inputs.Find(enlargement.Key)!.Unit
        let enlarged = enlargement.To(unit.Read(double.Parse(size, CultureInfo.InvariantCulture)))
        select ($"Set {enlargement.Key.Replace('_', ' ')} to {unit.Append(size)}", Differences(result.Given, enlarged));
}
