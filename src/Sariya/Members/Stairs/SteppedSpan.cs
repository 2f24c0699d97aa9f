namespace Sariya;

/// <summary>A stretch of a span under one uniform load on the strip.</summary>
internal readonly record struct Stretch(Term Load, Term Length);

/// <summary>A simple span under uniform loads that change in steps, seen from its first support. Everything is a formula.</summary>
internal sealed class SteppedSpan(IReadOnlyList<Stretch> stretches, Term span)
{
    public SteppedSpan Reversed => new([.. stretches.Reverse()], span);

    public Term Reaction => Turning(span) / span;

    /// <summary>Where the shear is zero.</summary>
    public Term Peak(Term reaction)
    {
        var (left, start) = (reaction, (Term)0);
        for (var i = 0; ; i++)
        {
            var (load, length) = stretches[i];
            if (left <= load * length || i == stretches.Count - 1)
            {
                return Add(start, left / load);
            }

            (left, start) = (left - load * length, Add(start, length));
        }
    }

    public Term MomentAt(Term reaction, Term x) => x > 0 ? reaction * x - Turning(x) : 0;

    private static Term Add(Term sum, Term next) => sum.Value == 0 ? next : sum + next;

    /// <summary>The moment about a section of the loads before it.</summary>
    private Term Turning(Term x)
    {
        const double Hair = 1e-6;
        var (sum, arm) = ((Term)0, x);
        foreach (var (load, length) in stretches)
        {
            if (arm > Hair)
            {
                sum = Add(sum, arm > length + Hair
                    ? load * length * (arm - length / 2)
                    : load * Square(arm >= length - Hair ? length : arm) / 2);
            }

            arm -= length;
        }

        return sum;
    }
}
