namespace Sariya;

/// <summary>A column of known size under its loads: all that does not depend on its bars.</summary>
internal sealed class ColumnFrame
{
    private readonly (double X, double Y) momentsOfUnitTorsion;

    public ColumnFrame(Working working, Column column, ColumnOutline outline, ColumnCases cases)
    {
        (Column, Outline, Cases, Basis) = (column, outline, cases, column.BasisFor(working));
        Length = working.Name("l", "Unsupported length", column.UnsupportedLength, Unit.Metre);
        var depth = working.Name("D", outline.IsCircular ? "Diameter" : "Depth", outline.Depth, Unit.Millimetre);
        var width = outline.IsCircular ? depth : working.Name("b", "Width", outline.Width, Unit.Millimetre);
        GrossArea = working.Step("A_g", "Gross area",
            outline.IsCircular ? working.Pi * Square(depth) / 4 : width * depth, Unit.SquareMillimetre);
        X = new ColumnAxis(working, column, isX: true, Length, depth);
        Y = new ColumnAxis(working, column, isX: false, Length, width);
        momentsOfUnitTorsion = TorsionMoments(Working.Off, torsion: 1);
    }

    public Column Column { get; }

    public ColumnOutline Outline { get; }

    public ColumnCases Cases { get; }

    public Basis Basis { get; }

    public Term Length { get; }

    public Term GrossArea { get; }

    public ColumnAxis X { get; }

    public ColumnAxis Y { get; }

    public Term LeastSide => Y.Side <= X.Side ? Y.Side : X.Side;

    public Term LongerEffectiveLength => X.EffectiveLength >= Y.EffectiveLength ? X.EffectiveLength : Y.EffectiveLength;

    public bool IsSlender => X.IsSlender || Y.IsSlender;

    /// <summary>What a torsion adds to the moment about each axis (41.4.2, B-6.4.2).</summary>
    public (double X, double Y) MomentsOf(Working working, double torsion)
    {
        torsion = Math.Abs(torsion);
        if (working.IsRecording && torsion > 0)
        {
            working.Note("The torsion adds a moment about x and one about y. The moments that follow include them.");
            TorsionMoments(working, working.Name(Basis.Either("T_u", "T"), "Torsion", torsion, Unit.KiloNewtonMetre));
        }

        return (torsion * momentsOfUnitTorsion.X, torsion * momentsOfUnitTorsion.Y);
    }

    /// <summary>The least area of bars, and the clause that sets it.</summary>
    public (Term Area, string Clause) LeastSteel(Working working)
    {
        var (area, clause) = (ColumnDetailing.LeastSteel * GrossArea, "26.5.3.1(a)");
        if (Column.Pedestal)
        {
            (area, clause) = (ColumnDetailing.LeastPedestalSteel * GrossArea, "26.5.3.1(h)");
        }
        else if (Column.ReducedMinimumSteel)
        {
            clause = "26.5.3.1(b)";
            working.Assume("As asked, the minimum steel is 0.8 % of the area needed for the axial load (26.5.3.1 b), but no less than a pedestal's 0.15 %.");
            var axial = working.Name("P_max", "Greatest axial load", Math.Max(0, Cases.GreatestAxial), Unit.KiloNewton);
            var needed = working.Step("A_req", "Area needed for the axial load", ColumnDetailing.AreaNeeded(working, Basis, axial),
                Unit.SquareMillimetre, clause);
            area = Max(ColumnDetailing.LeastSteel * Min(needed, GrossArea), ColumnDetailing.LeastPedestalSteel * GrossArea);
        }

        return (working.Step("A_sc_min", "Minimum steel", area, Unit.SquareMillimetre, clause), clause);
    }

    private (double X, double Y) TorsionMoments(Working working, Term torsion) =>
        (Twist.Moment(working, Basis, torsion, X.Side, Y.Side).Value, Twist.Moment(working, Basis, torsion, Y.Side, X.Side).Value);
}
