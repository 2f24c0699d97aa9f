namespace Sariya;

/// <summary>The environments of Table 3.</summary>
public enum Exposure
{
    Mild,
    Moderate,
    Severe,
    VerySevere,
    Extreme,
}
