namespace Sariya.Files;

/// <summary>A table that Sariya understands. It converts its numbers to N and mm, and adds each row to the export.</summary>
internal abstract class ExportTable(Headings headings)
{
    protected static readonly Measure Length = new(1, Length: 1);
    protected static readonly Measure Force = new(1, Force: 1);
    protected static readonly Measure Moment = new(1, Force: 1, Length: 1);
    protected static readonly Measure Stress = new(1, Force: 1, Length: -2);

    private readonly List<(int Column, Measure Dimension)> measured = [];
    private readonly double[] scales = new double[headings.Width];

    public Headings Headings => headings;

    /// <summary>By its title where it has one, and by its columns.</summary>
    public static ExportTable? Recognise(Headings headings) =>
        (ExportTable?)ForceTable.From(headings) ?? PropertyTable.From(headings) ?? (ExportTable?)AssignmentTable.From(headings);

    /// <summary>Takes the units from the row under the headings, or assumes them.</summary>
    /// <returns>Whether the row was one of units.</returns>
    public bool ReadUnits(RowReader row, ExportOptions options, List<string> notes)
    {
        var isUnitRow = (row[0] is [] or "Text" || measured.Exists(each => each.Column == 0))
            && !Enumerable.Range(0, row.Count).Any(column => row.TryNumber(column, out _));
        List<string> assumed = [];
        foreach (var (column, dimension) in measured)
        {
            if ((isUnitRow && row[column].Length > 0 ? row.Text(column) : headings.UnitIn(column)) is { Length: > 0 } unit)
            {
                scales[column] = SizeOf(unit, dimension, column, isUnitRow ? row.PlaceOf(column) : headings.Place with { Column = column + 1 });
            }
            else
            {
                scales[column] = Math.Pow(options.Force.Size, dimension.Force) * Math.Pow(options.Length.Size, dimension.Length);
                assumed.Add(headings.Texts[column]);
            }
        }

        if (assumed.Count > 0)
        {
            notes.Add($"{row.Source}: no unit is given for {string.Join(", ", assumed)}, "
                + $"so {options.ForceUnit ?? "kN"} and {options.LengthUnit ?? "m"} "
                + $"were {((options.ForceUnit ?? options.LengthUnit) is null ? "assumed. A project can set force_unit and length_unit" : "taken")}.");
        }

        return isUnitRow;
    }

    public abstract void Read(RowReader row, Export export);

    /// <summary>Declares a column of numbers, if the table has it.</summary>
    protected int Measured(Measure dimension, params ReadOnlySpan<string> names)
    {
        var column = headings.Find(names);
        if (column >= 0)
        {
            measured.Add((column, dimension));
        }

        return column;
    }

    protected bool TryValue(RowReader row, int column, out double value)
    {
        var isNumber = row.TryNumber(column, out value);
        value = isNumber ? value * scales[column] : 0;
        return isNumber && double.IsFinite(value);
    }

    /// <summary>A size or a strength, for which a blank and a zero both mean that there is none.</summary>
    protected double? Positive(RowReader row, int column) => row[column].IsEmpty ? null
        : !TryValue(row, column, out var value) || value < 0 ? throw new UnreadableException(row.PlaceOf(column), NotANumber(row, column))
        : value > 0 ? Numbers.ToDigits(value, 7) : null;

    protected string NotANumber(RowReader row, int column) =>
        $"{headings.Texts[column]} is {(row[column].IsEmpty ? "blank" : $"\"{Names.Clip(row.Text(column))}\"")}, where a number is needed. "
        + "Mend the cell, or export the table again.";

    protected static string? Name(RowReader row, int column) =>
        row[column] is [] or "N/A" or "N.A." or "None" or "Default" ? null : row.Text(column);

    private double SizeOf(string unit, Measure dimension, int column, Place place) => Measure.Parse(unit) switch
    {
        { } measure when measure.IsLike(dimension) => measure.Size,
        var other => throw new UnreadableException(place,
            $"\"{Names.Clip(unit)}\" is {(other is null ? "not a unit that Sariya knows" : "the wrong kind of unit")} "
            + $"for {headings.Texts[column]}. Export the table again in kN and m, or mend the unit."),
    };
}
