namespace Sariya.Files;

internal enum ColumnUse
{
    /// <summary>Its cells are the values of a key.</summary>
    Read,

    /// <summary>Each cell gives a width and a depth, as 230 x 450.</summary>
    Size,

    /// <summary>A result, a remark, or a column that its author has marked with #.</summary>
    Ignored,

    /// <summary>Not read, and the user is told.</summary>
    Unused,

    /// <summary>An error in each row that has a force in it.</summary>
    UnreadForce,

    /// <summary>An error in each row that has anything in it.</summary>
    ForOtherKinds,

    /// <summary>An error in every row.</summary>
    Doubtful,
}

/// <summary>What one kind of member makes of a column.</summary>
/// <param name="Index">From 0.</param>
internal sealed record ScheduleColumn(int Index, Heading Heading, ColumnUse Use)
{
    /// <summary>Null for the type column, and for one that is not read.</summary>
    public Input? Input { get; init; }

    /// <summary>The unit of its bare numbers, where that is not the input's own.</summary>
    public string? Unit { get; init; }

    /// <summary>The error, for the uses that are one.</summary>
    public string? Doubt { get; init; }

    public string Key => Use == ColumnUse.Read ? Input?.Key ?? MemberBinder.TypeKey : Heading.Text;

    public ScheduleColumn Doubting(string doubt, ColumnUse use = ColumnUse.Doubtful) => this with { Use = use, Doubt = doubt, Input = null };
}
