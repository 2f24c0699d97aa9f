namespace Sariya;

/// <summary>The forces in a flight, and the layers of bars that they call for.</summary>
internal abstract class StairAnalysis
{
    protected const Unit Moment = Unit.KiloNewtonMetrePerStrip;
    protected const Unit Force = Unit.KiloNewtonPerStrip;

    protected StairAnalysis(Working working, Stair stair)
    {
        (Working, Stair) = (working, stair);
        Plate = Plate.Of(working, stair, stair.Waist!.Value, "Thickness of the waist or tread");
        working.Heading("Steps and loads");
        PermissibleStress.Show(working, Plate.Basis);
        Steps = StepGeometry.Of(working, stair);
        Loads = SlabLoads.Of(working, Plate, Steps.DeadLoad(working, stair, Plate), "", "Design load on the flight");
    }

    public Plate Plate { get; }

    public StepGeometry Steps { get; }

    public SlabLoads Loads { get; }

    /// <summary>The bottom bars, or a cantilever's top bars.</summary>
    public abstract MainLayer Main { get; }

    /// <summary>The thickest part of the stair, which sets its distribution steel.</summary>
    public virtual Plate Thickest => Plate;

    /// <summary>The thinnest part, which must have room for the bars and resist fire.</summary>
    public virtual Plate Thinnest => Plate;

    protected Working Working { get; }

    protected Stair Stair { get; }

    public static StairAnalysis Of(Working working, Stair stair) =>
        stair.IsLongitudinal ? new LongitudinalAnalysis(working, stair) : new TransverseAnalysis(working, stair);

    /// <summary>The top bars for partial fixity at the supports; null if there are none.</summary>
    public abstract Layer? Fixity(SpacedBars? bottomBars);

    /// <summary>The bars of landings that span across; null if there are none.</summary>
    public virtual BottomLayer? Landing(SpacedBars? bottomBars) => null;

    /// <summary>
    /// The same bars serve the waist and the landings, so their amount suits the thicker and their size and spacing the thinner.
    /// </summary>
    public NominalLayer Distribution(SpacedBars? mainBars) =>
        NominalLayer.Distribution(Thickest, mainBars?.Diameter ?? 0) with { Thinnest = Thinnest with { OuterBar = mainBars?.Diameter ?? 0 } };

    /// <summary>Reports the forces, and what is handed to the supports.</summary>
    public abstract void Report();

    public abstract Detail Detail();
}
