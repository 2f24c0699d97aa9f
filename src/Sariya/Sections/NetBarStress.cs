namespace Sariya;

/// <summary>A bar's design stress less that of the concrete which it displaces, tabulated so that reading it takes no search.</summary>
internal sealed class NetBarStress
{
    /// <summary>The corners of the steel curve are printed to this strain, so the table passes through them.</summary>
    private const double Interval = 1e-5;

    /// <summary>Every grade has yielded by this strain.</summary>
    private const double Reach = 0.005;

    private const int Intervals = (int)(2 * Reach / Interval + 0.5);

    private static readonly BoundedCache<(Concrete Concrete, Steel Steel),
        NetBarStress> Known = new(64, grades => new(grades.Concrete, grades.Steel));

    private readonly double[] stresses = new double[Intervals + 2];

    private NetBarStress(Concrete concrete, Steel steel)
    {
        for (var i = 0; i < stresses.Length; i++)
        {
            var strain = i * Interval - Reach;
            stresses[i] = StressStrain.SteelStress(steel, strain) - StressStrain.ConcreteStress(concrete.Strength, strain).Value;
        }
    }

    public static NetBarStress Of(Concrete concrete, Steel steel) => Known[(concrete, steel)];

    /// <summary>Strain and stress are positive in compression.</summary>
    public double At(double strain)
    {
        var place = (double.MaxNative(strain, -Reach) + Reach) * (1 / Interval);
        var below = double.ConvertToIntegerNative<int>(place);
        return stresses[below] + (place - below) * (stresses[below + 1] - stresses[below]);
    }
}
