using System.Text;

namespace Sariya.Files.Tests;

/// <summary>Keeps docs/keys.md true. Run with SARIYA_WRITE_DOCS=1 to write it afresh.</summary>
public class KeyReferenceTests
{
    [Fact]
    public void The_reference_lists_the_inputs_as_they_are() => Manual.ShouldRead("keys.md", Reference());

    private static string Reference()
    {
        var common = MemberKind.All[0].Inputs.All
            .Where(input => MemberKind.All.All(kind => kind.Inputs.Find(input.Key) is { } same && Row(same) == Row(input))).ToList();
        var page = new StringBuilder($"""
            # Keys

            <!-- Generated from the [Input] attributes. To refresh it, run the tests of Sariya.Files with SARIYA_WRITE_DOCS=1. -->

            Every key of a project file, which is also every heading of a table. [Input](input.md) explains the files, units and bar notation.
            A bare number is in the unit of its range. The other headings are read in tables only.

            Types: {string.Join(", ", MemberKind.All.Select(kind => $"[{kind.Type}](#{kind.Type})"))}.

            """);
        AddTable(page, "## Title block", "At the top of a project file, beside `format`, `defaults` and `members`.",
            InputSet.Of(typeof(TitleBlock)).All);
        AddTable(page, "## exports", "Beside the rules `beams`, `columns` and `footings`. See [Analysis exports](exports.md).",
            InputSet.Of(typeof(ExportOptions)).All);
        AddTable(page, "## Every member", "Beside `type`, which is required.", common);
        foreach (var kind in MemberKind.All)
        {
            AddTable(page, $"## {kind.Type}", $"{kind.Title}.",
                [.. kind.Inputs.All.Where(input => !common.Exists(shared => shared.Key == input.Key))]);
        }

        return page.ToString();
    }

    private static void AddTable(StringBuilder page, string heading, string lead, IReadOnlyList<Input> inputs)
    {
        page.AppendJoin('\n', ["", heading, "", lead, "", "| Key | Meaning | Takes | If left out | Other headings |",
            "|---|---|---|---|---|", .. inputs.Select(Row), ""]);
        foreach (var group in inputs.Where(input => input.Type == InputType.Group))
        {
            AddTable(page, $"### {group.Key}", group.IsList ? "The keys of each item." : "The keys of this group.", group.Fields.All);
        }
    }

    private static string Row(Input input) =>
        Manual.Row($"`{input.Key}`", input.Description.Help, input.Form(), input.WhenLeftOut(), string.Join(", ", input.Description.Aliases));
}
