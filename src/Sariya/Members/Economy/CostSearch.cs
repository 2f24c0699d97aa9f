namespace Sariya;

/// <summary>
/// Finds the cheapest size at which a member passes, for any kind. Each size is designed as if the user had given it, and is judged by
/// the checker. A size is passed over only where its concrete and formwork alone must cost more than a member that has passed.
/// </summary>
internal sealed class CostSearch
{
    /// <summary>The sheet shows every size that costs no more than this multiple of the cheapest.</summary>
    public const double ShownWithin = 1.2;

    private const int MostSizes = 2500;

    private readonly Member given;
    private readonly SizeGrid grid;
    private readonly List<(double[] Point, Trial Trial)> tried = [];

    private CostSearch(Member given) => (this.given, grid) = (given, new SizeGrid(given));

    public static bool IsWanted(Member member, Mode mode) =>
        mode == Mode.Design && member.Optimise == Objective.Cost && SizeGrid.OpenIn(member).Count > 0;

    public static void Validate(Member member, List<InputError> errors)
    {
        errors.Require(member.Optimise == Objective.None || member.IsWhole, "optimise",
            "A section has no length, and so no cost. Remove this, or describe the whole member, as type: beam does.");
        if (member.SizeLimits is { } limits)
        {
            errors.Require(!(limits.MinDepth > limits.MaxDepth), "size_limits.min_depth", "This is more than max_depth.");
            errors.Require(!(limits.MinWidth > limits.MaxWidth), "size_limits.min_width", "This is more than max_width.");
        }
    }

    /// <summary>The member to check, and what to say of it. The search's sheet goes to <paramref name="working"/> later.</summary>
    /// <returns>Null after a refusal.</returns>
    public static Proposal? Run(Member given, Working working) => new CostSearch(given).Run(working);

    private Proposal? Run(Working working)
    {
        var usual = Trial.OfDesigned(grid.Usual);
        if (grid.Count <= MostSizes)
        {
            TryAll(working.IsRecording ? ShownWithin : 1);
        }
        else if (usual is { Passes: true })
        {
            working.Refuse("size_limits",
                $"There are {grid.Count} sizes to try, and {MostSizes} is the most. Narrow the limits, or give a larger step.");
            return null;
        }

        var passing = tried.Select(item => item.Trial).Where(trial => trial.Passes).OrderBy(trial => trial.Cost.Total).ToList();
        if (passing is not [var best, ..])
        {
            return Nearest(working, usual);
        }

        var shown = passing.FindAll(trial => trial.Cost.Total <= ShownWithin * best.Cost.Total);
        return new Proposal(best.Member, [.. Cautions(best, usual)], working.IsRecording ? new CostSheet(grid, shown, usual) : null);
    }

    /// <summary>What to show where no size passes: never a member that passes outside the limits.</summary>
    private Proposal? Nearest(Working working, Trial? usual)
    {
        if (tried.Count == 0 && usual is not { Passes: true })
        {
            return new Proposal(grid.Usual, ["The member does not pass as it is, so its cost was not optimised."]);
        }

        if (tried.Count == 0)
        {
            working.Refuse("size_limits", $"This member cannot be made with {grid}. Change the limits.");
            return null;
        }

        // Of those that fail least, the largest.
        var nearest = tried.Select(item => item.Trial).Reverse().MinBy(trial => trial.Failures)!;
        return new Proposal(nearest.Member, [$"No size passes with {grid}. The nearest is shown. Widen size_limits, or mend what fails."]);
    }

    /// <param name="margin">Sizes that may cost up to this multiple of the cheapest are tried too.</param>
    private void TryAll(double margin)
    {
        var cheapest = double.PositiveInfinity;
        foreach (var point in grid.Points)
        {
            var isTooDear = tried.Exists(smaller => smaller.Trial.Cost.WithoutSteel > margin * cheapest && grid.Encloses(point, smaller.Point));
            if (!isTooDear && Trial.Of(grid.At(point)) is { } trial)
            {
                tried.Add((point, trial));
                cheapest = trial.Passes ? Math.Min(cheapest, trial.Cost.Total) : cheapest;
            }
        }
    }

    private IEnumerable<string> Cautions(Trial best, Trial? usual)
    {
        var limits = given.SizeLimits ?? SizeLimits.None;
        if (given.Rates is null)
        {
            yield return "The size was chosen at placeholder rates. Give rates to use your own.";
        }

        foreach (var (size, range) in grid.Sizes.Zip(grid.Ranges))
        {
            var (chosen, (least, greatest)) = (size.Of(best.Member), limits.On(size));
            if ((chosen == range[^1] && greatest is null) || (chosen == range[0] && least is null && chosen > size.Least))
            {
                yield return $"The cheapest {size.Key} is at an end of its default range. Wider size_limits may find a cheaper one.";
            }
        }

        if (usual is { Passes: true } && usual.Cost.Total < best.Cost.Total)
        {
            yield return $"{usual.Summary.Size} passes and is cheaper, but lies between the steps of {Unit.Millimetre.Format(limits.Step)}. "
                + "Give size_limits a smaller step.";
        }
    }
}
