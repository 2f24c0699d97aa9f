namespace Sariya.Reports.Sheets;

/// <summary>Maths as it is to look. MathML, PDF and plain text are each written from this, so all three agree.</summary>
internal abstract record MathNode
{
    /// <summary>Whether it stands higher than a line of text, so that brackets round it must grow.</summary>
    public bool IsTall => this switch
    {
        Fraction => true,
        Sequence sequence => sequence.Items.Any(item => item.IsTall),
        Radical radical => radical.Inner.IsTall,
        Bracketed bracketed => bracketed.Inner.IsTall,
        Scripted scripted => scripted.Base.IsTall,
        _ => false,
    };
}

/// <summary>A quantity's letter, in italic.</summary>
internal sealed record Letter(string Text) : MathNode;

internal sealed record Numeral(string Text) : MathNode;

/// <summary>Upright text: a unit, a subscript or a function's name.</summary>
internal sealed record Word(string Text) : MathNode;

/// <summary>A sign set close to its neighbours: a leading minus, a solidus, a lone bracket.</summary>
internal sealed record Mark(string Text) : MathNode;

/// <summary>A sign with space on both sides. A line may break before it.</summary>
internal sealed record Infix(string Text) : MathNode;

/// <summary>The small space of an implied product, or after a comma. A line may break at it.</summary>
internal sealed record Gap : MathNode;

internal sealed record Sequence(params IReadOnlyList<MathNode> Items) : MathNode
{
    /// <summary>The items, with those of inner sequences in their place.</summary>
    public IEnumerable<MathNode> Flattened() => Items.SelectMany(item => item is Sequence inner ? inner.Flattened() : [item]);
}

internal sealed record Fraction(MathNode Above, MathNode Below) : MathNode
{
    /// <summary>The same quotient on one line.</summary>
    public Sequence Inline() => new(
        Above is Sequence above && above.Items.Any(item => item is Infix { Text: "+" or "−" }) ? new Bracketed(Above) : Above,
        new Mark("/"),
        Below is Sequence { Items: not [Word, Bracketed] } ? new Bracketed(Below) : Below);
}

internal sealed record Radical(MathNode Inner) : MathNode;

internal sealed record Scripted(MathNode Base, MathNode Script, bool IsRaised) : MathNode;

internal sealed record Bracketed(MathNode Inner, string Open = "(", string Close = ")") : MathNode;

/// <summary>The outcome of a line, in bold.</summary>
internal sealed record Answer(MathNode Inner) : MathNode;

/// <summary>Parts that move to the next line together, and are broken apart only if no line would hold them.</summary>
/// <param name="IsHanging">Whether lines after the first are indented, as those of one long formula are.</param>
internal sealed record Breakable(IReadOnlyList<MathNode> Parts, bool IsHanging = false) : MathNode;
