namespace Sariya;

/// <summary>What a whole member costs.</summary>
/// <param name="SteelMass">In kg, as scheduled: with laps and bends, and without offcuts.</param>
internal readonly record struct Cost(Quantities Quantities, double SteelMass, Rates Rates)
{
    public double OfConcrete => Unit.CubicMetre.Show(Quantities.Concrete) * Rates.Concrete;

    public double OfSteel => SteelMass * Rates.Steel;

    public double OfFormwork => Unit.SquareMetre.Show(Quantities.Formwork) * Rates.Formwork;

    public double WithoutSteel => OfConcrete + OfFormwork;

    public double Total => WithoutSteel + OfSteel;

    /// <summary>Null for a section, which has no length.</summary>
    public static Cost? Of(Member member, Detail? detail) => detail?.Quantities is { } quantities
        ? new Cost(quantities, detail.Schedule.Sum(bar => bar.Mass), member.Rates ?? Rates.Placeholders)
        : null;

    /// <summary>The words that go with every cost that is shown.</summary>
    public static string BasisOf(Member member) => member.Rates is null ? "placeholder rates" : "given rates";

    public void Report(Working working, Member member)
    {
        if (SteelMass > 0)
        {
            working.Report("steel_mass", SteelMass, Unit.Kilogram);
        }

        working.Report("cost", Total, Unit.None);
        if (working.IsRecording)
        {
            Show(working, member);
        }
    }

    private void Show(Working working, Member member)
    {
        working.Heading("Cost");
        working.Table($"Cost at {BasisOf(member)}", ["Item", "Quantity", "Rate", "Amount"],
        [
            ["Concrete", Unit.CubicMetre.Format(Quantities.Concrete), Numbers.Exact(Rates.Concrete), Numbers.Format(OfConcrete)],
            ["Steel", Unit.Kilogram.Format(SteelMass), Numbers.Exact(Rates.Steel), Numbers.Format(OfSteel)],
            ["Formwork", Unit.SquareMetre.Format(Quantities.Formwork), Numbers.Exact(Rates.Formwork), Numbers.Format(OfFormwork)],
            ["Total", "", "", Numbers.Format(Total)],
        ]);
        if (member.Rates is null)
        {
            working.Note("These rates are placeholders, not market prices. Give rates to use your own.");
        }
    }
}
