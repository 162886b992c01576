namespace GasStandards.Tests.Conformance;

public class Sgerg88Tests
{
    public static TheoryData<string> PrintedGases =>
        [.. PrintedExample.Of(PlainTable.BuiltIn(Sgerg)).Select(example => example.Gas.Show()).Distinct()];

    [Theory]
    [MemberData(nameof(PrintedGases))]
    public void The_derived_nitrogen_and_equivalent_hydrocarbon_are_outputs(string inputs)
    {
        var gas = Prepare(Sgerg, inputs);
        var plain = Oracle(inputs);

        Expect.Within(plain.Nitrogen, gas.Characteristic("nitrogen"), 1e-10);
        Expect.Within(plain.EquivalentHydrocarbon, gas.Characteristic("equivalent_hydrocarbon"), 1e-10);
        Expect.Close(plain.HydrocarbonCalorificValue, gas.Characteristic("hydrocarbon_calorific_value"), 1e-9);
    }

    [Theory]
    [MemberData(nameof(PrintedGases))]
    public void Sets_B_C_and_D_give_back_the_input_that_nitrogen_replaces(string inputs)
    {
        var plain = Oracle(inputs);
        var all = Inputs.Parse(inputs).With("nitrogen", plain.Nitrogen);

        // Set A's own stop criterion, (B.26), leaves the calorific value open by 1e-4 MJ/m3.
        var tolerances = Inputs.Parse("carbon_dioxide=1e-5 calorific_value=1e-3 relative_density=1e-5");
        foreach (var (replaced, tolerance) in tolerances)
        {
            var gas = Generated(Sgerg).Prepare(all.ToAnalysis().Without(Input.Find(replaced)!));

            Assert.Equal(Status.Ok, gas.Status);
            Expect.Within(all[replaced], gas.Characteristic(replaced), tolerance, replaced);
            Expect.Within(plain.At(12, 270).Z, gas.Scalar(12, 270)["z"], 1e-5, $"z without {replaced}");
        }
    }

    [Theory]
    [InlineData(0.002, Status.Ok)]
    [InlineData(0.009, Status.Ok)]
    [InlineData(0.011, Status.Warning)]
    [InlineData(-0.011, Status.Warning)]
    public void With_all_four_inputs_set_A_is_used_and_a_different_nitrogen_warns(double disagreement, Status status)
    {
        const string Gas6 = "calorific_value=36.58 relative_density=0.644 carbon_dioxide=0.011";
        var plain = Oracle(Gas6);
        var gas = Prepare(Sgerg, Inputs.Parse(Gas6).With("nitrogen", plain.Nitrogen + disagreement).Show());

        Assert.Equal(status, gas.Status);
        Assert.Equal(status == Status.Ok ? [] : ["nitrogen_agreement"], gas.Findings.Select(finding => finding.Cause));
        gas.Scalar(6, 270).AssertAgrees(plain.ExactlyAt(6, 270), 1e-9);
    }

    [Fact]
    public void Two_inputs_are_not_enough()
    {
        var refusal = Expect.Refusal(Prepare(Sgerg, "calorific_value=40.66 relative_density=0.581"), "missing_input");

        Assert.Contains("carbon_dioxide", refusal.Message);
    }

    [Fact]
    public void Set_B_refuses_inputs_that_need_negative_carbon_dioxide() =>
        Expect.Refusal(
            Prepare(Sgerg, "calorific_value=40.66 relative_density=0.581 nitrogen=0.05"),
            "negative_carbon_dioxide"
        );

    [Theory]
    // In the first case, 0.55 + 0.097 > 0.64.
    [InlineData("calorific_value=36 relative_density=0.64 carbon_dioxide=0.1", "consistent_inputs", "(B.43)")]
    [InlineData("calorific_value=44 relative_density=0.58 carbon_dioxide=0", "nitrogen", "(B.44)")]
    [InlineData("calorific_value=20.1 relative_density=0.85 carbon_dioxide=0", "nitrogen", "(B.44)")]
    [InlineData("calorific_value=20.5 relative_density=0.88 carbon_dioxide=0.1", "inerts", "(B.45)")]
    [InlineData("calorific_value=33 relative_density=0.58 carbon_dioxide=0", "consistent_nitrogen", "(B.46)")]
    public void Inconsistent_inputs_are_refused_with_their_formula(string inputs, string cause, string formula) =>
        Assert.Contains(formula, Expect.Refusal(Prepare(Sgerg, inputs), cause).Message);

