namespace Sariya.Files;

/// <summary>Gives a footing the reactions of its joint: service combinations for the soil, and design ones for the concrete.</summary>
internal static class FootingLoads
{
    private const string AxesAssumed = "Its length and the depth of its column are taken to lie along global X. If the column is turned, "
        + "export its axis angle.";
    private const string Factored = "No factored reactions are given, so the concrete is designed for 1.5 times the service ones.";

    /// <summary>A moment that is too small to need a factored combination of their own.</summary>
    private const double Trace = Units.KiloNewtonMetre;

    public static Footing Load(Footing footing, FrameDraft draft, Combinations combinations)
    {
        var (cases, angle) = (draft.Loading.Cases, draft.Frame.Assignment?.Angle);
        var isFactored = footing.Method == DesignMethod.LimitState && cases.Exists(each => !combinations.Service.Contains(each.Case));
        var service = cases.FindAll(each => combinations.Service.Contains(each.Case));
        var uncovered = (isFactored ? Uncovered(service, cases.Except(service)) : service).ConvertAll(each => each.Case);
        draft.Warnings.Add($"The soil is checked only for {Combinations.Listed(service.Select(each => each.Case))}.");
        draft.Warnings.AddRange(angle is null ? [AxesAssumed] : []);
        draft.Warnings.AddRange(!isFactored && footing.Method == DesignMethod.LimitState ? [Factored] : []);
        if (isFactored && uncovered.Count > 0)
        {
            draft.Warnings.Add($"The factored reactions do not cover {Combinations.Listed(uncovered)}, "
                + "so the concrete is designed for 1.5 times these as well.");
        }

        if (footing.Form is not (null or FootingForm.Isolated or FootingForm.PileCap) || footing.HasTwoColumns || footing.IsStrip)
        {
            draft.Refuse("form", "One joint's reactions make an isolated footing or a pile cap. Skip this joint, "
                + "and list its footing under members.");
        }

        List<FootingLoadCase> loads = [];
        foreach (var (combination, rows) in cases.Where(each => isFactored || combinations.Service.Contains(each.Case)))
        {
            var range = ForceRange.Of(rows);
            var (forces, isService) = (Turned(range.Magnitude, angle ?? 0), combinations.Service.Contains(combination));
            (string Suffix, double Axial)[] extremes = range.Least.Axial == range.Greatest.Axial ? [("", range.Least.Axial)]
                : [(" with most P", range.Greatest.Axial), (" with least P", range.Least.Axial)];
            var isCovered = !uncovered.Contains(combination);
            loads.AddRange(
                extremes.Select(each => CaseOf(combination.Name + each.Suffix, forces with { Axial = each.Axial }, isService, isCovered)));
        }

        // Only dead load may be counted on against overturning and sliding (20.1).
        double? dead = draft.Loading.Dead.Count == 0 ? null : Math.Max(0, draft.Loading.Dead.Sum(each => ForceRange.Of(each.Rows).Least.Axial));
        return footing with { LoadCases = [.. loads.Select(load => load.ServiceLoad is null ? load : load with { PermanentLoad = dead })] };
    }

    /// <summary>Table 18's factored combinations exceed its service ones by a fifth or more, so where they do not, some are missing.</summary>
    private static List<CaseRows> Uncovered(List<CaseRows> service, IEnumerable<CaseRows> factored)
    {
        var limit = default(ForceRange).Plus(1 / CaseNames.LeastDesignFactor, ForceRange.Of([.. factored.SelectMany(each => each.Rows)]));
        return service.FindAll(each => Exceeds(ForceRange.Of(each.Rows)));

        bool Exceeds(ForceRange range) => range.Greatest.Axial > Math.Max(0, limit.Greatest.Axial)
            || range.Least.Axial < Math.Min(0, limit.Least.Axial)
            || range.Magnitude.M2 > limit.Magnitude.M2 + Trace || range.Magnitude.M3 > limit.Magnitude.M3 + Trace;
    }

    /// <summary>Into the axes of the column. Sizes are added whatever their signs, which is exact at right angles and safe between them.</summary>
    private static FrameForces Turned(FrameForces size, double angle)
    {
        var (cos, sin) = (Math.Round(Math.Abs(Math.Cos(angle)), 12), Math.Round(Math.Abs(Math.Sin(angle)), 12));
        return cos * size + sin * (size with { V2 = size.V3, V3 = size.V2, M2 = size.M3, M3 = size.M2 });
    }

    private static FootingLoadCase CaseOf(string name, FrameForces forces, bool isService, bool isCovered) => isService
        ? new()
        {
            Name = name,
            ServiceLoad = forces.Axial,
            ServiceMomentX = forces.M3,
            ServiceMomentY = forces.M2,
            ServiceShearX = forces.V2,
            ServiceShearY = forces.V3,
            Checks = isCovered ? FootingChecks.Soil : FootingChecks.All,
        }
        : new()
        {
            Name = name,
            Axial = forces.Axial,
            MomentX = forces.M3,
            MomentY = forces.M2,
            ShearX = forces.V2,
            ShearY = forces.V3,
            Checks = FootingChecks.Structure,
        };
}
