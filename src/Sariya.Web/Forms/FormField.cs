using System.Collections;
using Sariya.Reports.Sheets;

namespace Sariya.Workbench;

/// <summary>Where the value in use comes from.</summary>
internal enum Origin
{
    Nowhere,
    Stated,
    Project,
    Designer,
    Default,
}

/// <summary>One input on the form, from its description and what is known of its value.</summary>
/// <remarks>Public only so that it can be a component's parameter.</remarks>
public sealed class FormField
{
    private const int LongestPlaceholder = 25;
    private const int LongestNarrowExample = 16;

    private readonly FormGroup owner;

    internal FormField(FormGroup owner, Input input)
    {
        (this.owner, Input, Path, Stated) = (owner, input, owner.Prefix + input.Key, owner.Stated.Find(input.Key));
        (Origin, Fallback) = owner.Inherited.Find(input.Key) is { } inherited ? (Origin.Project, inherited)
            : owner.Designed.Find(input.Key) is { } designed ? (Origin.Designer, designed)
            : owner.Found.Find(input.Key) is { } found ? (Origin.Default, found)
            : input.Default is not (null or "" or ICollection { Count: 0 }) ? (Origin.Default, MemberBinder.ToRaw(input, input.Default))
            : (Origin.Nowhere, (Raw?)null);
        FallbackOrigin = Origin;
        Origin = Stated is null ? Origin : Origin.Stated;
    }

    internal Input Input { get; }

    /// <summary>As errors name it, such as <c>loads[2].at</c>.</summary>
    internal string Path { get; }

    internal Raw? Stated { get; }

    /// <summary>What is taken while nothing is stated.</summary>
    internal Raw? Fallback { get; }

    internal Origin Origin { get; }

    internal string Id => IdOf(Path);

    internal string Label => Wording.Capitalised(Input.Key.Replace('_', ' '));

    internal string Unit => Input.Unit.Facts().Typeset;

    internal string Text => RawValues.Text(Stated);

    internal bool IsRequired => Input.IsRequired && owner.HasRequirements && Fallback is null;

    internal bool IsOverridden => Stated is not null && Input.Description.Designed && owner.HasRequirements;

    /// <summary>Whether its text may run to several lines, as the bars of many spans do.</summary>
    internal bool CanWrap => Input.IsList || Input.Type == InputType.Group || IsWide;

    internal bool IsWide => Input.Notation?.Example.Length > LongestNarrowExample;

    /// <summary>A rare input is shown once it has anything to say, unless that is sentences, which the sheet prints.</summary>
    internal bool IsFolded => Input.Description.Rare && !Problems.Any()
        && (Origin is Origin.Nowhere or Origin.Default || Input is { IsList: true, Type: InputType.Text });

    /// <summary>Its classes in form.css.</summary>
    internal string Style => $"from-{Origin.ToString().ToLowerInvariant()}{(IsFolded ? " rare" : "")}";

    internal string FallbackName => FallbackOrigin switch { Origin.Project => "project", Origin.Designer => "designed", _ => "default" };

    internal string Placeholder => Fallback is not null ? Shown(RawValues.Text(Fallback))
        : IsRequired ? "required"
        : Input.Description.Otherwise is { } otherwise ? (otherwise.Length <= LongestPlaceholder ? otherwise : "default")
        : "";

    /// <summary>What the designer made of a value that was stated in part, such as stirrups without their spacing.</summary>
    internal string? Completed =>
        Stated is not null && owner.Prefix.Length == 0 && owner.Designed.Find(Input.Key) is { } value ? RawValues.Text(value) : null;

    /// <summary>For a choice or a flag. What is stated is always among them, even if it is wrong.</summary>
    internal IReadOnlyList<string>? Options => Input switch
    {
        { IsList: true } => null,
        { Type: InputType.Flag } => [.. ((string[])["true", "false"]).Union(Stated is null ? [] : [Text])],
        { Type: InputType.Choice } => [.. Input.Choices.Select(choice => choice.Name).Union(Stated is null ? [] : [Text])],
        _ => null,
    };

    internal IEnumerable<Problem> Problems => owner.Problems.Where(Owns);

    internal Raw? Designed => owner.Designed.Find(Input.Key);

    internal string Help => string.Join(" ", Hints().OfType<string>().Select(Wording.Sentence));

    internal Origin FallbackOrigin { get; }

    /// <summary>Equal for two fields that look and act alike.</summary>
    internal object Appearance => (Input, Text, Style, Placeholder, FallbackOrigin, IsRequired, IsOverridden, Completed, Messages(Problems));

    internal static string IdOf(string path) =>
        "field-" + string.Concat(path.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));

    internal static string Messages(IEnumerable<Problem> problems) => string.Join(" ", problems.Select(problem => problem.Message).Distinct());

    internal string Shown(string text) => Input.Type != InputType.Flag ? text : text switch { "true" => "yes", "false" => "no", _ => text };

    internal bool Owns(Problem problem) =>
        problem.Key.StartsWith(Path, StringComparison.Ordinal) && problem.Key.AsSpan(Path.Length) is [] or ['[' or '.', ..];

    internal void Type(string? text) =>
        Change(_ => new RawText(text ?? "") { IsQuoted = Input.Type == InputType.Text }, Options is null ? Path : null);

    internal void Change(Func<Raw?, Raw?> change, string? typedIn = null) =>
        owner.Edit(map => map.With(Input.Key, change(map.Find(Input.Key))), typedIn);

    private IEnumerable<string?> Hints() =>
    [
        Input.Description.Help,
        Input.Notation is { } notation ? $"Such as {notation.Example}" : null,
        Input switch
        {
            { IsList: true, Type: InputType.Choice } =>
                $"With commas between them: {string.Join(", ", Input.Choices.Select(choice => choice.Name))}",
            { IsList: true, Type: not InputType.Group } => "Put commas between the values",
            _ => null,
        },
        FallbackOrigin == Origin.Project ? $"Left blank, the project's {Placeholder}"
            : Input.Description.Otherwise is { } otherwise ? $"Left blank: {otherwise}"
            : Input.Description.Designed ? "Left blank, it is designed"
            : FallbackOrigin == Origin.Default ? $"Left blank, {Placeholder}"
            : null,
    ];
}
