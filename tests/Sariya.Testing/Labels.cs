namespace Sariya.Testing;

internal static class Labels
{
    /// <summary>Each pair of texts whose boxes overlap.</summary>
    public static IEnumerable<string> Clashes(IEnumerable<(string Text, Box Bounds)> labels)
    {
        var all = labels.ToList();
        return all.SelectMany((one, index) => all.Skip(index + 1)
            .Where(other => one.Bounds.Overlaps(other.Bounds))
            .Select(other => $"\"{one.Text}\" overlaps \"{other.Text}\""));
    }

    public static IEnumerable<string> Clashes(Drawing drawing) =>
        Clashes(drawing.Strokes.OfType<Lettering>().Select(text => (text.Text, text.Bounds)));
}
