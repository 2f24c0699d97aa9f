namespace Sariya.Tests;

/// <summary>For tests of one clause at a time.</summary>
internal static class ClauseTesting
{
    public static Basis LimitState(Concrete concrete, Steel steel) => new(Working.Off, DesignMethod.LimitState, concrete, steel);

    public static Basis WorkingStress(Concrete concrete, Steel steel) => new(Working.Off, DesignMethod.WorkingStress, concrete, steel);

    /// <summary>The page that a clause leaves.</summary>
    public static Working Record(Action<Working> apply)
    {
        var working = new Working(isRecording: true);
        apply(working);
        return working;
    }

    /// <summary>In N and mm, from the last step that has this symbol.</summary>
    public static double ValueOf(this Working working, string symbol) =>
        working.Entries.OfType<StepEntry>().Last(entry => entry.Step.Symbol == symbol).Step.Result.Value;

    /// <summary>From the first step on the member's sheet that has this symbol, in the step's own unit.</summary>
    public static double Shown(this Member member, string symbol) =>
        member.Check(showWorking: true).Steps.First(step => step.Symbol == symbol).Value;

    /// <summary>Whether the member's sheet lists this clause as not checked.</summary>
    public static bool Lists(this Member member, string clause)
    {
        var result = member.Check();
        result.Errors.ShouldBeEmpty();
        return result.Findings.Omissions.Any(omission => omission.Clause == clause);
    }

    public static bool Warns(this Member member, string words) => member.Check().Warnings.Any(text => text.Contains(words));

    public static void ShouldBeAbout(this Term actual, double expected) => actual.Value.ShouldBeAbout(expected);

    /// <summary>Both are in the check's own unit.</summary>
    public static void ShouldCompare(this Check check, double demand, double capacity)
    {
        check.Demand.ShouldBeAbout(demand);
        check.Capacity.ShouldBeAbout(capacity);
    }
}
