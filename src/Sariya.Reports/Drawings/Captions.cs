namespace Sariya.Reports;

internal static class Captions
{
    /// <summary>"Section A-A (1:10)". Symbols in it stand between dollar signs, as in a note.</summary>
    public static string Caption(this Drawing drawing) => drawing.IsToScale ? $"{drawing.Title} (1:{drawing.Scale})" : drawing.Title;
}
