namespace Sariya.Files;

/// <summary>A table with a row for each frame: its section, length, type or joints. A design table may carry the sizes too.</summary>
internal sealed class AssignmentTable : ExportTable
{
    private static readonly string[] SectionNames = ["designsection", "designsect", "sectionproperty", "sectprop", "analysissection", "analsect"];

    private readonly FrameColumns frames;
    private readonly int[] sections;
    private readonly int length;
    private readonly int depth;
    private readonly int width;
    private readonly int diameter;
    private readonly int strength;

    private AssignmentTable(Headings headings)
        : base(headings)
    {
        frames = new FrameColumns(headings);
        sections = [.. SectionNames.Select(name => headings.Find(name)).Where(column => column >= 0)];
        (length, strength) = (Measured(Length, "length"), Measured(Stress, "fck", "fc"));
        (depth, width, diameter) = (Measured(Length, "depth"), Measured(Length, "width"), Measured(Length, "diameter"));
    }

    /// <summary>Slabs and walls have tables with the same columns, and names that frames have too.</summary>
    public static AssignmentTable? From(Headings headings) =>
        Math.Max(headings.Label, headings.UniqueName) >= 0 && (headings.Has(SectionNames) || headings.Has("uniquepti", "jointi"))
        && (headings.TitleHas("Frame", "Beam", "Column")
            || (headings.Title is null && !headings.Has("propertytype", "proptype") && !headings.LooksLikeSchedule()))
            ? new AssignmentTable(headings)
            : null;

    public override void Read(RowReader row, Export export)
    {
        var assignment = export.AssignmentOf(frames.NameIn(row));
        assignment.Length ??= Positive(row, length);
        assignment.DesignType ??= Name(row, Headings.Find("designtype"));
        assignment.FirstJoint ??= Name(row, Headings.Find("uniquepti", "jointi"));
        assignment.Angle ??= row.TryNumber(Headings.Find("axisangle"), out var angle) ? angle * Units.Degree : null;
        if (sections.Select(column => Name(row, column)).FirstOrDefault(name => name is not null) is not { } sectionName)
        {
            return;
        }

        var section = export.SectionOf(sectionName);
        section.Shape ??= Name(row, Headings.Find("shape", "sectiontype"));
        section.SetSize(Positive(row, width), Positive(row, depth), Positive(row, diameter), row.PlaceOf());
        section.Strength ??= Positive(row, strength);
        if ((assignment.Section ??= section) != section)
        {
            assignment.Fault = new Problem(row.PlaceOf(), "",
                $"Its section is {sectionName} here, but {assignment.Section.Name} in an earlier row. "
                + "Export all the tables from one model.");
        }
    }
}
