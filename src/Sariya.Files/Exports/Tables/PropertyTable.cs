namespace Sariya.Files;

/// <summary>A table of definitions: of sections, their bars, materials or combinations.</summary>
internal sealed class PropertyTable : ExportTable
{
    private readonly Action<RowReader, Export> read;
    private readonly int name;
    private readonly int depth;
    private readonly int width;
    private readonly int diameter;
    private readonly int strength;
    private string combination = "";

    private PropertyTable(Headings headings, Subject subject)
        : base(headings)
    {
        name = subject == Subject.Materials ? headings.Find("material") : headings.Find("name", "sectionname", "comboname");
        (depth, width) = (Measured(Length, "depth", "t3"), Measured(Length, "width", "t2"));
        (diameter, strength) = (Measured(Length, "diameter"), Measured(Stress, "fc"));
        read = subject switch
        {
            Subject.Sections => ReadSection,
            Subject.Materials => ReadMaterial,
            _ => ReadCombination,
        };
    }

    private enum Subject
    {
        Sections,
        Materials,
        Combinations,
    }

    public static PropertyTable? From(Headings headings)
    {
        var isSections = headings.Has("name", "sectionname") && (headings.Title is null
            ? headings.Has("rebarmatl", "longitudinalbarmaterial")
                || (headings.Has("material") && headings.Has("depth", "t3", "diameter", "shape") && !headings.LooksLikeSchedule())
            : headings.TitleHas("Frame Section"));
        Subject? subject = isSections ? Subject.Sections
            : headings.Find("material") == 0 && (headings.Has("fc") || (headings.Has("type") && headings.Has("symtype"))) ? Subject.Materials
            : headings.Has("name", "comboname") && headings.Has("loadname", "casename") && headings.Has("sf", "scalefactor")
                && (headings.Title is null ? headings.Has("isauto", "combotype") : headings.TitleHas("Combination")) ? Subject.Combinations
            : null;
        return subject is null ? null : new PropertyTable(headings, subject.Value);
    }

    public override void Read(RowReader row, Export export) => read(row, export);

    private void ReadSection(RowReader row, Export export)
    {
        var section = export.SectionOf(row.Text(name));
        section.Material ??= Name(row, Headings.Find("material"));
        section.MainSteel ??= Name(row, Headings.Find("longitudinalbarmaterial", "rebarmatl"));
        section.LinkSteel ??= Name(row, Headings.Find("tiebarmaterial", "rebarmatc"));
        section.Shape ??= Name(row, Headings.Find("shape")) ?? (Headings.Has("material") ? ShapeOfTable() : null);
        section.Role = row[Headings.Find("concbeam")] is "Yes" ? FrameRole.Beam : row[Headings.Find("conccol")] is "Yes" ? FrameRole.Column
            : section.Role;

        // SAP2000 and the API give a circle's diameter as t3.
        if (section.IsRound || (width < 0 && diameter < 0 && Headings.Has("t3")))
        {
            section.SetSize(null, null, Positive(row, diameter) ?? Positive(row, depth), row.PlaceOf());
        }
        else
        {
            section.SetSize(Positive(row, width), Positive(row, depth), Positive(row, diameter), row.PlaceOf());
        }
    }

    private string? ShapeOfTable() => Headings.Title?.Split(" - ") is [_, .., not ("Summary" or "General") and var shape] ? shape.Trim()
        : Headings.Has("tf", "tw", "flangethickness", "wallthickness") ? "flanged or hollow"
        : null;

    private void ReadMaterial(RowReader row, Export export)
    {
        var known = export.Materials.GetValueOrDefault(row.Text(name));
        export.Materials[row.Text(name)] = (Name(row, Headings.Find("type")) ?? known.Type, Positive(row, strength) ?? known.Strength);
    }

    /// <summary>A combination's name may stand only in the first of its rows.</summary>
    private void ReadCombination(RowReader row, Export export)
    {
        combination = Name(row, name) ?? combination;
        if (row.TryNumber(Headings.Find("sf", "scalefactor"), out var factor))
        {
            export.Cases.Define(combination, factor, row.Text(Headings.Find("loadname", "casename")));
        }
    }
}
