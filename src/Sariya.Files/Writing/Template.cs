using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace Sariya.Files;

/// <summary>A workbook to fill in: headings, units and an example on one sheet, and every key explained on another.</summary>
internal static class Template
{
    private const int FirstMemberRow = 3;
    private const int LastGuidedRow = 2000;

    public static void Write(Stream stream, MemberKind kind) => WriteAsync(stream, kind).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, MemberKind kind)
    {
        await using var workbook = await Spreadsheet.CreateNewAsync(stream);
        var heading = workbook.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = System.Drawing.Color.Gainsboro } });
        await WriteMembers(workbook, kind, heading);

        var options = new WorksheetOptions { FrozenRows = 1 };
        double[] widths = [26, 44, 40, 110];
        for (var column = 0; column < widths.Length; column++)
        {
            options.Column(column + 1).Width = widths[column];
        }

        await workbook.StartWorksheetAsync("Keys", options);
        await workbook.AddHeaderRowAsync(["Heading", "Takes", "If left out", "Meaning"], heading);
        foreach (var input in kind.Inputs.All)
        {
            await workbook.AddRowAsync(new DataCell[] { new(input.Key), new(input.Form()), new(input.WhenLeftOut()), new(input.Description.Help) });
        }

        await workbook.FinishAsync();
    }

    private static async Task WriteMembers(Spreadsheet workbook, MemberKind kind, StyleId heading)
    {
        var example = kind.Example;
        var inputs = kind.Inputs.All.Where(input => input.IsUsual(example)).ToList();

        // In a column that is not formatted as text, Excel turns the bars 4-20 into a date.
        var text = new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) };
        var options = new WorksheetOptions { FrozenRows = FirstMemberRow - 1 };
        options.Column(1).Width = kind.Type.Length + 4;
        foreach (var (index, input) in inputs.Index())
        {
            var longest = Math.Max(input.Key.Length, input.Write(input.Get(example)).Length);
            options.Column(index + 2).Width = Math.Max(longest + 3, IsNumeric(input) ? 10 : 15);
            options.Column(index + 2).DefaultStyle = IsNumeric(input) ? null : text;
        }

        await workbook.StartWorksheetAsync("Members", options);
        await workbook.AddHeaderRowAsync([MemberBinder.TypeKey, .. inputs.Select(input => input.Key)], heading);
        await workbook.AddHeaderRowAsync(["", .. inputs.Select(input => input.Unit.Facts().Plain)], heading);
        var textStyle = workbook.AddStyle(text);
        await workbook.AddRowAsync(inputs.Select(input => CellOf(input, example, textStyle)).Prepend(new Cell(kind.Type)).ToArray());
        Offer(workbook, 1, [kind.Type]);
        foreach (var (index, input) in inputs.Index().Where(each => !each.Item.IsList))
        {
            Offer(workbook, index + 2, [.. input.Choices.Select(choice => choice.Name), .. input.Notation?.Suggestions ?? []]);
        }
    }

    private static bool IsNumeric(Input input) => input is { Type: InputType.Number or InputType.Integer, IsList: false };

    private static Cell CellOf(Input input, Member example, StyleId text) => input.IsStated(example) ? input.Get(example) switch
    {
        double number => new Cell(input.Unit.Show(number)),
        int count => new Cell(count),
        var other => new Cell(input.Write(other), text),
    } : new Cell((string?)null, IsNumeric(input) ? null : text);

    /// <summary>A drop-down list that does not forbid other spellings.</summary>
    private static void Offer(Spreadsheet workbook, int column, string[] values)
    {
        if (values.Length > 0 && DataValidation.TryCreateListValues(values, showDropdown: true, out var list))
        {
            list.ShowErrorAlert = false;
            workbook.AddDataValidation($"{Place.ColumnName(column)}{FirstMemberRow}:{Place.ColumnName(column)}{LastGuidedRow}", list);
        }
    }
}
