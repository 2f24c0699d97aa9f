using System.Globalization;

namespace Sariya.Testing;

/// <summary>
/// An invented building in the layout of an ETABS export: three beams to a column, no two loaded alike, in about 100 rows a member.
/// There are seven static combinations and three with a response spectrum, as Max and Min rows. About one member in 200 is overloaded.
/// </summary>
internal sealed class GeneratedExport
{
    private const int MembersPerStorey = 200;
    private const string Columns = "Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3,Element,Elem Station,Location";
    private const string UnitRow = ",,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m,";

    /// <summary>With the factors on dead load, live load, earthquake along X and the spectrum along Y.</summary>
    private static readonly (string Name, string Step, double Dead, double Live, double X, double Y)[] Combinations =
    [
        ("1.5(DL+LL)", "", 1.5, 1.5, 0, 0),
        ("1.2(DL+LL+EQX)", "", 1.2, 1.2, 1.2, 0), ("1.2(DL+LL-EQX)", "", 1.2, 1.2, -1.2, 0),
        ("1.5(DL+EQX)", "", 1.5, 0, 1.5, 0), ("1.5(DL-EQX)", "", 1.5, 0, -1.5, 0),
        ("0.9DL+1.5EQX", "", 0.9, 0, 1.5, 0), ("0.9DL-1.5EQX", "", 0.9, 0, -1.5, 0),
        ("1.2(DL+LL+SpecY)", "Max", 1.2, 1.2, 0, 1.2), ("1.2(DL+LL+SpecY)", "Min", 1.2, 1.2, 0, -1.2),
        ("1.5(DL+SpecY)", "Max", 1.5, 0, 0, 1.5), ("1.5(DL+SpecY)", "Min", 1.5, 0, 0, -1.5),
        ("0.9DL+1.5SpecY", "Max", 0.9, 0, 0, 1.5), ("0.9DL+1.5SpecY", "Min", 0.9, 0, 0, -1.5),
    ];

    private static readonly (int Width, int Depth)[] BeamSizes = [(230, 450), (230, 525), (300, 600), (300, 675)];
    private static readonly (int Width, int Depth)[] ColumnSizes = [(300, 450), (300, 600), (450, 600), (450, 750)];

    private readonly TextWriter output;
    private readonly Random random;
    private readonly List<string> assignments = [];
    private int rows;

    private GeneratedExport(TextWriter output, int seed) => (this.output, random) = (output, new Random(seed));

    /// <summary>Writes all the tables, one under another, as CSV.</summary>
    /// <returns>The number of rows of forces.</returns>
    public static int Write(TextWriter output, int members, int seed = 1)
    {
        var export = new GeneratedExport(output, seed);
        export.Table("Element Forces - Beams", $"Story,Beam,{Columns}", UnitRow);
        Enumerable.Range(0, members).Where(number => number % 4 != 3).ToList().ForEach(export.WriteBeam);
        export.Table("Element Forces - Columns", $"Story,Column,{Columns}", UnitRow);
        Enumerable.Range(0, members).Where(number => number % 4 == 3).ToList().ForEach(export.WriteColumn);
        export.Table("Frame Assignments - Summary",
            ["Story,Label,UniqueName,Design Type,Length,Analysis Section,Design Section", ",,,,m,,", .. export.assignments]);
        export.Table("Frame Section Property Definitions - Concrete Rectangular",
        [
            "Name,Material,From File?,Depth,Width", ",,,mm,mm",
            .. BeamSizes.Select(size => $"B{size.Width}X{size.Depth},M25,No,{size.Depth},{size.Width}"),
            .. ColumnSizes.Select(size => $"C{size.Width}X{size.Depth},M30,No,{size.Depth},{size.Width}"),
        ]);
        return export.rows;
    }

    private static string Number(double value) => Math.Round(value, 4).ToString(CultureInfo.InvariantCulture);

    private double Between(double least, double most) => least + random.NextDouble() * (most - least);

    private double Overload() => random.Next(200) == 0 ? 4 : 1;

    private void Table(string title, params string[] lines) => output.Write($"TABLE:  {title}\n{string.Join('\n', lines)}\n");

    private string Assign(int number, string type, double length, (int Width, int Depth) size)
    {
        var (name, section) = ($"Story{number / MembersPerStorey + 1},{type[0]}{number % MembersPerStorey + 1},{number + 1}",
            $"{type[0]}{size.Width}X{size.Depth}");
        assignments.Add($"{name},{type},{Number(length)},{section},{section}");
        return name;
    }

    private void WriteBeam(int number)
    {
        var length = 3.5 + 0.25 * random.Next(16);
        var name = Assign(number, "Beam", length, BeamSizes[(int)(length - 3.5)]);
        var (dead, live, fixity) = (Between(10, 24) * Overload(), Between(3, 10), (Near: Between(0.05, 0.09), Far: Between(0.05, 0.09)));
        var (swayX, swayY, twist, stations) = (Between(2, 9) * length, Between(0, 5) * length, random.Next(5) == 0 ? Between(1, 4)
            : Between(0, 0.1), random.Next(9, 11));
        foreach (var (combination, step, onDead, onLive, onX, onY) in Combinations)
        {
            var (load, sway) = (onDead * dead + onLive * live, onX * swayX);
            var (near, far) = (-fixity.Near * load * length * length + sway, -fixity.Far * load * length * length - sway);
            for (var i = 0; i < stations; i++)
            {
                var x = 0.225 + i * (length - 0.45) / (stations - 1);
                var moment = near + (far - near) * x / length + load * x * (length - x) / 2 + onY * swayY * Math.Abs(1 - 2 * x / length);
                var shear = (near - far) / length - load * (length / 2 - x) + onY * 2 * swayY / length;
                Row(name, combination, step, x, 0.02 * sway, shear, 0.001 * sway, onDead * twist, 0.002 * sway, moment);
            }
        }
    }

    private void WriteColumn(int number)
    {
        const double Clear = 2.6;
        var size = ColumnSizes[random.Next(ColumnSizes.Length)];
        var name = Assign(number, "Column", 3.2, size);
        var weight = Between(2, 8) * size.Width * size.Depth / 1000 * Overload();
        var (swayX, swayY, gravity) = (Between(0.4, 1.3) * size.Width * size.Depth * size.Depth / 1e6,
            Between(0.3, 1) * size.Width * size.Width * size.Depth / 1e6, Between(2, 20));
        foreach (var (combination, step, onDead, onLive, onX, onY) in Combinations)
        {
            foreach (var x in (double[])[0, Clear / 2, Clear])
            {
                var (axial, slope) = (weight * (0.8 * onDead + 0.2 * onLive + 0.1 * onX - 0.1 * onY) - 4 * onDead * x, 1 - 1.8 * x / Clear);
                var (major, minor) = (onDead * gravity + onX * swayX, onDead * gravity / 2);
                Row(name, combination, step, x, -axial, 1.8 * major / Clear, 1.8 * (minor + onY * swayY) / Clear, 0.05 * onX,
                    minor * slope + onY * swayY * Math.Abs(slope), major * slope);
            }
        }
    }

    private void Row(string name, string combination, string step, double station, params double[] forces)
    {
        rows++;
        output.Write($"{name},{combination},Combination,{step},{Number(station)},{string.Join(',', forces.Select(Number))},{name.Split(',')[2]},{Number(station)},\n");
    }
}
