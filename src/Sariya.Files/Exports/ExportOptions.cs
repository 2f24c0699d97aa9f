namespace Sariya.Files;

/// <summary>What a project file says about its analysis exports.</summary>
internal sealed record ExportOptions
{
    public const string Key = "exports";
    public const string MatchKey = "match";

    private RawMap written = RawMap.Empty;

    /// <summary>The keys that hold rules, by the type of member that they speak of.</summary>
    public static IReadOnlyDictionary<string, string> RuleKeys { get; } =
        new Dictionary<string, string> { ["beam"] = "beams", ["column"] = "columns", ["footing"] = "footings" };

    [Input(Topic.Identity, "The exported tables; paths start from the project's folder")]
    public IReadOnlyList<string> Files { get; init; } = [];

    [Input(Topic.Geometry, "Unit of length where a table states none", Otherwise = "m")]
    public string? LengthUnit { get; init; }

    [Input(Topic.Loads, "Unit of force where a table states none", Otherwise = "kN")]
    public string? ForceUnit { get; init; }

    [Input(Topic.Loads, "The combinations to design for; * stands for any text", Otherwise = "all")]
    public IReadOnlyList<string> Combinations { get; init; } = [];

    [Input(Topic.Loads, "The unfactored combinations, for the soil under footings", Otherwise = "those that look unfactored")]
    public IReadOnlyList<string> ServiceCombinations { get; init; } = [];

    [Input(Topic.Loads, "Dead load cases, which are added together; Table 18's combinations are then built")]
    public IReadOnlyList<string> Dead { get; init; } = [];

    [Input(Topic.Loads, "Live load cases, which are added together")]
    public IReadOnlyList<string> Live { get; init; } = [];

    [Input(Topic.Loads, "Wind cases; each acts alone, in either direction")]
    public IReadOnlyList<string> Wind { get; init; } = [];

    [Input(Topic.Loads, "Earthquake cases; each acts alone, in either direction")]
    public IReadOnlyList<string> Earthquake { get; init; } = [];

    [Input(Topic.Options, "Frames and joints to leave out, by id, label, unique name or section")]
    public IReadOnlyList<string> Skip { get; init; } = [];

    public IReadOnlyList<MemberRule> Rules { get; private init; } = [];

    public Measure Length => Measure.Parse(LengthUnit ?? "m") ?? default;

    public Measure Force => Measure.Parse(ForceUnit ?? "kN") ?? default;

    public IEnumerable<string> NamedCases => Dead.Concat(Live).Concat(Wind).Concat(Earthquake);

    /// <exception cref="UnreadableException">A mistake here could change any answer.</exception>
    public static ExportOptions Read(Raw raw)
    {
        var map = raw as RawMap ?? new RawMap([new RawEntry("files", raw, raw.Place)], raw.Place);
        List<Problem> problems = [];
        var options = (ExportOptions)new Binder(problems).Bind(InputSet.Of(typeof(ExportOptions)), map, Key, [.. RuleKeys.Values]);
        if (problems is [var problem, ..])
        {
            throw new UnreadableException(problem.Place, new InputError(problem.Key, problem.Message).ToString());
        }

        options = options with { written = map, Rules = [.. RuleKeys.SelectMany(pair => MemberRule.ReadAll(pair.Key, map.Find(pair.Value)))] };
        options.Require(options.Length.IsLike(new(1, Length: 1)), "length_unit", "This is not a unit of length. Write m, mm, cm, in or ft.");
        options.Require(options.Force.IsLike(new(1, Force: 1)), "force_unit", "This is not a unit of force. Write kN, N, tonf, kgf or kip.");
        options.Require(options.Dead.Count > 0 || !options.NamedCases.Any(), "dead",
            "Table 18's combinations need the dead load. Name its cases.");
        return options;
    }

    public Place PlaceOf(string key) => written.Locate(key);

    public void Require(bool condition, string key, string message)
    {
        if (!condition)
        {
            throw new UnreadableException(PlaceOf(key), $"{key}: {message}");
        }
    }
}
