using System.Runtime.CompilerServices;

namespace Sariya;

/// <summary>The page on which a member is calculated. Findings are always kept; steps, only when recording.</summary>
internal sealed partial class Working(bool isRecording)
{
    private readonly List<Entry>? entries = isRecording ? [] : null;

    /// <summary>For searches, which want a clause's number and nothing else. It takes no findings.</summary>
    public static Working Off { get; } = new(isRecording: false) { Findings = null! };

    public bool IsRecording => entries is not null;

    public IReadOnlyList<Entry> Entries => entries ?? (IReadOnlyList<Entry>)[];

    public Term Pi => new(Math.PI, IsRecording ? new PiConstant() : null);

    /// <summary>A number to be shown in a formula even where it meets only other numbers, as in 4 × π × 20² / 4.</summary>
    public Term Number(double value) => new(value, IsRecording ? new Literal(value) : null);

    /// <summary>Names a value for use in formulas, without a line of its own on the sheet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Name(string symbol, string description, double value, Unit unit) =>
        new(value, IsRecording ? new Symbol(symbol, description, value, unit) : null);

    /// <summary>States a value that has no formula: an input, a constant of the code, or a root that the next steps prove.</summary>
    public Term Given(string symbol, string description, double value, Unit unit, string clause = "") =>
        Step(symbol, description, value, unit, clause);

    /// <summary>Gives a named value its line on the sheet.</summary>
    public Term State(Term named, string clause = "") =>
        named.Expression is Symbol symbol && IsRecording ? Record(symbol, null, clause, null) : named;

    /// <summary>Shows a formula and names its result for later formulas.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Step(string symbol, string description, Term formula, Unit unit, string clause = "") =>
        IsRecording ? Record(new Symbol(symbol, description, formula.Value, unit), formula.Expression, clause, null) : formula.Value;

    /// <summary>Reads a table whose keys ascend, interpolating between rows and holding the end rows beyond them.</summary>
    public Term LookUp(string symbol, string description, Term key, ReadOnlySpan<double> keys,
        ReadOnlySpan<double> values, Unit unit, string clause)
    {
        var upper = 0;
        while (upper < keys.Length - 1 && key > keys[upper])
        {
            upper++;
        }

        if (key >= keys[upper] || key <= keys[0])
        {
            return IsRecording ? Record(new(symbol, description, values[upper], unit), null, clause,
                new(key, [(keys[upper], values[upper])])) : values[upper];
        }

        var lower = Math.Max(0, upper - 1);
        var formula = values[lower] + (Number(values[upper]) - values[lower]) * (key - keys[lower]) / (Number(keys[upper]) - keys[lower]);
        return IsRecording
            ? Record(new(symbol, description, formula.Value, unit), formula.Expression, clause,
                new(key, [(keys[lower], values[lower]), (keys[upper], values[upper])]))
            : formula.Value;
    }

    public void Heading(string text) => entries?.Add(new HeadingEntry(text));

    public void Heading([InterpolatedStringHandlerArgument("")] Prose text) => Heading(text.ToString());

    public void Note(string text, string clause = "") => entries?.Add(new NoteEntry(text, clause));

    public void Note([InterpolatedStringHandlerArgument("")] Prose text, string clause = "") => Note(text.ToString(), clause);

    public void Table(string caption, IReadOnlyList<string> heads, IEnumerable<IReadOnlyList<string>> rows, string clause = "") =>
        entries?.Add(new TableEntry(caption, heads, [.. rows], clause));

    public void Figure(Func<Paper, Drawing> draw) => entries?.Add(new FigureEntry(draw));

    private Term Record(Symbol result, Expression? formula, string clause, TableRows? rows)
    {
        entries?.Add(new StepEntry(new Step(result, formula, clause), rows));
        return new Term(result.Value, result);
    }
}
