using Sariya.Reports;
using Sariya.Reports.Sheets;

namespace Sariya.Workbench;

/// <summary>A kind's example as the first screen offers it.</summary>
/// <param name="Picture">Its first view, as SVG.</param>
internal sealed record Example(MemberKind Kind, string Description, string Picture)
{
    private static readonly Paper Card = new(170, 95);

    public static IReadOnlyList<Example> All => field ??= Cores.Map(MemberKind.All.Count, index => Of(MemberKind.All[index]));

    private static Example Of(MemberKind kind)
    {
        var result = kind.Example.Design();
        return new Example(kind, Wording.Size(result), result.Detail?.Draw(Card).FirstOrDefault() is { } view ? Svg.Write(view) : "");
    }
}
