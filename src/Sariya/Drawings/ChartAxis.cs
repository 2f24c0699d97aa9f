namespace Sariya;

/// <summary>An axis of a chart. Values are given in N and mm and shown in its <paramref name="Unit"/>.</summary>
internal sealed record ChartAxis(string Title, Unit Unit = Unit.None)
{
    /// <summary>Values grow downwards or leftwards, as for moments drawn on the tension side.</summary>
    public bool IsReversed { get; init; }

    public bool ShowsZero { get; init; } = true;

    /// <summary>The axis ends where the data do, as along a beam, and not at the next round number.</summary>
    public bool IsTight { get; init; }

    public string Caption => Unit == Unit.None ? Title : $"{Title} ({Unit.Facts().Typeset})";

    /// <summary>Lays the axis over a range of values, with ticks about <paramref name="pitch"/> apart.</summary>
    public AxisRuling Rule(double least, double most, double length, double pitch)
    {
        var (low, high) = (Unit.Show(ShowsZero ? Math.Min(0, least) : least), Unit.Show(ShowsZero ? Math.Max(0, most) : most));
        high = high - low > 1e-9 ? high : low + 1;
        var rough = (high - low) / Math.Max(2, length / pitch);
        var decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = decade * (rough / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        return IsTight
            ? new(this, low, high, step, length)
            : new(this, Numbers.RoundDown(low, step), Numbers.RoundUp(high, step), step, length);
    }
}

/// <summary>An axis laid along so many mm of paper. Its ends and step are in the axis's unit.</summary>
internal sealed record AxisRuling(ChartAxis Axis, double Low, double High, double Step, double Length)
{
    /// <summary>Paper for each N or mm.</summary>
    public double Stretch => Length / Axis.Unit.Read(High - Low);

    public IEnumerable<(double At, string Text)> Ticks =>
        from index in Enumerable.Range(0, (int)Math.Round((Numbers.RoundDown(High, Step) - Numbers.RoundUp(Low, Step)) / Step) + 1)
        let value = Math.Round(Numbers.RoundUp(Low, Step) / Step + index) * Step
        select (Place(Axis.Unit.Read(value)), Numbers.Exact(Numbers.ToDigits(value, 10)));

    public double Place(double value) => (Axis.IsReversed ? High - Axis.Unit.Show(value) : Axis.Unit.Show(value) - Low) / (High - Low) * Length;
}
