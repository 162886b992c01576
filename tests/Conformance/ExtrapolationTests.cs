namespace GasStandards.Tests.Conformance;

public class ExtrapolationTests
{
    [Fact]
    public void A_derived_carbon_dioxide_that_is_negative_is_refused_all_the_same()
    {
        var gas = Prepare(Sgerg, "calorific_value=40.66 relative_density=0.581 nitrogen=0.05", Extrapolating);

        Expect.Refusal(gas, "negative_carbon_dioxide");
    }

    [Theory]
    [InlineData(Sgerg, SgergGas, 15, 290, "pressure")]
    [InlineData(Chinese, SgergGas, 6, 255, "temperature")]
    [InlineData(Sgerg, "calorific_value=50 relative_density=0.73 carbon_dioxide=0", 3, 300, "calorific_value")]
    [InlineData(Gerg91, Gerg91Gas, 10, 300, "pressure")]
    [InlineData(Gerg91, "standard_density=0.82 nitrogen=0.25 carbon_dioxide=0", 5, 300, "nitrogen")]
    [InlineData(Vnic, VnicGas, 20, 320, "pressure")]
    [InlineData(Amended, "methane=0.92 propane=0.08", 5, 300, "propane")]
    [InlineData(Lng, LngGas, 3, 150, "temperature")]
    [InlineData(Lng, "methane=0.9 ethane=0.1", 3, 120, "ethane")]
    public void Past_a_limit_the_root_comes_with_a_warning_and_no_method_uncertainty(
        string id,
        string inputs,
        double pressure,
        double temperature,
        string cause
    )
    {
        var gas = Prepare(id, inputs, Extrapolating);
        var warning = Expect.Finding(gas.FindingsAt(pressure, temperature), cause, Status.Warning);

        Expect.Finding(Prepare(id, inputs).FindingsAt(pressure, temperature), cause, Status.Refused);
        Assert.StartsWith("Extrapolated", warning.Message);
        Assert.All(gas.BothPaths(pressure, temperature), outcome =>
        {
            Assert.Equal(Status.Warning, outcome.Status);
            outcome.AssertAgrees(PlainGasOf(id, inputs).ExactlyAt(pressure, temperature), 1e-9);
        });
        Assert.All(gas.Uncertainties(pressure, temperature), uncertainty =>
            Assert.Equal((null, null), (uncertainty.MethodPercent, uncertainty.CombinedPercent))
        );
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void Inside_the_range_the_option_changes_nothing(string id)
    {
        var (inputs, pressure, temperature) = Typical(id);
        var gas = Prepare(id, inputs, Extrapolating);

        gas.Scalar(pressure, temperature).AssertAgrees(Prepare(id, inputs).Scalar(pressure, temperature), 0);
        Assert.Contains(gas.Uncertainties(pressure, temperature), uncertainty => uncertainty.MethodPercent > 0);
    }

    [Theory]
    [InlineData(Sgerg, SgergGas, -1, 290)]
    [InlineData(Gerg91, Gerg91Gas, 5, 0)]
    [InlineData(Amended, VnicGas, 5, 150)] // a liquid
    [InlineData(Lng, LngGas, 0.1, 300)] // a gas
    public void A_state_without_a_physical_root_stays_refused(
        string id,
        string inputs,
        double pressure,
        double temperature
    )
    {
        var gas = Prepare(id, inputs, Extrapolating);

        Assert.All(gas.BothPaths(pressure, temperature), outcome => Assert.Equal(Status.Refused, outcome.Status));
        Assert.Contains(gas.FindingsAt(pressure, temperature), finding => finding.Severity == Severity.Impossible);
    }
}
