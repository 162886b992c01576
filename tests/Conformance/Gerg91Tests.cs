namespace GasStandards.Tests.Conformance;

public class Gerg91Tests
{
    [Fact]
    public void The_calorific_value_is_that_of_note_2()
    {
        const double Expected = 92.819 * ((0.51447 * 0.8263) + 0.05603 - (0.65689 * 0.057) - 0.076);
        var gas = Prepare(Gerg91, "standard_density=0.8263 nitrogen=0.057 carbon_dioxide=0.076");

        Expect.Close(Expected, gas.Characteristic("calorific_value"), 1e-12);
    }

    [Fact]
    public void The_compressibility_ratio_is_z_over_formula_18()
    {
        var outcome = Prepare(Gerg91, Gerg91Gas).Scalar(5, 300);
        double standardZ = 1 - Math.Pow((0.0741 * 0.7) - 0.006 - (0.063 * 0.003) - (0.0575 * 0.006), 2);

        Expect.Close(standardZ, outcome["z"] / outcome["compressibility_ratio"], 1e-12);
    }

    [Fact]
    public void Methane_is_ok()
    {
        var gas = Prepare(Gerg91, "standard_density=0.6682 nitrogen=0 carbon_dioxide=0");

        Assert.Equal(Status.Ok, gas.Scalar(7.5, 250).Status);
    }

    [Fact]
    public void A_hydrocarbon_lighter_than_methane_warns()
    {
        var gas = Prepare(Gerg91, "standard_density=0.68 nitrogen=0.1 carbon_dioxide=0");
        var warning = Expect.Warning(gas, "light_hydrocarbon");

        // (17): (24.05525 × 0.99855 × 0.68 − 2.80135) / 0.9
        Expect.Within(15.036, warning.Value, 0.001);
    }

    [Theory]
    [InlineData("standard_density=0.692 nitrogen=0.035 carbon_dioxide=0.171", 4.15, 250.3)]
    [InlineData("standard_density=0.661 nitrogen=0.07 carbon_dioxide=0.112", 1.49, 250.8)]
    public void A_gas_that_cannot_exist_is_refused_although_inside_the_ranges(
        string inputs,
        double pressure,
        double temperature
    )
    {
        var gas = Prepare(Gerg91, inputs, Extrapolating);

        Assert.Equal(double.NaN, PlainGasOf(Gerg91, inputs).At(pressure, temperature).Z);
        Assert.All(gas.BothPaths(pressure, temperature), outcome => Assert.Equal(Status.Refused, outcome.Status));
        Assert.Contains(gas.FindingsAt(pressure, temperature), finding =>
            finding.Cause is "hydrocarbon_third_virial" or "discriminant"
        );
    }

    [Fact]
    public void A_liquid_like_root_of_the_printed_formulas_is_refused()
    {
        const string Heaviest = "standard_density=1.05 nitrogen=0 carbon_dioxide=0.081";

        Assert.InRange(PlainGasOf(Gerg91, Heaviest).At(6.68, 255).Z, 0.2, 0.3);
        Expect.Finding(Prepare(Gerg91, Heaviest).FindingsAt(6.68, 255), "no_root", Status.Refused);
    }

    // As printed, (21) subtracts two nearly equal numbers where A1 = 1 + B0 passes through zero.
    [Theory]
    [InlineData(0)]
    [InlineData(1e-7)]
    [InlineData(-1e-5)]
    [InlineData(1e-3)]
    public void No_digits_are_lost_where_A1_is_zero(double offset)
    {
        const string Heavy = "standard_density=0.8 nitrogen=0.01 carbon_dioxide=0.01";
        var plain = (PlainGerg91.Gas)PlainGasOf(Gerg91, Heavy);
        double pressure = (-2.7715e-3 * 255 / plain.SecondVirial(255)) + offset;
        var gas = Prepare(Gerg91, Heavy, Extrapolating);

        Assert.All(gas.BothPaths(pressure, 255), outcome =>
            outcome.AssertAgrees(plain.ExactlyAt(pressure, 255), 1e-11)
        );
    }

    [Fact]
    public void Nitrogen_and_carbon_dioxide_must_be_given() =>
        Expect.Refusal(Prepare(Gerg91, "standard_density=0.7 nitrogen=0.003"), "missing_input");
}
