namespace Sariya;

/// <summary>A bar in a cross-section, in mm from the centre of the web or column: x along the width, y up the depth.</summary>
public readonly record struct BarPosition(double X, double Y, double Diameter);
