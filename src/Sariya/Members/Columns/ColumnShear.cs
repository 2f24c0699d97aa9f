namespace Sariya;

/// <summary>Shear across a column in one direction, over all its cases (40, B-5). A circle takes the resultant shear.</summary>
internal sealed class ColumnShear
{
    private const Unit Length = Unit.Millimetre;
    private const Unit Stress = Unit.NewtonPerSquareMillimetre;
    private const string Enlarge = "Enlarge the section or use stronger concrete.";

    private static readonly Rule Crushing = new("Maximum shear stress", CheckKind.Strength, Stress, Enlarge);
    private static readonly Rule Shear = new("Shear", CheckKind.Strength, Unit.KiloNewton, "Use closer or larger ties, or more legs.");
    private static readonly Rule Pitch = new("Pitch of ties for shear", CheckKind.Detailing, Length, Shear.Remedy);
    private static readonly Rule Torsion = new("Torsion small enough for the concrete alone", CheckKind.Strength, Stress,
        "Enlarge the section, or design it for torsion by clause 41, which is not done for columns.");
    private static readonly Omission TorsionSteel = new("41.4.3", "Ties for torsion; the torsion is added to the shear and the moments");
    private static readonly Omission NoShear = new("40", "Shear: there is a moment, but no shear is given");
    private static readonly Omission NoShearAlongDepth = new("40", "Shear along the depth: there is a moment, but no shear is given");
    private static readonly Omission NoShearAlongWidth = new("40", "Shear along the width: there is a moment, but no shear is given");

    private readonly ColumnFrame frame;
    private readonly ColumnSection section;
    private readonly bool isAlongDepth;
    private readonly double width;
    private readonly double depth;
    private readonly double tensionSteel;

    // The cases with the greatest shear, with the most left to the ties, and with the greatest torsion.
    private readonly (int Case, double Value) greatest = (0, 0);
    private readonly (int Case, double Value) leftToTies = (0, double.NegativeInfinity);
    private readonly (int Case, double Value) twist = (0, 0);

    /// <summary>Whether any case passes half of the concrete's strength, below which 26.5.1.6 asks for no minimum.</summary>
    private readonly bool needsMinimum;

    public ColumnShear(ColumnFrame frame, ColumnSection section, bool isAlongDepth)
    {
        (this.frame, this.section, this.isAlongDepth) = (frame, section, isAlongDepth);
        (width, depth, tensionSteel) = Web(section, isAlongDepth);
        var plain = ShearStrength.OfConcrete(Working.Off, frame.Basis, tensionSteel, width, depth).Value * width * depth;
        for (var i = 0; i < frame.Cases.Count; i++)
        {
            var load = frame.Cases[i];
            var (shear, concrete) = (Acting(Working.Off, load, width).Value, plain * AxialFactor(Working.Off, load).Value);
            greatest = shear > greatest.Value ? (i, shear) : greatest;
            leftToTies = shear > 0 && shear - concrete > leftToTies.Value ? (i, shear - concrete) : leftToTies;
            twist = Math.Abs(load.Torsion) > twist.Value ? (i, Math.Abs(load.Torsion)) : twist;
            needsMinimum |= shear > concrete / 2;
        }
    }

    public bool Acts => greatest.Value > 0;

    /// <summary>What to list if the column is bent in this direction, but no case gives or implies a shear to go with it.</summary>
    public Omission? Missing
    {
        get
        {
            var isBent = false;
            for (var i = 0; i < frame.Cases.Count; i++)
            {
                var load = frame.Cases[i];
                if (Transverse(load).Size > 0)
                {
                    return null;
                }

                isBent |= InDirection(load.MomentY, load.MomentX) > 0;
            }

            return !isBent ? null : section.Outline.IsCircular ? NoShear : isAlongDepth ? NoShearAlongDepth : NoShearAlongWidth;
        }
    }

    public bool IsCrushed => !Check.Holds(greatest.Value / (width * depth), ShearStrength.Ceiling(Working.Off, Basis).Value);

    private Basis Basis => frame.Basis;

