namespace Sariya;

/// <summary>How much steel a beam has, and where (26.3, 26.5.1).</summary>
internal static class BeamDetailing
{
    private const Unit Area = Unit.SquareMillimetre;
    private const Unit Length = Unit.Millimetre;

    private static readonly Rule LeastSteel = new("Minimum tension steel", CheckKind.Detailing, Area, "Add tension steel.");
    private static readonly Rule MostSteel = new("Maximum steel", CheckKind.Detailing, Area, "Enlarge the section.");
    private static readonly Rule LeastGap = new("Clear distance between bars", CheckKind.Detailing, Length,
        "Use fewer, larger bars, a second layer (3-20 / 2-20) or a wider web.");
    private static readonly Rule GreatestGap = new("Greatest distance between bars", CheckKind.Detailing, Length, "Use more, smaller bars.");
    private static readonly Rule RoomForLayers = new("Room for the layers", CheckKind.Detailing, Length,
        "Deepen the section or use fewer layers.");
    private static readonly Rule SideFaceArea = new("Side face steel", CheckKind.Detailing, Area, "Add side_face_bars, or larger ones.");
    private static readonly Rule SideFaceSpacing = new("Spacing of side face bars", CheckKind.Detailing, Length, "Use more side_face_bars.");
    private static readonly Rule CornerBars = new("Corner bars for torsion", CheckKind.Detailing, Unit.None,
        "Put a bar in each corner of the stirrups, top and bottom.");
    private static readonly Omission LooseLegs = new("26.2.2.4", "Anchorage of stirrup legs that have no bar to go round");

    public static Term MinimumSteel(Working working, Basis basis, Term width, Term effectiveDepth) =>
        working.Step("A_s_min", "Minimum tension steel", 0.85 * width * effectiveDepth / basis.Fy, Area, "26.5.1.1(a)");

    /// <summary>On either face (26.5.1.1 b, 26.5.1.2).</summary>
    public static Term MaximumSteel(Term width, Term depth) => 0.04 * width * depth;

    public static void CheckMinimumSteel(Working working, Basis basis, Term provided, Term width, Term effectiveDepth, string? place) =>
        working.Check(LeastSteel, MinimumSteel(working, basis, width, effectiveDepth), provided, "26.5.1.1(a)", place);

    public static void CheckMaximumSteel(Working working, Term provided, Term width, Term depth, string? place) =>
        working.Check(MostSteel, provided, MaximumSteel(width, depth), "26.5.1.1(b)", place);

    /// <summary>26.3.2(a), in the most crowded layer.</summary>
    public static void CheckLeastGap(Working working, in Cage cage, Bars bars, string? place)
    {
        var (least, gap) = (default(Term), double.PositiveInfinity);
        for (var i = 0; i < bars.Layers.Count; i++)
        {
            var layer = bars.Layers[i];
            var needed = BarSpacing.LeastGap(working.Name("phi", "Diameter of bar", layer.Largest, Length),
                working.Name("h_agg", "Size of aggregate", cage.Aggregate, Length));
            if (i > 0 && !Cage.StandsInLine(layer, bars.Layers[0]))
            {
                working.Warn($"The layers of {bars} cannot stand vertically in line and symmetric (26.3.2 c).");
            }

            var found = layer.ClearGap(cage.ClearWidth);
            if (i == 0 || found / needed.Value < gap / least.Value)
            {
                (least, gap) = (needed, found);
            }
        }

        working.Check(LeastGap, least, working.Name("s_c", "Clear distance between bars", gap, Length), "26.3.2", place);
    }

    /// <summary>Table 15, for the outer layer of a face in tension.</summary>
    public static void CheckGreatestGap(Working working, Steel steel, in Cage cage, Bars bars, string? place, double redistribution = 0) =>
        working.Check(GreatestGap,
        working.Name("s_c", "Clear distance between bars", bars.Layers[0].ClearGap(cage.ClearWidth), Length),
        BarSpacing.GreatestGapInBeam(steel, redistribution), "Table 15", place);

    /// <summary>26.3.2(c): the top and bottom bars must clear each other.</summary>
    public static void CheckRoom(Working working, in Cage cage, Bars? bottom, Bars? top, string? place = null) =>
        working.Check(RoomForLayers, cage.DepthNeeded(bottom, top), cage.Depth, "26.3.2(c)", place);

    /// <summary>26.5.1.7(b).</summary>
    public static void CheckCornerBars(Working working, Bars? bottom, Bars? top, string? place = null)
    {
        working.Check(CornerBars, 4, Corners(bottom) + Corners(top), "26.5.1.7(b)", place);

        static int Corners(Bars? bars) => bars is null ? 0 : bars.IsAreaOnly ? 2 : Math.Min(2, bars.Layers[0].Count);
    }

    /// <summary>A leg carries shear only if it is anchored round a bar at both ends, which a check of given steel may have left out.</summary>
    public static void NoteLooseLegs(Working working, Stirrups? stirrups, Bars? bottom, Bars? top)
    {
        if (stirrups is not null && (HasTooFew(bottom) || HasTooFew(top)))
        {
            working.Warn($"Each of the {stirrups.Legs} stirrup legs needs a bar to go round, top and bottom (26.5.1.4). Add hangers.");
            working.NotChecked(LooseLegs);
        }

        bool HasTooFew(Bars? bars) => bars is null || (!bars.IsAreaOnly && bars.Layers[0].Count < stirrups.Legs);
    }

    /// <summary>26.5.1.3 and 26.5.1.7(b). A flanged beam's web is taken at the overall depth.</summary>
    public static bool NeedsSideFaceSteel(double width, double depth, bool isTwisted) =>
        depth > 750 || (isTwisted && Math.Max(width, depth) > 450);

    /// <summary>Half of the 0.1 % that the two faces share.</summary>
    public static Term SideFaceSteel(Term width, Term depth) => 0.001 * width * depth / 2;

    public static Term GreatestSideFaceSpacing(Term width) => Min(300, width);

    /// <param name="bars">On each face, spread evenly between the corner bars.</param>
    public static void CheckSideFaces(Working working, Bars? bars, Term width, Term depth, Term cornersDown, double aggregate = 20)
    {
        var needed = working.Step("A_sf", "Side face steel on each face", SideFaceSteel(width, depth), Area, "26.5.1.3");
        working.Check(SideFaceArea, needed, bars?.AreaFormula(working) ?? 0, "26.5.1.3");
        working.Check(SideFaceSpacing, cornersDown / ((bars?.Count ?? 0) + 1), GreatestSideFaceSpacing(width), "26.5.1.3");
        if (bars is not null)
        {
            working.Check(LeastGap, BarSpacing.LeastGap(bars.Largest, aggregate),
                cornersDown / (bars.Count + 1) - bars.Largest, "26.3.2", "side faces");
        }
    }
}
