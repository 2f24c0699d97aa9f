namespace Sariya.Testing;

/// <summary>What each kind of member gives to the tests that hold for all kinds. Implementations are found by reflection.</summary>
internal interface IKindSamples
{
    /// <summary>The kind's name in a project file.</summary>
    string Type { get; }

    IReadOnlyList<WorkedExample> Examples { get; }

    /// <summary>A valid member to design, drawn from the whole range of the kind's options. Most should pass.</summary>
    Member Random(Random random);
}
