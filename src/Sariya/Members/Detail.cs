namespace Sariya;

/// <summary>A member in three short phrases, for one row of a table: "230 x 450", "3-16 bottom, 2-12 top", "2L-8 @ 200".</summary>
internal sealed record Summary(string Size, string Bars, string Links);

/// <summary>The concrete of a whole member, in mm³, and the area of its shuttering, in mm².</summary>
internal sealed record Quantities(double Concrete, double Formwork);

/// <summary>A checked member as geometry. Drawings, schedules and quantities derive from this, and only when asked for.</summary>
internal abstract class Detail
{
    public abstract Summary Summary { get; }

    /// <summary>The nominal cover that was used.</summary>
    public abstract double Cover { get; }

    public virtual IReadOnlyList<BarPosition> BarPositions => [];

    /// <summary>Empty for a section, which has no length.</summary>
    public virtual IReadOnlyList<ScheduledBar> Schedule => [];

    /// <summary>Null for a section.</summary>
    public virtual Quantities? Quantities => null;

    /// <summary>What the draughtsman needs to know, a line each.</summary>
    public abstract IEnumerable<(string Item, string Text)> Instructions { get; }

    /// <summary>The views that go to site, each to a scale at which it fits the <paramref name="paper"/>.</summary>
    public abstract IEnumerable<Drawing> Draw(Paper paper);

    /// <summary>The views that close the calculation sheet.</summary>
    public virtual IEnumerable<Drawing> DrawForSheet(Paper paper) => Draw(paper);
}
