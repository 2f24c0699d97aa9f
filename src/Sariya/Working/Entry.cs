namespace Sariya;

/// <summary>One item of a member's recorded working, in the order in which the sheet shows it.</summary>
internal abstract record Entry;

internal sealed record HeadingEntry(string Text) : Entry;

/// <summary>A sentence. Symbols in it are written between dollar signs: <c>$tau_v$ exceeds $tau_c$</c>.</summary>
internal sealed record NoteEntry(string Text, string Clause) : Entry;

/// <param name="Rows">For a table look-up, the one or two rows that were read.</param>
internal sealed record StepEntry(Step Step, TableRows? Rows = null) : Entry;

/// <param name="Key">What the table was entered with.</param>
internal sealed record TableRows(Term Key, IReadOnlyList<(double Key, double Value)> Rows);

/// <param name="Demand">The symbol or formula on the left of the comparison, if it has one.</param>
internal sealed record CheckEntry(Check Check, Expression? Demand, Expression? Capacity) : Entry;

/// <summary>Cells are text, with symbols marked as in a note.</summary>
internal sealed record TableEntry(string Caption, IReadOnlyList<string> Heads, IReadOnlyList<IReadOnlyList<string>> Rows, string Clause)
    : Entry;

/// <summary>A sketch or chart, drawn only if a sheet is made.</summary>
internal sealed record FigureEntry(Func<Paper, Drawing> Draw) : Entry;

/// <summary>A rule that applies, or may, and was not checked.</summary>
internal sealed record Omission(string Clause, string Subject)
{
    public override string ToString() => $"{Subject} ({Clause})";
}
