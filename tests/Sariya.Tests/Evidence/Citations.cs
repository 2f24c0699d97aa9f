namespace Sariya.Tests.Evidence;

/// <summary>The clauses that the sheets of each kind name, over the worked examples, the seeded samples and some rarer members.</summary>
internal sealed class Citations
{
    private const int Seeds = 150;

    /// <summary>So many of the samples are also checked in each of their <see cref="Variants"/>.</summary>
    private const int Varied = 12;

    private Citations()
    {
        foreach (var kind in Samples.All)
        {
            var designs = Samples.Seeded(kind.Type, Seeds).Select(member => Add(member.Design(showWorking: true))).ToList();
            foreach (var member in designs.Take(Varied).SelectMany(Variants))
            {
                Add(member.Check(showWorking: true));
            }

            foreach (var example in kind.Examples)
            {
                Add(example.Run(showWorking: true));
            }
        }

        foreach (var result in RareMembers.Results)
        {
            result.Errors.ShouldBeEmpty();
            Add(result);
        }
    }

    public static Citations Found { get; } = new();

    /// <summary>By a check, a step, a note or a table.</summary>
    public HashSet<(string Type, string Clause)> Applied { get; } = [];

    /// <summary>As not checked.</summary>
    public HashSet<(string Type, Omission Omission)> Listed { get; } = [];

    /// <summary>In harsh conditions, and with each input for bars left out in turn.</summary>
    private static IEnumerable<Member> Variants(Member member)
    {
        yield return member with { FireRating = 4, Exposure = Exposure.Severe };
        foreach (var input in member.Kind.Inputs.StatedIn(member).Where(input => input.Description.Topic == Topic.Reinforcement))
        {
            var copy = member with { };
            input.Set(copy, input.Default);
            yield return copy;
        }
    }

    private static string ClauseOf(Entry entry) => entry switch
    {
        StepEntry step => step.Step.Clause,
        CheckEntry check => check.Check.Clause,
        NoteEntry note => note.Clause,
        TableEntry table => table.Clause,
        _ => "",
    };

    private Member Add(MemberResult result)
    {
        var type = result.Member.Kind.Type;
        Applied.UnionWith(result.Entries.Select(ClauseOf).Where(clause => clause.Length > 0).Select(clause => (type, clause)));
        Listed.UnionWith(result.Findings.Omissions.Select(omission => (type, omission)));
        return result.Member;
    }
}
