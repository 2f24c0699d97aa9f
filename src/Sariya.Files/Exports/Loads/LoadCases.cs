using System.Runtime.InteropServices;

namespace Sariya.Files;

/// <summary>The cases of an export, as they are met.</summary>
internal sealed class LoadCases(ExportOptions options)
{
    private const int Most = 5000;

    private readonly Dictionary<string, LoadCase> byName = [];
    private readonly Dictionary<string, List<(double Factor, string Load)>> definitions = [];
    private readonly List<LoadCase> all = [];

    public IReadOnlyList<LoadCase> All => all;

    public LoadCase Find(ReadOnlySpan<char> family, ReadOnlySpan<char> type, ReadOnlySpan<char> stepType, ReadOnlySpan<char> step)
    {
        var isMode = stepType is "Mode" || type.Contains("Mod", StringComparison.Ordinal) || type is "LinBuckling";
        var isStep = !isMode && step.Length > 0 && stepType is not ("Max" or "Min");
        var name = isStep ? $"{family} step {step}" : family;
        if (byName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var known))
        {
            return known;
        }

        var (text, stem) = (name.ToString(), family.ToString());
        var kind = isMode ? CaseKind.Mode : KindOf(stem, type);
        all.Add(byName[text] = new LoadCase(text, stem, kind, all.Count)
        {
            IsKept = kind == CaseKind.Combination || options.NamedCases.Any(IsMatch),
            IsDead = kind == CaseKind.Load && options.Dead.Any(IsMatch),
            IsSpectrum = type.Contains("Spec", StringComparison.OrdinalIgnoreCase),
        });
        return all.Count <= Most ? all[^1] : throw Limits.TooLarge(default, $"{Most} load cases and steps");

        bool IsMatch(string pattern) => Names.Matches(pattern, stem) || Names.Matches(pattern, text);
    }

    public void Define(string combination, double factor, string load) =>
        (CollectionsMarshal.GetValueRefOrAddDefault(definitions, combination, out _) ??= []).Add((factor, load));

    /// <summary>The bare cases of a combination with their factors, if the export defines it.</summary>
    public IReadOnlyList<(double Factor, string Load)>? TermsOf(string combination) =>
        definitions.ContainsKey(combination) ? [.. Expand(combination, 1, [])] : null;

    private IEnumerable<(double Factor, string Load)> Expand(string name, double factor, HashSet<string> met) =>
        definitions.TryGetValue(name, out var terms) && met.Add(name) && met.Count < Most
            ? terms.SelectMany(term => Expand(term.Load, factor * term.Factor, met))
            : [(factor, name)];

    /// <summary>Older versions give no type, and then only the name or the project can tell.</summary>
    private CaseKind KindOf(string name, ReadOnlySpan<char> type)
    {
        var isCombination = type.Length > 0 ? type.StartsWith("Comb", StringComparison.OrdinalIgnoreCase)
            : !options.NamedCases.Any(pattern => Names.Matches(pattern, name))
                && (CaseNames.IsCombination(name) || options.Combinations.Concat(options.ServiceCombinations).Contains(name));
        return isCombination ? CaseKind.Combination : CaseKind.Load;
    }
}
