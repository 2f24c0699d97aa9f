namespace Sariya.Tests;

/// <summary>Clause 39.1 worked the slow way: thin strips, each bar by itself, and bisection. It shares no code with the product.</summary>
internal sealed class StripIntegration(double width, double depth, bool isCircular, IReadOnlyList<(double Level, double Area)> bars,
    double fck, double fy)
{
    private const int Strips = 400;

    public double GreatestLoad => Forces(1e9 * depth).Axial;

    public double LeastLoad => -bars.Sum(bar => bar.Area) * fy / 1.15;

    public static StripIntegration Of(MemberResult result, bool aboutX)
    {
        var column = (Column)result.Member;
        var (width, depth) = (column.Diameter ?? column.Width!.Value, column.Diameter ?? column.Depth!.Value);
        return new StripIntegration(aboutX ? width : depth, aboutX ? depth : width, column.Diameter is not null,
            [.. result.BarPositions.Select(bar => (aboutX ? bar.Y : bar.X, Math.PI * bar.Diameter * bar.Diameter / 4))],
                column.Concrete.Strength, column.Steel.Strength);
    }

    public double MomentAt(double axial)
    {
        var (low, high) = (1e-6 * depth, 1e6 * depth);
        for (var i = 0; i < 26; i++)
        {
            var middle = Math.Sqrt(low * high);
            (low, high) = Forces(middle).Axial < axial ? (middle, high) : (low, middle);
        }

        return Forces(low).Moment;
    }

    public (double Axial, double Moment) Forces(double neutralAxis)
    {
        // 39.1(b): top = 0.0035 − 0.75 × bottom, where bottom = top × (1 − D / xu).
        var top = neutralAxis <= depth ? 0.0035 : 0.0035 / (1 + 0.75 * (1 - depth / neutralAxis));
        var (axial, moment, thickness) = (0.0, 0.0, Math.Min(depth, neutralAxis) / Strips);
        for (var strip = 0; strip < Strips; strip++)
        {
            var below = (strip + 0.5) * thickness;
            var force = Concrete(top * (1 - below / neutralAxis)) * thickness * (isCircular ? 2 * Math.Sqrt(below * (depth - below)) : width);
            (axial, moment) = (axial + force, moment + force * (depth / 2 - below));
        }

        foreach (var (level, area) in bars)
        {
            var strain = top * (1 - (depth / 2 - level) / neutralAxis);
            var force = area * (Math.Sign(strain) * Steel(Math.Abs(strain)) - Concrete(strain));
            (axial, moment) = (axial + force, moment + force * level);
        }

        return (axial, moment);
    }

    private double Concrete(double strain) => strain <= 0 ? 0 : 0.446 * fck * (strain >= 0.002 ? 1 : strain / 0.001 - strain * strain / 4e-6);

    /// <summary>Fig. 23, with its corners unrounded.</summary>
    private double Steel(double strain)
    {
        var (yield, lastStrain, lastStress) = (fy / 1.15, 0.0, 0.0);
        foreach (var (share, inelastic) in fy == 250 ? [(1, 0)] : (ReadOnlySpan<(double,
            double)>)[(0.8, 0), (0.85, 1e-4), (0.9, 3e-4), (0.95, 7e-4), (0.975, 1e-3), (1, 2e-3)])
        {
            var (corner, stress) = (share * yield / 2e5 + inelastic, share * yield);
            if (strain <= corner)
            {
                return lastStress + (stress - lastStress) * (strain - lastStrain) / (corner - lastStrain);
            }

            (lastStrain, lastStress) = (corner, stress);
        }

        return yield;
    }
}
