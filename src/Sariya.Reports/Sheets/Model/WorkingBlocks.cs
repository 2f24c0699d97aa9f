namespace Sariya.Reports.Sheets;

/// <summary>Turns a member's recorded working into blocks.</summary>
internal static class WorkingBlocks
{
    private const int ResultDigits = 4;

    private static readonly Infix EqualsSign = new("=");

    public static IEnumerable<Block> Of(MemberResult result)
    {
        var (section, sections, checks) = ("", 0, 0);
        Dictionary<string, Step> latest = [];
        foreach (var entry in result.Entries)
        {
            if (entry is HeadingEntry next)
            {
                (section, latest) = (next.Text, []);
            }

            // Clauses work out what they need, so two under one heading may give the very same line.
            if (entry is StepEntry { Step: var line } && IsRepeat(line))
            {
                continue;
            }

            yield return entry switch
            {
                HeadingEntry heading => new Heading(Phrase.Marked($"{Numbers.Exact(++sections)}. {heading.Text}")),
                NoteEntry note => new Paragraph(Phrase.Marked(note.Text), note.Clause),
                StepEntry step => Row(step.Step, step.Rows),
                CheckEntry check => new CheckRow(checks++, NameUnder(section, check.Check), check.Check, Comparison(check)),
                TableEntry table => Table(table),
                FigureEntry figure => new Figures([figure.Draw(Paper.Sheet)]),
                _ => throw new NotSupportedException($"The sheet cannot show a {entry.GetType().Name}."),
            };
        }

        bool IsRepeat(Step step)
        {
            var earlier = latest.GetValueOrDefault(step.Symbol);
            latest[step.Symbol] = step;
            return earlier is not null && (earlier.Result, earlier.Expression, earlier.Clause) == (step.Result, step.Expression, step.Clause);
        }
    }

    /// <summary>Every symbol that the working names, with repeats.</summary>
    public static IEnumerable<Symbol> Symbols(MemberResult result) => result.Entries
        .SelectMany(entry => (Expression?[])(entry switch
        {
            StepEntry step => [step.Step.Result, step.Step.Expression, step.Rows?.Key.Expression],
            CheckEntry check => [check.Demand, check.Capacity],
            _ => [],
        }))
        .SelectMany(expression => expression?.Parts() ?? [])
        .OfType<Symbol>();

    /// <summary>A check need not name its place when the heading ends with it.</summary>
    private static string NameUnder(string heading, Check check) =>
        check.Place is { } place && heading.EndsWith($" {place}", StringComparison.OrdinalIgnoreCase) ? check.Rule.Name : check.Name;

    private static StepRow Row(Step step, TableRows? rows)
    {
        // An interpolation is plain from its rows and its numbers.
        List<MathNode> sides = rows is not null && step.Numbers is { } numbers ? [Typesetter.Set(numbers)] : Sides(step);
        var answer = Quantity(step.Value, step.Result.Unit, ResultDigits);
        var working = new Breakable([.. sides.Append(answer).Select(side => Wrapping.After(EqualsSign, side))]);
        var source = rows is null ? null : Source(rows);
        return new StepRow(Phrase.Marked(step.Description), SymbolNames.Set(step.Symbol), working, source, step.Clause);
    }

    /// <summary>The formula and its numbers, less whichever would only repeat its neighbour.</summary>
    private static List<MathNode> Sides(Step step) => step.Expression switch
    {
        null or Literal => [],
        Symbol symbol => [SymbolNames.Set(symbol.Name)],
        var formula when !formula.Parts().OfType<Symbol>().Any() => [Typesetter.Set(step.Numbers!)],
        var formula => [Typesetter.Set(formula), Typesetter.Set(step.Numbers!)],
    };

    private static Phrase Source(TableRows table)
    {
        var unit = (table.Key.Expression as Symbol)?.Unit ?? Unit.None;
        var key = table.Key.Expression is Symbol symbol ? $"${symbol.Name}$ = {table.Key}" : table.Key.ToString();
        var rows = table.Rows.Select(row => $"{Numbers.Format(unit.Show(row.Key))} gives {Numbers.Format(row.Value)}");
        return Phrase.Marked($"Read at {key}: the row for {string.Join(" and that for ", rows)}.");
    }

    private static Breakable Comparison(CheckEntry entry)
    {
        var (check, digits) = (entry.Check, ResultDigits);
        while (!check.Passed && digits < 12 && Rounded(check.Demand, digits) == Rounded(check.Capacity, digits))
        {
            digits++;
        }

        // The extra space sets the comparison apart from the equals signs around it.
        var relation = new Infix($"\u00A0{(check.Passed ? "≤" : check.Demand > check.Capacity ? ">" : "against")}\u00A0");
        return new Breakable([Chain(null, entry.Demand, check.Demand), Chain(relation, entry.Capacity, check.Capacity)]);

        Breakable Chain(Infix? sign, Expression? expression, double shown)
        {
            var unit = check.Rule.Unit;
            var sides = Sides(new Step(new Symbol("", "", unit.Read(shown), unit), expression, ""));
            return new([.. sides.Append(Quantity(shown, unit, digits)).Select((side, i) => Wrapping.After(i == 0 ? sign : EqualsSign, side))]);
        }
    }

    private static Answer Quantity(double shown, Unit unit, int digits) => new(double.IsNaN(shown)
        ? new Word("not defined")
        : new Sequence(Typesetter.Number(Rounded(shown, digits)), new Word(unit.Append("").Replace(' ', '\u00A0'))));

    private static double Rounded(double value, int digits) =>
        Numbers.ToDigits(value, Math.Abs(value) is >= 1e4 and < 1e6 ? Math.Max(digits, (int)Math.Log10(Math.Abs(value)) + 1) : digits);

    private static Table Table(TableEntry table) => new(
        Phrase.Marked(table.Caption),
        [.. table.Heads.Select(Phrase.Marked)],
        [.. table.Rows.Select(row => table.Heads.Select((_, column) => Cell(row.ElementAtOrDefault(column) ?? "")).ToList())],
        table.Clause);

    private static Cell Cell(string text) => new(Phrase.Marked(text is ['-', >= '0' and <= '9', ..] ? "−" + text[1..] : text));
}
