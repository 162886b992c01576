using GasStandards.Metering;

namespace GasStandards.Tests.Conformance;

/// <summary>
/// The bands of each standard, at their edges. The figures are typed from the standards, not read from the tables.
/// </summary>
public class MethodUncertaintyTests
{
    private const string Sweet = "methane=0.95 ethane=0.05";
    private const string Sour = "methane=0.95 hydrogen_sulfide=0.05";
    private const string Lean = "calorific_value=28 relative_density=0.70 carbon_dioxide=0.01";

    [Theory]
    [InlineData(SgergGas, 10, 263, 0.1)]
    [InlineData(SgergGas, 10.01, 338, 0.2)]
    [InlineData(SgergGas, 12, 290, 0.2)]
    [InlineData("calorific_value=36.5 relative_density=0.70 carbon_dioxide=0.09", 10, 290, 0.1)]
    [InlineData("calorific_value=36 relative_density=0.71 carbon_dioxide=0.10", 6, 290, 0.1)]
    [InlineData("calorific_value=36 relative_density=0.71 carbon_dioxide=0.10", 6.01, 290, 0.2)]
    [InlineData("calorific_value=34 relative_density=0.75 carbon_dioxide=0.15", 6, 290, 0.1)]
    [InlineData("calorific_value=34 relative_density=0.75 carbon_dioxide=0.15", 10, 290, 0.5)]
    [InlineData("calorific_value=34 relative_density=0.75 carbon_dioxide=0.15", 10.01, 290, null)]
    [InlineData("calorific_value=31 relative_density=0.84 carbon_dioxide=0.25", 1, 290, null)]
    [InlineData(Lean, 10, 290, 0.2)]
    [InlineData(Lean, 10.01, 290, null)]
    [InlineData("calorific_value=44 relative_density=0.65 carbon_dioxide=0 ethane=0.105", 10, 290, 0.2)]
    [InlineData("calorific_value=44 relative_density=0.65 carbon_dioxide=0 propane=0.042", 10, 290, 0.5)]
    [InlineData("calorific_value=44 relative_density=0.65 carbon_dioxide=0 ethane=0.13", 10, 290, null)]
    public void SGERG_88_follows_4_5_1_and_table_E1(
        string inputs,
        double pressure,
        double temperature,
        double? percent
    ) =>
        Assert.All([Sgerg, Chinese], id =>
            Assert.Equal(percent, Prepare(id, inputs).UncertaintyOf("z", pressure, temperature).MethodPercent)
        );

    [Theory]
    [InlineData(0.66, 0.1, 0.11)]
    [InlineData(0.70, 3.0, 0.11)]
    [InlineData(0.70, 3.01, 0.16)]
    [InlineData(0.701, 3.0, 0.13)]
    [InlineData(0.75, 7.5, 0.17)]
    [InlineData(0.751, 3.0, 0.12)]
    [InlineData(0.88, 3.01, 0.16)]
    public void GOST_30319_2_follows_table_1(double standardDensity, double pressure, double percent)
    {
        // With any inert gas, the least density would need a hydrocarbon that is lighter than methane.
        var inputs = Inputs.Parse("nitrogen=0 carbon_dioxide=0").With("standard_density", standardDensity);
        var gas = Prepare(Gerg91, inputs.Show());

        Assert.All(["z", "density"], property =>
            Assert.Equal(percent, gas.UncertaintyOf(property, pressure, 300).MethodPercent)
        );
    }

    [Theory]
    [InlineData(Gerg91, Gerg91Gas, 1.0, 250, "isentropic_exponent=2.5 speed_of_sound=1.3 viscosity=5.6")]
    [InlineData(Gerg91, Gerg91Gas, 1.01, 350, "isentropic_exponent=2.5 speed_of_sound=1.3 viscosity=6.7")]
    [InlineData(Gerg91, Gerg91Gas, 6.0, 260, "isentropic_exponent=2.5 speed_of_sound=1.3 viscosity=6.7")]
    [InlineData(Gerg91, Gerg91Gas, 6.01, 260, "isentropic_exponent=4.9 speed_of_sound=2.7 viscosity=6.7")]
    [InlineData(Gerg91, Gerg91Gas, 7.5, 260.01, "isentropic_exponent=2.5 speed_of_sound=1.3 viscosity=6.7")]
    [InlineData(Amended, Sweet, 6, 240, "density=0.3 isentropic_exponent=0.9 speed_of_sound=0.3 viscosity=2")]
    [InlineData(Amended, Sweet, 6.01, 269.99, "density=0.4 isentropic_exponent=1 speed_of_sound=1 viscosity=3")]
    [InlineData(Vnic, Sweet, 12, 270, "density=0.2 isentropic_exponent=0.6 speed_of_sound=0.5 viscosity=2")]
    [InlineData(Amended, Sour, 6, 269.99, "density=0.6 isentropic_exponent=0.6 speed_of_sound=0.3 viscosity=2")]
    [InlineData(Amended, Sour, 12, 240, "density=1.5 isentropic_exponent=1.1 speed_of_sound=1 viscosity=3")]
    [InlineData(Vnic, Sour, 0.1, 480, "density=0.4 isentropic_exponent=0.6 speed_of_sound=0.5 viscosity=2")]
    [InlineData(Lng, LngGas, 5, 140, "density=0.3 z=0.3 speed_of_sound=2.1 isentropic_exponent=4.5")]
    [InlineData(Lng, LngGas, 0.1, 100, "density=0.3 z=0.3 speed_of_sound=2.1 isentropic_exponent=4.5")]
    public void Each_property_has_the_figure_of_its_band(
        string id,
        string inputs,
        double pressure,
        double temperature,
        string percents
    )
    {
        var gas = Prepare(id, inputs);
        foreach (var (property, percent) in Inputs.Parse(percents))
        {
            Assert.Equal(percent, gas.UncertaintyOf(property, pressure, temperature).MethodPercent);
        }
    }

