namespace Sariya;

/// <summary>A stretch of text in one style.</summary>
internal readonly record struct TextRun(string Text, bool IsItalic = false, bool IsSubscript = false)
{
    /// <summary>How far a subscript's baseline drops, as a share of the font's size.</summary>
    public const double SubscriptDrop = 0.15;

    private const string GreekLetters = "αβγδεζηθικλμνξοπρστυφχψω";

    private static readonly string[] GreekNames =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu",
        "nu", "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    ];

    /// <summary>As a share of the font's size.</summary>
    public double Size => IsSubscript ? 0.75 : 1;

    /// <summary>Reads text in which symbols stand between dollar signs: <c>$tau_v$ at the face</c>.</summary>
    public static IReadOnlyList<TextRun> Parse(string text) =>
        [.. text.Split('$').SelectMany((part, index) =>
            index % 2 == 0 ? [new TextRun(part)] : OfSymbol(part)).Where(run => run.Text.Length > 0)];

    private static TextRun[] OfSymbol(string symbol) => symbol.Split('_', 2) is [var stem, var subscript]
        ? [new(Greek(stem), IsItalic: true), new(Greek(subscript), IsSubscript: true)]
        : [new(Greek(symbol), IsItalic: true)];

    private static string Greek(string name)
    {
        var word = name.TrimEnd('\'');
        var index = Array.FindIndex(GreekNames, greek => greek.Equals(word, StringComparison.OrdinalIgnoreCase));

        // Mu and Nu are likelier to be a moment and a force than Greek capitals.
        return index < 0 || word is "Mu" or "Nu"
            ? name
            : (char.IsUpper(word[0]) ? char.ToUpperInvariant(GreekLetters[index]) : GreekLetters[index]) + name[word.Length..];
    }
}
