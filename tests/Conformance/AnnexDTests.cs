namespace GasStandards.Tests.Conformance;

/// <summary>Annex D of GOST R 8.769-2011 and GB/T 17747.3-2011: units and reference conditions.</summary>
public class AnnexDTests
{
    private const double Rounding = 1e-14;
    private const string Gas = "calorific_value=38 relative_density=0.61 carbon_dioxide=0.006";

    [Fact]
    public void Pressures_convert_by_table_D2()
    {
        Expect.Close(60, Pressure.FromKilopascals(6000).Bar, Rounding);
        Expect.Close(60, Pressure.FromMegapascals(6).Bar, Rounding);
        Expect.Close(6, Pressure.FromBar(60).Megapascals, Rounding);
        Expect.Close(10.1325, Pressure.FromAtmospheres(10).Bar, Rounding);

        // The table prints 14.5038 psi to the bar, which is the exact factor to its last digit.
        Assert.Equal(14.5038, 1 / Pressure.FromPsi(1).Bar, 5e-5);
        var gauge = GaugePressure.FromPsi(800);
        Expect.Close(Pressure.FromPsi(814.6959).Bar, gauge.ToAbsolute(Pressure.FromPsi(14.6959)).Bar, Rounding);
    }

    [Fact]
    public void Other_pressure_units_follow_their_definitions()
    {
        Expect.Close(101.325, Pressure.FromPascals(101325).Kilopascals, Rounding);
        Expect.Close(101.325, Pressure.FromMillimetresOfMercury(760).Kilopascals, Rounding);
        Assert.Equal(6.894757293168, Pressure.FromPsi(1).Kilopascals, 5e-13);
        Expect.Close(980.665, Pressure.FromKilogramsForcePerSquareCentimetre(10).Kilopascals, Rounding);
    }

    [Fact]
    public void Temperatures_convert_by_table_D2()
    {
        Expect.Close(270, Temperature.FromCelsius(-3.15).Kelvin, Rounding);
        Expect.Close(26.85, Temperature.FromKelvin(300).Celsius, Rounding);
        Expect.Close(288.15, Temperature.FromFahrenheit(59).Kelvin, Rounding);
        Expect.Close(300, Temperature.FromRankine(540).Kelvin, Rounding);
    }

    [Fact]
    public void Calorific_values_convert_by_table_D3()
    {
        Expect.Close(39.6, CalorificValue.FromKilowattHoursPerCubicMetre(11).MegajoulesPerCubicMetre, Rounding);
        Assert.Equal(26.8392, 1 / CalorificValue.FromBtuPerCubicFoot(1).MegajoulesPerCubicMetre, 5e-5);
        Expect.Close(37.25894580783128, CalorificValue.FromBtuPerCubicFoot(1000).MegajoulesPerCubicMetre, Rounding);
        Expect.Close(41.868, CalorificValue.FromKilocaloriesPerCubicMetre(10000).MegajoulesPerCubicMetre, Rounding);
    }

    [Theory]
    [InlineData(Sgerg, "25C/0C", 1, 1)]
    [InlineData(Sgerg, "0C/0C", 0.9974, 1)]
    [InlineData(Sgerg, "15C/15C", 1.0543, 1.0002)]
    [InlineData(Sgerg, "60F/60F/101.592kPa", 1.0535, 1.0002)]
    [InlineData(Sgerg, "60F/60F/101.560kPa", 1.0539, 1.0002)]
    [InlineData(Chinese, "15C/15C", 1.0543, 1.0002)]
    [InlineData(Chinese, "20C/20C", 1.0732, 1.0003)]
    public void Reference_conditions_convert_by_table_D4(
        string id,
        string conditions,
        double calorificFactor,
        double densityFactor
    )
    {
        var expected = ((PlainSgerg88)Plain(id)).Prepare(38 * calorificFactor, 0.61 * densityFactor, 0.006);

        PrepareAt(id, conditions, Gas).Scalar(12, 270).AssertAgrees(expected.ExactlyAt(12, 270), 1e-9);
    }

    [Theory]
    [InlineData(Sgerg, "20C/20C")]
    [InlineData(Chinese, "15C/0C")]
    public void Conditions_without_a_factor_are_refused_with_the_known_ones(string id, string conditions) =>
        Assert.Contains("15C/15C", Expect.Refusal(PrepareAt(id, conditions, SgergGas), "reference_conditions").Message);

