using PdfSharp.Drawing;

namespace Sariya.Reports.Sheets;

/// <summary>The colours of sheet.css.</summary>
internal static class Palette
{
    public static readonly XSolidBrush Ink = Brush(0x1b2430);
    public static readonly XSolidBrush Muted = Brush(0x566170);
    public static readonly XSolidBrush Rule = Brush(0xd3d9e0);
    public static readonly XSolidBrush Accent = Brush(0x1d4670);
    public static readonly XSolidBrush Wash = Brush(0xf1f4f8);

    public static XSolidBrush Strong(this Tone tone) =>
        tone switch { Tone.Pass => Brush(0x17693b), Tone.Fail => Brush(0xb42318), Tone.Warning => Brush(0x8a5700), _ => Ink };

    public static XSolidBrush Tint(this Tone tone) =>
        tone switch { Tone.Pass => Brush(0xedf7f0), Tone.Fail => Brush(0xfdeeec), Tone.Warning => Brush(0xfff6e2), _ => Wash };

    private static XSolidBrush Brush(int colour) => new(XColor.FromArgb(255, XColor.FromArgb(colour)));
}
