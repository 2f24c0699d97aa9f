namespace Sariya.Reports.Sheets;

/// <summary>Writes maths on one line of plain text, with subscripts run in as engineers type them: τv = Vu/(b d).</summary>
internal static class MathText
{
    public static string ToText(this MathNode node) => node switch
    {
        Letter letter => letter.Text,
        Numeral numeral => numeral.Text,
        Word word => word.Text,
        Mark mark => mark.Text,
        Infix infix => $" {infix.Text} ",
        Sequence sequence => string.Concat(sequence.Items.Select(ToText)),
        Breakable breakable => string.Concat(breakable.Parts.Select(ToText)),
        Fraction fraction => fraction.Inline().ToText(),
        Radical radical => $"√({radical.Inner.ToText()})",
        Bracketed bracketed => bracketed.Open + bracketed.Inner.ToText() + bracketed.Close,
        Scripted scripted => scripted.Base.ToText() + (scripted.IsRaised ? Raised(scripted.Script) : scripted.Script.ToText()),
        Answer answer => answer.Inner.ToText(),
        _ => " ",
    };

    private static string Raised(MathNode exponent) => exponent switch
    {
        Numeral { Text: "2" } => "²",
        Numeral { Text: "3" } => "³",
        Numeral or Letter or Sequence { Items: [Mark, Numeral] } => "^" + exponent.ToText(),
        _ => $"^({exponent.ToText()})",
    };
}
