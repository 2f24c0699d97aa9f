namespace Sariya;

/// <summary>The beam of a strap footing: its section is checked as any beam's is, and its ends and fit here.</summary>
internal static class StrapCheck
{
    private const Unit Length = Unit.Millimetre;

    private static readonly Rule Apart =
        new("Pads clear of each other", CheckKind.Detailing, Unit.Metre, "The pads meet. Use form: combined.");
    private static readonly Rule DeepEnough = new("Strap as deep as its pads", CheckKind.Detailing, Length, "Deepen the strap.");

    public static Rule Development { get; } = new("Development length", CheckKind.Detailing, Length, "Use smaller bars or a deeper strap.");

    public static void CheckFit(Working working, FootingLayout layout)
    {
        working.Check(Apart, layout.Pads[0].Plan.Right, layout.Pads[1].Plan.Left, "34.1");
        working.Check(DeepEnough, layout.Pads[0].Depth, layout.Strap!.Depth, "34.1.1");
    }

    public static BeamSection Verify(Working working, FootingLayout layout)
    {
        var (strap, section) = (layout.Strap!, layout.Strap!.Section(layout.Cases));
        working.Heading("Strap beam");
        working.Note("The strap keeps the first pad level. It is clear of the soil between the pads, and pinned at the second column.");
        working.Figure(paper => FootingCharts.Strap(layout, paper, isMoment: true));
        working.Figure(paper => FootingCharts.Strap(layout, paper, isMoment: false));
        working.Report("strap_moment", Math.Max(-section.MinMoment!.Value, section.MaxMoment!.Value), Unit.KiloNewtonMetre);
        working.Report("strap_shear", section.Shear!.Value, Unit.KiloNewton);

        // The beam's own values would be taken for the pads', which are per metre.
        var reported = working.Findings.Values.Count;
        section.Verify(working);
        working.Findings.Values.RemoveRange(reported, working.Findings.Values.Count - reported);
        CheckAnchorage(working, layout, strap, section);
        return section;
    }

    public static Cage CageOf(BeamSection section) =>
        new(section.Width, section.Depth!.Value, section.Cover!.Value, section.Stirrups?.Diameter ?? 0, section.AggregateSize);

    /// <summary>The legs that both ends of the main bars turn through the beam's depth.</summary>
    public static double Leg(BeamSection section, Bars bars)
    {
        var cage = CageOf(section);
        return Numbers.RoundDown(Math.Max(0, cage.Depth - cage.DepthNeeded(section.BottomBars, section.TopBars) + bars.Largest), 5);
    }

    /// <summary>A crack from the first column's face gives the bars there the force of the moment one depth further on.</summary>
    private static void CheckAnchorage(Working working, FootingLayout layout, StrapBeam strap, BeamSection section)
    {
        var (face, cases) = (layout.Stems[0].Faces.Right, strap.Loadings(layout.Cases));
        foreach (var (bars, sense, greatest) in (ReadOnlySpan<(Bars?, int, double)>)
            [(section.TopBars, -1, section.MinMoment!.Value), (section.BottomBars, 1, section.MaxMoment!.Value)])
        {
            var moment = cases.Max(item => Math.Max(sense * strap.At(item, face).Moment, sense * strap.At(item, face + strap.Depth).Moment));
            if (bars is null || moment <= 0 || greatest == 0)
            {
                continue;
            }

            var share = working.Given("r_s", "Share of the greatest moment that the bars carry at the first column's face",
                Math.Min(1, moment / (sense * greatest)), Unit.None);
            var straight =
                working.Given("l_a", "From that face to the end of the bars", face - strap.Outline.Left - section.Cover!.Value, Length);
            var leg = working.Given("l_h", "Anchorage that the leg adds",
                MatDetailing.LegValue(section.Steel, bars.Largest, Leg(section, bars)), Length, "26.2.2.1");
            var needed = share * Bond.DevelopmentLength(working, layout.Basis, bars.Largest);
            working.Check(Development, needed, straight + leg, "26.2.1", sense < 0 ? "strap, top" : "strap, bottom");
            MatDetailing.MindBend(working, section.Steel, bars.Largest, Leg(section, bars), needed.Value - straight.Value);
        }
    }
}