    private string Clause => ShearSteel.Clause(Basis, ShearSteel.Vertical);

    private string? Direction => section.Outline.IsCircular ? null : isAlongDepth ? "along the depth" : "along the width";

    /// <summary>The widest pitch that shear allows ties of this size.</summary>
    public double WidestPitch(int diameter, int legs)
    {
        var area = LegArea(Working.Off, diameter, legs);
        var forStrength = leftToTies.Value > 0
            ? StrengthTimesPitch(Working.Off, diameter, area, depth).Value / leftToTies.Value
            : double.PositiveInfinity;
        return needsMinimum ? Math.Min(forStrength, PitchLimit(Working.Off, area, width, depth).Value) : forStrength;
    }

    public void Verify(Working working, SpacedBars? links, int legs)
    {
        working.Heading($"Shear{(Direction is null ? "" : " ")}{Direction}");
        var isRound = section.Outline.IsCircular;
        var b = working.Given("b_w", isRound ? "Side of the square of equal area" : "Width that resists the shear", width, Length);
        var d = working.Given("d", isRound ? "Depth to the centroid of half of the ring" : "Depth to the bars of the far face", depth, Length);
        var steel = working.Given("A_st", isRound ? "Half of the bars" : "Bars of the far face", tensionSteel, Unit.SquareMillimetre);

        NameCase(working, "The greatest shear", greatest.Case);
        var shear = Acting(working, frame.Cases[greatest.Case], b);
        var stress = ShearStrength.NominalStress(working, Basis, shear, b, d);
        working.Check(Crushing, stress, ShearStrength.Ceiling(working, Basis), Basis.Either("40.2.3", "B-5.2.3"), PlaceOf(greatest.Case));
        var strength = ShearStrength.OfConcrete(working, Basis, steel, b, d);
        VerifyTorsion(working, strength, b, d);

        var load = frame.Cases[leftToTies.Case];
        NameCase(working, "The shear that leaves most to the ties", leftToTies.Case);
        shear = leftToTies.Case == greatest.Case ? shear : Acting(working, load, b);
        var resistance = working.Step("V_c", "Shear carried by concrete", AxialFactor(working, load) * strength * b * d, Unit.KiloNewton,
            Basis.Either("40.2.2", "B-5.2.2"));
        if (links is { Spacing: { } spacing })
        {
            var (area, pitch) = (LegArea(working, links.Diameter, legs), working.Name("s", "Pitch of ties", spacing, Length));
            resistance += working.Step("V_sv", "Shear carried by the ties", StrengthTimesPitch(working, links.Diameter, area, d) / pitch,
                Unit.KiloNewton, Clause);
            if (needsMinimum)
            {
                working.Check(Pitch, pitch, PitchLimit(working, area, b, d), "26.5.1.6", Direction);
            }
        }

        working.Check(Shear, shear, resistance, Clause, PlaceOf(leftToTies.Case));
    }

    private static (double Width, double Depth, double TensionSteel) Web(ColumnSection section, bool isAlongDepth)
    {
        var (outline, largest) = (isAlongDepth ? section.Outline : section.Outline.Turned, section.Pattern.Largest);
        if (outline.IsCircular)
        {
            return (Math.Sqrt(outline.Area), outline.Depth / 2 + section.Cage.Span(outline.Depth, largest) / Math.PI, section.WorkingSteel / 2);
        }

        var (bars, pattern, steel) = (section.Bars, section.Pattern, 0.0);
        var (first, count) = isAlongDepth ? (0, pattern.AlongWidth) : (pattern.AlongWidth - 1, pattern.AlongDepth);
        for (var i = first; i < first + count && section.CountsSteel; i++)
        {
            steel += BarSizes.Area(bars[i].Diameter);
        }

        return (outline.Width, outline.Depth - section.Cage.Inset(largest), steel);
    }

    private string? PlaceOf(int index) => frame.Cases.PlaceOf(index, Direction);

    private void NameCase(Working working, string subject, int index)
    {
        if (frame.Cases.Count > 1)
        {
            working.Note($"{subject} is that of {ColumnCases.Plain(frame.Cases.NameOf(index))}.");
        }
    }

