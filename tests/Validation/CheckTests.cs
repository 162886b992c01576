using GasStandards.Validation;

namespace GasStandards.Tests.Validation;

public class CheckTests
{
    private static readonly CrossCheck Sgerg = new("sgerg88");
    private static readonly Func<TestPoint, double> RightZ = Theirs.Z("sgerg88");

    [Theory]
    [MemberData(nameof(Theirs.Methods), MemberType = typeof(Theirs))]
    public void A_program_that_follows_the_printed_procedure_conforms(string method)
    {
        var points = new CrossCheck(method).Vectors(600, seed: 3).Select(vector => vector.Point).ToList();

        var result = new CrossCheck(method) { Points = points }.Check(Theirs.Program(method));

        Assert.True(result.Conforms, result.ToString());
        Assert.Empty(result.Warnings);
        Assert.All(result.Properties, check => Assert.Equal(600, check.Count));
    }

    [Theory]
    [InlineData(0.9e-5, Verdict.Conforms)]
    [InlineData(1.1e-5, Verdict.Fails)]
    public void The_limit_of_SGERG_88_is_absolute_on_z_and_carries_over_to_the_density(double shift, Verdict verdict)
    {
        var right = Theirs.Program("sgerg88", 17);

        Assert.Equal(verdict, Sgerg.Check(GasProperty.Z, point => RightZ(point) + shift).Verdict);
        Assert.Equal(
            verdict,
            Sgerg
                .Check(GasProperty.Density, point =>
                    right(point)[GasProperty.Density] * RightZ(point) / (RightZ(point) + shift)
                )
                .Verdict
        );
    }

    [Theory]
    [InlineData(0.9e-5, Verdict.Conforms)]
    [InlineData(1.1e-5, Verdict.Fails)]
    public void Other_limits_are_relative(double share, Verdict verdict)
    {
        var right = Theirs.Z("lng");

        Assert.Equal(verdict, new CrossCheck("lng").Check(GasProperty.Z, point => right(point) * (1 + share)).Verdict);
    }

    [Fact]
    public void The_statistics_are_those_of_section_6()
    {
        // Deviations of 0.1, 0.2 and 0.6 % have the mean 0.3 and the variance 0.07.
        // Table 1 gives 0.2 % for a sweet, warm gas.
        var gas = Composition.FromMolePercent((Component.Methane, 95), (Component.Ethane, 5)).Analysis;
        var factors = new Dictionary<double, double>
        {
            [2] = 1.001,
            [4] = 1.002,
            [6] = 1.006,
        };
        var right = Theirs.Program("vnic", 17);
        var check = new CrossCheck("vnic")
        {
            Points =
            [
                .. factors.Keys.Select(p => new TestPoint(
                    gas,
                    Pressure.FromMegapascals(p),
                    Temperature.FromKelvin(300)
                )),
            ],
            TolerancePercent = 0.5,
        };

        var result = check.Check(GasProperty.Density, point =>
            right(point)[GasProperty.Density] * factors[point.Pressure.Megapascals]
        );

        var density = Assert.Single(result.Properties);
        Assert.Equal((3, 1, 0.2), (density.Count, density.Beyond, density.MethodPercent));
        Assert.Equal(0.3, density.SystematicPercent, 6);
        Assert.Equal(Math.Sqrt(0.07), density.StandardPercent, 6);
        Assert.Equal(Math.Sqrt(0.09 + 0.28 + 0.04), density.CombinedPercent, 6);
        Assert.Equal([3L, 2, 1], density.Worst.Select(row => row.Line));
        Assert.Contains("at least 100", Assert.Single(result.Warnings));
    }

    [Theory]
    [InlineData(6, Verdict.Conforms, false)]
    [InlineData(4, Verdict.Conforms, true)]
    [InlineData(2, Verdict.Inconclusive, true)]
    public void Rounding_is_allowed_for_and_too_few_digits_are_said(int decimals, Verdict verdict, bool isWarned)
    {
        var result = Sgerg.Check(GasProperty.Z, point => Math.Round(RightZ(point), decimals));

        Assert.Equal(verdict, result.Verdict);
        Assert.Equal(isWarned, result.Warnings.Any(warning => warning.Contains("Too few digits")));
    }

    [Fact]
    public void One_short_value_is_held_to_the_digits_of_its_column()
    {
        var result = Sgerg.Check(GasProperty.Z, point => Math.Round(RightZ(point), point == Sgerg.Points[0] ? 2 : 6));

        Assert.Equal(
            (Verdict.Fails, 1, 1L),
            (result.Verdict, result.Properties[0].Beyond, result.Properties[0].Worst[0].Line)
        );
    }

    [Fact]
    public void A_column_of_four_significant_digits_is_rounded_more_coarsely_where_it_is_large() =>
        Assert.Equal(0, new CrossCheck("vnic").Check(Theirs.Program("vnic", 4)).Properties.Sum(check => check.Beyond));

    [Fact]
    public void Noise_in_the_last_bits_does_not_make_a_column_finer() =>
        Assert.True(Sgerg.Check(GasProperty.Z, point => Math.BitIncrement(Math.Round(RightZ(point), 4))).Conforms);

    [Fact]
    public void NaN_where_the_standard_has_a_value_fails()
    {
        var result = Sgerg.Check(GasProperty.Z, point => point == Sgerg.Points[4] ? double.NaN : RightZ(point));

        Assert.Equal(Verdict.Fails, result.Verdict);
        Assert.Equal(new ListedRow(5, "z"), Assert.Single(result.NotANumber.First));
    }

    [Fact]
    public void Nothing_to_compare_never_passes()
    {
        Assert.Equal(Verdict.Inconclusive, Sgerg.Check(_ => new Dictionary<GasProperty, double>()).Verdict);
        Assert.Equal(
            Verdict.Inconclusive,
            new CrossCheck("sgerg88") { Points = [] }
                .Check(GasProperty.Z, RightZ)
                .Verdict
        );
    }

    [Fact]
    public void Wrong_calls_throw()
    {
        Assert.Throws<ArgumentException>(() => new CrossCheck("aga8"));
        Assert.Throws<ArgumentException>(() => Sgerg.Check(GasProperty.Viscosity, _ => 11));
        Assert.Throws<ArgumentOutOfRangeException>(() => new CrossCheck("lng") { TolerancePercent = double.NaN });
    }

    [Fact]
    public void The_report_stays_small_for_many_rows()
    {
        var gas = Sgerg.Points[0].Gas;
        var random = new Random(1);
        var check = new CrossCheck("sgerg88")
        {
            Points =
            [
                .. Enumerable
                    .Range(0, 10_000)
                    .Select(_ => new TestPoint(
                        gas,
                        Pressure.FromMegapascals(12 * random.NextDouble()),
                        Temperature.FromKelvin(263 + (70 * random.NextDouble()))
                    )),
            ],
        };
        using var html = new StringWriter();

        check
            .Check(GasProperty.Z, point => RightZ(point) + (4e-5 * (random.NextDouble() - 0.5)))
            .WriteHtml(html, "many rows");

        Assert.Equal(2, html.ToString().Split("<svg").Length - 1);
        Assert.InRange(html.ToString().Length, 10_000, 100_000);
    }
}
