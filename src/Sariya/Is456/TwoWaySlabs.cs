namespace Sariya;

/// <summary>The moment coefficients of a panel. Those for hogging are zero where neither edge is continuous.</summary>
internal readonly record struct PanelCoefficients(Term ShortSagging, Term LongSagging, Term ShortHogging, Term LongHogging);

/// <summary>Panels supported on four sides (24.1 and Annex D).</summary>
internal static class TwoWaySlabs
{
    /// <summary>Beyond this ratio of its spans a panel spans one way (D-1.11).</summary>
    public const double GreatestRatio = 2;

    /// <summary>Each edge strip's share of the width (D-1.2).</summary>
    public const double EdgeStrip = 1.0 / 8;

    /// <summary>The share of the span for which top bars run from a continuous edge (D-1.5).</summary>
    public const double ContinuousReach = 0.3;

    /// <summary>The share of the span for which top bars run from a discontinuous edge (D-1.6).</summary>
    public const double DiscontinuousReach = 0.1;

    /// <summary>The share of the short span that corner steel covers (D-1.8).</summary>
    public const double CornerReach = 0.2;

    /// <summary>By the number of continuous long edges, and then of continuous short edges.</summary>
    private static readonly Case[][] Table26 =
    [
        [
            new(9, "four edges discontinuous", [], [0.056, 0.064, 0.072, 0.079, 0.085, 0.089, 0.100, 0.107], 0, 0.056),
            new(8, "only one short edge continuous", [], [0.043, 0.051, 0.059, 0.065, 0.071, 0.076, 0.087, 0.096], 0.057, 0.043),
            new(6, "two long edges discontinuous", [], [0.035, 0.043, 0.051, 0.057, 0.063, 0.068, 0.080, 0.088], 0.045, 0.035),
        ],
        [
            new(7, "only one long edge continuous", [0.057, 0.064, 0.071, 0.076, 0.080, 0.084, 0.091, 0.097],
                [0.043, 0.048, 0.053, 0.057, 0.060, 0.064, 0.069, 0.073], 0, 0.043),
            new(4, "two adjacent edges discontinuous", [0.047, 0.053, 0.060, 0.065, 0.071, 0.075, 0.084, 0.091],
                [0.035, 0.040, 0.045, 0.049, 0.053, 0.056, 0.063, 0.069], 0.047, 0.035),
            new(3, "one long edge discontinuous", [0.037, 0.044, 0.052, 0.057, 0.063, 0.067, 0.077, 0.085],
                [0.028, 0.033, 0.039, 0.044, 0.047, 0.051, 0.059, 0.065], 0.037, 0.028),
        ],
        [
            new(5, "two short edges discontinuous", [0.045, 0.049, 0.052, 0.056, 0.059, 0.060, 0.065, 0.069],
                [0.035, 0.037, 0.040, 0.043, 0.044, 0.045, 0.049, 0.052], 0, 0.035),
            new(2, "one short edge discontinuous", [0.037, 0.043, 0.048, 0.051, 0.055, 0.057, 0.064, 0.068],
                [0.028, 0.032, 0.036, 0.039, 0.041, 0.044, 0.048, 0.052], 0.037, 0.028),
            new(1, "an interior panel", [0.032, 0.037, 0.043, 0.047, 0.051, 0.053, 0.060, 0.065],
                [0.024, 0.028, 0.032, 0.036, 0.039, 0.041, 0.045, 0.049], 0.032, 0.024),
        ],
    ];

    private static ReadOnlySpan<double> Ratios => [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2];

    /// <summary>Table 26, for a panel whose corners are held down.</summary>
    public static PanelCoefficients Restrained(Working working, int continuousLongEdges, int continuousShortEdges, Term ratio)
    {
        const string Clause = "Table 26";
        var row = Table26[continuousLongEdges][continuousShortEdges];
        working.Note($"The corners are held down. This is case {row.Number}: {row.Name}.", Clause);
        return new PanelCoefficients(
            working.LookUp("alpha_x", "Coefficient for the short span, sagging", ratio, Ratios, row.ShortSagging, Unit.None, Clause),
            working.Given("alpha_y", "Coefficient for the long span, sagging", row.LongSagging, Unit.None, Clause),
            continuousLongEdges == 0
                ? 0
                : working.LookUp("alpha_x_h", "Coefficient for the short span, hogging", ratio, Ratios, row.ShortHogging, Unit.None, Clause),
            LongHogging(working, continuousLongEdges, continuousShortEdges));
    }

    /// <summary>Table 26 gives one value for all ratios of the spans.</summary>
    public static Term LongHogging(Working working, int continuousLongEdges, int continuousShortEdges) => continuousShortEdges == 0
        ? 0
        : working.Given("alpha_y_h", "Coefficient for the long span, hogging",
            Table26[continuousLongEdges][continuousShortEdges].LongHogging, Unit.None, "Table 26");

    /// <summary>Table 27, for a simply supported panel whose corners may lift.</summary>
    public static PanelCoefficients CornersFree(Working working, Term ratio) => new(
        working.LookUp("alpha_x", "Coefficient for the short span", ratio, Ratios,
            [0.062, 0.074, 0.084, 0.093, 0.099, 0.104, 0.113, 0.118], Unit.None, "Table 27"),
        working.LookUp("alpha_y", "Coefficient for the long span", ratio, Ratios,
            [0.062, 0.061, 0.059, 0.055, 0.051, 0.046, 0.037, 0.029], Unit.None, "Table 27"),
        0,
        0);

    /// <summary>The ratio of span to overall depth that note 2 to 24.1 allows; null where the note does not apply.</summary>
    /// <param name="loading">The imposed load, or the finishes if they are heavier.</param>
    public static double? OverallRatio(Steel steel, double shortSpan, double loading, bool isContinuous) =>
        steel.Strength <= 415 && Check.Holds(shortSpan, 3.5 * Units.Metre) && Check.Holds(loading, 3 * Units.KiloNewtonPerSquareMetre)
            ? (isContinuous ? 40 : 35) * (steel.IsDeformed ? 0.8 : 1)
            : null;

    private sealed record Case(int Number, string Name, double[] ShortHogging, double[] ShortSagging, double LongHogging, double LongSagging);
}
