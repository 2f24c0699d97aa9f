namespace Sariya;

/// <summary>A table and chart of the kind that SP 16 gives. It holds no formula: each asks the clauses that the designs use.</summary>
/// <param name="Keys">The options that it depends on.</param>
internal sealed record Aid(string Name, string Title, string[] Keys, Func<AidOptions, AidTable> Tabulate)
{
    private static readonly string[] Usual = ["concrete", "steel", "method"];

    public static IReadOnlyList<Aid> All { get; } =
    [
        new("flexure", "Singly reinforced sections", Usual, FlexureAids.Singly),
        new("doubly", "Doubly reinforced sections", Usual, FlexureAids.Doubly),
        new("flanged", "Limiting moments of flanged sections", Usual, FlexureAids.Flanged),
        new("slab", "Slab moments by bar spacing", [.. Usual, "depth", "cover"], BarAids.Slab),
        new("stirrups", "Shear carried by stirrups", ["steel", "method"], BarAids.Stirrups),
        new("development", "Development lengths and laps", Usual, BarAids.Development),
        new("column", "Column interaction", ["concrete", "steel", "bars", "cover_ratio"], ColumnAid.Interaction),
        new("working-stress", "Working stress constants", ["steel"], FlexureAids.WorkingStress),
    ];

    public IEnumerable<Input> Inputs => AidOptions.Inputs.All.Where(input => Keys.Contains(input.Key));

    public static Aid? Find(string? name) => All.FirstOrDefault(aid => aid.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Multiples of <paramref name="step"/> from one value to another, free of floating-point noise.</summary>
    public static IEnumerable<double> Multiples(double step, double from, double to)
    {
        var (first, last) = ((int)Math.Round(Numbers.RoundUp(from, step) / step), (int)Math.Round(Numbers.RoundDown(to, step) / step));
        return Enumerable.Range(first, Math.Max(0, last - first + 1)).Select(count => Math.Round(count * step, 9));
    }

    public List<InputError> ErrorsIn(AidOptions options)
    {
        List<InputError> errors = [];
        AidOptions.Inputs.Validate(options, errors);
        errors.Require(errors.Count > 0 || options.Depth > 2 * options.Cover || !Keys.Contains("cover"), "cover",
            "The cover on the two faces leaves no room for bars.");
        return errors;
    }

    /// <param name="options">Free of <see cref="ErrorsIn"/>.</param>
    public AidTable For(AidOptions options) => Calculation.Invariantly(options, given =>
        Tabulate(given) with { Title = Title, Conditions = string.Join(", ", Inputs.Select(input => Describe(input, given))) });

    private static string Describe(Input input, AidOptions options) =>
        input.Write(input.Get(options)) is var text && input.Type == InputType.Number
        ? $"{input.Key.Replace('_', ' ')} {input.Unit.Append(text)}"
        : text.Replace('-', ' ');
}
