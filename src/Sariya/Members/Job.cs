namespace Sariya;

/// <summary>What stands in the title block of sheets and drawings.</summary>
internal sealed record TitleBlock
{
    [Input(Topic.Identity, "The project's name")]
    public string? Project { get; init; }

    [Input(Topic.Identity, "Who designed it")]
    public string? DesignedBy { get; init; }

    [Input(Topic.Identity, "Who checked it")]
    public string? CheckedBy { get; init; }

    [Input(Topic.Identity, "The date on the sheets, as it should be printed", Otherwise = "the day of the run")]
    public string? Date { get; init; }

    [Input(Topic.Identity, "The revision of the sheets")]
    public string? Revision { get; init; }
}

/// <summary>A project's results: all that the writers of sheets, drawings and schedules are given.</summary>
/// <param name="Today">Stands in for a title block without a date. No writer reads a clock.</param>
internal sealed record Job(TitleBlock Title, Mode Mode, IReadOnlyList<MemberResult> Results, DateOnly Today)
{
    /// <summary>What no reader may miss, such as seismic combinations that IS 13920 would govern.</summary>
    public IReadOnlyList<string> Alerts { get; init; } = [];

    /// <summary>How the input was read: units assumed, columns unused, frames skipped.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public string Date => Title.Date ?? Today.ToString("yyyy-MM-dd", System.Globalization.CultureInfo.InvariantCulture);
}
