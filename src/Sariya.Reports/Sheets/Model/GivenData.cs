using System.Collections;

namespace Sariya.Reports.Sheets;

/// <summary>A member's inputs in words, from their descriptions.</summary>
internal static class GivenData
{
    private const int LongestLabel = 44;
    private const int MostRows = 20;

    public static IEnumerable<Block> Of(MemberResult result, IReadOnlyList<Symbol> symbols)
    {
        var inputs = result.Member.Kind.Inputs.All.Where(input => input.Description.Topic != Topic.Identity).ToList();
        var facts = inputs.Where(input => input.Type != InputType.Group).Select(input => Describe(input, result, symbols));
        yield return new FactGrid([.. facts.OfType<Fact>()]);
        foreach (var input in inputs.Where(input => input.Type == InputType.Group && input.IsStated(result.Member)))
        {
            yield return Tabulate(input, result);
        }
    }

    /// <summary>What is taken when <paramref name="input"/> is left out; null if nothing is.</summary>
    public static Fact? Default(Input input) => input switch
    {
        { Description.Topic: Topic.Identity } or { IsRequired: true } => null,
        { Description.Otherwise: { } otherwise } =>
            new Fact(Label(input), otherwise.All("0123456789.".Contains) ? input.Unit.Append(otherwise) : otherwise),
        { Default: null or IEnumerable<object> } => null,
        _ => Value(input, input.Default) is { Length: > 0 } value ? new Fact(Label(input), value) : null,
    };

    private static Fact? Describe(Input input, MemberResult result, IReadOnlyList<Symbol> symbols)
    {
        var value = input.Get(result.Member) ?? (input.Key == "cover" ? result.Detail?.Cover : null);
        if (value is null || (input.Description.Rare && !input.IsStated(result.Member)) || Value(input, value) is not { Length: > 0 } text)
        {
            return null;
        }

        var symbol = symbols.FirstOrDefault(symbol => value.Equals(symbol.Value)
            && input.Description.Aliases.Contains(symbol.Name.Replace("_", "")));
        return new Fact(Phrase.Marked(symbol is null ? Label(input) : $"{Label(input)}, ${symbol.Name}$"), text, Origin(input, result, value));
    }

    private static string Origin(Input input, MemberResult result, object value) =>
        input.IsStated(result.Given) && input.Write(input.Get(result.Given)) == input.Write(value) ? ""
        : input.Description.Designed || input.Description.Topic == Topic.Reinforcement && input.IsStated(result.Member) ? "designed"
        : "default";

    private static Table Tabulate(Input input, MemberResult result)
    {
        var value = input.Get(result.Member)!;
        List<object> items = input.IsList ? [.. ((IEnumerable)value).Cast<object>()] : [value];
        var fields = input.Fields.All.Where(field => items.Exists(field.IsStated)).ToList();
        var origin = Origin(input, result, value) is { Length: > 0 } tag ? $" ({tag})" : "";
        var extent = items.Count > MostRows ? $": the first {MostRows} of {Numbers.Exact(items.Count)}; designed.yaml has them all" : "";
        return new Table(
            Label(input) + origin + extent,
            [.. fields.Select(field => KeyInWords(field) + (field.Unit == Unit.None ? "" : $" ({field.Unit.Facts().Typeset})"))],
            [.. items.Take(MostRows).Select(item => fields.Select(field => new Cell(Bare(field, field.Get(item)))).ToList())]);
    }

    /// <summary>The help's opening words where they are few enough, and otherwise the key.</summary>
    private static string Label(Input input)
    {
        var help = input.Description.Help;
        var (clause, opening) = (help.Split(';')[0], help.Split(';', ':', ',', '(')[0].TrimEnd());
        return help.StartsWith("Whether", StringComparison.Ordinal) ? KeyInWords(input)
            : clause.Length <= LongestLabel ? clause
            : opening.Length <= LongestLabel && opening.Contains(' ') ? opening
            : KeyInWords(input);
    }

    private static string KeyInWords(Input input) => Wording.Capitalised(input.Key.Replace('_', ' '));

    private static string Value(Input input, object value) =>
        Bare(input, value) is var text && text.Length > 0 && input.Type is InputType.Number or InputType.Integer
            ? input.Unit.Append(text)
            : text;

    private static string Bare(Input input, object? value) => value switch
    {
        double number => Numbers.Exact(Numbers.ToDigits(input.Unit.Show(number), 6)).Replace('-', '−'),
        bool flag => flag ? "yes" : "no",
        Enum choice => Choice.NameOf(choice).Replace('-', ' '),
        IEnumerable items when input.IsList =>
            string.Join(input.Type == InputType.Notation ? "; " : ", ", items.Cast<object>().Select(item => Bare(input, item))),
        _ => input.Write(value),
    };
}
