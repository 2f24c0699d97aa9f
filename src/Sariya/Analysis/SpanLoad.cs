namespace Sariya;

/// <summary>A downward load on one span, placed from that span's left end. It varies linearly; with no length it is a force.</summary>
internal readonly record struct SpanLoad(int Span, double From, double To, double Start, double End)
{
    public bool IsPoint => To == From;

    public double Total => IsPoint ? Start : (Start + End) / 2 * (To - From);

    public static SpanLoad Uniform(int span, double length, double intensity) => new(span, 0, length, intensity, intensity);

    public static SpanLoad Point(int span, double at, double force) => new(span, at, at, force, force);

    public SpanLoad Times(double factor) => this with { Start = Start * factor, End = End * factor };

    /// <summary>The part of the load that lies to the left of a section.</summary>
    public double ForceBefore(double x, Side side)
    {
        if (x <= From || x >= To)
        {
            return x > From || (IsPoint && x == From && side == Side.Right) ? Total : 0;
        }

        var length = x - From;
        return length * (Start + (End - Start) * length / (To - From) / 2);
    }

    /// <summary>The moment of that part about the section.</summary>
    public double MomentBefore(double x)
    {
        if (x <= From || IsPoint)
        {
            return Start * Math.Max(0, x - From);
        }

        var length = Math.Min(x, To) - From;
        var rise = (End - Start) * length / (To - From);
        return length * (Start * (x - From - length / 2) + rise / 2 * (x - From - 2 * length / 3));
    }
}
