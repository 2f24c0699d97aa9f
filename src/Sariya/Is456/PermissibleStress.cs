namespace Sariya;

/// <summary>The permissible stresses of the working stress method (B-2, Tables 21 and 22).</summary>
internal static class PermissibleStress
{
    private const Unit Stress = Unit.NewtonPerSquareMillimetre;

    public static Term Bending(Working working, Basis basis) =>
        working.Name("sigma_cbc", "Permissible stress in concrete in bending",
            basis.Concrete.Read([5, 7, 8.5, 10, 11.5, 13, 14.5, 16]), Stress);

    public static Term DirectCompression(Working working, Basis basis) =>
        working.Name("sigma_cc", "Permissible stress in concrete in direct compression",
            basis.Concrete.Read([4, 5, 6, 8, 9, 10, 11, 12]), Stress);

    public static Term ModularRatio(Working working, Basis basis) =>
        working.Name("m", "Modular ratio", ModularRatioFormula(Working.Off, basis).Value, Unit.None);

    /// <summary>Grades above Fe 500 are not in Table 22 and take Fe 500's stress.</summary>
    public static Term Tension(Working working, Basis basis, double largestBar) =>
        working.Name("sigma_st", "Permissible stress in steel in tension",
        basis.Fy.Value switch { 250 => largestBar > 20 ? 130 : 140, 415 => 230, _ => 275 }, Stress);

    public static Term BarCompression(Working working, Basis basis) =>
        working.Name("sigma_sc", "Permissible stress in steel in compression", basis.Steel.IsDeformed ? 190 : 130, Stress);

    /// <summary>For stirrups and bent-up bars (B-5.4).</summary>
    public static double ShearSteel(Steel steel, double diameter) => steel.IsDeformed ? 230 : diameter > 20 ? 130 : 140;

    /// <summary>Puts the stresses for bending on the sheet, once for a member.</summary>
    public static void Show(Working working, Basis basis)
    {
        if (basis.IsLimitState || !working.IsRecording)
        {
            return;
        }

        working.State(Bending(working, basis), "Table 21");
        working.State(Tension(working, basis, largestBar: 20), "Table 22");
        working.Step("m", "Modular ratio", ModularRatioFormula(working, basis), Unit.None, "B-1.3(d)");
        if (basis.Fck > 50)
        {
            working.Assume($"{basis.Concrete} takes the permissible stresses of M50 (Table 21).");
        }

        if (basis.Fy > 500)
        {
            working.Assume($"{basis.Steel} is not in Table 22 and takes the permissible stresses of Fe500.");
        }
    }

    private static Term ModularRatioFormula(Working working, Basis basis) => 280 / (3 * Bending(working, basis));
}
