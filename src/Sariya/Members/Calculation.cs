using System.Globalization;

namespace Sariya;

internal enum Mode
{
    Design,
    Check,
}

/// <summary>The one path from a member to its result: validate, propose, verify.</summary>
internal static class Calculation
{
    public static MemberResult Run(Member given, Mode mode, bool showWorking) => Invariantly((given, mode, showWorking), static job =>
    {
        var working = new Working(job.showWorking);
        if (ErrorsIn(job.given, job.mode) is { Count: > 0 } errors)
        {
            errors.ForEach(working.Findings.Refuse);
            return new MemberResult(job.given, job.given, job.mode, working, detail: null);
        }

        if (CostSearch.IsWanted(job.given, job.mode))
        {
            return CostSearch.Run(job.given, working) is { } proposal
                ? Verify(job.given, proposal.Member, job.mode, working, proposal)
                : new MemberResult(job.given, job.given, job.mode, working, detail: null);
        }

        return Verify(job.given, job.mode == Mode.Design ? job.given.Propose() : job.given, job.mode, working);
    });

    /// <summary>The last stage alone, for a <paramref name="member"/> that has been validated and proposed.</summary>
    public static MemberResult Verify(Member given, Member member, Mode mode, Working working, Proposal? proposal = null)
    {
        if (member.Seismic)
        {
            working.Warn(Earthquake.Warning);
        }

        foreach (var warning in member.SourceWarnings ?? [])
        {
            working.Warn(warning);
        }

        Durability.WarnOfGrade(working, member.Concrete, member.Exposure);
        var detail = member.Verify(working);
        Cost.Of(member, detail)?.Report(working, member);
        proposal?.Report(working);
        if (mode == Mode.Design && given is { SizeLimits: not null, Optimise: Objective.None } && SizeGrid.OpenIn(given).Count > 0)
        {
            working.Warn("size_limits was not applied: it is only for optimise: cost.");
        }

        return new MemberResult(given, member, mode, working, detail) { Proposal = proposal };
    }

    /// <summary>The checker's findings on a candidate, for a designer to choose by.</summary>
    public static Findings Try(Member candidate)
    {
        var working = new Working(isRecording: false);
        candidate.Verify(working);
        return working.Findings;
    }

    public static List<InputError> ErrorsIn(Member member, Mode mode)
    {
        List<InputError> errors = [];
        member.Kind.Inputs.Validate(member, errors);
        if (member.BarDiameters != BarSizes.Stock
            && (member.BarDiameters is not { Count: > 0 } || member.BarDiameters.Except(BarSizes.Made).Any()))
        {
            errors.Add(new("bar_diameters", $"List one or more of {string.Join(", ", BarSizes.Made.Where(size => size >= 6))}."));
        }

        if (errors.Count == 0)
        {
            member.Validate(mode, errors);
            CostSearch.Validate(member, errors);
        }

        return errors;
    }

    /// <summary>Keeps the host program's locale out of every message that a calculation writes.</summary>
    public static TResult Invariantly<TState, TResult>(TState state, Func<TState, TResult> calculate)
    {
        var culture = CultureInfo.CurrentCulture;
        if (culture.Name.Length == 0)
        {
            return calculate(state);
        }

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return calculate(state);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
