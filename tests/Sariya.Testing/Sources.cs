namespace Sariya.Testing;

/// <summary>The publications from which worked examples are taken.</summary>
internal static class Sources
{
    public const string Dhang = "N. Dhang, NPTEL, Design of Reinforced Concrete Structures";
    public const string Nptel = "NPTEL, Design of Concrete Structures";
    public const string MallaReddy = "Malla Reddy Engineering College, Structural Engineering I notes";
    public const string CourseUnit = "Course unit 10, Shear and Torsion (working stress)";
    public const string Computed = WorkedExample.Computed;
}
