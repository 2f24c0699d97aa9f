namespace Sariya;

/// <summary>A size that could be increased, and the member that results.</summary>
/// <param name="Key">The input's key.</param>
/// <param name="From">Its present value, in mm.</param>
internal sealed record Enlargement(string Key, double From, Func<double, Member> To, double Step = 25)
{
    private const int MostSteps = 40;

    /// <summary>Says which single change makes a failed member pass, such as "width 300 or depth 525 passes".</summary>
    public static string? Advise(Member member, Mode mode)
    {
        var passing = member.Enlargements.Select(enlargement => enlargement.FirstToPass(mode)).OfType<string>().ToList();
        return passing.Count == 0 ? null : $"{string.Join(" or ", passing)} passes";
    }

    private string? FirstToPass(Mode mode)
    {
        for (var steps = 1; steps <= MostSteps; steps++)
        {
            var size = Numbers.RoundDown(From, Step) + steps * Step;
            var larger = To(size);
            if (Calculation.Run(larger, mode, showWorking: false).Status == Status.Pass)
            {
                return $"{Key} {larger.Kind.Inputs.Find(Key)?.Write(size)}";
            }
        }

        return null;
    }
}
