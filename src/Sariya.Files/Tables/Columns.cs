namespace Sariya.Files;

/// <summary>Decides what each column of a table means to one kind of member.</summary>
/// <param name="kindsInTable">The kinds that its rows name.</param>
internal sealed class Columns(Table table, MemberKind kind, IReadOnlyCollection<MemberKind> kindsInTable)
{
    private const string HowToIgnore = "put # before its heading to have it ignored";

    private readonly HeadingMatch?[] matches = [.. table.Headings.Select(heading => heading.Match(kind))];

    /// <summary>The keys of a column such as "Size: 230 x 450".</summary>
    public static string[] Sizes { get; } = ["width", "depth"];

    public ScheduleColumn[] Decide(List<string> notes)
    {
        var columns = table.Headings.Select((heading, index) => new ScheduleColumn(index, heading, ColumnUse.Read))
            .Select(column => matches[column.Index] is { } match ? Matched(column, match, notes) : Unmatched(column))
            .ToArray();
        foreach (var rivals in columns.Where(column => column.Use == ColumnUse.Read).GroupBy(column => column.Key).ToList())
        {
            var chosen = rivals.MinBy(column => !column.Heading.Is(column.Key))!;
            foreach (var other in rivals.Where(column => column != chosen))
            {
                columns[other.Index] = Displaced(other, chosen);
            }
        }

        return columns;
    }

    private ScheduleColumn Displaced(ScheduleColumn column, ScheduleColumn chosen)
    {
        // A schedule may name its members in two ways, but two widths or two moments contradict each other.
        if (column.Input?.Description.Topic == Topic.Identity && !column.Heading.Is(chosen.Heading.Text))
        {
            return column with { Use = ColumnUse.Unused };
        }

        // Another kind may need both, as a beam's stirrups stand beside a column's ties.
        var isShared = kindsInTable.Any(other => column.Heading.Match(other)?.Inputs[0] != chosen.Heading.Match(other)?.Inputs[0]);
        return column.Doubting(
            $"This is a duplicate: column {Place.ColumnName(chosen.Index + 1)} gives {chosen.Key} too. Keep one of them.",
            isShared ? ColumnUse.ForOtherKinds : ColumnUse.Doubtful);
    }

    private ScheduleColumn Matched(ScheduleColumn column, HeadingMatch match, List<string> notes)
    {
        var input = match.Inputs[0];
        if (match.Inputs.Count > 1 && !match.Inputs.Skip(1).All(IsNamedElsewhere))
        {
            var keys = string.Join(" or ", match.Inputs.Select(each => each.Key));
            if (!HasMixedCase())
            {
                return column.Doubting(
                    $"This is ambiguous: with all headings in one letter case, it could be {keys}. Head the column with one of those.");
            }

            notes.Add($"{table.Sheet.Source}: by its letter case, {column.Heading.Name} was read as {input.Key}, not {match.Inputs[1].Key}. "
                + "Head the column with the key that you mean, to be sure.");
        }

        return WithUnit(column with { Input = input }, input, match.Unit);

        bool IsNamedElsewhere(Input other) => matches.Any(each => each != match && each?.Inputs[0] == other);
    }

    private bool HasMixedCase() =>
        string.Concat(table.Headings.Select(heading => heading.Name)) is var letters && letters.Any(char.IsUpper) && letters.Any(char.IsLower);

    private ScheduleColumn WithUnit(ScheduleColumn column, Input input, string? inHeading)
    {
        string[] units = [.. new[] { inHeading, UnitBeneath(column) }.OfType<string>().Where(unit => !Heading.IsNoUnit(unit))];
        if (units.Length == 0 || input.Type is not (InputType.Number or InputType.Integer or InputType.Notation or InputType.Group))
        {
            return column;
        }

        if (input.Type == InputType.Group)
        {
            return column.Doubting($"One unit cannot serve all the values of {input.Key}. Remove it, and write units beside the numbers.");
        }

        if (input.Type == InputType.Notation)
        {
            // Bars are in mm and grades in MPa already.
            return Measure.Parse(units[0].Replace('_', '/')) is { Size: 1, Length: not 2 } ? column : column with { Unit = units[0] };
        }

        return WithUnitOfNumbers(column, input, units);
    }

