namespace Sariya.Workbench;

/// <summary>What a recovery file holds: the project, and what a project file has no key for.</summary>
/// <param name="Project">As YAML. Null if the project has no unsaved edits.</param>
/// <param name="SectionNames">By the member's place.</param>
internal sealed record Snapshot(
    string Name, string? Location, string? Fingerprint, Mode Mode, string? Project,
    IReadOnlyList<string> Alerts, IReadOnlyList<string> Notes, IReadOnlyList<Skipped> Skipped, Dictionary<int, string> SectionNames)
{
    public static Snapshot Of(Draft draft, Mode mode) => new(
        draft.File.Name, draft.File.Location, draft.File.Fingerprint, mode, draft.IsUnsaved ? YamlWriter.Write(draft.ToProject()) : null,
        draft.Alerts, draft.Head.Notes, draft.Skipped,
        draft.Rows.Index().Where(row => row.Item.Raw.SectionName is not null).ToDictionary(row => row.Index, row => row.Item.Raw.SectionName!));

    public Draft ToDraft()
    {
        var project = ProjectDocument.Read(YamlReader.Read("recovered edits", Project!));
        var members = project.Members.Select((member, index) => member with { SectionName = SectionNames.GetValueOrDefault(index) });
        var draft = Draft.Of(new ProjectFile(Name, Location, Fingerprint), project with { Members = [.. members], Notes = Notes });
        return draft with { Alerts = Alerts, Skipped = Skipped };
    }
}
