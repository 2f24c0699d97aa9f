using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Sariya.Workbench.Tests;

public sealed class DesigningTests(SharedBrowser.Instance browser) : BrowserTest(browser)
{
    [Fact]
    public async Task The_first_screen_offers_every_kind_and_each_shows_a_finished_design()
    {
        await Open();
        foreach (var kind in MemberKind.All)
        {
            await Page.Locator($"[data-kind='{kind.Type}']").ClickAsync();
            await Expect(Sheet.Locator(".banner")).ToContainTextAsync(kind.Title);
            await ExpectStatus("PASS");
            await Expect(Page.Locator("#drawing svg").First).ToBeVisibleAsync();
            (await Page.EvaluateAsync<string[]>(Unlabelled)).ShouldBeEmpty(kind.Type);
            (await Page.EvaluateAsync<bool>(ScrollsSideways)).ShouldBeFalse($"{kind.Type} is wider than a laptop");
            await Button("Undo").ClickAsync();
        }
    }

    [Fact]
    public async Task A_continuous_beam_is_designed_from_the_form_made_to_fail_and_mended()
    {
        await OpenProject();
        await Button("Add").ClickAsync();
        await Button("Beam").ClickAsync();
        await Field("spans").FillAsync("5, 5");
        await Button("Add a row to point loads").ClickAsync();
        await Field("point_loads[1].at").FillAsync("2.5");
        await Field("point_loads[1].dead_load").FillAsync("33.25");
        await Expect(Sheet).ToContainTextAsync("33.25");
        await ExpectStatus("PASS");

        // Over the middle support 1.5 x 32 x 5² / 8 = 150 kNm, and 2-12 give under 50.
        await Field("top_bars").FillAsync("2-12");
        await ExpectStatus("FAIL");
        await Button("Design the bars afresh").ClickAsync();
        await ExpectStatus("PASS");
    }

    [Fact]
    public async Task A_section_is_designed_from_the_form_as_it_is_typed()
    {
        await OpenExample("beam-section");
        foreach (var (key, text) in new[] { ("width", "230"), ("depth", "450"), ("moment", "85"), ("shear", "70"), ("concrete", "M20") })
        {
            await Field(key).ClearAsync();
            await Field(key).PressSequentiallyAsync(text);
        }

        var expected = new BeamSection
        {
            Concrete = M20,
            Steel = Fe500,
            Width = 230,
            Depth = 450,
            Moment = 85 * KiloNewtonMetre,
            Shear = 70 * KiloNewton,
        }.Design();
        await Expect(Sheet).ToContainTextAsync("M20");
        await ExpectStatus("PASS");
        await Expect(Field("bottom_bars")).ToHaveAttributeAsync("placeholder", expected.Reinforcement["bottom_bars"]);
        await Expect(Page.Locator("#drawing")).ToContainTextAsync(expected.Reinforcement["stirrups"]);
        await Expect(Members).ToContainTextAsync("230 × 450");
    }

    [Fact]
    public async Task The_server_never_writes_over_a_field_that_is_being_typed_in()
    {
        await OpenProject();
        await Field("id").EvaluateAsync("""
            field => {
              const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
              window.overwrites = [];
              Object.defineProperty(field, "value", { get, set(text) { overwrites.push(text); set.call(this, text); } });
            }
            """);
        await Field("id").PressAsync("End");
        await Field("id").PressSequentiallyAsync(" at grid 7");
        await Expect(Members).ToContainTextAsync("B1 at grid 7");
        (await Page.EvaluateAsync<string[]>("overwrites")).ShouldBeEmpty();
    }

    [Fact]
    public async Task A_failure_leads_to_its_step_and_the_remedy_mends_it()
    {
        await OpenProject();
        await Field("depth").FillAsync("250");
        await ExpectStatus("FAIL");
        await Expect(Tally).ToHaveTextAsync("1 member: 1 fail");

        var failure = Page.Locator("#checks .fail button").First;
        var clause = await failure.Locator("cite").InnerTextAsync();
        await failure.ClickAsync();
        await Expect(Sheet.Locator(".check.fail:focus cite")).ToHaveTextAsync(clause);
        await Expect(Sheet.Locator(".check.fail:focus")).ToBeInViewportAsync();

        await Page.GetByRole(AriaRole.Button, new() { Name = "Set depth to" }).ClickAsync();
        await ExpectStatus("PASS");
        await Expect(Field("depth")).Not.ToHaveValueAsync("250");
    }

    [Fact]
    public async Task The_readers_place_on_the_sheet_is_kept_while_a_number_is_half_typed()
    {
        await OpenProject();
        await Page.Locator("#checks li button").First.ClickAsync();
        var step = Page.Locator($"#{await Sheet.Locator(".check:focus").GetAttributeAsync("id")}");
        await Field("depth").FillAsync("6");
        await ExpectStatus("INVALID");
        await Expect(Page.Locator(".scroll[inert]")).ToHaveCountAsync(1);
        await Field("depth").FillAsync("605");
        await ExpectStatus("PASS");
        await Expect(step).ToBeInViewportAsync();
    }

