using System.Text;

namespace Sariya.Workbench.Tests;

internal static class Drafts
{
    public static Draft Read(string yaml = Desk.Project) => Upload(("office.yaml", yaml));

    public static Draft Upload(params (string Name, string Text)[] files) =>
        Import.Read([.. files.Select(file => (file.Name, Encoding.UTF8.GetBytes(file.Text)))]);

    public static Draft Open(string path) => Import.Open(path);

    public static Draft With(this Draft draft, int index, string key, string text) =>
        draft.Change(draft.Rows[index].Key, raw => raw.With(key, new RawText(text)));

    /// <summary>The form of the first member, with its result.</summary>
    public static FormGroup Form(this Workspace workspace)
    {
        var results = new DraftResults(workspace.Draft, workspace.Mode);
        return Forms.OfMember(workspace, workspace.Draft.Rows[0], Preview.Of(results, results.Rows[0]));
    }

    public static FormField Field(this FormGroup group, string key) => group.Fields.Single(input => input.Input.Key == key);
}
