namespace Sariya.Workbench;

/// <summary>What a recovery file holds.</summary>
/// <param name="Project">As YAML. Null if the project has no unsaved edits.</param>
/// <param name="Sources">By the member's place: what its source said that a project file has no key for.</param>
internal sealed record Snapshot(
    string Name, string? Location, string? Fingerprint, Mode Mode, string? Project,
    IReadOnlyList<string> Alerts, IReadOnlyList<string> Notes, Dictionary<int, Snapshot.Source> Sources)
{
    public static Snapshot Of(Draft draft, Mode mode) => new(
        draft.File.Name, draft.File.Location, draft.File.Fingerprint, mode, draft.IsUnsaved ? YamlWriter.Write(draft.ToProject()) : null,
        draft.Alerts, draft.Head.Notes,
        draft.Rows.Index().Where(row => row.Item.Warnings.Count > 0 || row.Item.Raw.SectionName is not null)
            .ToDictionary(row => row.Index, row => new Source(row.Item.Raw.SectionName, row.Item.Warnings)));

    public Draft ToDraft()
    {
        var project = ProjectDocument.Read(YamlReader.Read("recovered edits", Project!)) with { Notes = Notes };
        var draft = Draft.Of(new ProjectFile(Name, Location, Fingerprint), project);
        return draft with { Alerts = Alerts, Rows = [.. draft.Rows.Select((row, index) => Sources.GetValueOrDefault(index)?.Restore(row) ?? row)] };
    }

    internal sealed record Source(string? SectionName, IReadOnlyList<string> Warnings)
    {
        public Row Restore(Row row) => row with { Raw = row.Raw with { SectionName = SectionName }, Warnings = Warnings };
    }
}
