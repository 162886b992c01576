namespace GasStandards.Tests.Conformance;

public class LngTests
{
    [Theory]
    [InlineData("n_hexane", 86.177, "n_pentane")]
    [InlineData("n_heptane", 100.204, "n_pentane")]
    [InlineData("n_octane", 114.231, "n_pentane")]
    [InlineData("oxygen", 31.9988, "nitrogen")]
    public void A_component_of_table_A6_joins_its_group_and_keeps_its_molar_mass(
        string component,
        double molarMass,
        string joins
    )
    {
        var outcome = Prepare(Lng, $"methane=0.997 {component}=0.003").Scalar(3, 120);
        var lumped = PlainGasOf(Lng, $"methane=0.997 {joins}=0.003").ExactlyAt(3, 120);

        Assert.Equal(Status.Ok, outcome.Status);
        Expect.Close(lumped.MolarDensity, outcome["molar_density"], 1e-9);
        Expect.Close(lumped.MolarDensity * ((0.997 * 16.0428) + (0.003 * molarMass)), outcome["density"], 1e-9);
    }

    [Fact]
    public void Any_other_component_is_admitted_as_a_trace() =>
        Assert.All(Component.All.Skip(1), component =>
            Assert.NotEqual(Status.Refused, Prepare(Lng, $"methane=0.9997 {component}=0.0003").Scalar(3, 120).Status)
        );

    [Fact]
    public void Pure_methane_is_outside_table_2_and_has_a_value_with_a_warning() =>
        Expect.Warning(Prepare(Lng, "methane=1"), "pure_methane");

    [Fact]
    public void A_gauge_pressure_needs_the_atmospheric_one()
    {
        var atmosphere = Pressure.FromKilopascals(99.5);
        GaugePressure[] gauges =
        [
            GaugePressure.FromMegapascals(0.980665),
            GaugePressure.FromKilopascals(980.665),
            GaugePressure.FromBar(9.80665),
            GaugePressure.FromKilogramsForcePerSquareCentimetre(10),
        ];

        Assert.All(gauges, gauge => Expect.Close(1.080165, gauge.ToAbsolute(atmosphere).Megapascals, 1e-14));
    }

    [Fact]
    public void Errors_convert_between_reduced_absolute_and_relative()
    {
        // A gauge of class 0.25 with a span of 6 MPa, reading 1.5 MPa: 0.015 MPa, or 1 %.
        Assert.All(
            [MeasurementError.Reduced(0.25, 6), MeasurementError.Absolute(0.015), MeasurementError.Relative(1)],
            error =>
            {
                Expect.Close(1, error.PercentAt(1.5), 1e-14);
                Expect.Close(0.015, error.AbsoluteAt(1.5), 1e-14);
                Expect.Close(0.25, error.ReducedPercentAt(1.5, 6), 1e-14);
            }
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => MeasurementError.Absolute(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => MeasurementError.Reduced(1, double.NaN));
    }

    [Theory]
    [InlineData(0.1, 120, Status.Warning)]
    [InlineData(0.1, 140, Status.Warning)]
    [InlineData(0.1, 100, Status.Ok)]
    [InlineData(1.0, 140, Status.Ok)]
    public void Below_the_bubble_point_the_liquid_root_comes_with_a_warning(
        double pressure,
        double temperature,
        Status status
    )
    {
        var gas = Prepare(Lng, LngGas);

        var causes = gas.FindingsAt(pressure, temperature).Select(finding => finding.Cause);

        Assert.Equal(status, gas.Scalar(pressure, temperature).Status);
        Assert.Equal(status == Status.Ok ? [] : ["boiling"], causes);
        gas.Scalar(pressure, temperature).AssertAgrees(PlainGasOf(Lng, LngGas).ExactlyAt(pressure, temperature), 1e-9);
    }

    // Bubble points of GERG-2008 in MPa. An estimate below one would let boiling LNG pass.
    [Theory]
    [InlineData("methane=1", 111.667, 0.10135)]
    [InlineData("methane=1", 140, 0.64122)]
    [InlineData("methane=0.93 ethane=0.07", 140, 0.59259)]
    [InlineData("methane=0.96 ethane=0.03 nitrogen=0.01", 120, 0.22158)]
    [InlineData("methane=0.95 nitrogen=0.05", 111.667, 0.22128)]
    [InlineData("methane=0.89 ethane=0.06 nitrogen=0.05", 100, 0.10866)]
    public void The_bubble_point_estimate_is_just_above_that_of_GERG_2008(
        string inputs,
        double temperature,
        double bubblePressure
    ) => Assert.InRange(100 * ((BubblePressure(inputs, temperature) / bubblePressure) - 1), 0, 14);

    [Fact]
    public void The_bubble_point_estimate_is_Raoults_law_with_Wilsons_vapour_pressures()
    {
        double activity = Math.Exp(1.0 * ((170 / 120.0) - 1));
        double methane = 0.96 * Wilson(16.0428, 190.564, 162.66, 0.008);
        double nitrogen = 0.04 * activity * Wilson(28.01348, 126.192, 313.3, 0.040);

        Expect.Close(methane + nitrogen, BubblePressure("methane=0.96 nitrogen=0.04", 120), 1e-9);

        static double Wilson(double molarMass, double critical, double density, double pitzer)
        {
            // (7) and (8)
            double criticalPressure = 8.314472e-3 * density / molarMass * critical * (0.291 - (0.08 * pitzer));
            return criticalPressure * Math.Exp(5.26 * (1 + pitzer) * (1 - (critical / 120)));
        }
    }

    [Fact]
    public void Volume_fractions_are_refused() =>
        Expect.Refusal(Generated(Lng).Prepare(Inputs.Analysis(LngGas) with { IsByVolume = true }), "volume_fractions");

    private static double BubblePressure(string inputs, double temperature)
    {
        var findings = Prepare(Lng, inputs, Extrapolating).FindingsAt(0.1, temperature);
        return Expect.Finding(findings, "boiling", Status.Warning).Bound;
    }
}
