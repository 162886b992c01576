namespace GasStandards.Tests.Conformance;

/// <summary>Where the two virial methods no longer describe a gas. Their standards set no such limit.</summary>
public class VirialSeriesTests
{
    private const string Cause = "virial_series";

    [Theory]
    [InlineData(Gerg91, "standard_density=1.047 nitrogen=0.1378 carbon_dioxide=0.0128", 5.68, 256.64)]
    [InlineData(
        Sgerg,
        "calorific_value=45.15 relative_density=0.848 carbon_dioxide=0.0274 hydrogen=0.058",
        6.15,
        250.9
    )]
    [InlineData(Chinese, "calorific_value=45 relative_density=0.79 carbon_dioxide=0.03", 10, 263)]
    public void A_root_as_dense_as_a_liquid_has_a_warning_and_no_uncertainty(
        string id,
        string inputs,
        double pressure,
        double temperature
    )
    {
        var gas = Prepare(id, inputs);
        var uncertainties = gas.Uncertainties(pressure, temperature);

        Expect.Finding(gas.FindingsAt(pressure, temperature), Cause, Status.Warning);
        Assert.All(uncertainties, entry => Assert.Null(entry.MethodPercent));
    }

    [Fact]
    public void The_single_calls_warn_too()
    {
        var pressure = Pressure.FromMegapascals(5.68);
        var temperature = Temperature.FromKelvin(256.64);
        var density = Density.FromKilogramsPerCubicMetre(1.047);
        var nitrogen = MoleFraction.FromFraction(0.1378);
        var dioxide = MoleFraction.FromFraction(0.0128);

        var status = Gost30319Part2.CalculateZ(pressure, temperature, density, nitrogen, dioxide, out _);
        var result = Gost30319Part2.Calculate(pressure, temperature, density, nitrogen, dioxide);

        Assert.Equal(Status.Warning, status);
        Assert.Equal(Status.Warning, result.Status);
    }

    [Theory]
    [InlineData(Sgerg)]
    [InlineData(Gerg91)]
    public void No_low_z_and_no_side_of_a_jump_is_ok(string id)
    {
        var random = new Random(14);
        int jumps = 0;
        for (int draw = 0; draw < 3000; draw++)
        {
            double temperature = 250 + (15 * random.NextDouble());
            var gas = Generated(id).Prepare(HeavyGas(id, random));
            var isotherm = gas.Batch([.. Enumerable.Range(40, 80).Select(bar => (bar / 10.0, temperature))]);
            foreach (var (lower, higher) in isotherm.Zip(isotherm.Skip(1)))
            {
                bool isJump = Math.Abs(higher["z"] - lower["z"]) > 0.1;
                jumps += isJump ? 1 : 0;
                Assert.False(higher["z"] < 0.45 && higher.Status == Status.Ok);
                Assert.False(isJump && (lower.Status == Status.Ok || higher.Status == Status.Ok));
            }
        }

        Assert.True(jumps > 0, "The sample has no jump to test.");
    }

    // The oracle's walk along the isotherm steps over so narrow a loop, and takes the root beyond it for a gas's.
    [Fact]
    public void A_root_beyond_the_narrowest_loop_is_still_refused()
    {
        const string Heavy = "calorific_value=45.2 relative_density=0.87 carbon_dioxide=0.09";
        const double Pressure = 5.5085;
        const double Temperature = 250.61856;
        var plain = PlainGasOf(Sgerg, Heavy);
        var beyond = plain.ExactlyAt(Pressure, Temperature);
        var densities = Enumerable.Range(0, 1000).Select(step => beyond.MolarDensity * step / 1000);
        double[] isotherm = [.. densities.Select(density => plain.PressureAt(density, Temperature))];

        Assert.InRange(beyond.Z, 0.31, 0.33);
        Assert.Contains(isotherm.Zip(isotherm.Skip(1)), step => step.Second < step.First);
        Expect.Finding(Prepare(Sgerg, Heavy).FindingsAt(Pressure, Temperature), "no_root", Status.Refused);
    }

    [DataTheory]
    [InlineData(Sgerg, "gerg2008-calorific.csv")]
    [InlineData(Gerg91, "gerg2008-standard-density.csv")]
    public void No_pipeline_gas_of_the_outside_data_gets_the_warning(string id, string file) =>
        Assert.All(Csv.ReadData(file), row =>
        {
            var findings = Generated(id).Prepare(row.Gas()).FindingsAt(row["pressure"], row["temperature"]);
            Assert.DoesNotContain(findings, finding => finding.Cause == Cause);
        });

    private static GasAnalysis HeavyGas(string id, Random random)
    {
        double Between(double least, double most) => least + ((most - least) * random.NextDouble());

        var gas = new GasAnalysis { [Component.CarbonDioxide] = Between(0, 0.1) };
        return id == Sgerg
            ? gas.With(Input.CalorificValue, Between(44, 48)).With(Input.RelativeDensity, Between(0.78, 0.9))
            : gas.With(Input.StandardDensity, Between(0.9, 1.05)).With(Component.Nitrogen, Between(0, 0.2));
    }
}
