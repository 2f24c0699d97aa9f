namespace Sariya.Files.Tests;

public class QuantityTests
{
    private const double Kgf = 9.80665;

    [Theory]
    [InlineData("300", "Millimetre", 300)]
    [InlineData("2.43", "Metre", 2430)]
    [InlineData("0.3 m", "Millimetre", 300)]
    [InlineData("45cm", "Millimetre", 450)]
    [InlineData("9 in", "Millimetre", 9 * 25.4)]
    [InlineData("9\"", "Millimetre", 9 * 25.4)]
    [InlineData("4 1/2\"", "Millimetre", 4.5 * 25.4)]
    [InlineData("18 ft", "Metre", 18 * 304.8)]
    [InlineData("12'-6\"", "Metre", 150 * 25.4)]
    [InlineData("12 ft 6 in", "Metre", 150 * 25.4)]
    [InlineData("5500 MM", "Metre", 5500)]
    [InlineData("20 t", "KiloNewton", 20_000 * Kgf)]
    [InlineData("20 tonf", "KiloNewton", 20_000 * Kgf)]
    [InlineData("10 kips", "KiloNewton", 44_482.216)]
    [InlineData("−35 kN-m", "KiloNewtonMetre", -35e6)]
    [InlineData("35e6 Nmm", "KiloNewtonMetre", 35e6)]
    [InlineData("3.5 t.m", "KiloNewtonMetre", 3.5e6 * Kgf)]
    [InlineData("20 t/m2", "KiloNewtonPerSquareMetre", 0.02 * Kgf)]
    [InlineData("2 kg/cm²", "KiloNewtonPerSquareMetre", 0.02 * Kgf)]
    [InlineData("150 kg/sq.m", "KiloNewtonPerSquareMetre", 150e-6 * Kgf)]
    [InlineData("150 kPa", "KiloNewtonPerSquareMetre", 0.15)]
    [InlineData("12 kN/m", "KiloNewtonPerMetre", 12)]
    [InlineData("12 kNm/m", "KiloNewtonMetrePerStrip", 12e6)]
    [InlineData("45°", "Degree", Math.PI / 4)]
    [InlineData("90 min", "Hour", 1.5)]
    [InlineData("1,234.5", "KiloNewton", 1_234_500)]
    [InlineData("1,23,456 N", "KiloNewton", 123_456)]
    public void A_number_is_read_in_newtons_and_millimetres(string text, string unit, double expected) =>
        Quantity.Read(text, Enum.Parse<Unit>(unit)).ShouldBe(expected, 1e-7 * Math.Abs(expected));

    [Theory]
    [InlineData("1,234", "ambiguous")]
    [InlineData("1,234 kN", "ambiguous")]
    [InlineData("12,5", "not one number")]
    [InlineData("12 kNm", "wrong kind of unit")]
    [InlineData("12 m", "wrong kind of unit")]
    [InlineData("12'-6\"", "wrong kind of unit")]
    [InlineData("12 stone", "not a number")]
    [InlineData("12 5", "not a number")]
    [InlineData("1.2.3", "not a number")]
    [InlineData("10-12", "not a number")]
    [InlineData("12-", "not a number")]
    [InlineData("NaN", "not a number")]
    [InlineData("Infinity", "not a number")]
    [InlineData("1e999", "not a number")]
    [InlineData("0x10", "not a number")]
    public void What_is_not_plainly_a_force_is_refused(string text, string reason) =>
        Should.Throw<FormatException>(() => Quantity.Read(text, Unit.KiloNewton)).Message.ShouldContain(reason);

    [Fact]
    public void Each_unit_of_the_library_reads_its_own_name()
    {
        foreach (var unit in Enum.GetValues<Unit>().Except([Unit.None, Unit.PerMillimetre]))
        {
            Quantity.Read($"2 {unit.Facts().Plain}", unit).ShouldBe(unit.Read(2), 1e-12 * unit.Read(2), unit.ToString());
        }
    }
}
