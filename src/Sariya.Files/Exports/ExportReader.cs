namespace Sariya.Files;

/// <summary>Finds the tables of ETABS and SAP2000 among any others, and streams their rows into an <see cref="Export"/>.</summary>
internal sealed class ExportReader(Export export, ExportOptions options, CancellationToken cancellation)
{
    /// <summary>A table without a title must have its headings within this many rows of the top of its sheet.</summary>
    public const int RowsSampled = 12;

    private const string TitleMark = "TABLE:";

    private readonly List<string> unused = [];

    public static bool Recognises(InputSource source)
    {
        if (Path.GetExtension(source.Name).ToUpperInvariant() is ".YAML" or ".YML" or ".JSON")
        {
            return false;
        }

        using var rows = RowReader.Open(source);
        do
        {
            for (var seen = 0; seen < RowsSampled && rows.NextRow(); seen++)
            {
                // An engineer may head a schedule "Table: beams"; the programs put two spaces after the colon.
                if (rows[0].StartsWith(TitleMark + "  ", StringComparison.OrdinalIgnoreCase)
                    || ExportTable.Recognise(new Headings(rows, null)) is not null)
                {
                    return true;
                }
            }
        }
        while (rows.NextSheet());

        return false;
    }

    public static Export Read(IReadOnlyList<InputSource> sources, ExportOptions options, CancellationToken cancellation)
    {
        var export = new Export(new Place(Names.Some([.. sources.Select(source => source.Name)])), new LoadCases(options));
        var reader = new ExportReader(export, options, cancellation);
        foreach (var source in sources)
        {
            using var rows = RowReader.Open(source);
            do
            {
                reader.ReadSheet(rows);
            }
            while (rows.NextSheet());
        }

        if (reader.unused.Count > 0)
        {
            export.Notes.Add($"These tables were not used: {Names.Some([.. reader.unused.Distinct()], shown: 20)}.");
        }

        return export;
    }

    /// <summary>Tables pasted one under another have no titles to part them.</summary>
    private static bool MayBeHeadings(RowReader row) =>
        row[0] is "Story" or "Frame" or "Joint" or "Name" or "SectionName" or "Material" or "UniqueName" or "Unique Name"
        && !Enumerable.Range(0, row.Count).Any(column => row.TryNumber(column, out _));

    private static void RequireWhole(RowReader row, ExportTable table)
    {
        var isShort = row.Count < table.Headings.Width;
        if (isShort && row.IsUnfinished)
        {
            throw new UnreadableException(row.PlaceOf(),
                "The file stops in the middle of this row, so it was cut short. Export or copy it again.");
        }

        if (table is ForceTable && row.Count != table.Headings.Texts.Count
            && (isShort ? row.Count < table.Headings.Width - 1 : row[table.Headings.Width].Length > 0))
        {
            throw new UnreadableException(row.PlaceOf(), $"This row has {row.Count} cells under {table.Headings.Width} headings. "
                + (isShort ? "The file may have been cut short. Export or copy it again." : "Look for a comma in a name that is not in quotes."));
        }
    }

    private void ReadSheet(RowReader rows)
    {
        ExportTable? table = null;
        var (title, hasUnits, seen, isNamed) = ((string?)null, false, 0, false);
        while (rows.NextRow())
        {
            cancellation.ThrowIfCancellationRequested();
            if (rows[0].StartsWith(TitleMark, StringComparison.OrdinalIgnoreCase))
            {
                (table, title) = (null, rows[0][TitleMark.Length..].Trim().ToString());
                rows.ExpectHeadings();
            }
            else if (title is not null || (!isNamed && seen++ < RowsSampled) || MayBeHeadings(rows))
            {
                (table, hasUnits) = (ExportTable.Recognise(new Headings(rows, title)), false);
                unused.AddRange(table is null && (title is not null || isNamed) ? [title ?? rows.PlaceOf().ToString()] : []);
                (isNamed, title) = (isNamed || table is not null || title is not null, null);
            }
            else if (table is not null && rows[0] is not "END TABLE DATA")
            {
                RequireWhole(rows, table);
                var isUnitRow = !hasUnits && table.ReadUnits(rows, options, export.Notes);
                hasUnits = true;
                if (!isUnitRow)
                {
                    ReadRow(rows, table);
                }
            }
        }

        unused.AddRange(isNamed || seen == 0 ? [] : [rows.Source]);
    }

    private void ReadRow(RowReader row, ExportTable table)
    {
        if (row.IsUnfinished && row.TryNumber(row.Count - 1, out _))
        {
            export.Notes.Add($"{row.PlaceOf()}: the file ends without a line break. If it was cut short, its last number is wrong.");
        }

        table.Read(row, export);
    }
}
