using Sariya.Reports.Sheets;
using static Sariya.Maths;

namespace Sariya.Reports.Tests.Sheets;

public class TypesetterTests
{
    private static readonly Working Page = new(isRecording: true);
    private static readonly Term A = Page.Name("a", "", 2, Unit.None);
    private static readonly Term B = Page.Name("b", "", 3, Unit.None);
    private static readonly Term C = Page.Name("c", "", 5, Unit.None);

    public static TheoryData<string> Kinds => [.. MemberKind.All.Select(kind => kind.Type)];

    [Fact]
    public void Products_of_symbols_are_implied_unless_that_would_mislead()
    {
        Text(0.87 * A * B).ShouldBe("0.87 a b");
        Text(A * 0.87 * B).ShouldBe("a × 0.87 b");
        Text(A / B * C).ShouldBe("a/b × c");
        Text(2 * (A / B)).ShouldBe("2 × a/b");
        Text(Sin(A) * B).ShouldBe("sin a × b");
        Text(Page.Number(2) * 3).ShouldBe("2 × 3");
    }

    [Fact]
    public void Brackets_stand_only_where_they_are_needed()
    {
        Text(A + (B - C)).ShouldBe("a + b − c");
        Text(A - (B - C)).ShouldBe("a − (b − c)");
        Text(A * -B).ShouldBe("a (−b)");
        Text(Square(-A)).ShouldBe("(−a)²");
        Text(A / B / C).ShouldBe("a/(b c)");
        Text(Min(A, B + C, 300)).ShouldBe("min(a, b + c, 300)");
        Typesetter.Set(((A + B) / C).Expression!).ShouldBeOfType<Fraction>().Above.ToText().ShouldBe("a + b");
    }

    [Theory]
    [InlineData("tau_c_max", "τ", "c,max")]
    [InlineData("A_st", "A", "st")]
    [InlineData("Delta_cs", "Δ", "cs")]
    [InlineData("d'_x", "d′", "x")]
    public void A_name_has_its_Greek_letter_and_subscript(string name, string letter, string subscript)
    {
        var symbol = SymbolNames.Set(name).ShouldBeOfType<Scripted>();
        (symbol.Base.ToText(), symbol.Script.ToText(), symbol.IsRaised).ShouldBe((letter, subscript, false));
    }

    [Theory]
    [InlineData(200_000, "200000")]
    [InlineData(5.4e9, "5.4 × 10^9")]
    [InlineData(-24e6, "−24 × 10^6")]
    [InlineData(0.0035, "0.0035")]
    [InlineData(2.5e-6, "2.5 × 10^−6")]
    public void Extreme_numbers_take_a_power_of_ten(double value, string text) => Typesetter.Number(value).ToText().ShouldBe(text);

    [Fact]
    public void Constants_are_rounded_unless_the_answer_needs_their_figures()
    {
        Text(A * (1.0 / 3)).ShouldBe("a × 0.33333");
        Text(Page.Number(1.000002) - 1).ShouldBe("1.000002 − 1");
    }

    [Fact]
    public void Any_arithmetic_keeps_its_value_when_set_and_wrapped()
    {
        var compared = 0;
        for (var seed = 0; seed < 4000; seed++)
        {
            var term = RandomTerm(new Random(seed), depth: 5);
            if (term.Expression!.Parts().All(part => Math.Abs(part.Evaluate()) is > 1e-6 and < 1e12))
            {
                var set = Wrapping.After(null, Typesetter.Set(term.Expression));
                Calculator.Evaluate(Arithmetic(set)).ShouldBe(term.Value, 1e-3 * Math.Abs(term.Value), set.ToText());
                (set is Breakable wrapped ? wrapped.Parts : [set]).Max(Wrapping.Ems).ShouldBeLessThan(33, set.ToText());
                compared++;
            }
        }

        compared.ShouldBeGreaterThan(400);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_numbers_on_a_sheet_give_the_result_beside_them(string type)
    {
        var compared = 0;
        foreach (var result in Samples.Seeded(type, 5).Select(member => member.Design(showWorking: true)))
        {
            foreach (var row in MemberSheet.Of(result).Blocks.OfType<StepRow>())
            {
                var sides = row.Working.Parts.Select(side => Arithmetic(side)[" = ".Length..]).ToList();
                if (sides.Count == 3 || (sides.Count == 2 && row.Source is not null))
                {
                    var printed = Calculator.Evaluate(sides[^1].Split('\u00A0')[0].Replace("*pi/180", ""));
                    Calculator.Evaluate(sides[^2]).ShouldBe(printed, 1.2e-3 * Math.Abs(printed) + 1e-6, row.Working.ToText());
                    compared++;
                }
            }
        }

        compared.ShouldBeGreaterThan(20);
    }

    private static string Text(Term term) => Typesetter.Set(term.Expression!).ToText();

    /// <summary>
    /// The keys that a reader would press. Only the spelling of signs and functions changes; no bracket is added to an operand.
    /// </summary>
    private static string Arithmetic(MathNode node) => node switch
    {
        Sequence { Items: [Word or Scripted { IsRaised: false }, Gap, var argument] } applied =>
            $"{applied.Items[0].ToText()}({Arithmetic(argument)})",
        Sequence sequence => string.Concat(sequence.Items.Select(Arithmetic)),
        Breakable breakable => string.Concat(breakable.Parts.Select(Arithmetic)),
        Fraction fraction => Arithmetic(fraction.Inline()),
        Radical radical => $"sqrt({Arithmetic(radical.Inner)})",
        Bracketed bracketed => $"{(bracketed.Open == "|" ? "abs" : "")}({Arithmetic(bracketed.Inner)})",
        Scripted power => $"{Arithmetic(power.Base)}^({Arithmetic(power.Script)})",
        Answer answer => Arithmetic(answer.Inner),
        _ => node.ToText().Replace('×', '*').Replace('−', '-').Replace("π", "pi").Replace("°", "*pi/180"),
    };

    private static Term RandomTerm(Random random, int depth)
    {
        Term Next() => RandomTerm(random, depth - 1);
        return (depth == 0 ? -1 : random.Next(12)) switch
        {
            0 or 1 => Next() + Next(),
            2 or 3 => Next() - Next(),
            4 or 5 => Next() * Next(),
            6 or 7 => Next() / Next(),
            8 => -Next(),
            9 => Square(Next()),
            10 => Sqrt(Next()),
            11 => Max(Next(), Next()),
            _ => Page.Number(random.Pick(0.87, 2, 415, -12.5, 3e6, 0.00002)),
        };
    }
}
