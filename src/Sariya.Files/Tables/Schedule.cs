namespace Sariya.Files;

/// <summary>A table read as members, one to a row. Cells come out as a project file would have them, with decimal points and units.</summary>
internal sealed class Schedule
{
    private readonly Table table;
    private readonly int typeColumn;
    private readonly int sectionColumn;
    private readonly Dictionary<MemberKind, ScheduleColumn[]> columnsByKind;
    private readonly DecimalMark mark;

    public Schedule(Table table, List<string> notes)
    {
        (this.table, typeColumn) = (table, table.TypeColumn);
        sectionColumn = table.Headings.ToList().FindIndex(IsSectionName);
        var kinds = table.Rows.Select(KindOf).ToHashSet();
        columnsByKind = kinds.ToDictionary(kind => kind, kind => new Columns(table, kind, kinds).Decide(notes));
        mark = DecimalMarks.Of(
            table.Sheet.Delimiter,
            from row in table.Rows
            from column in columnsByKind[KindOf(row)]
            where column.Input is { Type: InputType.Number, IsList: false }
            select row[column.Index]);
        notes.AddRange(Notes().Select(note => $"{table.Sheet.Source}: {note}"));
    }

    public IReadOnlyList<Row> Rows => table.Rows;

    public RawMap Read(Row row)
    {
        var (kind, place) = (KindOf(row), new Place(table.Sheet.Source, row.Line));
        var columns = columnsByKind[kind];
        var entries = new List<RawEntry>(columns.Length + 2);
        foreach (var column in columns)
        {
            if (column.Use == ColumnUse.Size)
            {
                entries.AddRange(SizesOf(row, column));
            }
            else if (EntryOf(row, column) is { } entry)
            {
                entries.Add(entry);
            }
        }

        if (table.Sheet.Delimiter is { } delimiter && IsOverlong(row))
        {
            entries.Add(new RawEntry("row", new RawText(string.Join(delimiter, row.Cells)), place,
                "This has more cells than there are headings, so its values may have slipped sideways. Look for a comma inside a value."));
        }

        var member = new RawMap(entries, place) { SectionName = sectionColumn < 0 ? null : row[sectionColumn] };
        if (typeColumn < 0)
        {
            entries.Insert(Math.Min(1, entries.Count), new RawEntry(MemberBinder.TypeKey, new RawText(kind.Type, place), place));
        }

        if (member.Find("id") is null && member.Find("label") is RawText label)
        {
            var id = member.TextOf("storey") is { } storey ? label with { Text = $"{storey}/{label.Text}" } : label;
            entries.Insert(0, new RawEntry("id", id, label.Place));
        }

        return member;
    }

    private static bool IsSectionName(Heading heading) =>
        heading.Is("section", "section name", "section property", "design section", "design sect", "analysis section")
        || Names.Same(heading.Name, "size");

    private MemberKind KindOf(Row row) => (typeColumn < 0 ? null : MemberBinder.FindKind(row[typeColumn])) ?? table.LikeliestKind;

    private bool IsOverlong(Row row) =>
        row.Cells.Length > table.Headings.Count && row.Cells.Skip(table.Headings.Count).Any(cell => cell.Length > 0);

    private IEnumerable<RawEntry> SizesOf(Row row, ScheduleColumn column)
    {
        var cell = new RawText(row[column.Index], table.Sheet.PlaceOf(row, column.Index));
        var sizes = cell.Text.Split(['x', 'X', '×', '*'], StringSplitOptions.TrimEntries);
        return cell.IsBlank ? []
            : sizes is not [not "", not ""] ? [new RawEntry(column.Key, cell, cell.Place, "Write the width by the depth, as 230 x 450.")]
            : Columns.Sizes.Zip(sizes, (key, size) => new RawEntry(key, WithUnit(cell, size, column), cell.Place));
    }

    private RawEntry? EntryOf(Row row, ScheduleColumn column)
    {
        var cell = new RawText(row[column.Index], table.Sheet.PlaceOf(row, column.Index)) { IsQuoted = column.Input?.Type == InputType.Text };
        var isEmpty = cell.Text is "" or "-" or "–" or "—";
        return column.Use switch
        {
            ColumnUse.Read when !isEmpty => ValueOf(cell, column),
            ColumnUse.Doubtful => new RawEntry(column.Key, cell, table.Sheet.PlaceOf(table.Head, column.Index), column.Doubt),
            ColumnUse.ForOtherKinds when !isEmpty => new RawEntry(column.Key, cell, cell.Place, column.Doubt),
            ColumnUse.UnreadForce when Forces.IsForce(cell.Text) => new RawEntry(column.Key, cell, cell.Place, column.Doubt),
            _ => null,
        };
    }

    private RawEntry ValueOf(RawText cell, ScheduleColumn column)
    {
        try
        {
            Raw value = column.Input switch
            {
                { IsList: true, Type: InputType.Number or InputType.Integer } input when cell.Text != "[]" =>
                    new RawList([.. mark.Split(input, cell.Text).Select(item => WithUnit(cell, item, column))], cell.Place),
                { Type: InputType.Number or InputType.Integer } => WithUnit(cell, mark.Normalise(cell.Text), column),
                _ => WithUnit(cell, cell.Text, column),
            };
            return new RawEntry(column.Key, value, cell.Place);
        }
        catch (FormatException error)
        {
            return new RawEntry(column.Key, cell, cell.Place, error.Message);
        }
    }

    /// <summary>A number that carries a unit of its own keeps it.</summary>
    private static RawText WithUnit(RawText cell, string text, ScheduleColumn column) =>
        cell with { Text = column.Unit is not null && Quantity.IsBare(text) ? $"{text} {column.Unit}" : text };

    private IEnumerable<string> Notes()
    {
        if (typeColumn < 0)
        {
            yield return $"there is no type column, so from the headings each row was read as a {table.LikeliestKind.Type}.";
        }

        if (columnsByKind.Values.Any(columns => Array.Exists(columns, column => column.Use == ColumnUse.Size)))
        {
            yield return "each size was read as width by depth.";
        }

        if (mark == DecimalMark.Comma)
        {
            yield return "commas in numbers were read as decimal commas.";
        }

        var unused = Enumerable.Range(0, table.Rows.Max(row => row.Cells.Length)).Where(IsUnused)
            .Select(index => table.Head[index].Length > 0
                ? Names.Clip(table.Headings[index].Text)
                : $"{Place.ColumnName(index + 1)} (no heading)")
            .ToList();
        if (unused.Count > 0)
        {
            yield return $"{(unused.Count == 1 ? "this column is" : "these columns are")} not used: {Names.Some(unused, shown: 40)}.";
        }

        var width = Array.FindLastIndex(table.Head.Cells, cell => cell.Length > 0) + 1;
        if (table.Sheet.Delimiter is not null && table.Rows.FindAll(row => row.Cells.Length < width) is { Count: > 0 } shortRows)
        {
            yield return $"these lines have fewer cells than there are headings, so their last columns were taken as empty: "
                + $"{Names.Some(shortRows.ConvertAll(row => $"{row.Line}"))}.";
        }
    }

    private bool IsUnused(int index) => table.Head[index].Length == 0
        ? table.Rows.Exists(row => row[index].Length > 0)
        : columnsByKind.Values.Any(columns => columns[index].Use is ColumnUse.Unused or ColumnUse.UnreadForce);
}
