using Microsoft.AspNetCore.Components.Forms;
using Sariya.Reports.Sheets;

namespace Sariya.Workbench;

/// <summary>Brings members in: from files that are chosen, dropped or pasted, or from the disk again.</summary>
internal sealed class OpenCommands(Tab tab, Workspace workspace, Prompts prompts, WorkbenchOptions options)
{
    public const int MostFiles = 50;

    /// <summary>The page sends pasted text as a file of this name.</summary>
    private const string Pasted = "pasted rows";

    private const long MostBytes = Limits.FileMegabytes * 1024L * 1024;
    private const int ProgressBytes = 512 * 1024;

    /// <summary>The file to go back to: the project's own, or the one that the workbench was started with.</summary>
    public string? SavedFile => tab.Draft.File.Location ?? options.File;

    public Task New() => prompts.Attempt(async () =>
    {
        if (await MayDiscard())
        {
            Replace(Draft.Empty());
        }
    });

    public Task Revert() => prompts.Attempt(async () =>
    {
        if (SavedFile is { } path && await MayDiscard())
        {
            await Load(path);
        }
    });

    public async Task Load(string path) =>
        Replace(await prompts.WaitFor($"Reading {Path.GetFileName(path)}",
            activity => Task.Run(() => Import.Open(path, activity.Cancellation))));

    public Task Open(InputFileChangeEventArgs chosen) => prompts.Attempt(async () =>
    {
        var files = chosen.FileCount <= MostFiles
            ? chosen.GetMultipleFiles(MostFiles)
            : throw new IOException($"Open {MostFiles} files at most at a time.");
        if (files.Count == 0)
        {
            return;
        }

        var names = Names.Some([.. files.Select(file => file.Name)], shown: 2);
        if (files.Sum(file => file.Size) > MostBytes)
        {
            throw Limits.TooLarge(new Place(names), $"{Limits.FileMegabytes} MB");
        }

        var read = await prompts.WaitFor($"Reading {names}", activity => Read(files, activity));
        await Take(read, names);
    });

    private async Task<Draft> Read(IReadOnlyList<IBrowserFile> files, Activity activity)
    {
        var (received, total) = (0.0, files.Sum(file => file.Size));
        List<(string, byte[])> uploads = [];
        foreach (var file in files)
        {
            var content = new byte[file.Size];
            await using var stream = file.OpenReadStream(file.Size, activity.Cancellation);
            for (var at = 0; at < content.Length; at += ProgressBytes)
            {
                var piece = content.AsMemory(at, Math.Min(ProgressBytes, content.Length - at));
                await stream.ReadExactlyAsync(piece, activity.Cancellation);
                received += piece.Length;
                activity.Done = received < total ? received / total : null;
                tab.Notify();
            }

            uploads.Add((file.Name, content));
        }

        return await Task.Run(() => Import.Read(uploads, activity.Cancellation));
    }

    private async Task Take(Draft read, string names)
    {
        const string Add = "Add to this project";
        const string Instead = "Replace this project";
        var found = Wording.Count(read.Rows.Length, "member");
        var loss = tab.Draft.IsUnsaved ? " The project that is open has edits that are not saved." : "";
        var answer = names == Pasted ? Add
            : tab.Draft.Rows.IsEmpty && !tab.Draft.IsUnsaved ? Instead
            : await prompts.Ask(new Question($"{found} to open", $"Read from {names}.{loss}", Add, Instead));
        if (answer == Add)
        {
            Limits.CheckMembers(tab.Draft.Rows.Length + read.Rows.Length, new Place(names));
            workspace.Edit(draft => draft.Append(read));
            tab.Select(read.Rows.FirstOrDefault()?.Key ?? 0);
            prompts.Tell(new Notice($"Added {found} from {names}."));
        }
        else if (answer == Instead)
        {
            Replace(read);
        }
    }

    private void Replace(Draft draft)
    {
        workspace.Edit(_ => draft);
        workspace.Announce(null);
        tab.Select(draft.Rows.FirstOrDefault()?.Key ?? 0);
    }

    private async Task<bool> MayDiscard()
    {
        const string Discard = "Discard the edits";
        var question = new Question("Edits are not saved", $"{tab.Draft.File.Name} has edits that are not saved.", "Keep editing", Discard);
        return !tab.Draft.IsUnsaved || await prompts.Ask(question) == Discard;
    }
}
