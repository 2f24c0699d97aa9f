namespace Sariya.Testing;

/// <summary>A value of the result: what the clauses give, and what the publication prints where it prints one.</summary>
internal sealed record Expected(string Key, double Value, double? Printed = null);

/// <summary>A worked example with its source.</summary>
internal sealed record WorkedExample(string Source, Mode Mode, Member Member, params Expected[] Values)
{
    /// <summary>How the source of an example that was computed from the clauses begins.</summary>
    public const string Computed = "Computed from the clauses";

    public double Tolerance { get; init; } = 0.01;

    public Status? Status { get; init; }

    /// <summary>Why the printed values differ from the expected ones.</summary>
    public string? Note { get; init; }

    public MemberResult Run(bool showWorking = false) => Calculation.Run(Member, Mode, showWorking);
}