    [Fact]
    public void Hydrogen_below_the_threshold_counts_as_none()
    {
        double none = Z("");
        double below = Z("hydrogen=0.000999");
        double at = Z("hydrogen=0.001");

        Assert.Equal(none, below);
        Assert.NotEqual(none, at, 1e-6);
        Expect.Close(Oracle($"{SgergGas} hydrogen=0.001").ExactlyAt(12, 270).Z, at, 1e-9);

        static double Z(string hydrogen) => Prepare(Sgerg, $"{SgergGas} {hydrogen}").Scalar(12, 270)["z"];
    }

    [Fact]
    public void A_gas_in_the_wider_range_has_a_value_and_a_warning()
    {
        const string Lean = "calorific_value=28 relative_density=0.70 carbon_dioxide=0.01";
        var gas = Prepare(Sgerg, Lean);

        Assert.Contains("4.4.2", Expect.Warning(gas, "pipeline_calorific_value").Message);
        Expect.Warning(gas, "pipeline_nitrogen");
        Assert.Equal(Status.Warning, gas.Scalar(6, 290).Status);
        gas.Scalar(6, 290).AssertAgrees(Oracle(Lean).ExactlyAt(6, 290), 1e-9);
    }

    [Theory]
    [InlineData(263, Status.Ok, Status.Ok)]
    [InlineData(262.9, Status.Warning, Status.Refused)]
    [InlineData(250, Status.Warning, Status.Refused)]
    [InlineData(249.9, Status.Refused, Status.Refused)]
    public void GOST_goes_down_to_250_K_and_GB_T_to_263_K(double temperature, Status gost, Status chinese)
    {
        Assert.Equal(gost, Prepare(Sgerg, SgergGas).Scalar(6, temperature).Status);
        Assert.Equal(chinese, Prepare(Chinese, SgergGas).Scalar(6, temperature).Status);
    }

    [Fact]
    public void At_zero_pressure_z_is_one()
    {
        var gas = Prepare(Sgerg, SgergGas);

        foreach (var outcome in gas.BothPaths(0, 290))
        {
            Assert.Equal(Status.Ok, outcome.Status);
            Assert.Equal((1.0, 0.0, 0.0), (outcome["z"], outcome["density"], outcome["molar_density"]));
        }
    }

    [Fact]
    public void At_normal_conditions_the_density_is_the_relative_density_times_that_of_air()
    {
        var outcome = Prepare(Sgerg, SgergGas).Scalar(0.101325, 273.15);

        Expect.Close(0.581 * 1.292923, outcome["density"], 1e-9);
        Expect.Close(1, outcome["compressibility_ratio"], 1e-9);
    }

    [Fact]
    public void A_state_that_takes_the_listing_more_than_20_steps_is_solved()
    {
        var gas = Prepare(Sgerg, "calorific_value=44.46 relative_density=0.855 carbon_dioxide=0.047");

        Assert.All(gas.BothPaths(6.74, 263.1), outcome => Expect.Within(0.55758, outcome["z"], 0.5e-5));
    }

    [Fact]
    public void Past_the_turn_of_an_isotherm_there_is_no_gas_root()
    {
        const string Heaviest = "calorific_value=48 relative_density=0.9 carbon_dioxide=0 hydrogen=0.1";
        var gas = Prepare(Sgerg, Heaviest);

        Assert.Equal(double.NaN, Oracle(Heaviest).ExactlyAt(8, 255).Z);
        Expect.Finding(gas.FindingsAt(8, 255), "no_root", Status.Refused);
        Assert.Equal(Status.Refused, gas.Batch([(8, 255)])[0].Status);
        gas.Scalar(3, 255).AssertAgrees(Oracle(Heaviest).ExactlyAt(3, 255), 1e-9);
    }

    [Fact]
    public void Reports_give_z_to_four_decimals_and_the_density_to_three_digits()
    {
        var rules = Generated(Sgerg).Edition.Properties.ToDictionary(entry => entry.Property);
        var z = rules[GasProperty.Z];

        Assert.Equal((4, false), (z.Digits, z.DigitsAreSignificant));
        Assert.Equal((1e-5, false), (z.Agreement, z.AgreementIsRelative));
        Assert.Equal((3, true), (rules[GasProperty.Density].Digits, rules[GasProperty.Density].DigitsAreSignificant));
    }

    private static PlainSgerg88.Gas Oracle(string inputs) => (PlainSgerg88.Gas)PlainGasOf(Sgerg, inputs);
}
