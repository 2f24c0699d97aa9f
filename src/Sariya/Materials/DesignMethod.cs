namespace Sariya;

public enum DesignMethod
{
    /// <summary>Section 5 of the code.</summary>
    [Spelling("limit-state", "LSM", "LSD")]
    LimitState,

    /// <summary>Annex B.</summary>
    [Spelling("working-stress", "WSM", "WSD")]
    WorkingStress,
}
