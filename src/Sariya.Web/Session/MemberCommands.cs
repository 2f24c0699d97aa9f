namespace Sariya.Workbench;

/// <summary>Changes to the members, each of which is one step to undo.</summary>
internal sealed class MemberCommands(Tab tab, Workspace workspace)
{
    /// <summary>Adds the kind's example, less what the project's defaults state.</summary>
    public void Add(MemberKind kind)
    {
        var example = MemberBinder.ToRaw(kind.Example);
        var inherited = tab.Draft.Head.Defaults.Entries.Where(entry => kind.Inputs.Find(entry.Key)?.Description.Topic == Topic.Materials);
        Insert(new Row(inherited.Aggregate(example, (raw, entry) => raw.With(entry.Key, null))), draft => draft.Rows.Length);
    }

    public void Duplicate()
    {
        if (tab.Selected is { } row)
        {
            Insert(new Row(row.Raw), draft => draft.IndexOf(row.Key) + 1);
        }
    }

    public void Delete()
    {
        if (tab.Selected is { } row)
        {
            workspace.Edit(draft => draft.Remove(row.Key));
            tab.Select(tab.Selected?.Key ?? 0);
        }
    }

    public void Undo()
    {
        var touched = tab.Draft.Touched;
        workspace.Undo();
        Reveal(touched);
    }

    public void Redo()
    {
        workspace.Redo();
        Reveal(tab.Draft.Touched);
    }

    /// <summary>States these values in the selected member, unless they were worked out for an earlier draft of it.</summary>
    public void State(RawMap values)
    {
        if (tab.IsPreviewCurrent)
        {
            Change(raw => values.Entries.Aggregate(raw, (changed, entry) => changed.With(entry.Key, entry.Value)));
        }
    }

    /// <summary>The keys of the selected member's own bars, which the designer could choose instead.</summary>
    public IReadOnlyList<string> GivenBars() => tab.Selected is not { } row ? [] :
    [
        .. from input in tab.Draft.KindOf(row)?.Inputs.All ?? []
           where input.Description is { Designed: true, Topic: Topic.Reinforcement } && row.Raw.Find(input.Key) is not null
           select input.Key,
    ];

    public void ReleaseBars() => Change(raw => GivenBars().Aggregate(raw, (changed, key) => changed.With(key, null)));

    private void Change(Func<RawMap, RawMap> change)
    {
        if (tab.Selected is { } row)
        {
            workspace.Edit(draft => draft.Change(row.Key, change));
        }
    }

    private void Insert(Row row, Func<Draft, int> place)
    {
        Row Named(string id) => row with { Raw = row.Raw.With("id", new RawText(id) { IsQuoted = true }) };
        workspace.Edit(draft => draft.Insert(place(draft), Named(draft.FreeId(row.Id))));
        tab.Select(row.Key);
    }

    private void Reveal(long key)
    {
        if (tab.Draft.IndexOf(key) >= 0)
        {
            tab.Select(key);
        }
    }
}
