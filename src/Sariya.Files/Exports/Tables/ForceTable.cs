namespace Sariya.Files;

/// <summary>Frame forces or joint reactions. Nearly all of an export's rows pass through here, so a row allocates nothing.</summary>
internal sealed class ForceTable : ExportTable
{
    private readonly FrameRole role;
    private readonly FrameColumns frames;
    private readonly int[] numbers;
    private readonly int name;
    private readonly int type;
    private readonly int stepType;
    private readonly int stepNumber;
    private readonly int elementStation;

    private ForceTable(Headings headings, FrameRole role)
        : base(headings)
    {
        (this.role, frames) = (role, new FrameColumns(headings));
        (name, type, stepType) = (headings.Case, headings.Find("casetype"), headings.Find("steptype"));
        (stepNumber, elementStation) = (headings.Find("stepnumber", "stepnum"), headings.Find("elemstation"));
        numbers = role == FrameRole.Joint
            ? [Needed(Force, "fz", "f3"), Needed(Force, "fx", "f1"), Needed(Force, "fy", "f2"),
                Needed(Moment, "mz", "m3"), Needed(Moment, "mx", "m1"), Needed(Moment, "my", "m2")]
            : [Needed(Force, "p"), Needed(Force, "v2"), Needed(Force, "v3"),
                Needed(Moment, "t"), Needed(Moment, "m2"), Needed(Moment, "m3"), Needed(Length, "station")];
    }

    public static ForceTable? From(Headings headings)
    {
        if (headings.Case < 0 || Math.Max(headings.Label, headings.UniqueName) < 0)
        {
            return null;
        }

        if (headings.Has("station")
            && (headings.Title is null ? headings.Has("v2", "m3") : headings.TitleHas("Forces") && !headings.TitleHas("Design", "Hinge")))
        {
            return new ForceTable(headings, headings.Has("beam") || headings.TitleHas("Beam") ? FrameRole.Beam
                : headings.Has("column") || headings.TitleHas("Column") ? FrameRole.Column
                : headings.Has("brace") || headings.TitleHas("Brace") ? FrameRole.Brace
                : FrameRole.Unknown);
        }

        var isReactions = headings.Title is null ? !headings.Has("frame", "element", "objecttype", "elem") : headings.TitleHas("Reactions");
        return isReactions && headings.Has("fz", "f3") ? new ForceTable(headings, FrameRole.Joint) : null;
    }

    public override void Read(RowReader row, Export export)
    {
        var caseName = row[name];
        var step = BoundOf(stepType >= 0 ? row[stepType] : caseName is [_, .., ' ', _, _, _] ? caseName[^3..] : []);

        // Older versions put Max or Min after the case's name.
        caseName = stepType < 0 && step != Bound.None ? caseName[..^4] : caseName;
        if (caseName.IsEmpty)
        {
            throw new UnreadableException(row.PlaceOf(name), "This row names no load case. Mend it, or export the table again.");
        }

        var frame = frames.Find(row, export, role);
        var loadCase = export.Cases.Find(caseName, row[type], row[stepType], row[stepNumber]);
        if (loadCase.Kind == CaseKind.Mode)
        {
            return;
        }

        // A spectrum's forces have either sign, whether or not the table has kept its step type.
        step = loadCase.IsSpectrum && step == Bound.None ? Bound.Max : step;
        Span<double> values = stackalloc double[7];
        for (var i = 0; i < numbers.Length; i++)
        {
            if (!TryValue(row, numbers[i], out values[i]))
            {
                frame.Fault ??= new Problem(row.PlaceOf(numbers[i]), "", NotANumber(row, numbers[i]));
            }
        }

        // An upward reaction is a compression, which a frame's table gives as a negative P.
        var forces = new FrameForces(role == FrameRole.Joint ? values[0] : -values[0], values[1], values[2], values[3], values[4], values[5]);
        loadCase.Note(role, step, forces.Axial);
        if (loadCase.IsKept)
        {
            var along = loadCase.Kind != CaseKind.Combination && row.TryNumber(elementStation, out var given) ? (float)given : 0;
            frame.Rows.Add(new ForceRow(loadCase, step, Math.Round(values[6], 3), forces) { AlongElement = along });
        }
    }

    private static Bound BoundOf(ReadOnlySpan<char> step) => step.Equals("Max", StringComparison.OrdinalIgnoreCase) ? Bound.Max
        : step.Equals("Min", StringComparison.OrdinalIgnoreCase) ? Bound.Min
        : Bound.None;

    private int Needed(Measure dimension, params ReadOnlySpan<string> names) => Measured(dimension, names) is >= 0 and var column ? column
        : throw new UnreadableException(Headings.Place,
            $"This table of forces has no column {names[0].ToUpperInvariant()}. Export it with all its columns.");
}
