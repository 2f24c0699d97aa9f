namespace Sariya;

/// <summary>Two-way shear round a concentrated load, without shear steel (31.6).</summary>
internal static class Punching
{
    public static Term Strength(Working working, Basis basis, Term shortSide, Term longSide)
    {
        var factor =
            working.Step("k_s", "Factor for the shape of the loaded area", Min(0.5 + shortSide / longSide, 1), Unit.None, "31.6.3.1");
        return working.Step(
            "tau_cp", "Punching strength", factor * basis.Either(0.25, 0.16) * Sqrt(basis.Fck), Unit.NewtonPerSquareMillimetre, "31.6.3.1");
    }

    /// <summary>The share of a moment that shear transfers, 1 − α (31.6.2.2, 31.3.3).</summary>
    /// <param name="along">The critical section's size in the direction in which the moment acts.</param>
    public static Term ShareByShear(Term along, Term across) => 1 - 1 / (1 + 2 * Sqrt(along / across) / 3);
}
