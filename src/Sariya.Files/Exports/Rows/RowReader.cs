namespace Sariya.Files;

/// <summary>Steps through a file a row at a time, keeping nothing, since an export may have millions.</summary>
internal abstract class RowReader : IDisposable
{
    /// <summary>The file, with the sheet if it is a workbook.</summary>
    public abstract string Source { get; }

    public int Line { get; protected set; }

    public abstract int Count { get; }

    /// <summary>Whether the row is the last of a text and has no line break after it.</summary>
    public virtual bool IsUnfinished => false;

    /// <summary>Trimmed, and good until the next row. Empty for a column that the row lacks, or for −1.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    public static RowReader Open(InputSource source)
    {
        var stream = source.Open();
        var head = new byte[64 * 1024];
        var length = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return Workbook.IsOne(head) ? new WorkbookRows(source.Name, stream) : new TextRows(source.Name, stream, head.AsSpan(0, length));
    }

    /// <summary>Moves to the next row of the sheet that is not empty.</summary>
    public abstract bool NextRow();

    public virtual bool NextSheet() => false;

    public abstract bool TryNumber(int column, out double number);

    /// <summary>Says that a title has been read, and that headings come next.</summary>
    public virtual void ExpectHeadings()
    {
    }

    public string Text(int column) => this[column].ToString();

    public Place PlaceOf(int column = -1) => new(Source, Line, column + 1);

    public abstract void Dispose();
}
