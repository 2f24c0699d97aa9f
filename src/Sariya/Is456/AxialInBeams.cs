namespace Sariya;

/// <summary>
/// A small axial force in a beam. The code has no rule for it, so it is replaced by a moment and a shear that are on the safe side;
/// a member with more is a column or a tie. Compression is positive.
/// </summary>
internal readonly struct AxialInBeams(Basis basis, double width, double depth)
{
    private const double NegligibleCompression = 0.02;
    private const double GreatestCompression = 0.08;
    private const double GreatestTension = 0.05;

    private static readonly Rule Compression = new("Axial compression in a beam", CheckKind.Strength, Unit.KiloNewton,
        "Design this member as a column, or enlarge it.");
    private static readonly Rule Tension = new("Axial tension in a beam", CheckKind.Strength, Unit.KiloNewton,
        "This member is a tie, which Sariya does not design. Enlarge it, or design it for direct tension.");

    private static readonly Omission Buckling = new("39.7", "Slenderness of a beam in axial compression");

    /// <summary>The shares are of fck b D in limit state, and of two thirds of it at working loads.</summary>
    private readonly double reference = basis.Fck.Value * width * depth * LoadFactors.Of(basis) / LoadFactors.Collapse;

    /// <summary>Neither a face's share of a tension, nor a compression's moment about the tension bars, is more than this.</summary>
    public static Term Moment(Term force, Term depth) => force * depth / 2;

    /// <summary>Tension weakens the concrete in shear. The addition is τc b d P / (3.5 b D) at the greatest τc of Table 19.</summary>
    public static Term Shear(Term shear, Term tension) => shear + 0.3 * tension;

    public double Moment(double force) => Moment(force, depth).Value;

    /// <summary>The force, of a range, that a face allows for: tension always, and compression where bending stretches that face.</summary>
    public double Counted(Extremes range, bool isBentInTension) =>
        isBentInTension && range.Greatest > Math.Max(NegligibleCompression * reference, -range.Least)
            ? range.Greatest
            : Math.Min(0, range.Least);

    public void Verify(Working working, double force, string place)
    {
        if (force > 0 && force <= NegligibleCompression * reference)
        {
            working.Note($"The greatest axial compression, {Unit.KiloNewton.Format(force)}, "
                + $"is under {Unit.KiloNewton.Format(NegligibleCompression * reference)} ({basis.Either("0.02", "0.0133")} $f_ck$ $b$ "
                + $"$D$) and is neglected.");
            return;
        }

        if (force > 0)
        {
            working.NotChecked(Buckling);
        }

        var capacity = working.Name("f_ck", "Characteristic strength of concrete", basis.Fck.Value, Unit.NewtonPerSquareMillimetre)
            * working.Name("b", "Width of web", width, Unit.Millimetre) * working.Name("D", "Overall depth", depth, Unit.Millimetre);
        var limit = (force > 0 ? GreatestCompression : GreatestTension) * capacity;
        working.Check(force > 0 ? Compression : Tension, working.Name("P", "Axial force", Math.Abs(force), Unit.KiloNewton),
            basis.IsLimitState ? limit : limit / LoadFactors.Collapse, basis.Either("39.1", "B-4"), place);
    }
}
