namespace Sariya;

/// <summary>A size that the search for the cheapest member may vary, with its default range.</summary>
/// <param name="Key">The input's key.</param>
/// <param name="Least">In mm: the range goes no lower, unless the usual size does.</param>
/// <param name="From">The start of the range, as a multiple of the usual size: the one that is designed without a search.</param>
/// <param name="To">Its end, likewise.</param>
internal sealed record OpenSize(string Key, double Least, double From, double To)
{
    /// <summary>Whether it is certain that more of this size never means less concrete or formwork. Only then are sizes passed over.</summary>
    public bool OnlyAdds { get; init; }

    public bool IsWidth => Key == "width";

    public double? Of(Member member) => (double?)InputOf(member).Get(member);

    public Member SetOn(Member member, double size)
    {
        var copy = member with { };
        InputOf(copy).Set(copy, size);
        return copy;
    }

    /// <summary>The lower limit, which may be a width such as 230, and then each multiple of the step up to the upper one.</summary>
    public double[] Range(Member usual, SizeLimits limits)
    {
        var ((min, max), step) = (limits.On(this), limits.Step);
        var size = Of(usual) ?? min ?? Least;
        var least = min ?? Math.Min(Math.Min(size, max ?? size), Math.Max(Least, Numbers.RoundDown(From * size, step)));
        var greatest = max ?? Math.Min(InputOf(usual).Description.Max, Numbers.RoundUp(To * Math.Max(size, least), step));
        var below = Numbers.RoundDown(least, step);
        var steps = (int)Math.Max(0, Math.Round((Numbers.RoundDown(greatest, step) - below) / step));
        return [least, .. Enumerable.Range(1, steps).Select(count => below + count * step)];
    }

    private Input InputOf(Member member) => member.Kind.Inputs.Find(Key)!;
}
