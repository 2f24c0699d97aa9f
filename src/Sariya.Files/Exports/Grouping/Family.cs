namespace Sariya.Files;

/// <summary>Members that differ in nothing but their forces, and so could share bars.</summary>
internal static class Family
{
    /// <summary>The same for every member of a family. Null for a member whose loads are not a list of combinations.</summary>
    public static string? KeyOf(Member given) => Unloaded(given) is not { } unloaded ? null
        : YamlWriter.Inline(MemberBinder.ToRaw(unloaded with
        { Id = "", Label = null, Storey = null, Group = null, Seismic = false, SourceWarnings = [] }))
            + (given is Beam beam ? EndsOf(beam) : "");

    /// <summary>One member that has the combinations of all.</summary>
    public static Member UnderAllLoads(IReadOnlyList<Member> members) => members[0] switch
    {
        Beam beam => beam with
        {
            Forces = members.Cast<Beam>().SelectMany((each, i) => each.Forces.Select(force => force with { Case = $"{i}:{force.Case}" }))
                .ToArray(),
        },
        Column column => column with { LoadCases = members.Cast<Column>().SelectMany(each => each.LoadCases).ToArray() },
        var footing => (Footing)footing with
        {
            LoadCases = members.Cast<Footing>()
                .SelectMany((each, i) => each.LoadCases.Select(load => load with { Name = $"{i}:{load.Name}" })).ToArray(),
        },
    };

    /// <summary>The member with its own loads, and all that was designed for the <paramref name="model"/>.</summary>
    public static Member Adopting(Member given, Member model)
    {
        var member = given with { };
        foreach (var input in given.Kind.Inputs.All.Where(input => input.Description.Topic is not (Topic.Identity or Topic.Loads)))
        {
            input.Set(member, input.Get(model));
        }

        return member with { Seismic = given.Seismic };
    }

    private static Member? Unloaded(Member member) => member switch
    {
        Beam { Forces.Count: > 0 } beam => beam with { Forces = [] },
        Column { LoadCases.Count: > 0 } column => column with { LoadCases = [] },
        Footing { LoadCases.Count: > 0, HasTwoColumns: false } footing => footing with { LoadCases = [] },
        _ => null,
    };

    /// <summary>A beam's forces show how it is supported, and bars suit only one arrangement of supports.</summary>
    private static string EndsOf(Beam beam)
    {
        var cases = new ForceCases(beam.Forces, beam.Spans[0]);
        var ends = cases.Ends.Supports();
        return string.Join(' ', ends.Zip(cases.SupportWidths(ends), (end, width) => $"{end} {Numbers.Format(width)}"));
    }
}
