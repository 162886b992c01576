using GasStandards.Metering;

namespace GasStandards.Tests.Conformance;

public class LiquidReferenceTests
{
    private const string Oil = "carbon_dioxide=0.35 n_octane=0.65";

    private static readonly Pressure Line = Pressure.FromBar(200);
    private static readonly Temperature Warm = Temperature.FromCelsius(60);

    [Fact]
    public void A_ratio_to_a_liquid_has_a_warning()
    {
        Assert.Equal("liquid_reference", Assert.Single(Prepare(Gerg08, Oil).Explain(Line, Warm)).Cause);
        Assert.Empty(Prepare(Gerg08, "carbon_dioxide=1").Explain(Line, Warm));
    }

    // Pentane boils at 36 °C, so at 60 °C it is a gas, although ISO 6976 has it at 20 °C.
    [Theory]
    [InlineData(Oil, 15)]
    [InlineData("n_pentane=1", 60)]
    public void A_liquid_gets_a_mass_and_not_the_energy_of_as_much_gas(string fluid, double celsius)
    {
        var meter = new Meter(Generated(Gerg08), new BaseConditions(Temperature.FromCelsius(celsius)));
        var gas = meter.Prepare(Inputs.Analysis(fluid));

        var converted = gas.Convert(Line, Warm, 1);

        Assert.Equal(Status.Warning, converted.Status);
        Assert.InRange(converted.Mass, 550, 750);
        Assert.True(double.IsNaN(converted.Energy));
    }
}
