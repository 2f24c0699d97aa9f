namespace Sariya;

/// <summary>
/// One case between two of its stations. The load there is unknown, so each force is bounded: the shear, torsion and axial force by the
/// worse end, and the moment by the tangents that the two shears give, which is what a point load between them would cause.
/// </summary>
internal readonly struct ForceStretch
{
    /// <summary>Over less, in mm, a change of moment is a step where a couple is applied.</summary>
    private const double ShortestSlope = 100;

    private readonly Bulge above;
    private readonly Bulge below;

    /// <param name="shearSign">See <see cref="ForceCases.ShearSign"/>.</param>
    public ForceStretch(in ForceKnot left, in ForceKnot right, int shearSign)
    {
        (From, To) = (left.X, right.X);
        var (first, second) = (Slopes(left.Shear, shearSign), Slopes(right.Shear, shearSign));
        above = new Bulge(left.Moment.Greatest, right.Moment.Greatest, first.Greatest, second.Least, To - From);
        below = new Bulge(-left.Moment.Least, -right.Moment.Least, -first.Least, -second.Greatest, To - From);
        (Shear, Torsion, Axial) = (first.Covering(second), Math.Max(left.Torsion, right.Torsion), left.Axial.Covering(right.Axial));

        // Whatever the rows say, somewhere between them the shear is at least the mean slope of the moment.
        var change = Math.Max(0, right.Moment.Least - left.Moment.Greatest) + Math.Min(0, right.Moment.Greatest - left.Moment.Least);
        var slope = To - From < ShortestSlope ? 0 : change / (To - From);
        IsShearRaised = Math.Abs(slope) > 1.1 * Shear.Magnitude + Units.KiloNewton;
        Shear = IsShearRaised ? Shear.Covering(new(slope, slope)) : Shear;
    }

    public double From { get; }

    public double To { get; }

    public Extremes Shear { get; }

    /// <summary>Whether the given shears were too small for the moments, by more than rounding.</summary>
    public bool IsShearRaised { get; }

    public double Torsion { get; }

    public Extremes Axial { get; }

    /// <summary>A station beyond the last, for a case that stops short of the end: the moment follows the shear.</summary>
    public static ForceKnot Extend(in ForceKnot knot, double x, int shearSign)
    {
        var slopes = Slopes(knot.Shear, shearSign);
        var (one, other) = (slopes.Least * (x - knot.X), slopes.Greatest * (x - knot.X));
        return knot with { X = x, Moment = new(knot.Moment.Least + Math.Min(one, other), knot.Moment.Greatest + Math.Max(one, other)) };
    }

    public Extremes Moment(double x) => new(-below.At(x - From), above.At(x - From));

    /// <summary>Adds the places between the stations at which a moment is worse than at both.</summary>
    public void AddPeaks(List<double> peaks)
    {
        foreach (var bulge in (ReadOnlySpan<Bulge>)[above, below])
        {
            if (bulge.Peak is { } peak && bulge.At(peak) > Math.Max(0, Math.Max(bulge.At(0), bulge.At(To - From))))
            {
                peaks.Add(From + peak);
            }
        }
    }

    private static Extremes Slopes(Extremes shear, int sign) => sign switch
    {
        1 => shear,
        -1 => new(-shear.Greatest, -shear.Least),
        _ => new(-shear.Magnitude, shear.Magnitude),
    };

    /// <summary>An upper bound on a curve, from its values and slopes at the two ends.</summary>
    private readonly struct Bulge(double start, double end, double startSlope, double endSlope, double length)
    {
        private readonly double chord = (end - start) / length;
        private readonly double rise = startSlope - (end - start) / length;
        private readonly double fall = (end - start) / length - endSlope;

        public double? Peak => rise + fall <= 0 ? null
            : IsConsistent ? length * fall / (rise + fall)
            : Math.Clamp(length * (0.5 + chord / (rise + fall)), 0, length);

        /// <summary>Rows that do not act together may give slopes that no load could. The parabola of a uniform load is then taken.</summary>
        private bool IsConsistent => rise >= 0 && fall >= 0;

        public double At(double x) => start + chord * x
            + (IsConsistent ? Math.Min(rise * x, fall * (length - x)) : Math.Max(0, rise + fall) * x * (length - x) / (2 * length));
    }
}
