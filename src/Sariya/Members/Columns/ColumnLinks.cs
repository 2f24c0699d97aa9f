namespace Sariya;

/// <summary>A tie inside the outer one, by the bars of a face that it holds: one for an open tie, two for a closed link.</summary>
internal readonly record struct InnerTie(int From, int To)
{
    public bool IsOpen => From == To;
}

/// <summary>The ties or helix of a column (26.5.3.2, 39.4.1).</summary>
internal static class ColumnLinks
{
    private const Unit Length = Unit.Millimetre;

    private static readonly Rule Size = new("Diameter of ties", CheckKind.Detailing, Length, "Use larger ties.");
    private static readonly Rule Pitch = new("Pitch of ties", CheckKind.Detailing, Length, "Put the ties closer together.");
    private static readonly Rule LeastPitch = new("Least pitch of ties", CheckKind.Detailing, Length, "Use larger ties, further apart.");
    private static readonly Rule Legs = new("Bars held by ties", CheckKind.Detailing, Unit.None, "Add cross-ties.");
    private static readonly Omission NoTies = new("26.5.3.2", "Ties: none are given");
    private static readonly Omission NoLegs = new("26.5.3.2(b)", "Cross-ties: those that the bars need are drawn, but none are stated");

    /// <summary>The fewest legs that hold the bars of each face.</summary>
    public static (int AlongWidth, int AlongDepth) LegsNeeded(ColumnSection section) => section.Outline.IsCircular ? (2, 2)
        : (ColumnDetailing.BarsToHold(section.Pattern.AlongWidth, section.SpacingAlongWidth),
            ColumnDetailing.BarsToHold(section.Pattern.AlongDepth, section.SpacingAlongDepth));

    /// <summary>The closest pitch: that of 26.5.3.2(d) for a helix; for ties, one that concrete can pass.</summary>
    public static Term ClosestPitch(Column column, Term diameter) =>
        column.Helix is null ? BarSpacing.LeastGap(diameter, column.AggregateSize) + diameter : ColumnDetailing.LeastHelixPitch(diameter);

    /// <summary>The closest pitch that the designer gives. Concrete must pass between the turns of a helix too.</summary>
    public static double ClosestDesignedPitch(Column column, int diameter) => Numbers.RoundUp(
        Max(ClosestPitch(column, diameter), BarSpacing.LeastGap(diameter, column.AggregateSize) + diameter, column.Helix is null ? 50 : 0)
            .Value, 5);

    /// <summary>Whether a helix earns the factor of 39.4 at its given pitch, or at one that the designer may give it.</summary>
    public static bool CanConfine(ColumnFrame frame, ColumnSection section) => frame.Column.Helix is { } helix
        && Check.Holds(helix.Spacing ?? ClosestDesignedPitch(frame.Column, helix.Diameter), ConfiningPitch(Working.Off, frame, section).Value);

    /// <summary>The widest pitch at which a helix earns the factor of 39.4.</summary>
    public static Term ConfiningPitch(Working working, ColumnFrame frame, ColumnSection section)
    {
        var core = working.Given("D_c", "Diameter of the core, to the outside of the helix", section.Core, Length, "39.4.1");
        var volume = working.Step("rho_min", "Least volume of helix to that of the core",
            ColumnDetailing.LeastHelixVolume(working, frame.Basis, frame.X.Side, core), Unit.None, "39.4.1");
        var helix = working.Name("phi_h", "Diameter of the helix's bar", section.Cage.Link, Length);
        var forVolume = working.Step("s_vol", "Pitch that gives that volume", ColumnDetailing.HelixPitchFor(working, volume, helix, core),
            Length, "39.4.1");
        return working.Step("s_h", "Greatest pitch of a helix that adds strength", Min(forVolume, ColumnDetailing.GreatestHelixPitch(core)),
            Length, "26.5.3.2(d)");
    }

    /// <summary>Whether the column's helix earns the factor of 39.4. One that does not serves as ties.</summary>
    public static bool Confines(Working working, ColumnFrame frame, ColumnSection section)
    {
        if (frame.Column.Helix is not { Spacing: { } pitch })
        {
            return false;
        }

        working.Heading("Helix");
        var widest = ConfiningPitch(working, frame, section).Value;
        if (!Check.Holds(pitch, widest))
        {
            working.Warn($"The helix adds no strength, and counts as ties: 39.4.1 and 26.5.3.2(d) ask for a pitch of at most {Length.Format(Math.Floor(widest))}.");
            return false;
        }

        working.Note($"The pitch of {pitch} mm is within this, so the axial capacity is 1.05 times that with ties.",
            frame.Basis.Either("39.4", "B-3.2"));
        return true;
    }

    public static void Verify(Working working, ColumnFrame frame, ColumnSection section)
    {
        var (column, pattern) = (frame.Column, section.Pattern);
        if (column.Links is not { Spacing: { } spacing } links)
        {
            working.NotChecked(NoTies);
            working.Warn("No ties are given. The bars are taken to lie inside 8 mm ties, and their strength is reached only with the ties of 26.5.3.2.");
            return;
        }

        working.Heading("Ties");
        var (pitch, diameter) = (working.Name("s", "Pitch of ties", spacing, Length),
            working.Name("phi_t", "Diameter of ties", links.Diameter, Length));
        working.Check(Size, Ties.LeastDiameter(working, pattern.Largest), diameter, "26.5.3.2(c)");
        working.Check(Pitch, pitch, Ties.GreatestPitch(working, frame.LeastSide, pattern.Smallest), "26.5.3.2(c)");
        working.Check(LeastPitch, ClosestPitch(column, diameter), pitch, column.Helix is null ? "26.3.2" : "26.5.3.2(d)");

        var needed = LegsNeeded(section);
        VerifyLegs(working, needed.AlongWidth, column.LegsAlongWidth, "along the width");
        VerifyLegs(working, needed.AlongDepth, column.LegsAlongDepth, "along the depth");
    }

    /// <summary>Open ties where the corners are near enough for them; otherwise closed links round pairs of bars (26.5.3.2 b).</summary>
    public static IEnumerable<InnerTie> Arrange(int bars, int legs, double spacing, int diameter)
    {
        var reach = ColumnDetailing.OpenTieReach(diameter);
        var held = Enumerable.Range(0, legs).Select(leg => (int)Math.Round(leg * (bars - 1.0) / (legs - 1))).ToArray();
        for (var leg = 1; leg < legs - 1; leg++)
        {
            // Of an odd number of inner legs, the one nearest the middle is left over.
            var isOdd = legs % 2 == 1 && leg == ((legs / 2 - 1) | 1);
            var isOpen = Check.Holds((bars - 1) * spacing, reach) || (isOdd && Check.Holds((held[leg + 1] - held[leg - 1]) * spacing, reach));
            yield return new InnerTie(held[leg], held[isOpen ? leg : leg + 1]);
            leg += isOpen || isOdd ? 0 : 1;
        }
    }

    private static void VerifyLegs(Working working, int needed, int? legs, string face)
    {
        if (needed > 2 && legs is { } given)
        {
            working.Check(Legs, needed, given, "26.5.3.2(b)", face);
        }
        else if (needed > 2)
        {
            working.NotChecked(NoLegs);
        }
    }
}
