namespace Sariya;

/// <summary>A section and the case that acts on it, with the moment or shear there on a strip of one metre.</summary>
/// <param name="IsAtFace">Whether it is a section of 34.2.3.2.</param>
internal readonly record struct PadDemand(PadLoading Loading, PadCut Cut, double Force, Face Tension, bool IsAtFace = false);

/// <summary>Finds where a pad must be checked for bending and for one-way shear.</summary>
internal static class CriticalSections
{
    /// <summary>A slope or a lifting cantilever is examined at so many sections (34.1.1).</summary>
    private const int Divisions = 8;

    /// <summary>
    /// Hogging that stresses plain concrete to less than this times √fck, a tenth of its flexural strength (6.2.2), needs no steel,
    /// if it is only that of a heel that stays on the soil.
    /// </summary>
    private const double NegligibleHogging = 0.07;

    public static List<PadDemand> ForBending(Pad pad, List<PadLoading> loadings, PlanAxis axis)
    {
        List<PadDemand> demands = [];
        foreach (var loading in loadings)
        {
            if (!loading.IsBalanced || !pad.Bends(axis))
            {
                continue;
            }

            for (var i = 0; i < pad.Stems.Length; i++)
            {
                foreach (var side in PlanAxes.Sides)
                {
                    AddBending(demands, loading, new PadCut(axis, pad.Stems[i].BendingSection(axis, side), side), End(pad, axis, i, side));
                }
            }
        }

        return demands;
    }

    /// <param name="inset">From the underside to the bottom bars.</param>
    /// <param name="topDepth">The effective depth of the top bars.</param>
    public static List<PadDemand> ForShear(Pad pad, List<PadLoading> loadings, PlanAxis axis, double inset, double topDepth)
    {
        List<PadDemand> demands = [];
        foreach (var loading in loadings)
        {
            if (!loading.IsBalanced || !pad.Bends(axis))
            {
                continue;
            }

            for (var i = 0; i < pad.Stems.Length; i++)
            {
                foreach (var side in PlanAxes.Sides)
                {
                    // A column in tension, or a side that hangs from its column, gets no relief near the face (22.6.2.1).
                    var face = new PadCut(axis, pad.Stems[i].Faces.Edge(axis, side), side);
                    var depth = Math.Min(pad.Depth - inset, loading.Moment(face) < 0 ? topDepth : double.MaxValue);
                    var isPulled = loading.Columns[i].Load < 0 || loading.Shear(face) < 0;
                    var first = face with { At = face.At + (isPulled ? 0 : side * FootingClauses.ShearSection(depth, pad.IsOnPiles)) };
                    AddShear(demands, loading, first, End(pad, axis, i, side), inset);
                }
            }
        }

        return demands;
    }

    /// <summary>Where the stretch that starts at a column's face ends: at the next column, or at the edge.</summary>
    private static double End(Pad pad, PlanAxis axis, int stem, int side) =>
        axis == PlanAxis.Length && stem + side >= 0 && stem + side < pad.Stems.Length
        ? pad.Stems[stem + side].Faces.Edge(axis, -side)
        : pad.Plan.Edge(axis, side);

    private static void AddBending(List<PadDemand> demands, PadLoading loading, PadCut face, double end)
    {
        var pad = loading.Pad;
        Add(face, isAtFace: true);
        for (var step = 0; pad.IsStepped && step < pad.Steps; step++)
        {
            Add(face with { At = StepFace(pad, face, step) });
        }

        foreach (var pile in pad.Piles)
        {
            if (face.Side * (pile.Along(face.Axis) - face.At) > 0)
            {
                Add(face with { At = pile.Along(face.Axis) });
            }
        }

        var mayTurn = !pad.IsOnPiles && (pad.Stems.Length > 1 || !loading.PressesEverywhere);
        for (var (i, from) = (1, face); i <= Divisions && (mayTurn || !pad.IsUniform); i++)
        {
            var to = face with { At = face.At + (end - face.At) * i / Divisions * 0.999 };
            if (!pad.IsUniform)
            {
                Add(to);
            }

            if (mayTurn && loading.Shear(from) is var before && before * loading.Shear(to) < 0)
            {
                var rising = (loading, face, Sense: before * face.Side < 0 ? 1 : -1);
                var (low, high) = (Math.Min(from.At, to.At), Math.Max(from.At, to.At));
                Add(face with { At = Roots.Find(rising, static (s, at) => s.Sense * s.loading.Shear(s.face with { At = at }), low, high) });
            }

            from = to;
        }

        void Add(PadCut cut, bool isAtFace = false)
        {
            var moment = loading.Moment(cut);
            if (TensionFace(loading, moment) == Face.Top)
            {
                demands.Add(new PadDemand(loading, cut, -moment, Face.Top));
            }
            else if (!(moment <= 0))
            {
                demands.Add(new PadDemand(loading, cut, moment, Face.Bottom, isAtFace));
            }
        }
    }

    private static void AddShear(List<PadDemand> demands, PadLoading loading, PadCut first, double end, double inset)
    {
        var pad = loading.Pad;
        Add(first);
        for (var step = 0; pad.IsStepped && step < pad.Steps; step++)
        {
            Add(first with { At = StepFace(pad, first, step) + first.Side * (pad.DepthAt((step + 1.0) / pad.Steps) - inset) });
        }

        var mayGrow = !pad.IsStepped && (!pad.IsUniform || (!pad.IsOnPiles && pad.Stems.Length == 1 && !loading.PressesEverywhere));
        for (var i = 1; mayGrow && i < Divisions; i++)
        {
            Add(first with { At = first.At + (end - first.At) * i / Divisions });
        }

        void Add(PadCut cut)
        {
            if (cut.Side * (end - cut.At) > 0)
            {
                demands.Add(new PadDemand(loading, cut, Math.Abs(loading.Shear(cut)), TensionFace(loading, loading.Moment(cut))));
            }
        }
    }

    private static double StepFace(Pad pad, PadCut cut, int step) => pad.OutlineAt((double)step / pad.Steps).Edge(cut.Axis, cut.Side);

    private static Face TensionFace(PadLoading loading, double moment)
    {
        var modulus = Units.Metre * loading.Pad.EdgeDepth * loading.Pad.EdgeDepth / 6;
        var needsSteel = loading.IsLifting || loading.Columns is not [{ Load: >= 0 }];
        var allowed = needsSteel ? 1e-6 : NegligibleHogging * Math.Sqrt(loading.Pad.Footing.Concrete.Strength);
        return -moment / modulus > allowed ? Face.Top : Face.Bottom;
    }
}
