namespace Sariya.Files;

/// <summary>
/// Gives like members the same bars. A band's bars are designed for all its combinations together, and each member is then checked
/// with them under its own. A band in which any member would not pass is halved, so no member ever loses its pass.
/// </summary>
internal static class Marks
{
    /// <summary>Replaces the outcomes of the members that it groups.</summary>
    /// <param name="most">The marks wanted for each family.</param>
    /// <returns>What to tell the user.</returns>
    public static IReadOnlyList<string> Group(Outcome[] outcomes, int most)
    {
        var alone = Cores.Map(outcomes.Length, index => Candidate.Of(index, outcomes[index].Result)).OfType<Candidate>().ToList();
        if (alone.Count == 0)
        {
            return ["Nothing was grouped. Only beams, columns and footings that pass, under lists of combinations, can share a mark."];
        }

        var bands = alone.GroupBy(each => each.Family).Select(family => family.OrderBy(each => each.Mass).ToArray())
            .SelectMany(family => Bands.Of(Array.ConvertAll(family, each => each.Mass), most).Select(band => family[band])).ToList();
        var marks = Named(Cores.Map(bands.Count, index => Share(bands[index])).SelectMany(shared => shared));
        var members = marks.SelectMany(mark => mark.Members, (mark, each) => each with { Built = each.Built with { Group = mark.Name } })
            .ToList();
        var checks = new Project(new TitleBlock(), members.ConvertAll(each => new ProjectMember(each.Built, []))).Run(Mode.Check);
        foreach (var (each, outcome) in members.Zip(checks))
        {
            outcomes[each.Index] = outcome;
        }

        var lines = marks.ConvertAll(mark =>
            $"{mark.Name} ({Names.Some([.. mark.Members.OrderBy(each => each.Index).Select(each => each.Given.Id)], shown: 3)})");
        return [Cost(alone, members, marks.Count, outcomes.Length), $"The marks are {Names.Some(lines, shown: 30)}."];
    }

    private static List<Candidate[]> Share(Candidate[] band)
    {
        if (band.Length == 1)
        {
            return [band];
        }

        var model = Family.UnderAllLoads([.. band.Select(each => each.Given)]).Design().Member;
        var shared = band.Select(each => each.With(Family.Adopting(each.Given, model).Check())).TakeWhile(each => each is not null)
            .OfType<Candidate>().ToArray();
        return shared.Length == band.Length ? [shared] : [.. Share(band[..(band.Length / 2)]), .. Share(band[(band.Length / 2)..])];
    }

    /// <summary>BM1, BM2 and so on for beams; CM for columns and FM for footings.</summary>
    private static List<(string Name, Candidate[] Members)> Named(IEnumerable<Candidate[]> marks) =>
        [.. marks.GroupBy(mark => mark[0].Given.Kind.Title[0]).SelectMany(kind => kind.Select((mark, i) => ($"{kind.Key}M{i + 1}", mark)))];

    private static string Cost(List<Candidate> alone, List<Candidate> shared, int marks, int members)
    {
        var (before, after) = (alone.Sum(each => each.Mass), shared.Sum(each => each.Mass));
        var concrete = (shared.Sum(each => each.Concrete) - alone.Sum(each => each.Concrete)) / Math.Pow(Units.Metre, 3);
        return $"Grouped {alone.Count} of {members} members into {Names.Counted(marks, "mark")}, and checked each with its mark's bars. "
            + $"Their steel goes from {Numbers.Exact(Math.Round(before))} kg to {Numbers.Exact(Math.Round(after))} kg, "
            + $"{Numbers.Exact(Math.Round(100 * Math.Abs(after - before) / Math.Max(before, 1), 1))} % {(after < before ? "less" : "more")}."
            + (concrete > 0.05 ? $" The footings take {Numbers.Exact(Math.Round(concrete, 1))} m³ more concrete." : "");
    }

    /// <param name="Built">With the bars that it passes with.</param>
    /// <param name="Mass">Of its steel, in kg.</param>
    private sealed record Candidate(int Index, string Family, Member Given, Member Built, double Mass = 0, double Concrete = 0)
    {
        public static Candidate? Of(int index, MemberResult result) =>
            result.Status == Status.Pass && Files.Family.KeyOf(result.Given) is { } family
                ? new Candidate(index, family, result.Given, result.Member).With(result)
                : null;

        public Candidate? With(MemberResult result) => result.Status != Status.Pass ? null : this with
        {
            Built = result.Member,
            Mass = result.Findings.LeastOf("steel_mass") ?? 0,
            Concrete = result.Detail?.Quantities?.Concrete ?? 0,
        };
    }
}
