namespace Sariya.Reports.Sheets;

/// <summary>Writes MathML Core. Browsers do not wrap it, so each unbreakable part is an element of its own.</summary>
internal static class MathMl
{
    public static void Math(this Markup html, MathNode node)
    {
        if (node is Breakable breakable)
        {
            using var group = html.Open("span", breakable.IsHanging ? "group hanging" : "group");
            foreach (var part in breakable.Parts)
            {
                html.Math(part);
            }
        }
        else
        {
            using var math = html.Open("math");
            html.Contents(node);
        }
    }

    public static void Phrase(this Markup html, string tag, Phrase phrase, string? style = null)
    {
        using var element = html.Open(tag, style);
        html.Phrase(phrase);
    }

    public static void Phrase(this Markup html, Phrase phrase)
    {
        foreach (var (text, symbol) in phrase.Parts)
        {
            if (symbol is null)
            {
                html.Text(text);
            }
            else
            {
                html.Math(symbol);
            }
        }
    }

    /// <summary>For the inside of an element that is itself a row.</summary>
    private static void Contents(this Markup html, MathNode node)
    {
        var isFirst = true;
        foreach (var item in node is Sequence sequence ? sequence.Flattened() : [node])
        {
            html.Single(item, isFirst);
            isFirst = false;
        }
    }

    private static void Single(this Markup html, MathNode node, bool isFirst = false)
    {
        switch (node)
        {
            case Letter letter:
                html.Element("mi", letter.Text);
                break;
            case Numeral numeral:
                html.Element("mn", numeral.Text);
                break;
            case Word or Mark:
                html.Element("mtext", node.ToText());
                break;
            case Infix infix:
                html.Element("mo", infix.Text, null, ("form", isFirst ? "infix" : null));
                break;
            case Gap:
                html.Element("mspace", "");
                break;
            case Fraction fraction:
                html.Pair("mfrac", fraction.Above, fraction.Below);
                break;
            case Scripted scripted:
                html.Pair(scripted.IsRaised ? "msup" : "msub", scripted.Base, scripted.Script);
                break;
            case Bracketed bracketed:
                html.Brackets(bracketed);
                break;
            case Radical radical:
                html.Row("msqrt", radical.Inner);
                break;
            case Answer answer:
                html.Row("mrow", answer.Inner, "answer");
                break;
            default:
                html.Row("mrow", (Sequence)node);
                break;
        }
    }

    private static void Row(this Markup html, string tag, MathNode inner, string? style = null)
    {
        using var row = html.Open(tag, style);
        html.Contents(inner);
    }

    private static void Pair(this Markup html, string tag, MathNode first, MathNode second)
    {
        using var pair = html.Open(tag);
        html.Single(first);
        html.Single(second);
    }

    private static void Brackets(this Markup html, Bracketed bracketed)
    {
        var tag = bracketed.IsTall ? "mo" : "mtext";
        using var row = html.Open("mrow");
        html.Element(tag, bracketed.Open);
        html.Contents(bracketed.Inner);
        html.Element(tag, bracketed.Close);
    }
}
