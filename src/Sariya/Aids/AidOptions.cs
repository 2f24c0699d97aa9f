namespace Sariya;

/// <summary>How the bars of a column chart are placed, as in SP 16.</summary>
internal enum BarArrangement
{
    TwoFaces,
    FourFaces,
    Circular,
}

/// <summary>All that an aid may be asked for. The command's options and the page's fields are made from these.</summary>
internal sealed record AidOptions
{
    [Input(Topic.Materials, "Grade of concrete")]
    public Concrete Concrete { get; init; } = Concrete.Parse("M25");

    [Input(Topic.Materials, "Grade of reinforcement")]
    public Steel Steel { get; init; } = Steel.Parse("Fe500");

    [Input(Topic.Options, "Design method")]
    public DesignMethod Method { get; init; } = DesignMethod.LimitState;

    [Input(Topic.Options, "Overall thickness of the slab", Unit.Millimetre, Min = 75, Max = 1000)]
    public double Depth { get; init; } = 150;

    [Input(Topic.Options, "Nominal cover to the slab's bars", Unit.Millimetre, Min = 10, Max = 75)]
    public double Cover { get; init; } = 20;

    [Input(Topic.Options, "Placing of the column's bars")]
    public BarArrangement Bars { get; init; } = BarArrangement.FourFaces;

    [Input(Topic.Options, "d'/D: from the column's face to the centres of its bars, over its depth", Min = 0.02, Max = 0.3)]
    public double CoverRatio { get; init; } = 0.1;

    public static InputSet Inputs => InputSet.Of(typeof(AidOptions));

    public Basis Basis => new(Working.Off, Method, Concrete, Steel);

    /// <summary>The symbol of a design moment in this method.</summary>
    public string Moment => Method == DesignMethod.LimitState ? "Mu" : "M";
}