    [Fact]
    public async Task An_override_is_rechecked_and_a_release_is_designed_again()
    {
        await OpenProject();
        var designed = (await Field("bottom_bars").GetAttributeAsync("placeholder"))!;
        await Button("Override bottom bars").ClickAsync();
        await Expect(Field("bottom_bars")).ToHaveValueAsync(designed);

        // 2-12 give about 0.87 x 500 x 226 x 545 = 54 kNm, against 240.
        await Field("bottom_bars").FillAsync("2-12");
        await ExpectStatus("FAIL");
        await Button("Release bottom bars").ClickAsync();
        await ExpectStatus("PASS");
        await Expect(Field("bottom_bars")).ToHaveAttributeAsync("placeholder", designed);
    }

    [Fact]
    public async Task Check_only_adds_no_bars_until_the_design_is_kept()
    {
        await OpenProject();
        await Button("Check only").ClickAsync();
        await ExpectStatus("FAIL");
        await Button("Design").ClickAsync();
        await ExpectStatus("PASS");
        await Button("Keep this design").ClickAsync();
        await Expect(Field("stirrups")).Not.ToHaveValueAsync("");
        await Button("Check only").ClickAsync();
        await Expect(Button("Check only")).ToHaveAttributeAsync("aria-pressed", "true");
        await ExpectStatus("PASS");
    }

    [Fact]
    public async Task Errors_stand_beside_their_field_and_rare_inputs_are_folded()
    {
        await OpenProject(Desk.Project.Replace("shear: 180", "sheer: 180"));
        await Expect(Page.Locator(".stray")).ToContainTextAsync("Did you mean shear?");
        await Button("Remove sheer").ClickAsync();
        await Field("width").FillAsync("0.3");
        await Expect(Page.Locator("#field-width-problems")).ToContainTextAsync("If you mean metres");
        await Expect(Field("width")).ToHaveAttributeAsync("aria-invalid", "true");
        await Field("width").FillAsync("0.3 m");
        await ExpectStatus("PASS");

        await Expect(Field("aggregate_size")).ToBeHiddenAsync();
        await Page.GetByRole(AriaRole.Button, new() { NameRegex = new Regex("^Materials: ") }).ClickAsync();
        await Expect(Page.GetByLabel("Aggregate size (mm)")).ToHaveAttributeAsync("placeholder", "20");
    }

    [Fact]
    public async Task Rows_of_a_list_are_added_typed_in_and_removed()
    {
        await OpenExample("column");
        await Page.GetByRole(AriaRole.Button, new() { NameRegex = new Regex("^Loads: ") }).ClickAsync();
        foreach (var key in new[] { "axial", "moment_x", "moment_y" })
        {
            await Field(key).ClearAsync();
        }

        await Button("Add a row to load cases").ClickAsync();
        await Field("load_cases[1].axial").PressSequentiallyAsync("900");
        await Button("Add a row to load cases").ClickAsync();
        await Field("load_cases[2].axial").FillAsync("lots");
        await Expect(Field("load_cases[2].axial")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Field("load_cases[1].axial")).ToHaveAttributeAsync("aria-invalid", "false");

        // 300 x 500 with 6 % steel squashes at 0.4 x 25 x 141000 + 0.67 x 500 x 9000 = 4425 kN.
        await Field("load_cases[2].axial").FillAsync("9000");
        await ExpectStatus("FAIL");
        await Button("Remove row 2 of load cases").ClickAsync();
        await ExpectStatus("PASS");
    }

    [Fact]
    public async Task Members_are_duplicated_chosen_deleted_and_restored_by_keyboard()
    {
        await OpenProject();
        await Button("Duplicate").PressAsync("Enter");
        await Expect(Members).ToContainTextAsync(["B1", "B2"]);
        await Expect(Field("id")).ToHaveValueAsync("B2");
        await Page.Locator("#members").PressAsync("ArrowUp");
        await Expect(Field("id")).ToHaveValueAsync("B1");
        await Page.Keyboard.PressAsync("Delete");
        await Expect(Field("id")).ToHaveValueAsync("B2");
        await Expect(Members).ToHaveCountAsync(1);
        await Page.Keyboard.PressAsync("Control+z");
        await Expect(Members).ToContainTextAsync(["B1", "B2"]);
        await Expect(Field("id")).ToHaveValueAsync("B1");
        await Page.Keyboard.PressAsync("Control+y");
        await Expect(Members).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task An_id_with_markup_stays_text()
    {
        const string Id = "<img src=x onerror=alert(1)><i id=\"planted\">&amp;</i>";
        await OpenProject();
        await Field("id").FillAsync(Id);
        await Expect(Members.Locator("strong")).ToHaveTextAsync(Id);
        await Expect(Sheet.Locator("h2")).ToHaveTextAsync(Id);
        await Expect(Page.Locator("#planted, img[src=x]")).ToHaveCountAsync(0);

        await Field("concrete").FillAsync(Id);
        await Expect(Page.Locator("#field-concrete-problems")).ToContainTextAsync("planted");
        await Expect(Page.Locator("#planted, img[src=x]")).ToHaveCountAsync(0);
    }

    private const string ScrollsSideways = "[...document.querySelectorAll('html, .form, .scroll')].some(e => e.scrollWidth > e.clientWidth)";

    private const string Unlabelled = """
        [...document.querySelectorAll('input:not([hidden]), select, textarea, button')]
            .filter(e => !(e.labels.length || e.ariaLabel || (e.tagName === 'BUTTON' && e.textContent.trim()))).map(e => e.outerHTML)
        """;
}