    private double InDirection(double alongWidth, double alongDepth) =>
        section.Outline.IsCircular ? new Point(alongWidth, alongDepth).Length : Math.Abs(isAlongDepth ? alongDepth : alongWidth);

    /// <summary>The shear given, or the one that balances the end moments if that is more.</summary>
    private (double Size, bool IsImplied) Transverse(ColumnLoad load)
    {
        var size = InDirection(AtLeast(load.ShearX, load.MomentY - load.Bottom.MomentY),
            AtLeast(load.ShearY, load.MomentX - load.Bottom.MomentX));
        return (size, size > InDirection(load.ShearX, load.ShearY));

        // The moments that come with a shear may be those at the floors, so it is overruled only where even the full height needs more.
        double AtLeast(double given, double changeOfMoment) => Math.Max(Math.Abs(given),
            Math.Abs(changeOfMoment) / (given != 0 && frame.Column.Height is { } height ? height : frame.Length.Value));
    }

    /// <summary>The transverse shear, with any torsion added to it.</summary>
    private Term Acting(Working working, ColumnLoad load, Term b)
    {
        var (size, isImplied) = Transverse(load);
        var shear = working.Given(Basis.Either("V_u", "V"), isImplied ? "Shear that balances the end moments" : "Shear", size, Unit.KiloNewton);
        return load.Torsion == 0 ? shear : Twist.EquivalentShear(working, Basis, shear, NameTorsion(working, Math.Abs(load.Torsion)), b);
    }

    /// <summary>The code gives no strength to concrete under axial tension, so none is taken.</summary>
    private Term AxialFactor(Working working, ColumnLoad load) => Math.Min(load.Axial, load.Bottom.Axial) is var axial && axial >= 0
        ? ShearStrength.CompressionFactor(working, Basis, working.Name(Basis.Either("P_u", "P"), "Axial load", axial, Unit.KiloNewton),
            frame.GrossArea)
        : working.Given("delta", "Factor for axial tension, under which the concrete is not relied on", 0, Unit.None);

    /// <summary>A crack cuts a hoop at every angle, so on average a quarter of π of its force lies along the shear.</summary>
    private Term LegArea(Working working, int diameter, int legs) => section.Outline.IsCircular
        ? working.Step("A_sv", "Area of the two legs of a turn, resolved along the shear",
            working.Pi / 4 * BarSizes.Area(working, 2, diameter), Unit.SquareMillimetre)
        : working.Step("A_sv", "Area of the legs", BarSizes.Area(working, legs, diameter), Unit.SquareMillimetre);

    private Term StrengthTimesPitch(Working working, int diameter, Term area, Term d) =>
        ShearSteel.StrengthTimesSpacing(working, ShearSteel.DesignStress(working, Basis, Basis.Steel, diameter), area, d, ShearSteel.Vertical);

    private Term PitchLimit(Working working, Term area, Term b, Term d) =>
        Min(ShearSteel.SpacingForMinimum(working, Basis.Steel, area, b), ShearSteel.GreatestSpacing(working, d, ShearSteel.Vertical));

    private Term NameTorsion(Working working, double torsion) =>
        working.Name(Basis.Either("T_u", "T"), "Torsion", torsion, Unit.KiloNewtonMetre);

    /// <summary>A column may be spared the ties of 41.4.3 only for the slight torsion that a frame's continuity gives it.</summary>
    private void VerifyTorsion(Working working, Term strength, Term b, Term d)
    {
        if (twist.Value > 0)
        {
            working.Note("No ties are designed for torsion, so the concrete must be able to carry the greatest torsion alone.", "41.1");
            var shear = Twist.EquivalentShear(working, Basis, 0, NameTorsion(working, twist.Value), b);
            var stress = working.Step("tau_t", "Shear stress from that torsion", shear / (b * d), Stress, Basis.Either("41.3.1", "B-6.3.1"));
            working.Check(Torsion, stress, strength, "41.1", PlaceOf(twist.Case));
            working.NotChecked(TorsionSteel);
        }
    }
}
