using System.Globalization;

namespace Sariya.Tests;

/// <summary>The promises that hold for every kind of member.</summary>
public class EveryKindTests
{
    private const int Count = 150;

    public static TheoryData<string> Kinds => [.. MemberKind.All.Select(kind => kind.Type)];

    public static TheoryData<string, int> Examples =>
        [.. Samples.All.SelectMany(kind => kind.Examples.Select((_, index) => (kind.Type, index)))];

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_worked_example_gives_its_values(string type, int index)
    {
        var example = Samples.All.Single(kind => kind.Type == type).Examples[index];
        var result = example.Run();

        result.Errors.ShouldBeEmpty(example.Source);
        result.Status.ShouldBe(example.Status ?? result.Status, example.Source);
        foreach (var expected in example.Values)
        {
            result.Values[expected.Key].ShouldBe(expected.Value, example.Tolerance * expected.Value + 1e-6,
                $"{example.Source}: {expected.Key}");
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_starter_passes(string type) => MemberKind.Find(type)!.Example.Design().Status.ShouldBe(Status.Pass);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void What_design_passes_check_passes(string type)
    {
        var designs = Samples.Seeded(type, Count).Select(member => member.Design()).ToList();

        designs.Count(design => design.Status == Status.Pass).ShouldBeGreaterThan(Count / 2);
        foreach (var design in designs)
        {
            design.Errors.ShouldBeEmpty(design.Member.Id);
            design.Member.Check().Status.ShouldBe(design.Status, design.Member.Id);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Design_keeps_what_was_given(string type)
    {
        foreach (var member in Samples.Seeded(type, Count))
        {
            var designed = member.Design().Member;
            foreach (var input in member.Kind.Inputs.StatedIn(member))
            {
                // Bars given without a spacing gain one.
                input.Write(input.Get(designed)).ShouldStartWith(input.Write(input.Get(member)), customMessage: $"{member.Id}: {input.Key}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_printed_substitution_recomputes(string type)
    {
        foreach (var member in Samples.Seeded(type, Count))
        {
            var steps = member.Design(showWorking: true).Steps.Where(step => step.Substituted is not null).ToList();

            steps.ShouldNotBeEmpty(member.Id);
            foreach (var step in steps)
            {
                Calculator.Evaluate(step.Substituted!).ShouldBe(step.Value, 1e-3 * Math.Abs(step.Value) + 1e-9, $"{member.Id}: {step}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Results_are_the_same_with_working_on_and_off(string type)
    {
        foreach (var member in Samples.Seeded(type, Count))
        {
            var (quiet, shown) = (member.Design(), member.Design(showWorking: true));

            quiet.Steps.ShouldBeEmpty();
            Describe(shown).ShouldBe(Describe(quiet), member.Id);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Results_are_the_same_in_a_locale_with_decimal_commas(string type)
    {
        var members = Samples.Seeded(type, 20).ToList();
        var expected = members.ConvertAll(Everything);

        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("de-DE");

        members.ConvertAll(Everything).ShouldBe(expected);

        static string Everything(Member member) => member.Design(showWorking: true) is var result
            ? string.Join('\n', [.. Describe(result), .. result.Steps, result.Detail?.Summary, .. result.Detail?.Instructions ?? []])
            : "";
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_number_that_is_not_one_is_invalid(string type)
    {
        var kind = MemberKind.Find(type)!;
        foreach (var input in kind.Inputs.All.Where(input => input.Type == InputType.Number))
        {
            var member = kind.Example with { };
            input.Set(member, input.IsList ? input.ListOf([double.NaN]) : double.NaN);

            member.Design().Errors.ShouldContain(error => error.Key.StartsWith(input.Key, StringComparison.Ordinal), input.Key);
        }
    }

    private static List<string> Describe(MemberResult result) =>
    [
        result.Status.ToString(),
        .. result.Values.Select(value => $"{value.Key} {Numbers.Exact(value.Value)}"),
        .. result.Reinforcement.Select(bars => $"{bars.Key} {bars.Value}"),
        .. result.Checks.Select(check => $"{check} {Numbers.Exact(check.Utilisation)}"),
        .. result.Warnings,
        .. result.NotChecked,
    ];
}
