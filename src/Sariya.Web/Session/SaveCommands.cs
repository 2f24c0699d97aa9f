using Microsoft.JSInterop;

namespace Sariya.Workbench;

/// <summary>Takes work out: the project to its file, and outputs to the browser's downloads.</summary>
internal sealed class SaveCommands(Tab tab, Prompts prompts, OpenCommands open, WorkbenchOptions options, IJSRuntime page)
{
    private const string Elsewhere = "Save as another file";

    private ProjectFile Home => tab.Draft.File;

    private string SuggestedName => Path.GetFileName(ProjectFile.IsYaml(Home.Name) ? Home.Name : Path.ChangeExtension(Home.Name, ".yaml"));

    public Task Save() => prompts.Attempt(() => Home.Location is { } path ? SaveOver(path) : ChooseAndSave());

    public Task SaveAs() => prompts.Attempt(ChooseAndSave);

    public Task DownloadProject() => prompts.Attempt(() => Send(SuggestedName, new MemoryStream(ProjectFile.ContentOf(tab.Draft))));

    /// <param name="only">The one member wanted; null for all.</param>
    public Task Download(Download download, Row? only) => prompts.Attempt(async () =>
    {
        var (draft, mode) = (tab.Draft, tab.Workspace.Mode);
        var content = File.Create(Path.GetTempFileName(), 64 * 1024, FileOptions.DeleteOnClose);

        // After a cancel, closing the file is what stops a writer.
        await using (content)
        {
            var (name, notes) = await prompts.WaitFor($"Writing {download.Name}", activity => Task.Run(() =>
            {
                var results = new DraftResults(draft, mode, tab.Workspace.Results);
                var rows = results.Rows.Where(row => only is null || row.Row.Key == only.Key).ToList();
                var outcomes = Cores.Map(rows.Count, index => rows[index].Calculate(), activity.Cancellation);
                return download.Write(content, results.JobOf(outcomes, options.Today()), outcomes, draft.Skipped, activity.Cancellation);
            }));
            content.Position = 0;
            await Send(name, content);
            prompts.Tell(notes.Count == 0 ? null : new Notice(string.Join(" ", notes)));
        }
    });

    private async Task Send(string name, Stream content)
    {
        using var reference = new DotNetStreamReference(content, leaveOpen: true);
        await page.InvokeVoidAsync("sariya.download", CancellationToken.None, name, reference);
    }

    private async Task SaveOver(string path)
    {
        const string Overwrite = "Overwrite it";
        const string Reload = "Load it, and discard my edits";
        const string DropComments = "Save without the comments";
        Question? question = Home.IsChangedOnDisk
            ? new("The file has changed on disk", $"{path} has been changed since it was opened here.", Elsewhere, Reload, Overwrite)
            : Home.HasComments
            ? new("Saving will drop the comments", $"{path} has comments, which the workbench cannot keep.", Elsewhere, DropComments)
            : null;
        var answer = question is null ? Overwrite : await prompts.Ask(question);
        await (answer switch
        {
            null => Task.CompletedTask,
            Elsewhere => ChooseAndSave(),
            Reload => open.Load(path),
            _ => Write(path),
        });
    }

    private async Task ChooseAndSave()
    {
        var folder = Path.GetDirectoryName(Home.Location) ?? options.Folder;
        var question = new Question("Save the project", "It is saved as YAML, which the command line reads too.", "Save")
        {
            EntryLabel = "File",
            Entry = FreePath(folder),
        };
        if (await prompts.Ask(question) is null)
        {
            return;
        }

        var path = Resolve(question.Entry, folder);
        await (path == Home.Location ? SaveOver(path) : File.Exists(path) ? SaveInPlaceOf(path) : Write(path));
    }

    private async Task SaveInPlaceOf(string path)
    {
        var answer = await prompts.Ask(new Question("The file exists", $"There is already a file {path}.", Elsewhere, "Replace it"));
        await (answer is null ? Task.CompletedTask : answer == Elsewhere ? ChooseAndSave() : Write(path));
    }

    /// <summary>What is offered is never a file that exists.</summary>
    private string FreePath(string folder) => Enumerable.Range(1, int.MaxValue)
        .Select(copy => Path.Combine(folder, copy == 1 ? SuggestedName : $"{Path.GetFileNameWithoutExtension(SuggestedName)}-{copy}.yaml"))
        .First(path => !Path.Exists(path));

    private static string Resolve(string typed, string folder)
    {
        // Windows puts quotes round a path that is copied.
        var name = typed.Trim().Trim('"');
        if (Path.GetFileName(name).Length == 0 || name.Contains('\0') || Directory.Exists(Path.Combine(folder, name)))
        {
            throw new IOException("Nothing was saved. Give the file a name, such as office.yaml.");
        }

        var path = Path.GetFullPath(Path.HasExtension(name) ? name : name + ".yaml", Path.GetFullPath(folder));
        return ProjectFile.IsYaml(path) ? path
            : throw new IOException($"Nothing was saved. A project is YAML, so end its name with .yaml, not {Path.GetExtension(path)}.");
    }

    private async Task Write(string path)
    {
        var draft = tab.Draft;
        await Task.Run(() => draft.File.Save(draft, path));
        tab.Workspace.Announce(null);
        tab.Workspace.Refresh();
    }
}
