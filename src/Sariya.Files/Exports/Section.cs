using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>A frame section, gathered from every table that speaks of it.</summary>
internal sealed partial class Section(string name)
{
    public string Name => name;

    public string? Shape { get; set; }

    public string? Material { get; set; }

    public double? Width { get; private set; }

    public double? Depth { get; private set; }

    public double? Diameter { get; private set; }

    /// <summary>The row that gave its size.</summary>
    public Place Place { get; private set; }

    /// <summary>Of the concrete, where a design table states it.</summary>
    public double? Strength { get; set; }

    public string? MainSteel { get; set; }

    public string? LinkSteel { get; set; }

    /// <summary>Whether SAP2000 designs it as a beam or as a column.</summary>
    public FrameRole Role { get; set; }

    public bool HasSize => (Diameter ?? Width * Depth) is not null;

    public bool IsRound => Shape is not null && SolidShape().Match(Shape).Groups["round"].Success;

    public bool HasOtherShape => Shape is not null && !SolidShape().IsMatch(Shape);

    public void SetSize(double? width, double? depth, double? diameter, Place place)
    {
        // A design table fills the depth of a round column with its diameter.
        (width, depth) = diameter is null ? (width, depth) : (null, null);
        if ((diameter ?? width * depth) is null)
        {
            return;
        }

        if (!HasSize)
        {
            (Width, Depth, Diameter, Place) = (width, depth, diameter, place);
        }
        else if (!(Math.Abs((diameter - Diameter ?? width - Width) ?? 1) < 1 && Math.Abs(depth - Depth ?? 0) < 1))
        {
            throw new UnreadableException(place, $"Section {name} has another size at {Place}. Export all the tables from one model.");
        }
    }

    [GeneratedRegex("^(?:Concrete )?(?:Rect(?:angular|angle)?|(?<round>Circle|Circular))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SolidShape();
}
