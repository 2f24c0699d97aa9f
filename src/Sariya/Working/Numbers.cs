using System.Globalization;

namespace Sariya;

/// <summary>Rounding, and numbers as text: the same in every locale.</summary>
internal static class Numbers
{
    /// <summary>Absorbs floating-point noise, so that 299.99999999 does not round down to 275.</summary>
    private const double Noise = 1e-9;

    public static double RoundUp(double value, double step) => Math.Ceiling(value / step - Noise) * step;

    public static double RoundDown(double value, double step) => Math.Floor(value / step + Noise) * step;

    public static double ToDigits(double value, int digits) =>
        double.IsFinite(value)
            ? double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            : value;

    /// <summary>Four significant figures, or the nearest whole number where that says more.</summary>
    public static string Format(double value) => Exact(Math.Abs(value) is >= 1e4 and < 1e6 ? Math.Round(value) : ToDigits(value, 4));

    /// <summary>The number in full, without an exponent or floating-point noise.</summary>
    public static string Exact(double value) => value switch
    {
        0 => "0",
        double.PositiveInfinity => "∞",
        double.NegativeInfinity => "-∞",
        _ => value.ToString("0.##############################", CultureInfo.InvariantCulture),
    };
}
