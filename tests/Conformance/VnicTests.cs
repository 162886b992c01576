namespace GasStandards.Tests.Conformance;

public class VnicTests
{
    private const string Rich =
        "methane=0.88 ethane=0.05 propane=0.02 n_butane=0.006 isobutane=0.004 n_pentane=0.003 "
        + "n_hexane=0.001 nitrogen=0.02 carbon_dioxide=0.015 helium=0.001";

    // Methane's standard density by (16) of GOST 30319.1-96 is 0.66692 / (1 - 0.0436²) = 0.66819.
    [Theory]
    [InlineData(0.6748, Status.Ok, null)]
    [InlineData(0.6750, Status.Warning, "density_agreement")]
    [InlineData(0.6015, Status.Warning, "density_agreement")]
    [InlineData(0.6012, Status.Refused, "density_conflict")]
    [InlineData(668, Status.Refused, "density_conflict")]
    public void A_measured_standard_density_must_fit_the_analysis(double measured, Status status, string? cause)
    {
        var gas = ByVolume(Vnic, FormattableString.Invariant($"methane=1 standard_density={measured}"));

        Assert.Equal((status, cause), (gas.Status, gas.Findings.SingleOrDefault()?.Cause));
    }

    // The 25 of annex A, in its order, with the main component that each joins.
    [Theory]
    [InlineData("methane", 16.043, "methane")]
    [InlineData("ethane", 30.07, "ethane")]
    [InlineData("propane", 44.097, "propane")]
    [InlineData("n_butane", 58.123, "n_butane")]
    [InlineData("isobutane", 58.123, "n_butane")]
    [InlineData("nitrogen", 28.0135, "nitrogen")]
    [InlineData("carbon_dioxide", 44.01, "carbon_dioxide")]
    [InlineData("hydrogen_sulfide", 34.082, "hydrogen_sulfide")]
    [InlineData("acetylene", 26.038, "ethane")]
    [InlineData("ethylene", 28.054, "ethane")]
    [InlineData("propylene", 42.081, "propane")]
    [InlineData("n_pentane", 72.15, "n_butane")]
    [InlineData("isopentane", 72.15, "n_butane")]
    [InlineData("neopentane", 72.15, "n_butane")]
    [InlineData("n_hexane", 86.177, "n_butane")]
    [InlineData("benzene", 78.114, "n_butane")]
    [InlineData("n_heptane", 100.204, "n_butane")]
    [InlineData("toluene", 92.141, "n_butane")]
    [InlineData("n_octane", 114.231, "n_butane")]
    [InlineData("n_nonane", 128.259, "n_butane")]
    [InlineData("n_decane", 142.286, "n_butane")]
    [InlineData("helium", 4.0026, "nitrogen")]
    [InlineData("hydrogen", 2.0159, "nitrogen")]
    [InlineData("carbon_monoxide", 28.01, "nitrogen")]
    [InlineData("oxygen", 31.9988, "nitrogen")]
    public void A_component_joins_a_main_one_and_keeps_its_molar_mass(
        string component,
        double molarMass,
        string joins
    ) => Assert.Equal(Status.Ok, AssertJoins(component, molarMass, joins).Status);

    [Theory]
    [InlineData("water", 18.0153)]
    [InlineData("argon", 39.948)]
    public void Water_and_argon_count_as_nitrogen_with_a_warning(string component, double molarMass)
    {
        Expect.Warning(AssertJoins(component, molarMass, "nitrogen"), "unlisted_components");
        Expect.Refusal(Prepare(Vnic, $"methane=0.989 helium=0.005 {component}=0.006"), "other_components");
    }

    [Theory]
    [InlineData(0.0099, 0.02, true)]
    [InlineData(0.0101, 0.01, false)]
    [InlineData(0.005, 0.0249, true)]
    [InlineData(0.005, 0.0251, false)]
    public void Isobutane_joins_n_butane_while_it_is_below_1_percent_and_both_are_at_most_3(
        double isobutane,
        double butane,
        bool joins
    )
    {
        var butanes = new Dictionary<string, double> { ["isobutane"] = isobutane, ["n_butane"] = butane };
        var inputs = butanes.WithMethaneAsBalance();
        var plain = (PlainVnic.Gas)Plain(Vnic).Prepare(inputs);

        Assert.Equal(joins, plain.LumpedFraction("isobutane") == 0);
        Prepare(Vnic, inputs.Show()).Scalar(10, 280).AssertAgrees(plain.ExactlyAt(10, 280), 1e-9);
    }

