namespace GasStandards.Tests.Conformance;

public class CompositionTests
{
    private const string Whole = "methane=0.95 ethane=0.03 nitrogen=0.02";

    private static readonly GasOptions Balance = new() { SumRule = SumRule.MethaneBalance };

    public static TheoryData<string> ByComposition =>
        [.. Ids.Where(id => Generated(id).Edition.Composition is not null)];

    [Fact]
    public void A_balance_that_moves_a_given_methane_says_so()
    {
        var finding = Expect.Warning(Prepare(Vnic, "methane=0.5 ethane=0.05", Balance), "methane_balance");

        Assert.Equal((0.5, 0.95), (finding.Value, Math.Round(finding.Bound, 12)));
        Assert.Equal(Status.Ok, Prepare(Vnic, "ethane=0.05", Balance).Status);
    }

    [Theory]
    [InlineData(Amended, 1.00005, Status.Ok)]
    [InlineData(Amended, 0.9999, Status.Ok)]
    [InlineData(Amended, 0.9998, Status.Warning)]
    [InlineData(Amended, 1.001, Status.Warning)]
    [InlineData(Lng, 1.0001, Status.Ok)]
    [InlineData(Lng, 0.999, Status.Warning)]
    public void A_sum_within_laboratory_rounding_is_normalised(string id, double sum, Status status)
    {
        var gas = Prepare(id, Scaled(sum));

        Assert.Equal(status, gas.Status);
        Assert.Equal(status == Status.Ok ? [] : ["normalised"], gas.Findings.Select(finding => finding.Cause));
        AssertIs(Whole, id, gas);
    }

    [Theory]
    [InlineData(Vnic, 0.9989, "0.9989")]
    [InlineData(Amended, 1.0011, "1.0011")]
    [InlineData(Lng, 0.97, "0.97")]
    public void A_larger_gap_is_refused_with_the_sum_unless_the_caller_normalises(string id, double sum, string shown)
    {
        var normalised = Prepare(id, Scaled(sum), new GasOptions { SumRule = SumRule.Normalise });

        Assert.Contains(shown, Expect.Refusal(Prepare(id, Scaled(sum)), "sum").Message);
        Expect.Refusal(Prepare(id, Scaled(sum), Extrapolating), "sum");
        Expect.Close(sum, Expect.Warning(normalised, "normalised").Value, 1e-14);
        AssertIs(Whole, id, normalised);
    }

    [Theory]
    [MemberData(nameof(ByComposition))]
    public void Methane_can_be_the_balance(string id)
    {
        AssertIs(Whole, id, Prepare(id, "ethane=0.03 nitrogen=0.02", Balance));
        AssertIs(Whole, id, Prepare(id, "methane=0.5 ethane=0.03 nitrogen=0.02", Balance));
        Expect.Refusal(Prepare(id, "ethane=0.7 nitrogen=0.7", Balance), "sum");
    }

    [Theory]
    [MemberData(nameof(ByComposition))]
    public void The_C6_plus_lump_counts_as_n_hexane(string id) =>
        AssertIs("methane=0.997 n_hexane=0.003", id, Prepare(id, "methane=0.997 n_hexane=0.001 hexanes_plus=0.002"));

    [Theory]
    [MemberData(nameof(ByComposition))]
    public void Pure_methane_has_a_value_with_or_without_zeros(string id)
    {
        string zeros = string.Join(' ', Component.All.Select(component => $"{component}=0"));

        AssertIs("methane=1", id, Prepare(id, "methane=1"));
        AssertIs("methane=1", id, Prepare(id, $"{zeros} methane=1"));
    }

    [Theory]
    [MemberData(nameof(ByComposition))]
    public void Impossible_fractions_are_refused_by_name(string id)
    {
        Assert.Contains("percent", Expect.Refusal(Prepare(id, "methane=95 ethane=5"), "impossible_methane").Message);
        Assert.Contains("-0.01", Expect.Refusal(Prepare(id, "methane=1 ethane=-0.01"), "impossible_ethane").Message);
        Expect.Refusal(Prepare(id, "methane=1 nitrogen=NaN"), "impossible_nitrogen");
        Expect.Refusal(Prepare(id, "methane=0", new GasOptions { SumRule = SumRule.Normalise }), "sum");
        Expect.Refusal(Prepare(id, $"{Whole} calorific_value=40"), "unsupported_calorific_value");
    }

    [Fact]
    public void Each_factory_names_its_unit()
    {
        (Component, double)[] fractions = [(Component.Methane, 0.75), (Component.Nitrogen, 0.25)];
        (Component, double)[] percents = [(Component.Methane, 75), (Component.Nitrogen, 25)];
        var byMoles = Inputs.Analysis("methane=0.75 nitrogen=0.25");
        var byVolume = byMoles with { IsByVolume = true };

        Assert.Equal(byMoles, Composition.FromMoleFractions(fractions).Analysis);
        Assert.Equal(byMoles, Composition.FromMolePercent(percents).Analysis);
        Assert.Equal(byVolume, Composition.FromVolumePercent(percents).Analysis);
        Assert.Equal(byVolume, Composition.FromVolumeFractions(fractions).Analysis);
        Assert.Throws<ArgumentException>(() =>
            Composition.FromMolePercent((Component.Methane, 50), (Component.Methane, 50))
        );
    }

    private static string Scaled(double sum) =>
        Inputs.Parse(Whole).ToDictionary(part => part.Key, part => part.Value * sum).Show();

    private static void AssertIs(string expected, string id, PreparedGas gas)
    {
        var (_, pressure, temperature) = Typical(id);
        gas.Scalar(pressure, temperature).AssertAgrees(PlainGasOf(id, expected).ExactlyAt(pressure, temperature), 1e-9);
    }
}
