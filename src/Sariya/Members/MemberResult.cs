namespace Sariya;

public enum Status
{
    /// <summary>Every check that was made passes. See <see cref="MemberResult.NotChecked"/> for the rest.</summary>
    Pass,

    /// <summary>A check fails.</summary>
    Fail,

    /// <summary>The input is wrong or outside Sariya's scope. See <see cref="MemberResult.Errors"/>.</summary>
    Invalid,
}

/// <summary>The outcome of designing or checking a member.</summary>
public sealed class MemberResult
{
    [ThreadStatic]
    private static (MemberResult Lean, MemberResult Full) lastRestored;

    /// <summary>Null in a <see cref="Lean"/> result.</summary>
    private readonly Working? working;
    private readonly Detail? detail;
    private (bool IsKnown, string? Text) advice;

    internal MemberResult(Member given, Member member, Mode mode, Working working, Detail? detail)
    {
        (Given, Member, Mode, this.working, this.detail) = (given, member, mode, working, detail);
        Status = Findings.Errors.Count > 0 ? Status.Invalid : Findings.Passed ? Status.Pass : Status.Fail;
    }

    private MemberResult(MemberResult full) =>
        (Given, Member, Mode, Status, Proposal, advice) = (full.Given, full.Member, full.Mode, full.Status, full.Proposal, (true, full.Remedy));

    /// <summary>The member that was checked: after a design, with its sizes and bars filled in.</summary>
    public Member Member { get; }

    public Status Status { get; }

    /// <summary>Quantities by their keys in the JSON result, as magnitudes in the units of a project file (kN, kNm, mm²).</summary>
    /// <remarks>The <c>cost</c> is at placeholder rates unless the member has <see cref="Member.Rates"/>.</remarks>
    public IReadOnlyDictionary<string, double> Values =>
        Findings.Values.DistinctBy(value => value.Key).Where(value => double.IsFinite(value.Value)).ToDictionary();

    /// <summary>The bars by their keys in a project file.</summary>
    public IReadOnlyDictionary<string, string> Reinforcement => Member.Kind.Inputs.StatedIn(Member)
        .Where(input => input.Description.Topic == Topic.Reinforcement)
        .ToDictionary(input => input.Key, input => input.Write(input.Get(Member)));

    /// <summary>For beam sections and columns.</summary>
    public IReadOnlyList<BarPosition> BarPositions => Detail?.BarPositions ?? [];

    public IReadOnlyList<Check> Checks => Findings.Checks.AsReadOnly();

    /// <summary>The worst failure; or, where all pass, the check of strength or serviceability nearest its limit.</summary>
    public Check? Governing => Findings.Checks.MaxBy(check => (!check.Passed, check.Rule.Kind != CheckKind.Detailing, check.Utilisation));

    public IReadOnlyList<string> Warnings => Findings.Warnings;

    /// <summary>Rules that apply, or may, and that the engineer must still attend to.</summary>
    public IReadOnlyList<string> NotChecked => [.. Findings.Omissions.Select(omission => omission.ToString())];

    public IReadOnlyList<InputError> Errors => Findings.Errors;

    /// <summary>Empty unless working was asked for.</summary>
    public IReadOnlyList<Step> Steps => [.. Entries.OfType<StepEntry>().Select(entry => entry.Step)];

    /// <summary>
    /// For a member that fails, what would pass ("width 300 or depth 525 passes") or else what to change. It is sought when first read.
    /// </summary>
    public string? Remedy
    {
        get
        {
            if (working is null)
            {
                return advice.Text;
            }

            lock (working)
            {
                if (Status == Status.Fail && !advice.IsKnown)
                {
                    // After a search, each enlargement would be another search; its warning says which sizes failed.
                    advice = (true, (Proposal is null ? Enlargement.Advise(Given, Mode) : null) ?? Governing?.Remedy);
                }

                return advice.Text;
            }
        }
    }

    internal Member Given { get; }

    internal Mode Mode { get; }

    /// <summary>Null unless the size was optimised.</summary>
    internal Proposal? Proposal { get; init; }

    /// <summary>Null when the member is invalid.</summary>
    internal Detail? Detail => Full.detail;

    internal Findings Findings => Full.working!.Findings;

    internal IReadOnlyList<Entry> Entries => working?.Entries ?? [];

    /// <summary>Writers read one member at a time, so each thread keeps the last that it restored.</summary>
    private MemberResult Full => working is not null ? this
        : lastRestored.Lean == this ? lastRestored.Full
        : (lastRestored = (this, Calculation.Invariantly(this, Restore))).Full;

    /// <summary>The result for a member whose file could not be read whole.</summary>
    internal static MemberResult Invalid(Member member, Mode mode, IEnumerable<InputError> errors)
    {
        var working = new Working(isRecording: false);
        foreach (var error in errors)
        {
            working.Findings.Refuse(error);
        }

        return new MemberResult(member, member, mode, working, detail: null);
    }

    /// <summary>The same result with its working. Batches run without, and a sheet asks for one member's at a time.</summary>
    internal MemberResult WithWorking() =>
        working is { IsRecording: true } || Status == Status.Invalid ? this : Calculation.Run(Given, Mode, showWorking: true);

    /// <summary>
    /// The same result in a fraction of the memory: the checker is deterministic, so it runs again when its findings are read.
    /// </summary>
    internal MemberResult Lean() => Status == Status.Invalid ? this : new(this);

    private static MemberResult Restore(MemberResult lean) =>
        Calculation.Verify(lean.Given, lean.Member, lean.Mode, new Working(isRecording: false), lean.Proposal);
}
