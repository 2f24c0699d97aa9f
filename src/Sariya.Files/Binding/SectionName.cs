using System.Globalization;
using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>Engineers name sections by size and grade, as B230X450M20. A schedule's name only serves to catch a mismatch.</summary>
internal static partial class SectionName
{
    public static double? GradeIn(string name) => Grade().Match(name) is { Success: true } grade ? Number(grade.Groups[1]) : null;

    public static (double, double)? SizeIn(string name) =>
        Size().Match(name) is { Success: true } size ? (Number(size.Groups[1]), Number(size.Groups[2])) : null;

    /// <summary>A warning, or null if the name agrees with the member or says nothing.</summary>
    public static string? Disagreement(string name, Member member)
    {
        List<string> inUse = [];
        if (GradeIn(name) is { } grade && member.Concrete is { } concrete && grade != concrete.Strength)
        {
            inUse.Add($"concrete {concrete}");
        }

        if (SizeIn(name) is var (one, other) && member.Kind.Inputs.Find("width") is { } widthInput)
        {
            if ((widthInput.Get(member), member.Kind.Inputs.Find("depth")?.Get(member)) is not (double width, double depth))
            {
                inUse.Add("a size left to the designer");
            }
            else if (!(IsAbout(width, one) && IsAbout(depth, other)) && !(IsAbout(width, other) && IsAbout(depth, one)))
            {
                inUse.Add($"size {Numbers.Format(width)} x {Numbers.Format(depth)}");
            }
        }

        return inUse.Count == 0
            ? null
            : $"The section is named {name}, but is calculated with {string.Join(" and ", inUse)}. Check which is right.";
    }

    /// <summary>A section of 9 in is called 230.</summary>
    private static bool IsAbout(double size, double named) => Math.Abs(size - named) <= 0.02 * named;

    private static double Number(Group digits) => double.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex("(?<![A-Za-z])[Mm]-?([1-8][05])(?![0-9])")]
    private static partial Regex Grade();

    [GeneratedRegex(@"(?<![0-9.])([0-9]{3,4})\s*[xX×*]\s*([0-9]{3,4})(?![0-9])")]
    private static partial Regex Size();
}
