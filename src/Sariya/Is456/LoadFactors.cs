namespace Sariya;

/// <summary>Partial safety factors for dead and imposed load acting together (Table 18). Working stress takes the loads as they are.</summary>
internal static class LoadFactors
{
    public const double Collapse = 1.5;

    /// <summary>The factor on dead load and on imposed load alike.</summary>
    public static double Of(Basis basis) => basis.Either(Collapse, 1);

    /// <summary>A design load as a formula, such as 1.5 (g + q).</summary>
    public static Term Apply(Basis basis, Term service) => basis.IsLimitState ? Collapse * service : service;

    public static string Clause(Basis basis) => basis.Either("Table 18", "B-1");
}
