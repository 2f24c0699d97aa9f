namespace Sariya.Tests;

public class ReadmeTests
{
    [Fact]
    public void The_library_example_designs_a_section()
    {
        var result = new BeamSection
        {
            Concrete = Concrete.Parse("M25"),
            Steel = Steel.Parse("Fe500"),
            Width = 300,
            Depth = 600,
            Moment = 240 * Units.KiloNewtonMetre,
            Shear = 180 * Units.KiloNewton,
        }.Design();

        // At d = 557, xu = 185.5 and Ast = 2700 × 185.5 / 435 = 1152; 4-20 give 1257.
        $"{result.Status}: {result.Reinforcement["bottom_bars"]}".ShouldBe("Pass: 4-20");
    }
}
