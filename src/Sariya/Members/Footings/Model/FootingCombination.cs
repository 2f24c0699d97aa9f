namespace Sariya;

/// <summary>What a column gives a footing. A positive moment or shear presses the base down on the side of the higher coordinates.</summary>
/// <param name="Permanent">The part of the load that can be relied on to hold the footing in place.</param>
/// <param name="Lift">What pulls against that part, as wind does.</param>
/// <param name="IsPermanentAssumed">Whether all of the load is taken to be permanent for want of a stated figure.</param>
internal readonly record struct ColumnForces(double Load, Point Moment, Point Shear, double Permanent, double Lift, bool IsPermanentAssumed)
{
    public static ColumnForces operator *(ColumnForces forces, double factor) => new(
        forces.Load * factor, forces.Moment * factor, forces.Shear * factor, forces.Permanent * factor, forces.Lift * factor,
        forces.IsPermanentAssumed);

    /// <summary>The moments at a depth below the column's foot.</summary>
    public Point MomentBelow(double depth) => Moment + Shear * depth;

    /// <summary>
    /// With the moment and the shear along an axis both turned to one side, which is the worst that their signs could mean.
    /// </summary>
    public ColumnForces Towards(PlanAxis axis, int side) => this with { Moment = Turn(Moment, axis, side), Shear = Turn(Shear, axis, side) };

    public bool IsCloseTo(ColumnForces other) =>
        Math.Abs(Load - other.Load) + (Shear - other.Shear).Length + (Moment - other.Moment).Length / Units.Metre < 1;

    private static Point Turn(Point vector, PlanAxis axis, int side) =>
        axis.At(side * Math.Abs(vector.Along(axis)), vector.Along(axis.Other()));
}

/// <summary>A load case at service level, with the forces of each column.</summary>
/// <param name="Name">Null for a footing's only case.</param>
/// <param name="Factor">From service values to design values.</param>
internal sealed record FootingCombination(string? Name, ColumnForces[] Columns, double Factor, FootingLoadCase Source)
{
    public bool IsForSoil => Source.Checks != FootingChecks.Structure;

    public bool IsForStructure => Source.Checks != FootingChecks.Soil;

    public static List<FootingCombination> AllOn(Footing footing, Basis basis)
    {
        List<FootingCombination> all = [];
        if (footing.OwnLoads is { HasLoad: true } own)
        {
            Add(footing.LoadCases.Count > 0 ? "given loads" : null, own,
                footing.HasTwoColumns ? new() { ServiceLoad = footing.SecondLoad } : null);
        }

        for (var i = 0; i < footing.LoadCases.Count; i++)
        {
            if (footing.LoadCases[i] is { Column: 1 } first)
            {
                // A dollar sign would be read as the start of a symbol on the sheet.
                Add($"case {first.Name?.Replace('$', 'S') ?? Numbers.Exact(i + 1)}", first,
                    footing.HasTwoColumns ? footing.LoadCases.First(other => other.Column == 2 && other.Name == first.Name) : null);
            }
        }

        return all;

        // Service and design values that disagree make two cases, so that neither is left out of any check.
        void Add(string? name, FootingLoadCase first, FootingLoadCase? second)
        {
            var factor = first.LoadFactor ?? LoadFactors.Of(basis);
            var (service, design) = (Forces(prefersDesign: false), Forces(prefersDesign: true));
            if (service[0].IsCloseTo(design[0]) && service[^1].IsCloseTo(design[^1]))
            {
                all.Add(new(name, service, factor, first));
                return;
            }

            all.Add(new(FootingPlace.Of(name, "service values"), service, factor, first));
            all.Add(new(FootingPlace.Of(name, "design values"), design, factor, first));

            ColumnForces[] Forces(bool prefersDesign) => second is null
                ? [first.AtService(factor, prefersDesign)]
                : [first.AtService(factor, prefersDesign), second.AtService(factor, prefersDesign)];
        }
    }

    /// <summary>Says on the sheet which case the working below is for, where there are several.</summary>
    public void Announce(Working working)
    {
        if (Name is not null)
        {
            working.Note($"Governing: {Name}.");
        }
    }
}

/// <summary>Where a check is made: the pad, direction and load case, so far as there is more than one.</summary>
internal static class FootingPlace
{
    public static string? Of(string? first, string? second, string? third = null) =>
        third is not null ? Of(Of(first, second), third) : first is null || second is null ? first ?? second : $"{first}, {second}";
}
