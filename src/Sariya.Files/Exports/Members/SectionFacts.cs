using System.Globalization;
using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>What a section gives its members: from the tables where they say, or else from its name.</summary>
internal sealed partial class SectionFacts
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string SizeFromName = "The size was read from the section's name, as width x depth. Check it against the model.";

    public SectionFacts(Section section, Export export)
    {
        var material = export.Materials.GetValueOrDefault(section.Material ?? "");
        var (grade, origin) = GradeOf(section, material.Strength);
        var isNotConcrete = material.Type is not null ? material.Type != "Concrete"
            : section.Material is { } name && grade is null && (OtherMaterial().IsMatch(name) || export.Materials.Count > 0);
        Objection = isNotConcrete ? $"its material, {section.Material}, is not concrete"
            : section.HasOtherShape ? $"its shape is {section.Shape}"
            : !section.HasSize && SteelSection().IsMatch(section.Name) ? "its section is named as a steel one"
            : null;
        Role = section.Role != FrameRole.Unknown ? section.Role : NamedRole().Match(section.Name) switch
        {
            { Success: false } => FrameRole.Unknown,
            var match => match.Groups["beam"].Success ? FrameRole.Beam : FrameRole.Column,
        };

        (Width, Depth, Diameter) = section.HasSize ? (section.Width, section.Depth, section.Diameter)
            : Objection is null && SectionName.SizeIn(section.Name) is var (width, depth) ? (width, depth, null)
            : default((double?, double?, double?));
        SizeWarning = !section.HasSize && Width is not null ? SizeFromName : null;
        GradeWarning = grade is null && section.Material is not null
            ? $"The material {section.Material} gives no grade, so it is taken as the project's concrete. If it is not concrete, skip it."
            : null;
        Concrete = grade is { } fck ? $"M{Numbers.Exact(Numbers.RoundDown(fck + 0.005, 0.1))}" : null;
        (MainSteel, LinkSteel) = (SteelIn(section.MainSteel), SteelIn(section.LinkSteel));
        string?[] origins = [Concrete is null ? null : $"{Concrete} from {origin}", MainSteel is null ? null : $"{MainSteel} from the bars' material"];
        Origins = [.. origins.OfType<string>()];
    }

    /// <summary>Why it is not a section that Sariya designs.</summary>
    public string? Objection { get; }

    /// <summary>What it is meant for, where the table of forces does not say.</summary>
    public FrameRole Role { get; }

    public double? Width { get; }

    public double? Depth { get; }

    public double? Diameter { get; }

    public string? Concrete { get; }

    public string? MainSteel { get; }

    public string? LinkSteel { get; }

    public string? SizeWarning { get; }

    public string? GradeWarning { get; }

    /// <summary>Each grade, and where it was read.</summary>
    public IReadOnlyList<string> Origins { get; }

    /// <summary>A strength in psi is a cylinder's, which is less than the cube's, so to take it as fck is safe.</summary>
    private static (double? Grade, string Origin) GradeOf(Section section, double? tabulated) =>
        (section.Strength ?? tabulated) is { } strength ? (strength, "a table")
        : SectionName.GradeIn(section.Material ?? "") is { } named ? (named, "the material's name")
        : Psi().Match(section.Material ?? "") is { Success: true } psi
            ? (double.Parse(psi.Groups[1].ValueSpan, CultureInfo.InvariantCulture) * Measure.Parse("psi")!.Value.Size,
                $"the name {section.Material}, taken as a cube strength")
        : (SectionName.GradeIn(section.Name), "the section's name");

    private static string? SteelIn(string? material) =>
        Rebar().Match(material ?? "") is { Success: true } match ? $"Fe{match.Groups[1].Value}" : null;

    [GeneratedRegex("(?<![0-9])([2-9][0-9]{3}) ?psi", AnyCase)]
    private static partial Regex Psi();

    [GeneratedRegex("(?:Fe|HYSD|TMT|Mild)[^0-9]{0,8}(250|415|500|550|600)(?![0-9])", AnyCase)]
    private static partial Regex Rebar();

    [GeneratedRegex("^(?:Fe ?[0-9]|E ?[0-9]{3}|YST|S[0-9]{3}|A[0-9]{2,3})|steel|alum|timber|wood|mason|brick", AnyCase)]
    private static partial Regex OtherMaterial();

    [GeneratedRegex("^(?:IS[A-Z]{1,2}|[NW]PB|U[BC]|IPE|HE[ABM]?|W|[SRC]HS|HSS)[-_ ]?[0-9]|steel|pipe|tube|[0-9]x[0-9]+x[0-9]", AnyCase)]
    private static partial Regex SteelSection();

    [GeneratedRegex("^(?:(?<beam>[A-Z]?B|BM|Beam)|C|Col|Column)(?![A-Z])", AnyCase)]
    private static partial Regex NamedRole();
}
