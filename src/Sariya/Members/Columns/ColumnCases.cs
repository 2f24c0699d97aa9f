namespace Sariya;

/// <summary>All of a column's load cases, the single one first, with the extremes that several rules ask for.</summary>
internal sealed class ColumnCases
{
    private readonly ColumnLoad[] loads;
    private readonly int unlisted;

    public ColumnCases(Column column)
    {
        unlisted = column.Axial is null ? 0 : 1;
        loads = column.Axial is { } axial
            ? [Single(column, axial), .. column.LoadCases]
            : column.LoadCases as ColumnLoad[] ?? [.. column.LoadCases];
        (GreatestAxial, LeastAxial) = (double.NegativeInfinity, double.PositiveInfinity);
        for (var i = 0; i < loads.Length; i++)
        {
            foreach (var end in (ReadOnlySpan<SectionForces>)[loads[i].Top, loads[i].Bottom])
            {
                (GreatestAxial, Heaviest) = end.Axial > GreatestAxial ? (end.Axial, i) : (GreatestAxial, Heaviest);
                (LeastAxial, Lightest) = end.Axial < LeastAxial ? (end.Axial, i) : (LeastAxial, Lightest);
                HasMoment |= end.HasMoment || loads[i].Torsion != 0;
            }
        }
    }

    public int Count => loads.Length;

    public double GreatestAxial { get; }

    public double LeastAxial { get; }

    /// <summary>The case that has <see cref="GreatestAxial"/>.</summary>
    public int Heaviest { get; }

    /// <summary>The case that has <see cref="LeastAxial"/>.</summary>
    public int Lightest { get; }

    /// <summary>Torsion counts, since it adds a moment (41.4.2).</summary>
    public bool HasMoment { get; }

    public ColumnLoad this[int index] => loads[index];

    /// <summary>Null for the only case, if it has no name.</summary>
    public string? NameOf(int index) =>
        loads[index].Name is { Length: > 0 } name ? name : Count == 1 ? null : index < unlisted ? "main case" : $"case {index + 1 - unlisted}";

    /// <summary>The case, and the end where that matters.</summary>
    public string? PlaceOf(int index, string? end) => NameOf(index) is { } name ? end is null ? name : $"{name}, {end}" : end;

    /// <summary>A place as a heading, a note or a cell may hold it, where a dollar sign would begin a symbol.</summary>
    public static string Plain(string? place) => place?.Replace('$', '＄') ?? "";

    private static ColumnLoad Single(Column column, double axial) => new()
    {
        Axial = axial,
        MomentX = column.MomentX ?? 0,
        MomentY = column.MomentY ?? 0,
        BottomMomentX = column.BottomMomentX,
        BottomMomentY = column.BottomMomentY,
        ShearX = column.ShearX ?? 0,
        ShearY = column.ShearY ?? 0,
        Torsion = column.Torsion ?? 0,
    };
}
