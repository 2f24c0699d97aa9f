namespace Sariya.Reports.Sheets;

/// <summary>Cuts a formula that is longer than a line into pieces. A fraction that is too long is set on the line first.</summary>
internal static class Wrapping
{
    /// <summary>The longest piece, in ems: a little under the width of the sheet's column of maths.</summary>
    private const double Longest = 28;

    /// <summary>The formula after its <paramref name="sign"/>, with places to break if it needs them.</summary>
    public static MathNode After(Infix? sign, MathNode formula)
    {
        if (Ems(formula) <= Longest)
        {
            return sign is null ? formula : new Sequence(sign, formula);
        }

        List<List<MathNode>> parts = [sign is null ? [] : [sign]];
        foreach (var piece in Pieces(formula))
        {
            if (piece is Infix or Gap or Mark { Text: "/" })
            {
                parts.Add([]);
            }

            parts[^1].Add(piece);
        }

        return new Breakable([.. parts.Select(part => new Sequence(part))], IsHanging: true);
    }

    /// <summary>A generous estimate of the width, whatever the font.</summary>
    public static double Ems(MathNode node) => node switch
    {
        Letter => 0.7,
        Numeral numeral => 0.58 * numeral.Text.Length,
        Word word => 0.58 * word.Text.Length,
        Infix => 1.25,
        Sequence sequence => sequence.Items.Sum(Ems),
        Fraction fraction => Math.Max(Ems(fraction.Above), Ems(fraction.Below)) + 0.3,
        Radical radical => Ems(radical.Inner) + 1,
        Scripted scripted => Ems(scripted.Base) + 0.75 * Ems(scripted.Script),
        Bracketed bracketed => Ems(bracketed.Inner) + 1.1,
        _ => 0.4,
    };

    private static List<MathNode> Pieces(MathNode node) => Ems(node) <= Longest ? [node] : node switch
    {
        Sequence sequence => [.. sequence.Items.SelectMany(Pieces)],
        Fraction fraction => Pieces(fraction.Inline()),
        Bracketed bracketed => [new Mark(bracketed.Open), .. Pieces(bracketed.Inner), new Mark(bracketed.Close)],
        Radical radical => Pieces(new Scripted(new Bracketed(radical.Inner), new Numeral("0.5"), IsRaised: true)),
        Scripted scripted when Pieces(scripted.Base) is var pieces => [.. pieces[..^1], scripted with { Base = pieces[^1] }],
        _ => [node],
    };
}
