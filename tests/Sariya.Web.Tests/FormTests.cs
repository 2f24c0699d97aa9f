namespace Sariya.Workbench.Tests;

public sealed class FormTests
{
    public static TheoryData<string> Types => [.. Samples.All.Select(kind => kind.Type)];

    [Theory]
    [MemberData(nameof(Types))]
    public void Any_member_can_be_typed_into_a_blank_form(string type)
    {
        foreach (var member in Samples.Seeded(type, 4).Select(sample => sample.Design().Member))
        {
            var workspace = new Workspace(Drafts.Read($"members: [ {{ type: {type} }} ]"));
            TypeIn(() => Forms.OfMember(workspace, workspace.Draft.Rows[0], preview: null), member);

            var (typed, problems) = MemberBinder.Bind(workspace.Draft.ToProject().Members[0]);
            problems.ShouldBeEmpty(member.Id);
            YamlWriter.Inline(MemberBinder.ToRaw(typed)).ShouldBe(YamlWriter.Inline(MemberBinder.ToRaw(member)));
        }
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void Overriding_all_that_was_designed_gives_a_member_that_checks_alike(string type)
    {
        var example = MemberKind.Find(type)!.Example;
        var workspace = new Workspace(Draft.Of(new ProjectFile("example"), new RawProject { Members = [MemberBinder.ToRaw(example)] }));
        var designed = workspace.Form().Fields.Where(input => input.Designed is not null).ToList();
        designed.ShouldNotBeEmpty();
        designed.ForEach(input => input.Change(_ => input.Designed));

        var result = new DraftResults(workspace.Draft, Mode.Check).Rows[0].Calculate().Result;
        result.Checks.Select(check => check.ToString()).ShouldBe(example.Design().Checks.Select(check => check.ToString()));
    }

    [Fact]
    public void A_field_tells_where_its_value_comes_from()
    {
        var form = new Workspace(Drafts.Read().With(0, "stirrups", "2L-10")).Form();
        (form.Field("concrete").Origin, form.Field("concrete").Placeholder).ShouldBe((Origin.Project, "M25"));
        (form.Field("exposure").Origin, form.Field("exposure").Placeholder).ShouldBe((Origin.Default, "mild"));
        (form.Field("cover").Origin, form.Field("cover").Placeholder).ShouldBe((Origin.Default, "25"));
        form.Field("bottom_bars").Origin.ShouldBe(Origin.Designer);
        form.Field("depth").IsOverridden.ShouldBeTrue();
        form.Field("stirrups").Completed.ShouldStartWith("2L-10 @ ");
    }

    [Fact]
    public void A_rare_input_is_folded_until_it_is_stated()
    {
        new Workspace(Drafts.Read()).Form().Field("taper").IsFolded.ShouldBeTrue();
        new Workspace(Drafts.Read().With(0, "taper", "0.1")).Form().Field("taper").IsFolded.ShouldBeFalse();
    }

    [Fact]
    public void Mistakes_in_the_defaults_are_shown_among_them()
    {
        var workspace = new Workspace(Drafts.Read(Desk.Project.Replace("steel: Fe500", "steel: Fe500, cover: 2, exposur: severe")));
        Forms.OfDefaults(workspace).Field("cover").Problems.ShouldHaveSingleItem().Message.ShouldContain("outside the range");
        Forms.OfDefaults(workspace).Field("steel").Problems.ShouldBeEmpty();
        Forms.OfDefaults(workspace).Strays.ShouldHaveSingleItem().Remove.ShouldNotBeNull().Invoke();
        Forms.OfDefaults(workspace).Strays.ShouldBeEmpty();
    }

    [Fact]
    public void Rows_that_a_schedule_holds_in_one_cell_are_edited_as_rows()
    {
        var workspace = new Workspace(Drafts.Read("members: [ { type: column, load_cases: '{ axial: 900 }, { axial: 700 }' } ]"));
        FormRows.Of(workspace.Form().Field("load_cases"))!.Row(1).Field("axial").Type("750");
        RawValues.Text(workspace.Draft.Rows[0].Raw.Find("load_cases")).ShouldBe("[{ axial: 900 }, { axial: 750 }]");
    }

    [Fact]
    public void A_remedy_moves_the_effective_depth_with_the_depth()
    {
        var results = new DraftResults(Drafts.Read().With(0, "depth", "250").With(0, "effective_depth", "200"), Mode.Design);
        var changes = Preview.Of(results, results.Rows[0]).Remedies
            .Single(remedy => remedy.Label.StartsWith("Set depth", StringComparison.Ordinal)).Changes;
        (Number("depth") - Number("effective_depth")).ShouldBe(50);

        double Number(string key) => Quantity.Read(changes.TextOf(key)!, Unit.Millimetre);
    }

    private static void TypeIn(Func<FormGroup> form, object source)
    {
        foreach (var input in InputSet.Of(source.GetType()).StatedIn(source))
        {
            var value = input.Get(source)!;
            if (input.Type != InputType.Group)
            {
                form().Field(input.Key).Type(input.Write(value));
                continue;
            }

            FormRows Rows() => FormRows.Of(form().Field(input.Key))!;
            foreach (var (index, row) in (input.IsList ? ((System.Collections.IEnumerable)value).Cast<object>() : [value]).Index())
            {
                if (input.IsList)
                {
                    Rows().Add();
                }

                TypeIn(() => Rows().Row(index), row);
            }
        }
    }
}
