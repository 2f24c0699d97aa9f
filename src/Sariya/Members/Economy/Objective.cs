namespace Sariya;

/// <summary>What decides the sizes that a member leaves out.</summary>
public enum Objective
{
    /// <summary>The designer takes the least size that is comfortable to build.</summary>
    None,

    /// <summary>The cheapest size that passes every check.</summary>
    Cost,
}
