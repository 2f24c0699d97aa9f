namespace Sariya.Reports.Sheets;

/// <summary>What comes before the members' sheets: title block, alerts, basis of design, summary and symbols.</summary>
/// <param name="results">The members that this file covers: the whole job, or a part of a large one.</param>
internal sealed class FrontMatter(Job job, IReadOnlyList<MemberResult> results)
{
    private const int MostIdsNamed = 4;
    private const int MostMeanings = 4;
    private const int MostAssumptions = 40;

    private readonly Dictionary<string, List<string>> meanings = [];
    private readonly Dictionary<string, List<string>> assumedFor = [];

    public static IReadOnlyList<string> SummaryHeads { get; } = ["Member", "Size", "Bars", "Links", "Governing check", "Utilisation", "Status"];

    public Masthead Masthead => new(
        job.Title.Project ?? "Structural calculations",
        $"{(job.Mode == Mode.Design ? "Design" : "Check")} of reinforced concrete to IS 456:2000",
        [
            new("Designed by", job.Title.DesignedBy ?? ""), new("Checked by", job.Title.CheckedBy ?? ""),
            new("Date", job.Date), new("Revision", job.Title.Revision ?? ""),
        ]);

    /// <summary>Complete once every sheet has been given to <see cref="Note"/>.</summary>
    public IEnumerable<Block> Blocks => [.. Opening(), .. Basis(), .. Summary(), .. Symbols()];

    /// <summary>A member's line in the summary, under <see cref="SummaryHeads"/>.</summary>
    public static string[] SummaryOf(MemberResult result) => Calculation.Invariantly(result, static string[] (result) =>
    {
        var (summary, check) = (result.Detail?.Summary, Wording.Governing(result));
        return
        [
            Wording.Id(result), Wording.Size(result), summary?.Bars ?? "", summary?.Links ?? "",
            check?.Name ?? string.Join(' ', result.Errors.Take(1)), check is null ? "" : Wording.Utilisation(check), result.Status.Name(),
        ];
    });

    /// <summary>Gathers the symbols and assumptions of a sheet.</summary>
    public MemberSheet Note(MemberSheet sheet)
    {
        foreach (var symbol in sheet.Symbols)
        {
            var known = ListAt(meanings, symbol.Name);
            if (!known.Exists(meaning => symbol.Description.StartsWith(meaning, StringComparison.Ordinal)))
            {
                // The shorter of "Design load" and "Design load on the flight" serves for both.
                known.RemoveAll(meaning => meaning.StartsWith(symbol.Description, StringComparison.Ordinal));
                known.Add(symbol.Description);
            }
        }

        foreach (var assumption in sheet.Assumptions)
        {
            ListAt(assumedFor, assumption).Add(sheet.Id);
        }

        return sheet;
    }

    public IEnumerable<Block> Opening()
    {
        yield return Masthead;
        if (job.Alerts.Count > 0)
        {
            yield return new Callout("Read this first", Tone.Fail, [.. job.Alerts]);
        }

        yield return results.Count == 0 ? new Callout("There are no members", Tone.Warning, []) : Outcome();
    }

    public IEnumerable<Block> Basis()
    {
        var members = results.Where(result => result.Status != Status.Invalid).Select(result => result.Member).ToList();
        Fact[] facts =
        [
            new("Code", "IS 456:2000 with Amendments 1 to 6. Its clauses, tables and figures are cited in the right margin."),
            new("Method", Wording.Capitalised(Each(member => Choice.NameOf(member.Method).Replace('-', ' '), member => member.Method))),
            new("Concrete", Each(member => member.Concrete.ToString(), member => member.Concrete)),
            new("Reinforcement", Each(member => member.Steel.ToString(), member => member.Steel)),
            new("Exposure", Wording.Capitalised(Each(member => Choice.NameOf(member.Exposure).Replace('-', ' '), member => member.Exposure))),
            new("Signs and units", "Sagging and compression are positive. Numbers are put into formulas in N and mm, "
                + "or in kN and m; a closing power of ten converts to the unit of the result."),
            new("Utilisation", "Demand divided by capacity; for a minimum, the least allowed divided by what is provided. "
                + "A check passes up to 1.00."),
            new("Software", Wording.Product),
        ];
        var general = new Glossary([.. facts.Where(fact => fact.Value.Text.Length > 0)]);
        return [new Heading("Basis of design"), general, .. Notes(), .. Defaults(), .. Assumptions()];

        string Each<T>(Func<Member, string> name, Func<Member, T> key) =>
            string.Join(", ", members.DistinctBy(key).Select(name).Order(StringComparer.Ordinal));
    }

