namespace Sariya.Files;

/// <summary>The columns that say which frame or joint a row of forces is for.</summary>
internal sealed class FrameColumns(Headings headings)
{
    private readonly int storey = headings.Storey;
    private readonly int label = headings.Label;
    private readonly int uniqueName = headings.UniqueName;
    private Frame? last;

    public Frame Find(RowReader row, Export export, FrameRole role)
    {
        if (last is { Name: var name } && row[label].SequenceEqual(name.Label) && row[storey].SequenceEqual(name.Storey)
            && row[uniqueName].SequenceEqual(name.UniqueName))
        {
            return last;
        }

        return row[label].IsEmpty && row[uniqueName].IsEmpty
            ? throw new UnreadableException(row.PlaceOf(Math.Max(label, uniqueName)),
                "This row names no member. Mend it, or export the table again.")
            : last = export.FrameOf(NameIn(row), role, row.PlaceOf());
    }

    public FrameName NameIn(RowReader row) => new(row.Text(storey), row.Text(label), row.Text(uniqueName));
}
