namespace Sariya.Files;

/// <summary>A frame or joint of an export that is not a member.</summary>
/// <param name="Reason">Completes "skipped because".</param>
internal sealed record Skipped(string Id, string Reason)
{
    /// <summary>A sentence for each reason.</summary>
    public static IEnumerable<string> Summarise(IEnumerable<Skipped> all) =>
        from skipped in all
        group skipped.Id by skipped.Reason into ids
        select $"Skipped {ids.Count()}, {(ids.Count() == 1 ? "" : "each ")}because {ids.Key}: {Names.Some([.. ids], shown: 12)}.";
}
