namespace Sariya;

/// <summary>What the details of slabs and stairs have in common.</summary>
internal abstract class PlateDetail(Plate plate) : Detail
{
    public sealed override double Cover => plate.Cover;

    public sealed override IReadOnlyList<ScheduledBar> Schedule => Bars.Schedule;

    public sealed override IEnumerable<(string Item, string Text)> Instructions
    {
        get
        {
            var member = Plate.Member;
            yield return ("Concrete", $"{Summary.Size}, {member.Concrete}, {member.Steel}; nominal cover {Unit.Millimetre.Format(Cover)}");
            var labels = Bars.Placed.DistinctBy(bar => (bar.Purpose, bar.Label, bar.Mark)).GroupBy(bar => bar.Purpose);
            foreach (var purpose in labels)
            {
                var sets = purpose.GroupBy(bar => bar.Label, bar => bar.Mark).Select(set => $"{set.Key} (mark {string.Join(", ", set)})");
                yield return (purpose.Key, string.Join("; ", sets));
            }

            foreach (var line in Remarks)
            {
                yield return line;
            }

            if (Bars.Placed.Any(bar => bar.Hooks > 0))
            {
                yield return ("Hooks", "U-hooks where the schedule shows them, laid over as needed to keep the cover");
            }

            if (Bars.HasLaidOverEnds)
            {
                yield return ("Turned-down ends", "longer than the slab is deep, so that they can be bent: lay them over to keep the cover");
            }

            if (Bars.Laps is { } laps)
            {
                yield return ("Laps", $"{laps}; turn alternate bars end for end, so that their laps are staggered");
            }
        }
    }

    protected Plate Plate => plate;

    public abstract BarList Bars { get; }

    /// <summary>Instructions that the list of bars does not give.</summary>
    protected abstract IEnumerable<(string Item, string Text)> Remarks { get; }

    protected static string Describe(SpacedBars? bars) => bars?.ToString() ?? "none";
}
