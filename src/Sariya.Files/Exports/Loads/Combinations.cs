namespace Sariya.Files;

/// <summary>Decides which combinations the members are designed for, and says what is doubtful about them.</summary>
internal sealed class Combinations
{
    private readonly LoadCases cases;
    private readonly Dictionary<LoadCase, BuiltCombination> built;
    private readonly List<LoadCase> loads;

    public Combinations(Export export, ExportOptions options)
    {
        (cases, Built) = (export.Cases, Table18.Build(export.Cases, options));
        built = Built.ToDictionary(combination => combination.Case);
        loads = [.. cases.All.Where(each => each.Kind == CaseKind.Load)];
        List<LoadCase> all = [.. cases.All.Where(each => each.Kind == CaseKind.Combination), .. built.Keys];
        if (all.Count == 0)
        {
            throw new UnreadableException(export.Place, "This has no load combinations, and Sariya never designs for modes or bare load cases"
                + (loads.Count == 0 ? "" : $" ({Listed(loads)})")
                + ". Export the combinations, or have Table 18's built by naming the cases in a project: "
                + "exports: { dead: [Dead], live: [Live], wind: [...], earthquake: [...] }.");
        }

        var named = Choose(all, options, "service_combinations", options.ServiceCombinations);
        Service = named.Count > 0 ? named : [.. all.Where(each => IsFactored(each) == false)];
        var others = all.Where(each => !named.Contains(each) && built.GetValueOrDefault(each) is not { IsService: true }).ToHashSet();
        Design = options.Combinations.Count > 0 ? Choose(all, options, "combinations", options.Combinations) : others;
        Seismic = [.. Design.Union(Service).Where(LooksSeismic)];
        Unfactored = WeighTooLittle() ? Design : [.. Design.Where(each => IsFactored(each) == false)];
        export.Notes.AddRange(Notes(all));
        UnnamedLoads = Built.Count == 0 ? [] : [.. loads.Where(load => !load.IsKept).Select(load => load.Name)];
    }

    public IReadOnlyList<BuiltCombination> Built { get; }

    public HashSet<LoadCase> Design { get; }

    /// <summary>For the soil under footings.</summary>
    public HashSet<LoadCase> Service { get; }

    public HashSet<LoadCase> Seismic { get; }

    /// <summary>The design combinations that look as if they had no load factors.</summary>
    public HashSet<LoadCase> Unfactored { get; }

    /// <summary>Bare cases that no built combination includes.</summary>
    public IReadOnlyList<string> UnnamedLoads { get; }

    public static string Listed(IEnumerable<LoadCase> some) => Names.Some([.. some.OrderBy(each => each.Order).Select(each => each.Name)]);

    private static HashSet<LoadCase> Choose(List<LoadCase> all, ExportOptions options, string key, IReadOnlyList<string> patterns)
    {
        foreach (var pattern in patterns)
        {
            options.Require(all.Exists(each => each.AnswersTo(pattern)), key,
                $"No combination is called \"{pattern}\". The combinations are {Listed(all)}.");
        }

        return [.. all.Where(each => patterns.Any(each.AnswersTo))];
    }

    private bool? IsFactored(LoadCase combination) => built.TryGetValue(combination, out var own) ? !own.IsService
        : cases.TermsOf(combination.Family) is { } terms ? terms.Any(term => Math.Abs(term.Factor) >= CaseNames.LeastDesignFactor)
        : CaseNames.IsFactored(combination.Family);

    /// <summary>
    /// Whatever their names, combinations are unfactored if the heaviest is no heavier than the dead and live cases together,
    /// or than a service combination.
    /// </summary>
    private bool WeighTooLittle()
    {
        var weight = Service.Select(each => each.Weight).Append(loads.Where(load => !load.IsEnvelope).Sum(load => load.Weight)).Max();
        return Built.Count == 0 && weight > 0 && Design.Count > 0 && Design.All(each => IsFactored(each) != true)
            && Design.Max(each => each.Weight) is > 0 and var heaviest && heaviest < CaseNames.LeastDesignFactor * weight;
    }

    /// <summary>A name that lists no loads may hide any that the export has; Max and Min rows mostly come from a response spectrum.</summary>
    private bool LooksSeismic(LoadCase combination) => built.TryGetValue(combination, out var own) ? own.IsSeismic
        : CaseNames.IsSeismic(combination.Family) || NamesSpectrum(combination) || (cases.TermsOf(combination.Family) is { } terms
            ? terms.Any(term => CaseNames.IsSeismic(term.Load) || loads.Exists(load => load.IsSpectrum && load.Family == term.Load))
            : (combination.IsEnvelope && !CaseNames.IsEnvelope(combination.Family)
                && !combination.Family.Contains('W', StringComparison.OrdinalIgnoreCase))
                || (!CaseNames.ListsLoads(combination.Family) && loads.Exists(load => load.IsSpectrum || CaseNames.IsSeismic(load.Family))));

    private bool NamesSpectrum(LoadCase combination) =>
        loads.Exists(load => load.IsSpectrum && combination.Family.Contains(load.Family, StringComparison.OrdinalIgnoreCase));

    private IEnumerable<string> Notes(List<LoadCase> all)
    {
        yield return $"{Design.Count} {(Design.Count == 1 ? "combination was" : "combinations were")} used: {Listed(Design)}."
            + (Built.Count > 0 ? " Table 18's were built from the named cases, with the whole live load on all spans at once." : "");
        if (cases.All.Where(each => !each.IsKept).Concat(all.Except(Design).Except(Service)).ToList() is { Count: > 0 } left)
        {
            yield return $"These modes, load cases and combinations were not designed for: {Listed(left)}.";
        }

        if (Unfactored.Count > 0 && Unfactored.Count < Design.Count)
        {
            yield return $"These combinations look unfactored, and were designed for as they stand, beside the rest: {Listed(Unfactored)}.";
        }

        if (Design.Where(each => cases.TermsOf(each.Family) is null && !CaseNames.ListsLoads(each.Family)).ToList() is { Count: > 0 } opaque)
        {
            yield return $"The names do not show what is in {Listed(opaque)}. Check that they are factored, and whether they include earthquake; "
                + "or export the combinations' definitions too.";
        }

        if (Design.Count > 1 && Design.Where(each => each.IsEnvelope && CaseNames.IsEnvelope(each.Family)).ToList() is { Count: > 0 } envelopes)
        {
            yield return $"An envelope mixes forces that never act together, which costs steel. If its combinations are here too, "
                + $"leave out {Listed(envelopes)}.";
        }
    }
}
