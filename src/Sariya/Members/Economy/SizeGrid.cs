namespace Sariya;

/// <summary>Every size that a member may take: its open sizes, each over its range.</summary>
internal sealed class SizeGrid
{
    private readonly Member given;

    public SizeGrid(Member given)
    {
        var limits = given.SizeLimits ?? SizeLimits.None;
        (this.given, Sizes) = (given, OpenIn(given));
        Usual = Sizes.Aggregate((Held: given, Usual: given.Propose()), (state, size) => HoldWithin(limits, size, state)).Usual;
        Ranges = [.. Sizes.Select(size => size.Range(Usual, limits))];
    }

    public IReadOnlyList<OpenSize> Sizes { get; }

    public IReadOnlyList<double[]> Ranges { get; }

    /// <summary>The design without a search, but within the user's limits.</summary>
    public Member Usual { get; }

    public long Count => Ranges.Aggregate(1L, (count, range) => count * range.Length);

    /// <summary>A value for each of <see cref="Sizes"/>. No point comes before one that is smaller in every way.</summary>
    public IEnumerable<double[]> Points => Ranges.Aggregate<double[], IEnumerable<double[]>>([[]],
        (points, range) => points.SelectMany(_ => range, (point, size) => (double[])[.. point, size]));

    public static IReadOnlyList<OpenSize> OpenIn(Member member) => [.. member.VariableSizes.Where(size => size.Of(member) is null)];

    public Member At(double[] point) => Sizes.Index().Aggregate(given, (member, size) => size.Item.SetOn(member, point[size.Index]));

    /// <summary>
    /// Whether the concrete and formwork at <paramref name="point"/> are sure to be no less than at <paramref name="other"/>.
    /// </summary>
    public bool Encloses(double[] point, double[] other)
    {
        for (var i = 0; i < point.Length; i++)
        {
            if (point[i] < other[i] || (point[i] > other[i] && !Sizes[i].OnlyAdds))
            {
                return false;
            }
        }

        return true;
    }

    public override string ToString() => string.Join(" and ", Sizes.Zip(Ranges, (size, range) =>
        $"{size.Key} {(range.Length > 1 ? $"from {Numbers.Format(range[0])} to" : "of")} {Unit.Millimetre.Format(range[^1])}"));

    /// <summary>A beam that must be shallow needs more width, so the other sizes are designed again once one is held at its limit.</summary>
    private static (Member Held, Member Usual) HoldWithin(SizeLimits limits, OpenSize size, (Member Held, Member Usual) state)
    {
        var ((least, greatest), usual) = (limits.On(size), size.Of(state.Usual));
        var limit = usual < least ? least : usual > greatest ? greatest : null;
        return limit is { } value && size.SetOn(state.Held, value) is var held && Calculation.ErrorsIn(held, Mode.Design).Count == 0
            ? (held, held.Propose())
            : state;
    }
}
