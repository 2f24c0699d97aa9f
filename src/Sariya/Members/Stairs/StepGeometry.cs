namespace Sariya;

/// <summary>The steps of one flight.</summary>
/// <param name="Treads">One fewer than the risers.</param>
internal readonly record struct StepGeometry(Term Riser, Term Tread, Term Going, int Treads)
{
    private const Unit Length = Unit.Millimetre;

    /// <summary>The length of a step along the slope.</summary>
    public Term Slope => Sqrt(Square(Riser) + Square(Tread));

    public static StepGeometry Of(Working working, Stair stair)
    {
        var (riser, tread) = (working.Name("R", "Riser", stair.Riser, Length), working.Name("T", "Tread", stair.Tread, Length));
        var treads = 1;
        if (stair.FloorHeight is { } height)
        {
            var risers = (int)Numbers.RoundUp(height / stair.Riser, 1);
            var flights = stair.Layout switch { StairLayout.DogLegged or StairLayout.QuarterTurn => 2, StairLayout.OpenWell => 3, _ => 1 };
            treads = Math.Max(1, (risers + flights - 1) / flights - 1);
            riser = working.Step("R", "Riser",
                working.Name("H", "Floor to floor height", height, Length) / working.Given("n", "Number of risers", risers, Unit.None), Length);
            if (stair.Going is null && flights > 1)
            {
                working.Note($"They make {flights} flights, of which the longest has {treads + 1} risers.");
            }
        }

        return stair.Going is { } going
            ? new StepGeometry(riser, tread, working.Name("G", "Going", going, Unit.Metre), Math.Max(1, (int)Math.Round(going / stair.Tread)))
            : new StepGeometry(riser, tread, working.Step("G", "Going", treads * tread, Unit.Metre), treads);
    }

    /// <summary>IS 456 does not govern comfort. These are the customary limits, and the local building rules decide.</summary>
    public void WarnOfComfort(Working working, Stair stair)
    {
        const int MostRisers = 12;
        var (riser, tread) = (Riser.Value, Tread.Value);
        var (highest, narrowest, leastWidth) = stair.IsSpiral ? (220, 200, 750) : (190, 250, 1000);
        Warn(riser > highest, $"The riser is more than {highest} mm, which is tiring to climb.");
        Warn(tread < narrowest, $"The tread is less than {narrowest} mm, which is too short for a foot.");
        Warn(2 * riser + tread is < 550 or > 700, "Twice the riser plus the tread is outside 550 to 700 mm, which does not suit a stride.");
        Warn(stair.FlightWidth < leastWidth, $"The flight is narrower than {leastWidth} mm. See that the building rules allow it.");
        Warn(Treads + 1 > MostRisers && !stair.IsSpiral, $"The flight has more than {MostRisers} risers. Add a landing.");
        Warn(Math.Abs(Going.Value - Treads * tread) > 5, "The going is not a whole number of treads, so the drawing divides it equally.");

        void Warn(bool applies, string text)
        {
            if (applies)
            {
                working.Warn(text);
            }
        }
    }

    /// <summary>The flight's own weight on plan, with its finishes.</summary>
    public Term DeadLoad(Working working, Stair stair, Plate plate)
    {
        var thickness = stair.Construction switch
        {
            StairSteps.WaistSlab => plate.Thickness * Slope / Tread + Riser / 2,
            StairSteps.TreadRiser => plate.Thickness * (Riser + Tread) / Tread,
            _ => plate.Thickness,
        };
        var load = Plate.UnitWeight(working) * thickness + stair.Finishes(working);
        if (stair is { IsLongitudinal: true, EdgeLoad: > 0 and { } railing })
        {
            load += working.Name("g_e", "Load along the free edge", railing, Unit.KiloNewtonPerMetre)
                / working.Name("B", "Width of flight", stair.FlightWidth, Unit.Metre);
        }

        return working.Step("g", "Dead load of the flight, on plan", load, Unit.KiloNewtonPerSquareMetre, "19.2");
    }
}