    private static ScheduleColumn WithUnitOfNumbers(ScheduleColumn column, Input input, string[] units)
    {
        var own = Measure.Parse(input.Unit.Facts().Plain);
        bool Suits(string unit) => own is { } wanted && Measure.Parse(unit)?.IsLike(wanted) == true;
        var spellings = Array.ConvertAll(units, unit => Array.Find(Heading.SpellingsOf(unit), Suits));
        var remedy = own is null ? "Remove it." : $"Use {input.Unit.Facts().Plain} or another of that kind.";
        return Array.IndexOf(spellings, null) is >= 0 and var wrong
            ? column.Doubting($"\"{units[wrong]}\" is not a unit for {input.Key}. {remedy}")
            : Measure.Parse(spellings[0]!) != Measure.Parse(spellings[^1]!)
            ? column.Doubting($"The heading says {units[0]} and the row beneath it {units[1]}. Keep one.")
            : column with { Unit = Measure.Parse(spellings[0]!) == own ? null : spellings[0] };
    }

    private ScheduleColumn Unmatched(ScheduleColumn column)
    {
        var heading = column.Heading;
        if (heading.IsType)
        {
            return column;
        }

        if (heading.Text.StartsWith('#') || heading.Is("status", "utilisation", "governing_check"))
        {
            return column with { Use = ColumnUse.Ignored };
        }

        if (heading.NamesMember(kind) && !Gives("label"))
        {
            return column with { Input = kind.Inputs.Find("label") };
        }

        if (Names.Same(heading.Name, "size") && Sizes.All(key => kind.Inputs.Find(key) is not null && !Gives(key)))
        {
            return column with { Use = ColumnUse.Size, Unit = heading.Unit ?? UnitBeneath(column) };
        }

        return kindsInTable.Any(other => heading.Match(other) is not null)
            ? column.Doubting($"Type {kind.Type} does not take this. Leave the cell empty.", ColumnUse.ForOtherKinds)
            : Unknown(column);
    }

    private bool Gives(string key) => matches.Any(match => match?.Inputs[0].Key == key);

    private ScheduleColumn Unknown(ScheduleColumn column)
    {
        var heading = column.Heading;
        var elsewhere = MemberKind.All.Select(other => heading.Match(other)?.Inputs[0]).OfType<Input>().ToList();
        var isForce = Forces.AreIn(heading, heading.Unit ?? UnitBeneath(column))
            || elsewhere.Exists(input => input.Description.Topic == Topic.Loads);
        if (heading.NearestKey(kind) is { } meant && !(isForce && (elsewhere.Count > 0 || heading.HasSign)))
        {
            var use = elsewhere.Count > 0 ? ColumnUse.ForOtherKinds : ColumnUse.Doubtful;
            return column.Doubting($"This heading is nearly a key. Did you mean {meant}? Correct it, or {HowToIgnore}.", use);
        }

        var taken = string.Join(", ", kind.Inputs.All.Where(input => input.Description.Topic == Topic.Loads).Select(input => input.Key));
        var remedy = heading.HasSign ? "Rename it and put the sign on its numbers" : "Rename it, change the type";
        var doubt = $"This column holds forces that would be left out: type {kind.Type} takes only {taken}. {remedy}, or {HowToIgnore}.";
        return isForce ? column.Doubting(doubt, ColumnUse.UnreadForce) : column with { Use = ColumnUse.Unused };
    }

    /// <summary>A heading that is merged over both rows is not its own unit.</summary>
    private string? UnitBeneath(ScheduleColumn column) =>
        table.Units?[column.Index] is { Length: > 0 } unit && unit != table.Head[column.Index] ? Heading.Unwrap(unit) : null;
}
