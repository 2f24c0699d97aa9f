namespace Sariya.Workbench.Components;

internal static class Aria
{
    /// <summary>Razor drops an attribute that is false, but ARIA needs the word.</summary>
    public static string Of(bool state) => state ? "true" : "false";
}
