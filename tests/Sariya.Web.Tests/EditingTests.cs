using System.Text;

namespace Sariya.Workbench.Tests;

public sealed class EditingTests
{
    [Fact]
    public void After_any_edits_the_results_are_those_of_the_saved_file_calculated_afresh()
    {
        var random = new Random(9);
        var draft = Drafts.Read();
        var results = new DraftResults(draft, Mode.Design);
        for (var step = 0; step < 150; step++)
        {
            draft = RandomEdit(draft, random);
            results = new DraftResults(draft, random.Chance(0.1) ? Mode.Check : Mode.Design, results);
            var afresh = Project.Join(Project.Bind(ProjectReader.Read("office.yaml", ProjectFile.ContentOf(draft))))
                .Run(results.Mode, cancellation: TestContext.Current.CancellationToken);
            results.Rows.Select(row => Describe(row.Calculate())).ShouldBe(afresh.Select(Describe), $"step {step}");
        }

        static string Describe(Outcome outcome) =>
            $"{outcome.Result.Member.Id} {outcome.StatusName} {outcome.Result.Governing} "
            + $"{string.Join(' ', outcome.Problems.Select(problem => problem.Key).Order())}";
    }

    [Fact]
    public void An_edit_recalculates_only_its_own_member_and_the_title_none()
    {
        var draft = Drafts.Read(Desk.Project + "  - { id: B2, type: beam-section, width: 230, moment: 50 }");
        var before = new DraftResults(draft, Mode.Design);
        before.Complete(TestContext.Current.CancellationToken);

        new DraftResults(draft.With(1, "moment", "60"), Mode.Design, before).Pending.ShouldBe(1);
        new DraftResults(WithHead(draft, "project", "Clinic", isTitle: true), Mode.Design, before).Pending.ShouldBe(0);
        new DraftResults(WithHead(draft, "concrete", "M30", isTitle: false), Mode.Design, before).Pending.ShouldBe(2);
    }

    [Fact]
    public async Task Starting_a_chore_again_cancels_the_run_in_progress_and_a_fault_is_reported()
    {
        var (runs, faults) = (0, new List<string>());
        var chore = new Chore(
            cancellation => Interlocked.Increment(ref runs) == 1 ? Task.Delay(Timeout.Infinite, cancellation) : throw new IOException("Second"),
            error => faults.Add(error.Message));
        chore.Start();
        await Patience.Until(() => runs == 1);
        chore.Start();
        await chore.Finished.WaitAsync(Patience.Limit, TestContext.Current.CancellationToken);
        faults.ShouldBe(["Second"]);
    }

    [Fact]
    public void Typing_in_one_field_is_undone_in_one_step()
    {
        var workspace = new Workspace(Drafts.Read());
        foreach (var (key, text) in new[] { ("depth", "4"), ("depth", "45"), ("depth", "450"), ("width", "230") })
        {
            workspace.Form().Field(key).Type(text);
        }

        workspace.Undo();
        (workspace.Form().Field("width").Text, workspace.Form().Field("depth").Text).ShouldBe(("300", "450"));
        workspace.Undo();
        workspace.Form().Field("depth").Text.ShouldBe("600");
        workspace.CanUndo.ShouldBeFalse();
        workspace.Redo();
        workspace.Form().Field("depth").Text.ShouldBe("450");
    }

    [Fact]
    public void Files_read_together_keep_their_own_defaults()
    {
        var draft = Drafts.Upload(("a.yaml", Desk.Project), ("b.csv", "Mark,b,D,Mu\nB2,230,450,85\n"));
        new DraftResults(draft, Mode.Design).Rows.Select(row => row.Calculate().Result.Status).ShouldBe([Status.Pass, Status.Invalid]);
    }

    [Theory]
    [InlineData("B1", "B2")]
    [InlineData("B9", "B9")]
    public void A_copy_takes_the_next_free_id(string wanted, string expected) => Drafts.Read().FreeId(wanted).ShouldBe(expected);

    [Fact]
    public void A_list_typed_on_one_line_is_saved_as_a_list_and_a_mistake_as_it_was_typed()
    {
        Saved("12, 16").ShouldContain("bar_diameters: [12, 16]");
        Saved("12, ").ShouldContain("bar_diameters: \"12, \"");

        static string Saved(string text) => Encoding.UTF8.GetString(ProjectFile.ContentOf(Drafts.Read().With(0, "bar_diameters", text)));
    }

    private static Draft WithHead(Draft draft, string key, string text, bool isTitle) => draft with
    {
        Head = isTitle
            ? draft.Head with { Title = draft.Head.Title.With(key, new RawText(text)) }
            : draft.Head with { Defaults = draft.Head.Defaults.With(key, new RawText(text)) },
    };

    private static Draft RandomEdit(Draft draft, Random random)
    {
        var index = random.Next(draft.Rows.Length);
        return random.Next(8) switch
        {
            0 when draft.Rows.Length < 6 => draft.Insert(random.Next(draft.Rows.Length + 1), new Row(draft.Rows[index].Raw)),
            1 when draft.Rows.Length > 2 => draft.Remove(draft.Rows[index].Key),
            2 => WithHead(draft, "concrete", random.Pick("M20", "M30", "M35", "strong"), isTitle: false),
            3 => WithHead(draft, random.Pick("project", "defualts"), random.Pick("Clinic", "", ""), isTitle: true),
            4 or 5 => draft.With(index, "id", random.Pick("", "B1", "B2", "B3", "member-1")),
            6 => draft.With(index, "bottom_bars", random.Pick("", "2-12", "4-20")),
            _ => draft.With(index, "moment", random.Pick("50", "240", "-90", "a lot")),
        };
    }
}
