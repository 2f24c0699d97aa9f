namespace Sariya;

/// <summary>One span of a slab. An end at which the slab is continuous is <see cref="Support.Fixed"/>.</summary>
/// <param name="Span">The effective span.</param>
/// <param name="LeftBearing">From the left end of the effective span to the support's face.</param>
internal readonly record struct Bay(Term Span, double Clear, double LeftBearing, Support Left, Support Right)
{
    public bool IsCantilever => Left == Support.Free || Right == Support.Free;

    public bool HasSimpleEnd => Left == Support.Simple || Right == Support.Simple;

    public bool HasContinuousEnd => Left == Support.Fixed || Right == Support.Fixed;

    public SpanKind Kind => IsCantilever ? SpanKind.Cantilever
        : !HasContinuousEnd ? SpanKind.SimplySupported
        : HasSimpleEnd ? SpanKind.OneEndContinuous : SpanKind.Continuous;

    /// <summary>A span that is given as effective, and is drawn between the centres of its supports.</summary>
    /// <param name="isOverhang">Whether a cantilever is the end of a continuous slab.</param>
    public static Bay Effective(Term span, Plate plate, Support left, Support right, bool isOverhang = false)
    {
        var bay = new Bay(span, 0, 0, left, right);
        var bearing = bay.IsCantilever && !isOverhang ? Numbers.RoundUp(DepthForSpan(plate) / 2, 5) : plate.Member.SupportWidth / 2;
        bearing = Math.Min(bearing, span.Value / 2);
        return bay with { Clear = span.Value - (bay.IsCantilever ? 1 : 2) * bearing, LeftBearing = left == Support.Free ? 0 : bearing };
    }

    /// <summary>A span that is given between the faces of its supports (22.2).</summary>
    public static Bay Between(Working working, string symbol, double clear, Plate plate, Support left, Support right, bool isOverhang = false)
    {
        var bay = new Bay(0, clear, 0, left, right);
        var length = working.Name("l_c", "Clear span", clear, Unit.Metre);
        var depth = working.Name("d_0", "Thickness less the cover, which no effective depth exceeds", DepthForSpan(plate), Unit.Millimetre);
        var width = working.Name("b_s", "Width of support", plate.Member.SupportWidth, Unit.Millimetre);
        var isWide = !bay.IsCantilever && bay.HasContinuousEnd && EffectiveSpan.IsWide(width.Value, clear);
        var formula = bay.IsCantilever ? EffectiveSpan.OfCantilever(length, depth, width, isOverhang)
            : !isWide ? EffectiveSpan.OnNarrowSupports(length, depth, width, width)
            : bay.HasSimpleEnd ? EffectiveSpan.EndSpanOnWideSupports(length, depth, width) : length;
        var leftShare = left == Support.Free || (isWide && left == Support.Fixed) ? 0 : bay.IsCantilever || isWide ? 1 : 0.5;
        return bay with
        {
            Span = working.Step(symbol, "Effective span", formula, Unit.Metre, "22.2"),
            LeftBearing = leftShare * (formula.Value - clear)
        };
    }

    public Support End(Side side) => side == Side.Left ? Left : Right;

    public double Bearing(Side side) => side == Side.Left ? LeftBearing : Span.Value - Clear - LeftBearing;

    /// <summary>The position along the effective span that is so far from one of its ends.</summary>
    public double At(Side side, double distance) => side == Side.Left ? distance : Span.Value - distance;

    /// <summary>The span must not hang on the choice of bars, so it takes the greatest depth that they could have.</summary>
    private static double DepthForSpan(Plate plate) => Math.Max(plate.Thickness.Value - plate.Cover, plate.StatedDepth ?? 0);
}
