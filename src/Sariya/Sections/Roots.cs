namespace Sariya;

internal static class Roots
{
    private const int MostIterations = 100;
    private const double Precision = 1e-10;

    /// <summary>
    /// Where a rising function crosses zero, by false position (the Illinois method); the nearer bound if it does not cross.
    /// The function takes its <paramref name="state"/> as an argument so that a search allocates nothing.
    /// </summary>
    public static double Find<TState>(TState state, Func<TState, double, double> function, double low, double high)
    {
        var (below, above) = (function(state, low), function(state, high));
        if (below >= 0 || above <= 0)
        {
            return below >= 0 ? low : high;
        }

        var (root, lastSide) = (low, 0);
        for (var i = 0; i < MostIterations; i++)
        {
            var previous = root;
            root = low - below * (high - low) / (above - below);
            var value = function(state, root);
            if (value == 0 || (i > 0 && Math.Abs(root - previous) <= Precision * Math.Abs(root)))
            {
                break;
            }

            if (value < 0)
            {
                (low, below, above, lastSide) = (root, value, lastSide < 0 ? above / 2 : above, -1);
            }
            else
            {
                (high, above, below, lastSide) = (root, value, lastSide > 0 ? below / 2 : below, 1);
            }
        }

        return root;
    }
}
