using BenchmarkDotNet.Attributes;
using Sariya.Testing;

namespace Sariya.Benchmarks;

/// <summary>Times are for one biaxial check or one column, over seeded ordinary ones.</summary>
public class ColumnBenchmarks
{
    private const int Checks = 10_000;
    private const int Members = 1000;
    private const int CasesEach = 50;

    private readonly Column[] building = [.. Enumerable.Range(1, Members).Select(seed => ColumnSamples.Ordinary(new Random(seed), CasesEach))];
    private readonly ColumnResistance resistance;

    public ColumnBenchmarks()
    {
        var random = new Random(1);
        var column = new Column
        {
            Concrete = Grades.M30,
            Steel = Grades.Fe500,
            Width = 450,
            Depth = 600,
            UnsupportedLength = 3 * Units.Metre,
            LoadCases = [.. Enumerable.Range(0, Checks).Select(_ => new ColumnLoad
            {
                Axial = random.Between(0, 4000, 1) * Units.KiloNewton,
                MomentX = random.Between(-250, 250, 1) * Units.KiloNewtonMetre,
                MomentY = random.Between(-150, 150, 1) * Units.KiloNewtonMetre,
            })],
        };
        var frame = new ColumnFrame(Working.Off, column, column.Outline!.Value, new ColumnCases(column));
        var section = ColumnSection.Of(column, ColumnCage.Of(column, frame.Outline, link: 8), BarPattern.OnFaces(Bars.Parse("14-20"), 4, 5));
        resistance = ColumnResistance.Of(frame, section, section.WorkingSteel, isConfined: false);
    }

    /// <summary>Both neutral axes are solved for every case.</summary>
    [Benchmark(OperationsPerInvoke = Checks)]
    public double ExactCheck()
    {
        var worst = 0.0;
        for (var i = 0; i < Checks; i++)
        {
            worst = Math.Max(worst, resistance.Ratio(resistance.Frame.Cases[i]));
        }

        return worst;
    }

    /// <summary>As the checker does it: the section's curves rule out most cases, and the rest are solved.</summary>
    [Benchmark(OperationsPerInvoke = Checks)]
    public int ScreenedCheck() => resistance.Worst();

    [Benchmark(OperationsPerInvoke = Members)]
    public int DesignForFiftyCases() => building.Count(column => column.Design().Status == Status.Pass);
}
