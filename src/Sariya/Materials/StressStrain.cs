namespace Sariya;

/// <summary>The design stress-strain curves of the limit state of collapse (38.1, Figs. 21 and 23).</summary>
internal static class StressStrain
{
    /// <summary>Where the parabola of Fig. 21 levels off.</summary>
    public const double PeakStrain = 0.002;

    public const double UltimateStrain = 0.0035;

    /// <summary>0.67 / 1.5, as SP 16 rounds it.</summary>
    public const double PeakStressRatio = 0.446;

    /// <summary>The corners of the curve for deformed bars, as shares of the design yield stress (SP 16 Table A).</summary>
    public static ReadOnlySpan<double> StressLevels => [0.8, 0.85, 0.9, 0.95, 0.975, 1];

    /// <summary>The inelastic strain at each of <see cref="StressLevels"/>.</summary>
    public static ReadOnlySpan<double> InelasticStrains => [0, 0.0001, 0.0003, 0.0007, 0.001, 0.002];

    public static double DesignYield(Steel steel) => steel.Strength / 1.15;

    /// <summary>Concrete at a compressive strain; nothing in tension.</summary>
    public static Term ConcreteStress(Term fck, Term strain) =>
        strain >= PeakStrain ? PeakStressRatio * fck
        : strain <= 0 ? 0
        : PeakStressRatio * fck * (2 * strain / PeakStrain - Square(strain / PeakStrain));

    /// <summary>A bar at a strain of either sign, with the strain's sign.</summary>
    public static double SteelStress(Steel steel, double strain) =>
        Math.CopySign(SteelStress(Working.Off, "", "", steel, Math.Abs(strain)).Value, strain);

    /// <summary>A bar at a strain that is not negative, shown as a look-up in SP 16 Table A.</summary>
    public static Term SteelStress(Working working, string symbol, string description, Steel steel, Term strain)
    {
        var yield = DesignYield(steel);
        if (!steel.IsDeformed || strain <= StressLevels[0] * yield / Steel.Modulus)
        {
            return working.Step(symbol, description, Min(Steel.Modulus * strain, working.Number(steel.Strength) / 1.15),
                Unit.NewtonPerSquareMillimetre, "Fig. 23");
        }

        Span<double> strains = stackalloc double[StressLevels.Length];
        Span<double> stresses = stackalloc double[StressLevels.Length];
        for (var i = 0; i < strains.Length; i++)
        {
            // Rounded as SP 16 prints them, so that the sheet can be checked against it.
            stresses[i] = Math.Round(StressLevels[i] * yield * 10) / 10;
            strains[i] = Math.Round((StressLevels[i] * yield / Steel.Modulus + InelasticStrains[i]) * 1e5) / 1e5;
        }

        return working.LookUp(symbol, description, strain, strains, stresses, Unit.NewtonPerSquareMillimetre, "Fig. 23");
    }
}
