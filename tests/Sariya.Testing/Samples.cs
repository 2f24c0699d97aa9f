namespace Sariya.Testing;

internal static class Samples
{
    public static IReadOnlyList<IKindSamples> All { get; } =
    [
        .. from type in typeof(Samples).Assembly.GetTypes()
           where type.IsClass && type.IsAssignableTo(typeof(IKindSamples))
           orderby type.Name
           select (IKindSamples)Activator.CreateInstance(type)!,
    ];

    /// <summary>The same members on every run. Each id names its seed, so that a failure can be repeated.</summary>
    public static IEnumerable<Member> Seeded(string type, int count)
    {
        var samples = All.First(kind => kind.Type == type);
        return Enumerable.Range(1, count).Select(seed => samples.Random(new Random(seed)) with { Id = $"{type}-{seed}" });
    }

    public static T Pick<T>(this Random random, params ReadOnlySpan<T> options) => options[random.Next(options.Length)];

    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    /// <summary>A multiple of <paramref name="step"/>, as an engineer would type it.</summary>
    public static double Between(this Random random, double least, double most, double step) =>
        Math.Round(least + step * random.Next((int)Math.Round((most - least) / step) + 1), 6);
}
