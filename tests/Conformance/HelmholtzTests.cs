using GasStandards.Model.Tables;

namespace GasStandards.Tests.Conformance;

/// <summary>What AGA8 DETAIL and GERG-2008 do beyond NIST's code: the choice of root, and what they say.</summary>
public class HelmholtzTests
{
    private const string CarbonDioxide = "carbon_dioxide=1";

    // Saturation by the reference equations: Span and Wagner (1996), Setzmann and Wagner (1991), and IAPWS-95.
    [Theory]
    [InlineData(CarbonDioxide, 280, 4.1607, 883.58, 121.74)]
    [InlineData("methane=1", 150, 1.0400, 357.90, 16.328)]
    [InlineData("water=1", 450, 0.93220, 890.34, 4.8120)]
    public void GERG_2008_changes_root_at_the_vapour_pressure(
        string fluid,
        double temperature,
        double vapourPressure,
        double liquid,
        double vapour
    )
    {
        var gas = Prepare(Gerg08, fluid);
        var above = gas.BothPaths(1.005 * vapourPressure, temperature);
        var below = gas.BothPaths(0.995 * vapourPressure, temperature);
        var together = gas.Batch([(1.005 * vapourPressure, temperature), (0.995 * vapourPressure, temperature)]);

        Assert.All([.. above, together[0]], outcome => Expect.Close(liquid, outcome["density"], 0.005));
        Assert.All([.. below, together[1]], outcome => Expect.Close(vapour, outcome["density"], 0.015));
    }

    [Theory]
    [InlineData(CarbonDioxide, 4.2, 280, "liquid")]
    [InlineData("propane=1", 1.5, 290, "liquid")]
    [InlineData(PipelineGas, 0, 290, "vacuum")]
    public void DETAIL_refuses_what_is_not_a_gas(string fluid, double pressure, double temperature, string cause)
    {
        var gas = Prepare(Detail, fluid, Extrapolating);

        Assert.Equal(Status.Refused, gas.Batch([(pressure, temperature)])[0].Status);
        Expect.Finding(gas.FindingsAt(pressure, temperature), cause, Status.Refused);
    }

    // No real hydrogen has a z below 1 here, but the roots beyond the loop have 0.18 and 0.35.
    [Theory]
    [InlineData("hydrogen=1", 19.56, 604.9)]
    [InlineData("hydrogen=1", 30.7, 532)]
    [InlineData("helium=0.988 hydrogen=0.012", 59.07, 375.6)]
    public void DETAIL_refuses_a_root_beyond_the_loop_of_a_hot_light_gas(
        string fluid,
        double pressure,
        double temperature
    )
    {
        Assert.Equal(double.NaN, PlainGasOf(Detail, fluid).ExactlyAt(pressure, temperature).Z);
        Assert.Equal(Status.Refused, Prepare(Detail, fluid).Batch([(pressure, temperature)])[0].Status);
    }

    [Fact]
    public void DETAIL_needs_a_gas_at_the_metering_conditions() =>
        Expect.Refusal(Prepare(Detail, "n_octane=0.5 water=0.5"), "reference_z");

    // Carbon dioxide freezes at 217 K, and far below that its terms take the mixture's heat capacity through zero.
    [Theory]
    [InlineData(115, "low_heat_capacity", Status.Warning)]
    [InlineData(100, "unstable", Status.Refused)]
    public void GERG_2008_says_when_a_heat_capacity_is_no_real_fluid_s(double temperature, string cause, Status status)
    {
        const string Sour = "methane=0.85 carbon_dioxide=0.15";
        double cv = PlainGasOf(Gerg08, Sour).ExactlyAt(10, temperature).IsochoricHeatCapacity;

        // No ideal gas of these has under 5R/2.
        Assert.True(cv < (status == Status.Refused ? 0 : 0.9 * 2.5 * 8.314), $"cv is {cv}");
        Expect.Finding(Prepare(Gerg08, Sour).FindingsAt(10, temperature), cause, status);
    }

    [Fact]
    public void DETAIL_warns_near_the_critical_point() =>
        Expect.Finding(Prepare(Detail, CarbonDioxide).FindingsAt(8, 310), "near_critical", Status.Warning);

