namespace Sariya.Files;

/// <summary>Well above any real job, and low enough that a wrong file is refused quickly.</summary>
internal static class Limits
{
    public const int FileMegabytes = 100;
    public const int UnpackedMegabytes = 500;
    public const int Members = 250_000;
    public const int Nesting = 16;
    public const int Values = 10_000_000;
    public const int Rows = 1_048_576;
    public const int Columns = 1000;
    public const int ListItems = 1000;
    public const int ListGroups = 100_000;
    public const int TextLength = 500;

    public static UnreadableException TooLarge(Place place, string what) =>
        new(place, $"This has more than {what}. Split it into smaller files.");

    public static void CheckMembers(int count, Place place)
    {
        if (count > Members)
        {
            throw TooLarge(place, $"{Members} members");
        }
    }

    public static void CheckNesting(int depth, Place place)
    {
        if (depth > Nesting)
        {
            throw new UnreadableException(place, $"This is nested more than {Nesting} levels deep. Look for brackets that are not closed.");
        }
    }
}
