namespace Sariya.Workbench;

/// <summary>Changes a value in the draft as it is at that moment.</summary>
/// <param name="typedIn">The path of the field, if this is a keystroke.</param>
internal delegate void Edit<T>(Func<T, T> change, string? typedIn = null);

/// <summary>A problem that no field shows, such as a key that the kind does not have.</summary>
/// <param name="Remove">Null if there is nothing here to remove.</param>
internal sealed record Stray(string Key, string Value, string Message, Action? Remove);

/// <summary>A set of inputs on the form: a member, the defaults, the title block, or one row of a list.</summary>
/// <remarks>Public only so that it can be a component's parameter.</remarks>
public sealed class FormGroup
{
    internal FormGroup()
    {
    }

    internal IReadOnlyList<Input> Inputs { get; init; } = [];

    /// <summary>What errors' keys start with here: empty, or such as <c>loads[2].</c></summary>
    internal string Prefix { get; init; } = "";

    internal RawMap Stated { get; init; } = RawMap.Empty;

    /// <summary>The project's defaults.</summary>
    internal RawMap Inherited { get; init; } = RawMap.Empty;

    internal RawMap Designed { get; init; } = RawMap.Empty;

    /// <summary>Defaults that depend on other inputs, as the last calculation found them.</summary>
    internal RawMap Found { get; init; } = RawMap.Empty;

    /// <summary>Whether anything here is needed; nothing is, among the defaults.</summary>
    internal bool HasRequirements { get; init; } = true;

    internal IReadOnlyList<Problem> Problems { get; init; } = [];

    internal Edit<RawMap> Edit { get; init; } = (_, _) => { };

    internal IReadOnlyList<FormField> Fields => field ??= [.. Inputs.Select(input => new FormField(this, input))];

    internal IEnumerable<Stray> Strays =>
        from problem in Problems
        where !Fields.Any(known => known.Owns(problem))
        let key = problem.Key.Length > Prefix.Length ? problem.Key[Prefix.Length..] : ""
        let isHere = Stated.Entries.Any(entry => entry.Key == key)
        select new Stray(key, RawValues.Text(Stated.Find(key)), problem.Message, isHere ? () => Edit(map => map.With(key, null)) : null);
}
