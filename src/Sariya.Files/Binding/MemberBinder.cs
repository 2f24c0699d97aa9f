namespace Sariya.Files;

/// <summary>A member as far as it could be read. With any problem it is incomplete, and must not be calculated.</summary>
internal sealed record BoundMember(Member Member, IReadOnlyList<Problem> Problems);

/// <summary>Turns raw members into members, and back.</summary>
internal static class MemberBinder
{
    public const string TypeKey = "type";

    private static readonly string[] OtherKeys = [TypeKey];

    public static MemberKind? FindKind(string? type) =>
        type is null ? null : MemberKind.Find(type) ?? MemberKind.All.FirstOrDefault(kind => Names.Same(kind.Type, type));

    public static BoundMember Bind(RawMap member, RawMap? defaults = null)
    {
        var raw = defaults is null ? member : WithDefaults(member, defaults);
        if (FindKind(raw.TextOf(TypeKey)) is not { } kind)
        {
            return Untyped(raw);
        }

        List<Problem> problems = [];
        var bound = (Member)new Binder(problems).Bind(kind.Inputs, raw, $"type {kind.Type}", OtherKeys);
        if (problems.Count > 0)
        {
            AddOutOfRange(bound, raw, problems);
        }
        else if (raw.SectionName is { } name && SectionName.Disagreement(name, bound) is { } warning)
        {
            bound = bound with { SourceWarnings = [.. bound.SourceWarnings, warning] };
        }

        return new BoundMember(bound, problems);
    }

    /// <summary>The member with the defaults that its kind takes. One that no kind takes is carried along, to be reported.</summary>
    public static RawMap WithDefaults(RawMap member, RawMap defaults)
    {
        if (defaults.Entries.Count == 0)
        {
            return member;
        }

        var kind = FindKind(member.TextOf(TypeKey) ?? defaults.TextOf(TypeKey));
        var entries = member.Entries.Where(entry => !entry.Value.IsBlank || entry.Doubt is not null || defaults.Find(entry.Key) is null)
            .ToList();
        foreach (var entry in defaults.Entries)
        {
            if (entry.Doubt is not null || entry.Key == TypeKey || kind is null || kind.Inherits(entry.Key))
            {
                if (entry.Doubt is not null || member.Find(entry.Key) is null)
                {
                    entries.Add(entry);
                }
            }
            else if (MemberKind.All.All(other => other.Inputs.Find(entry.Key) is null))
            {
                var suggestion = Binder.Suggest(entry.Key,
                    [.. kind.Inputs.All, .. MemberKind.All.SelectMany(other => other.Inputs.All)], OtherKeys);
                entries.Add(entry with { Doubt = $"No type of member has this key, which is in defaults. {suggestion}" });
            }
        }

        return member with { Entries = entries };
    }

    /// <summary>The member's type and all that it states, as <see cref="Bind"/> reads it.</summary>
    public static RawMap ToRaw(Member member)
    {
        var entries = ToRaw(member.Kind.Inputs, member).Entries.ToList();
        entries.Insert(member.Id.Length > 0 ? 1 : 0, new RawEntry(TypeKey, new RawText(member.Kind.Type)));
        return new RawMap(entries);
    }

    public static RawMap ToRaw(InputSet inputs, object owner) =>
        new([.. inputs.StatedIn(owner).Select(input => new RawEntry(input.Key, ToRaw(input, input.Get(owner)!)))]);

    public static Raw ToRaw(Input input, object value) => value switch
    {
        System.Collections.IEnumerable items and not string when input.IsList =>
            new RawList([.. items.Cast<object>().Select(item => ToRaw(input, item))]),
        _ when input.Type == InputType.Group => ToRaw(input.Fields, value),
        _ => new RawText(input.Write(value)) { IsQuoted = input.Type == InputType.Text },
    };

    /// <summary>So that one run reports all errors: the library would find these only once the rest were mended.</summary>
    private static void AddOutOfRange(Member member, RawMap raw, List<Problem> problems)
    {
        List<InputError> errors = [];
        member.Kind.Inputs.Validate(member, errors);
        var faulty = problems.Select(problem => problem.Key.Split('[')[0]).ToHashSet();
        faulty.UnionWith(problems.ConvertAll(problem => problem.Key));
        problems.AddRange(errors.Where(error => !faulty.Contains(error.Key))
            .Select(error => new Problem(raw.Locate(error.Key), error.Key, error.Message)));
    }

    /// <summary>A result needs a member, so the kind that takes most of the keys stands in.</summary>
    private static BoundMember Untyped(RawMap raw)
    {
        var types = MemberKind.All.Select(kind => kind.Type).ToList();
        var type = raw.TextOf(TypeKey);
        var fault = type is null ? "This is required." : $"\"{type}\" is not a type of member.";
        var remedy = type is not null && Names.Nearest(type, types) is { } meant
            ? $"Did you mean {meant}?" : $"Use one of {string.Join(", ", types)}.";
        var standIn = MemberKind.All.MaxBy(kind => raw.Entries.Count(entry => kind.Inputs.Find(entry.Key) is not null))!;
        return new BoundMember((Member)standIn.Inputs.Create() with { Id = raw.TextOf("id") ?? "" },
        [
            .. raw.Entries.Where(entry => entry.Doubt is not null).Select(entry => new Problem(entry.Place, entry.Key, entry.Doubt!)),
            new Problem(raw.Locate(TypeKey), TypeKey, $"{fault} {remedy}"),
        ]);
    }
}
