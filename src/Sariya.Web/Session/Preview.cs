using System.Globalization;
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
            return new Preview(results, row.Row, outcome, View.AllOf(outcome.Result.Detail), [.. MemberSheet.Of(outcome.Result).Blocks.Chunk(BlocksInAPart).Select(Html)]);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return new Preview(results, row.Row, outcome, [], [Html(new Callout("The sheet could not be written", Tone.Fail, [Notice.Of(error).Text]))]);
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

    private static IEnumerable<(string, RawMap)> RemediesFor(MemberResult result) =>
        from enlargement in result.Status == Status.Fail ? result.Given.Enlargements : []
        let words = result.Remedy?.Split(' ') ?? []
        let at = Array.IndexOf(words, enlargement.Key)
        let input = result.Given.Kind.Inputs.Find(enlargement.Key)
        let size = words is [.., "passes"] && at >= 0 && double.TryParse(words[at + 1], CultureInfo.InvariantCulture, out var shown) ? shown : 0
        where input is not null && size > 0
        select ($"Set {input.Key.Replace('_', ' ')} to {input.Unit.Append(words[at + 1])}", Differences(result.Given, enlargement.To(input.Unit.Read(size))));
}