    [Fact]
    public void A_heavy_gas_on_which_the_listing_diverges_gets_its_gas_root()
    {
        const string Heavy =
            "methane=0.531 ethane=0.109 propane=0.028 n_butane=0.011 isobutane=0.023 "
            + "nitrogen=0.034 carbon_dioxide=0.225 hydrogen_sulfide=0.039";
        var gas = Prepare(Vnic, Heavy);

        Assert.All(gas.BothPaths(1.38, 253.3), outcome => Expect.Within(0.91466, outcome["z"], 0.5e-5));
        Assert.Contains(Vnic, Expect.Refusal(Prepare(Amended, Heavy), "standard_density").Message);
    }

    [Theory]
    [InlineData(Vnic)]
    [InlineData(Amended)]
    public void The_standard_density_and_the_calorific_value_are_those_of_GOST_30319_1(string id)
    {
        var gas = Prepare(id, "methane=0.9 ethane=0.06 nitrogen=0.04");
        double idealDensity = (0.9 * 0.66692) + (0.06 * 1.25004) + (0.04 * 1.16455);
        double z = 1 - Math.Pow((0.9 * 0.0436) + (0.06 * 0.0894) + (0.04 * 0.0173), 2);

        Expect.Close(idealDensity / z, gas.Characteristic("standard_density"), 1e-12);
        Expect.Close((0.9 * 37.04) + (0.06 * 64.91), gas.Characteristic("calorific_value"), 1e-12);

        // Section 6 allows either this density or that of the equation of state.
        Expect.Close(gas.Characteristic("standard_density"), gas.Scalar(0.101325, 293.15)["density"], 2e-4);
        Expect.Close(1, gas.Scalar(0.101325, 293.15)["compressibility_ratio"], 1e-10);
    }

    [Fact]
    public void Amendment_1_converts_volume_fractions_by_compression_factors()
    {
        const double Methane = 0.9 / 0.9981;
        const double Propane = 0.04 / 0.9834;
        const double Nitrogen = 0.06 / 0.9997;
        const double Sum = Methane + Propane + Nitrogen;
        var moles = new Dictionary<string, double>
        {
            ["methane"] = Methane / Sum,
            ["propane"] = Propane / Sum,
            ["nitrogen"] = Nitrogen / Sum,
        };

        ByVolume(Amended, "methane=0.9 propane=0.04 nitrogen=0.06")
            .Scalar(10, 280)
            .AssertAgrees(Plain(Amended).Prepare(moles).ExactlyAt(10, 280), 1e-9);
    }

    [Theory]
    [InlineData(Vnic)]
    [InlineData(Amended)]
    public void Volume_fractions_follow_each_edition(string id) =>
        ByVolume(id, Rich)
            .Scalar(10, 280)
            .AssertAgrees(((PlainVnic)Plain(id)).PrepareByVolume(Inputs.Parse(Rich)).ExactlyAt(10, 280), 1e-9);

    [Fact]
    public void As_first_issued_a_measured_standard_density_gives_the_molar_mass()
    {
        var gas = ByVolume(Vnic, $"{Rich} standard_density=0.78");

        gas.Scalar(10, 280)
            .AssertAgrees(((PlainVnic)Plain(Vnic)).PrepareByVolume(Inputs.Parse(Rich), 0.78).ExactlyAt(10, 280), 1e-9);
        Expect.Close(0.78, gas.Scalar(0.101325, 293.15)["density"], 1e-10);
    }

    [Fact]
    public void A_standard_density_that_would_not_be_used_is_refused()
    {
        Expect.Refusal(Prepare(Vnic, $"{Rich} standard_density=0.78"), "unsupported_standard_density");
        Expect.Refusal(ByVolume(Amended, $"{Rich} standard_density=0.78"), "unsupported_standard_density");
    }

    [Fact]
    public void Amendment_1_changes_no_result_for_mole_fractions() =>
        Assert.Equal(Prepare(Vnic, Rich).Scalar(10, 280).Values, Prepare(Amended, Rich).Scalar(10, 280).Values);

    private static PreparedGas ByVolume(string id, string inputs) =>
        Generated(id).Prepare(Inputs.Analysis(inputs) with { IsByVolume = true });

    private static PreparedGas AssertJoins(string component, double molarMass, string joins)
    {
        var gas = Prepare(Vnic, Inputs.Parse($"{component}=0.008").WithMethaneAsBalance().Show());
        var lumped = Plain(Vnic).Prepare(Inputs.Parse($"{joins}=0.008").WithMethaneAsBalance()).At(10, 280);

        var outcome = gas.Scalar(10, 280);
        Expect.Close(lumped.Z, outcome["z"], 1e-9);
        Expect.Close(lumped.MolarDensity * ((0.992 * 16.043) + (0.008 * molarMass)), outcome["density"], 1e-9);
        return gas;
    }
}
