using System.Globalization;
using ExcelDataReader;

namespace Sariya.Files;

/// <summary>The rows of each sheet of a workbook. A cell whose formula failed comes as empty, and so is never taken for a number.</summary>
internal sealed class WorkbookRows : RowReader
{
    private readonly string name;
    private readonly Stream stream;
    private readonly IExcelDataReader reader;
    private string source;
    private int count;

    public WorkbookRows(string name, Stream stream)
    {
        (this.name, this.stream) = (name, stream);
        try
        {
            reader = Guarded(() => Workbook.Open(name, stream));
        }
        catch (UnreadableException)
        {
            stream.Dispose();
            throw;
        }

        source = $"{name}, sheet {reader.Name}";
    }

    public override string Source => source;

    public override int Count => count;

    public override ReadOnlySpan<char> this[int column] => ValueOf(column) switch
    {
        null => "",
        double number => Numbers.Exact(number),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture).AsSpan().Trim(),
    };

    public override bool NextRow()
    {
        while (Line < Limits.Rows && Guarded(reader.Read))
        {
            Line++;
            count = Math.Min(reader.FieldCount, Limits.Columns);
            for (var column = 0; column < count; column++)
            {
                if (reader.GetValue(column) is not (null or ""))
                {
                    return true;
                }
            }
        }

        return false;
    }

    public override bool NextSheet()
    {
        var isMore = Guarded(reader.NextResult);
        (Line, source) = (0, isMore ? $"{name}, sheet {reader.Name}" : source);
        return isMore;
    }

    public override bool TryNumber(int column, out double number)
    {
        if (ValueOf(column) is not double value)
        {
            return TextRows.TryParse(this[column], '.', out number);
        }

        number = value;
        return double.IsFinite(value);
    }

    public override void Dispose()
    {
        reader.Dispose();
        stream.Dispose();
    }

    private object? ValueOf(int column) => (uint)column < count ? reader.GetValue(column) : null;

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not UnreadableException)
        {
            throw Workbook.Damaged(name, error);
        }
    }
}