    [Theory]
    [InlineData(SgergGas)]
    [InlineData("calorific_value=36.64 relative_density=0.686 carbon_dioxide=0.076")]
    [InlineData("calorific_value=34.16 relative_density=0.599 carbon_dioxide=0.016 hydrogen=0.095")]
    public void Russian_conditions_follow_from_the_molar_volumes_of_the_equation(string inputs)
    {
        var normal = Inputs.Parse(inputs);
        var plain = PlainGasOf(Sgerg, inputs);
        double thinning =
            plain.ExactlyAt(0.101325, 293.15).MolarDensity / plain.ExactlyAt(0.101325, 273.15).MolarDensity;
        var russian = normal
            .With("calorific_value", normal["calorific_value"] * thinning)
            .With("relative_density", normal["relative_density"] * thinning * 1.292923 / 1.20445);

        PrepareAt(Sgerg, "25C/20C", russian.Show()).Scalar(12, 270).AssertAgrees(plain.ExactlyAt(12, 270), 1e-8);
        var conditions = ReferenceConditions.Parse("25C/20C");
        Assert.Contains("derived", Generated(Sgerg).Edition.Conversions.Single(row => row.From == conditions).Clause);
    }

    [Fact]
    public void Methane_at_Russian_conditions_has_its_known_calorific_value()
    {
        // At 20 °C, from GOST 30319.1-96: 37.04 / 0.9981 and 0.6682 / 1.20445. At 0 °C: 890.63 MJ/kmol in 22.414 ×
        // 0.9976 m3.
        var gas = PrepareAt(Sgerg, "25C/20C", "calorific_value=37.11 relative_density=0.55478 carbon_dioxide=0");

        Expect.Within(39.83, gas.Characteristic("calorific_value"), 0.02);
    }

    // The notes to 4.4.1 and 4.4.2 give the ranges at 20 °C / 20 °C, to two decimals.
    [Theory]
    [InlineData(27.95, -0.01, "relative_density=0.66 carbon_dioxide=0", "pipeline_calorific_value")]
    [InlineData(41.93, +0.01, "relative_density=0.67 carbon_dioxide=0", "pipeline_calorific_value")]
    [InlineData(18.64, -0.01, "relative_density=0.74 carbon_dioxide=0 hydrogen=0.1", "calorific_value")]
    [InlineData(44.73, +0.01, "relative_density=0.70 carbon_dioxide=0", "calorific_value")]
    public void The_Chinese_ranges_are_those_of_the_notes(double printed, double outwards, string others, string cause)
    {
        Assert.DoesNotContain(cause, Causes(printed - (outwards / 2)));
        Assert.Contains(cause, Causes(printed + (outwards / 2)));

        IEnumerable<string> Causes(double calorificValue) =>
            PrepareAt(Chinese, "20C/20C", Inputs.Parse(others).With("calorific_value", calorificValue).Show())
                .Findings.Select(finding => finding.Cause);
    }

    [Theory]
    [InlineData(Sgerg, "")]
    [InlineData(Chinese, "20C/20C")]
    public void The_countries_are_those_of_table_D1(string id, string china)
    {
        var countries = Generated(id).Edition.Countries;

        Assert.Equal("austria belgium denmark germany italy netherlands russia", Using("25C/0C"));
        Assert.Equal("australia canada ireland united_kingdom united_states", Using("15C/15C"));
        Assert.Equal("france japan", Using("0C/0C"));
        Assert.Equal("russia", Using("25C/20C"));
        var chinese = countries.Where(row => row.Country == "china").SelectMany(row => row.Conditions);
        Assert.Equal(china, string.Concat(chinese));
        var all = countries.SelectMany(row => row.Conditions);
        Assert.All(all, conditions => Assert.Equal(Status.Ok, PrepareAt(id, conditions.ToString(), Gas).Status));

        string Using(string conditions)
        {
            var rows = countries.Where(row => row.Conditions.Contains(ReferenceConditions.Parse(conditions)));
            return string.Join(' ', rows.Select(row => row.Country).Order());
        }
    }

    [Fact]
    public void Conditions_are_equal_in_any_unit()
    {
        var mixed = new ReferenceConditions(Temperature.FromKelvin(288.15), Temperature.FromFahrenheit(59));

        Assert.Equal(mixed, ReferenceConditions.Parse("15 °C / 15 °C"));
        Assert.Throws<FormatException>(() => ReferenceConditions.Parse("normal"));
    }

    [Theory]
    [InlineData("60F/60F")]
    [InlineData("15.56C/15.55C")]
    public void Sixty_degrees_Fahrenheit_is_exact_under_each_of_its_names(string text)
    {
        var conditions = ReferenceConditions.Parse(text);

        Expect.Within(273.15 + 15 + (5.0 / 9), conditions.Metering.Kelvin, 1e-12);
        Assert.Equal(conditions.Metering, conditions.Combustion);
        Assert.Equal("60F/60F", conditions.ToString());
    }
}
