namespace Sariya;

/// <summary>How one section of a column resists axial load and bending, by either method.</summary>
internal abstract class ColumnResistance(ColumnFrame frame, ColumnSection section, Term steel, bool isConfined)
{
    /// <summary>How many of the worst cases the sheet tabulates.</summary>
    protected const int CasesShown = 8;

    public ColumnFrame Frame => frame;

    public ColumnSection Section => section;

    /// <summary>The area of the bars that count.</summary>
    protected Term Steel => steel;

    protected Term NetConcrete => frame.GrossArea - steel;

    /// <summary>Whether a helix earns the factor of 39.4.</summary>
    protected bool IsConfined => isConfined;

    public static ColumnResistance Of(ColumnFrame frame, ColumnSection section, Term steel, bool isConfined) => frame.Basis.IsLimitState
        ? new ColumnStrength(frame, section, steel, isConfined)
        : new ColumnStresses(frame, section, steel, isConfined);

    /// <summary>
    /// A case's ratio, which passes up to 1. A case that is sure not to exceed <paramref name="toBeat"/> may give that instead.
    /// </summary>
    public abstract double Ratio(ColumnLoad load, double toBeat = double.NegativeInfinity);

    /// <summary>A load with the same ratio on this section that is quicker to judge, for a search to try on others.</summary>
    public virtual ColumnLoad WorstPartOf(ColumnLoad load) => load;

    /// <summary>Checks every case, and shows the working of the worst.</summary>
    public abstract void Verify(Working working);

    /// <summary>The first case with the greatest ratio; -1 if none exceeds <paramref name="toBeat"/>.</summary>
    public int Worst(double toBeat = double.NegativeInfinity)
    {
        var worst = -1;
        for (var i = 0; i < frame.Cases.Count; i++)
        {
            var ratio = Ratio(frame.Cases[i], toBeat);
            if (!(ratio <= toBeat))
            {
                (worst, toBeat) = (i, double.IsNaN(ratio) ? double.PositiveInfinity : ratio);
            }
        }

        return worst;
    }

    protected static string? EndOf(ColumnLoad load, bool isBottom) => load.Top == load.Bottom ? null : isBottom ? "bottom" : "top";

    protected Term WithHelix(Term capacity) => isConfined ? Compression.HelixFactor * capacity : capacity;
}