    [Theory]
    [InlineData(Detail)]
    [InlineData(Gerg08)]
    public void A_component_that_the_equation_lacks_joins_a_neighbour_with_a_warning(string id)
    {
        var gas = Prepare(id, "methane=0.99 neopentane=0.004 ethylene=0.006");

        Expect.Warning(gas, "trace_components");
        gas.Scalar(5, 320).AssertAgrees(PlainGasOf(id, "methane=0.99 n_pentane=0.004 ethane=0.006").At(5, 320), 1e-9);
    }

    [Theory]
    [InlineData(Detail, null, 288.15)]
    [InlineData(Detail, "25C/0C", 273.15)]
    [InlineData(Gerg08, null, 288.15)]
    [InlineData(Gerg08, "25C/20C", 293.15)]
    public void The_compressibility_ratio_is_at_the_metering_conditions(string id, string? reference, double metering)
    {
        var analysis = Inputs.Analysis(PipelineGas, reference);
        var plain = PlainGasOf(id, PipelineGas);
        double expected = plain.At(6, 290).Z / plain.At(0.101325, metering).Z;

        Expect.Close(expected, Generated(id).Prepare(analysis).Scalar(6, 290)["compressibility_ratio"], 1e-10);
        Expect.Close(expected, Generated(id).Batch([analysis], [(6, 290)])[0]["compressibility_ratio"], 1e-10);
    }

    [Theory]
    [InlineData(Detail, "terms: {rows: {1: [0.16, 1, 0, 0, 0, 0, 0, 0, 0]}}")]
    [InlineData(Gerg08, "long_terms: {rows: {methane_1: [0.58]}}")]
    public void An_amended_coefficient_reaches_the_interpreter_as_it_reaches_the_oracle(string id, string change)
    {
        string yaml = $"format: 1\nid: amended\nextends: {id}\nwaive: a test\ncoefficients: {{{change}}}\n";
        var (table, faults) = TableReader.Read(new TableSource("amended.yaml", yaml));
        Assert.Empty(faults);
        var gas = table!.ToMethod().Prepare(Inputs.Analysis(PipelineGas));
        var expected = PlainMethod.For(PlainTable.Parse(yaml)).Prepare(Inputs.Parse(PipelineGas)).ExactlyAt(6, 290);

        Assert.NotEqual(PlainGasOf(id, PipelineGas).ExactlyAt(6, 290).Z, expected.Z, 1e-4);
        Assert.All(gas.BothPaths(6, 290), outcome => outcome.AssertAgrees(expected, 1e-9));
    }

    [Fact]
    public void The_chemical_potentials_are_the_slopes_of_the_oracle_s_energy()
    {
        const double Density = 9;
        const double Temperature = 230;
        const double Step = 1e-5;
        var moles = Inputs.Parse("methane=0.7 ethane=0.1 n_butane=0.05 nitrogen=0.05 hydrogen=0.06 water=0.04");
        double EnergyWith(string component, double added)
        {
            var more = moles.With(component, moles[component] + added);
            var fractions = more.ToDictionary(part => part.Key, part => part.Value / (1 + added));
            var gas = (PlainHelmholtz.Gas)Plain(Gerg08).Prepare(fractions);
            return (1 + added) * gas.ResidualAt(Density * (1 + added), Temperature).Value;
        }

        var names = Gerg2008.MixtureComponents.Select(component => component.Name).ToList();
        double[] potentials = new double[names.Count];
        double[] mixture = [.. names.Select(name => moles.GetValueOrDefault(name))];
        var state = Gerg2008.Potentials(mixture, Temperature, Density, potentials);

        Expect.Close(Plain(Gerg08).Prepare(moles).PressureAt(Density, Temperature), state.Pressure, 1e-11);
        foreach (string name in moles.Keys)
        {
            double slope = (EnergyWith(name, Step) - EnergyWith(name, -Step)) / (2 * Step);
            Expect.Within(slope, potentials[names.IndexOf(name)], 1e-7, name);
        }
    }
}