    private static List<string> ListAt(Dictionary<string, List<string>> lists, string key) =>
        lists.TryGetValue(key, out var list) ? list : lists[key] = [];

    private Callout Outcome()
    {
        (int Count, string Words)[] tally =
        [
            (CountOf(Status.Pass), "passed"), (CountOf(Status.Fail), "failed"), (CountOf(Status.Invalid), "invalid and not calculated"),
            (results.Count(result => result.Warnings.Count > 0), "with warnings"),
        ];
        var outcome = string.Join(", ", tally.Where(part => part.Count > 0).Select(part => $"{Numbers.Exact(part.Count)} {part.Words}"));
        var whole = results.Count < job.Results.Count ? $" in this file, of the job's {Numbers.Exact(job.Results.Count)}" : "";
        var tone = CountOf(Status.Pass) == results.Count ? Tone.Pass : Tone.Fail;
        return new Callout($"{Wording.Count(results.Count, "member")}{whole}: {outcome}", tone, [Wording.Responsibility]);

        int CountOf(Status status) => results.Count(result => result.Status == status);
    }

    private IEnumerable<Block> Notes() =>
        job.Notes.Count == 0 ? [] : [new Subheading("How the input was read"), .. job.Notes.Select(note => new Paragraph(note))];

    /// <summary>The defaults that some member took: first those that all kinds share, then each kind's own.</summary>
    private IEnumerable<Block> Defaults()
    {
        var kinds = (
            from result in results
            where result.Status != Status.Invalid
            group result.Given by result.Given.Kind into kind
            let taken = kind.Key.Inputs.All.Where(input => kind.Any(member => kind.Key.Inputs.TakesDefault(input, member)))
                .Select(GivenData.Default)
            select (kind.Key.Title, Facts: taken.OfType<Fact>().ToList())).ToList();
        var shared = kinds.Count < 2 ? [] : kinds[0].Facts.FindAll(fact => kinds.TrueForAll(kind => kind.Facts.Contains(fact)));
        return kinds.Select(kind => (kind.Title, Facts: kind.Facts.Except(shared).ToList())).Prepend((Title: "Every member", Facts: shared))
            .Where(group => group.Facts.Count > 0)
            .SelectMany(group => (Block[])[new Subheading($"{group.Title}: taken where the input is silent"), new FactGrid(group.Facts)]);
    }

    private IEnumerable<Block> Assumptions()
    {
        if (assumedFor.Count > 0)
        {
            yield return new Subheading("Assumptions");
        }

        foreach (var (assumption, ids) in assumedFor.OrderByDescending(entry => entry.Value.Count).Take(MostAssumptions))
        {
            var others = ids.Count > MostIdsNamed ? $" and {Numbers.Exact(ids.Count - MostIdsNamed)} more" : "";
            var whose = ids.Count == results.Count ? "" : $" ({string.Join(", ", ids.Take(MostIdsNamed))}{others})";
            yield return new Paragraph(Phrase.Marked(assumption).Then(whose));
        }

        if (assumedFor.Count > MostAssumptions)
        {
            yield return new Paragraph("The rest apply to few members each, and are stated on those members' sheets.");
        }
    }

    private IEnumerable<Block> Summary() => results.Count == 0 ? [] :
    [
        new Heading("Summary and contents"),
        new Table("", [.. SummaryHeads], [.. results.Select(SummaryRow)]),
    ];

    private static List<Cell> SummaryRow(MemberResult result, int place) => [.. SummaryOf(result).Select((text, column) =>
        new Cell(text, column == SummaryHeads.Count - 1 ? result.Status.Tone() : Tone.Plain, column == 0 ? place : null))];

    private IEnumerable<Block> Symbols()
    {
        var facts = meanings.Keys.Order(StringComparer.Ordinal).OrderBy(SymbolNames.SortKey, StringComparer.Ordinal)
            .Select(name => new Fact(Phrase.Marked($"${name}$"), Phrase.Marked(string.Join("; ", meanings[name].Take(MostMeanings)))));
        return meanings.Count == 0 ? [] : [new Heading("Symbols"), new Glossary([.. facts], IsCompact: true)];
    }
}
