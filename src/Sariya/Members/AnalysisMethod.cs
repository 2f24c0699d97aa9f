namespace Sariya;

/// <summary>How the moments and shears of a continuous beam or slab are found.</summary>
public enum AnalysisMethod
{
    /// <summary>Elastic analysis under every pattern of imposed load (22.4.1).</summary>
    Elastic,

    /// <summary>Tables 12 and 13.</summary>
    Coefficients,
}