    [Theory]
    [InlineData(Sgerg, "z", 255)]
    [InlineData(Sgerg, "density", 290)]
    [InlineData(Gerg91, "compressibility_ratio", 290)]
    [InlineData(Amended, "z", 290)]
    public void Where_a_standard_gives_no_figure_none_is_invented(string id, string property, double temperature)
    {
        var errors = InputErrors.None.With(Input.Pressure, MeasurementError.Relative(1));
        var uncertainty = Prepare(id, Typical(id).Gas).UncertaintyOf(property, 5, temperature, errors);

        Assert.Null(uncertainty.MethodPercent);
        Assert.Null(uncertainty.CombinedPercent);
        Assert.StartsWith("No figure", uncertainty.Basis);
        Assert.True(uncertainty.InputsPercent > 0);
    }

    // The limits of 4.4.1 of GOST R 8.769-2011, and 0.02 % of what that clause does not name.
    [Theory]
    [InlineData("nitrogen", 0.20)]
    [InlineData("carbon_dioxide", 0.20)]
    [InlineData("ethane", 0.10)]
    [InlineData("propane", 0.035)]
    [InlineData("n_butane isobutane", 0.015)]
    [InlineData("n_pentane isopentane", 0.005)]
    [InlineData("n_hexane", 0.001)]
    [InlineData("n_heptane", 0.0005)]
    [InlineData("n_octane n_nonane n_decane", 0.0005)]
    [InlineData("hydrogen", 0.10)]
    [InlineData("carbon_monoxide", 0.03)]
    [InlineData("helium", 0.005)]
    [InlineData("water", 0.00015)]
    [InlineData("hydrogen_sulfide", 0.0002)]
    [InlineData("oxygen", 0.0002)]
    [InlineData("argon", 0.0002)]
    public void AGA8_has_a_figure_for_pipeline_gas_only_and_names_the_limit_that_a_gas_passed(
        string components,
        double most
    )
    {
        string[] names = components.Split(' ');
        PropertyUncertainty Of(string id, double sum)
        {
            var gas = names.ToDictionary(name => name, _ => sum / names.Length);
            gas["methane"] = 1 - sum;
            return Generated(id).Prepare(gas.ToAnalysis()).UncertaintyOf("z", 5, 335);
        }

        Assert.All([Detail, Gerg08], id =>
        {
            Assert.Equal(0.1, Of(id, most).MethodPercent);
            Assert.Null(Of(id, 1.01 * most).MethodPercent);
            Assert.Contains($"needs {string.Join(" + ", names)} at most", Of(id, 1.01 * most).Basis);
        });
    }

    [Theory]
    [InlineData(Detail, "methane=0.999 benzene=0.001")]
    [InlineData(Gerg08, "methane=0.999 ethylene=0.001")]
    [InlineData(Amended, "methane=0.995 water=0.005")]
    [InlineData(Gerg91, "standard_density=0.67 nitrogen=0.05 carbon_dioxide=0")]
    [InlineData(Gerg08, "methane=0.5")]
    public void No_figure_stands_beside_a_warning_that_the_method_does_not_describe_the_gas(string id, string inputs)
    {
        var options = new GasOptions { SumRule = SumRule.Normalise };

        Assert.All([Generated(id), Interpreted(id)], method =>
        {
            var gas = method.Prepare(Inputs.Analysis(inputs), options);
            var density = gas.UncertaintyOf("density", 5, 300);

            Assert.Null(density.MethodPercent);
            Assert.Equal($"No figure. {Assert.Single(gas.Findings)}", density.Basis);
        });
    }

    [Theory]
    [InlineData(Sgerg, "methane=0.87 hydrogen_sulfide=0.13", false)]
    [InlineData(Sgerg, "methane=0.995 hydrogen_sulfide=0.005", false)]
    [InlineData(Sgerg, "methane=0.9995 hydrogen_sulfide=0.0005", true)]
    [InlineData(Gerg91, "methane=0.95 ethane=0.045 helium=0.005", false)]
    public void A_bulk_method_has_no_figure_for_what_it_takes_for_hydrocarbon(string id, string inputs, bool hasFigure)
    {
        var gas = new Meter(Generated(id)).Prepare(Inputs.Analysis(inputs));

        var z = gas.UncertaintyAt(Pressure.FromMegapascals(5), Temperature.FromKelvin(300), InputErrors.None)[0];

        Assert.Equal(hasFigure, z.MethodPercent is not null);
        Assert.Equal(!hasFigure, z.Basis.Contains("for hydrocarbon", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Sgerg, "table E.1")]
    [InlineData(Chinese, "table F.1")]
    public void A_figure_cites_its_own_edition(string id, string table) =>
        Assert.Contains(table, Prepare(id, Lean).UncertaintyOf("z", 5, 290).Basis);
}
