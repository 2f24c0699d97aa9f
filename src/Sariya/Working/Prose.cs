using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Sariya;

/// <summary>An interpolated sentence that is built only while working is recorded, with its numbers rounded for reading.</summary>
[InterpolatedStringHandler]
internal readonly ref struct Prose
{
    private readonly StringBuilder? text;

    public Prose(int literalLength, int formattedCount, Working working, out bool isWanted)
    {
        isWanted = working.IsRecording;
        text = isWanted ? new StringBuilder(literalLength + 8 * formattedCount) : null;
    }

    public void AppendLiteral(string literal) => text?.Append(literal);

    public void AppendFormatted(double number) => text?.Append(Numbers.Format(number));

    public void AppendFormatted<T>(T value) => text?.Append(CultureInfo.InvariantCulture, $"{value}");

    public override string ToString() => text?.ToString() ?? "";
}
