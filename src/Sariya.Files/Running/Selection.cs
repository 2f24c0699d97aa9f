namespace Sariya.Files;

/// <summary>Picks members by id, or else by label or unique name.</summary>
internal static class Selection
{
    /// <param name="lists">Each is an id, or patterns parted by commas.</param>
    public static Project Only(this Project project, IReadOnlyList<string> lists, Place place, List<Problem> problems)
    {
        if (lists.Count == 0 || project.Members.Count == 0)
        {
            return project;
        }

        var ids = project.Members.Select(member => member.Member.Id).ToHashSet();
        var chosen = new HashSet<string>();
        foreach (var pattern in lists.SelectMany(list => ids.Contains(list) ? [list] : list.Split(',', StringSplitOptions.TrimEntries)))
        {
            var matches = ids.Contains(pattern) ? [pattern]
                : project.Members.Where(member => AnswersTo(member, pattern)).Select(member => member.Member.Id).ToList();
            chosen.UnionWith(matches);
            if (matches.Count == 0)
            {
                problems.Add(new(place, "", project.Skipped.FirstOrDefault(skipped => Names.Matches(pattern, skipped.Id)) is { } skipped
                    ? $"{skipped.Id} was skipped, because {skipped.Reason}."
                    : $"No member has the id \"{pattern}\". The ids are {Names.Some(ids)}."));
            }
        }

        var members = project.Members.Where(member => chosen.Contains(member.Member.Id)).ToList();
        var note = $"Only {members.Count} of the {project.Members.Count} members were chosen.";
        return project with { Members = members, Notes = [.. project.Notes, note] };
    }

    private static bool AnswersTo(ProjectMember member, string pattern) =>
        Names.Matches(pattern, member.Member.Id) || Names.Matches(pattern, member.Member.Label) || Names.Matches(pattern, member.UniqueName);
}
