namespace Sariya;

/// <summary>Where an input stands on the form and on the sheet.</summary>
internal enum Topic
{
    Identity,
    Geometry,
    Loads,
    Materials,
    Reinforcement,
    Options,
}

/// <summary>
/// The one description of an input. The property gives the rest: its name in snake case is the key, its type says how it is read,
/// its initial value is the default, and <c>required</c> makes it required.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class InputAttribute(Topic topic, string help, Unit unit = Unit.None) : Attribute
{
    public Topic Topic { get; } = topic;

    public string Help { get; } = help;

    /// <summary>The unit of a bare number in a file. The property itself is in N and mm.</summary>
    public Unit Unit { get; } = unit;

    /// <summary>In <see cref="Unit"/>. The range is there to catch slips of unit, so it is wide but not open.</summary>
    public double Min { get; init; }

    public double Max { get; init; } = 1e6;

    /// <summary>Engineers' own headings for it. Case matters only where two differ by nothing else, as d and D do.</summary>
    public string[] Aliases { get; init; } = [];

    /// <summary>What is taken when the input is left out, where that is not a fixed value.</summary>
    public string? Otherwise { get; init; }

    /// <summary>Properties of which one must be given for this input to matter. The sheet lists its default only then.</summary>
    public string[] MattersWith { get; init; } = [];

    /// <summary>The designer fills it in when it is left out.</summary>
    public bool Designed { get; init; }

    /// <summary>Few jobs need it, so forms and starters fold it away.</summary>
    public bool Rare { get; init; }
}

/// <summary>
/// Marks a class that is written as one piece of text. It has a static <c>Parse</c> that throws a helpful <see cref="FormatException"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NotationAttribute(string example) : Attribute
{
    public string Example { get; } = example;

    /// <summary>The usual values, for a form to offer.</summary>
    public string[] Suggestions { get; init; } = [];
}

/// <summary>How a choice is written, where that is not its name in kebab case, followed by other spellings that are read.</summary>
[AttributeUsage(AttributeTargets.Field)]
internal sealed class SpellingAttribute(params string[] spellings) : Attribute
{
    public string[] Spellings { get; } = spellings;
}
