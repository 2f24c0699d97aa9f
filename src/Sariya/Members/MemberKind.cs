using System.Reflection;

namespace Sariya;

/// <summary>Registers a kind of member. Nothing else needs to know of it.</summary>
/// <param name="type">Its name in a project file.</param>
/// <param name="order">Its place in lists.</param>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class MemberKindAttribute(string type, string title, int order) : Attribute
{
    public string Type { get; } = type;

    public string Title { get; } = title;

    public int Order { get; } = order;
}

/// <summary>A member that can show a worked example of itself, for starters and for the workbench.</summary>
internal interface IHasExample
{
    /// <summary>An ordinary member that passes, with its reinforcement left to the designer.</summary>
    Member Example { get; }
}

/// <summary>A kind of member, such as <c>beam-section</c>.</summary>
internal sealed class MemberKind(Type record, MemberKindAttribute registration)
{
    private static readonly Dictionary<Type, MemberKind> ByRecord = (
        from record in typeof(Member).Assembly.GetExportedTypes()
        let registration = record.GetCustomAttribute<MemberKindAttribute>()
        where registration is not null
        orderby registration.Order
        select (record, new MemberKind(record, registration))).ToDictionary();

    public static IReadOnlyList<MemberKind> All { get; } = [.. ByRecord.Values];

    public string Type => registration.Type;

    public string Title => registration.Title;

    public InputSet Inputs => field ??= InputSet.Of(record);

    public Member Example => ((IHasExample)Inputs.Create()).Example;

    /// <summary>Whether a project's default for <paramref name="key"/> applies to this kind. A section takes none that concerns cost.</summary>
    public bool Inherits(string key) =>
        Inputs.Find(key) is not null && (key is not ("optimise" or "size_limits" or "rates") || Example.IsWhole);

    public static MemberKind Of(Member member) => ByRecord[member.GetType()];

    public static MemberKind? Find(string type) => All.FirstOrDefault(kind => kind.Type == type);
}
