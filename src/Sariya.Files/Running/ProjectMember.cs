namespace Sariya.Files;

/// <summary>A member of a project, ready to be calculated.</summary>
/// <param name="Problems">What kept it from being read whole. With any, it is invalid.</param>
/// <param name="Source">Gives it as it was written, with its defaults. Null for a member that was not read from keys and values.</param>
internal sealed record ProjectMember(Member Member, IReadOnlyList<Problem> Problems, Func<RawMap>? Source = null)
{
    /// <summary>Its name in an analysis model, where that is not its id or label.</summary>
    public string? UniqueName { get; init; }

    /// <summary>Never throws: a fault in one member's calculation must not cost the rest.</summary>
    public Outcome Run(Mode mode)
    {
        if (Problems.Count > 0)
        {
            return Invalid(mode, Problems);
        }

        try
        {
            var result = Calculation.Run(Member, mode, showWorking: false);

            // The search for a remedy is slow, so it is made here, where members run side by side.
            _ = result.Remedy;
            return result.Status == Status.Invalid ? Invalid(mode, [.. result.Errors.Select(Locate)]) : new Outcome(result, []);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            var message = $"Sariya could not calculate this member, through a fault of its own. Please report it, with the input. "
                + $"({error.Message})";
            return Invalid(mode, [Locate(new InputError("", message))]);
        }
    }

    public Problem Locate(InputError error) => new(Source?.Invoke().Locate(error.Key) ?? default, error.Key, error.Message);

    private Outcome Invalid(Mode mode, IReadOnlyList<Problem> problems) =>
        new(MemberResult.Invalid(Member, mode, problems.Select(problem => problem.ToError())), problems, Source?.Invoke());
}
