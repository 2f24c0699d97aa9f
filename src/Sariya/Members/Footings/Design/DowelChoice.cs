namespace Sariya;

/// <summary>Chooses the dowels, which a footing's columns share.</summary>
internal static class DowelChoice
{
    private const int SmallestColumnBar = 12;
    private const int FewestInRound = 6;

    /// <summary>Each bar is held against an arrangement as this share of its steel.</summary>
    private const double CostOfBar = 0.06;

    /// <summary>The lightest that serve; failing any, the most that fit of a middling size, for the checker to reject.</summary>
    public static Bars For(FootingLayout layout, Footing footing)
    {
        var joint = new JointCheck(layout, footing);
        var leastArea = layout.Stems.Max(stem => FootingClauses.LeastDowels(JointCheck.Area(Working.Off, stem)).Value);
        var largest = footing.ColumnBarDiameter + FootingClauses.DowelOversize ?? int.MaxValue;
        var smallest = Math.Min(SmallestColumnBar, footing.BarDiameters.Max());
        (int Count, int Diameter, double Cost) best =
            (FootingClauses.FewestDowels, footing.BarDiameters.Where(size => size >= smallest).Min(), double.MaxValue);
        foreach (var diameter in footing.BarDiameters.Where(size => size >= smallest && size <= largest))
        {
            var fewest = Math.Max(layout.Stems[0].IsRound ? FewestInRound : FootingClauses.FewestDowels, leastArea / BarSizes.Area(diameter));
            for (var count = (int)Numbers.RoundUp(fewest, 2); Cost(count, diameter) < best.Cost && Fits(count, diameter); count += 2)
            {
                if (joint.Suffices(count, diameter))
                {
                    best = (count, diameter, Cost(count, diameter));
                }
                else if (best.Cost == double.MaxValue && diameter <= 20)
                {
                    best = (count, diameter, best.Cost);
                }
            }
        }

        return new Bars(best.Count, best.Diameter);

        static double Cost(int count, int diameter) => count * BarSizes.Area(diameter) * (1 + CostOfBar * count);

        bool Fits(int count, int diameter) => Array.TrueForAll(
            layout.Stems, stem => new DowelRing(stem, count, diameter).Gap >= BarSpacing.LeastGap(diameter, footing.AggregateSize).Value);
    }
}
