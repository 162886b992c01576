using GasStandards.Metering;

namespace GasStandards.Tests.Conformance;

public class PhaseTests
{
    // Gas 19 of NIST's samples (usnistgov/AGA8). REFPROP puts its warmest dew point at 4.17683 MPa and 267.44 K.
    private const string Gas19 =
        "methane=0.96218 nitrogen=0.00346 carbon_dioxide=0.00815 ethane=0.014 propane=0.00496 isobutane=0.00196 "
        + "n_butane=0.00145 isopentane=0.00089 n_pentane=0.00053 n_hexane=0.00242";

    private const string Rich = "methane=0.7 ethane=0.14 propane=0.08 n_butane=0.04 n_pentane=0.01 nitrogen=0.03";

    [Theory]
    [InlineData(262, Phase.TwoPhase)]
    [InlineData(272, Phase.Gas)]
    public void A_pipeline_gas_condenses_below_its_dew_point(double temperature, Phase phase)
    {
        var result = At(Of(Gas19), 4.17683, temperature);

        Assert.Equal((phase, Condensate.Hydrocarbons), (result.Phase, result.Condensate));
        Expect.Within(267.44, result.DewPoint!.Value.Kelvin, 0.05);
    }

    [DataFact]
    public void Every_listed_dew_point_is_found()
    {
        var rows = Csv.ReadData("dew-points.csv");

        Assert.Equal(114, rows.Count);
        Assert.All(rows, row =>
        {
            var envelope = PhaseEnvelope.Of(row.Gas());
            var below = At(envelope, row["pressure"], row["dew_point"] - 5);
            Assert.Equal(Phase.TwoPhase, below.Phase);
            Assert.Equal(Phase.Gas, At(envelope, row["pressure"], row["dew_point"] + 5).Phase);
            Expect.Within(row["dew_point"], below.DewPoint!.Value.Kelvin, 0.1);
        });
    }

    [Fact]
    public void Above_the_envelope_there_is_no_dew_point() =>
        Assert.Equal(new PhaseResult(Phase.Gas, null, Condensate.None), At(Of(Gas19), 12, 250));

    // Normal boiling points, and the vapour pressure of carbon dioxide at 0 °C.
    [Theory]
    [InlineData("methane", 0.101325, 111.67)]
    [InlineData("propane", 0.101325, 231.04)]
    [InlineData("carbon_dioxide", 3.485, 273.15)]
    public void A_pure_fluid_boils_at_its_dew_point(string fluid, double pressure, double boilingPoint)
    {
        var envelope = Of($"{fluid}=1");
        var above = At(envelope, pressure, boilingPoint + 0.5);

        Assert.Equal((Phase.Liquid, Phase.Gas), (At(envelope, pressure, boilingPoint - 0.5).Phase, above.Phase));
        Expect.Within(boilingPoint, above.DewPoint!.Value.Kelvin, 0.15);
    }

    [Fact]
    public void The_line_of_methane_passes_its_critical_point()
    {
        var critical = Of("methane=1").CriticalPoint!.Value;

        Expect.Within(190.564, critical.Temperature.Kelvin, 0.1);
        Expect.Within(4.599, critical.Pressure.Megapascals, 0.02);
    }

    // The vapour pressure of water at 20 °C is 2.339 kPa. At 25 kPa the gas is nearly ideal.
    [Fact]
    public void Water_sets_the_dew_point_of_a_wet_gas()
    {
        var envelope = Of("methane=0.90644 water=0.09356");
        var result = At(envelope, 0.025, 290);

        Assert.Equal((Phase.TwoPhase, Condensate.Water), (result.Phase, result.Condensate));
        Expect.Within(293.15, result.DewPoint!.Value.Kelvin, 0.15);
        Assert.Equal(Phase.Gas, At(envelope, 0.025, 296).Phase);
        Assert.NotEmpty(envelope.WaterLine);
    }

    [Fact]
    public void The_heavy_ends_set_it_where_water_is_a_trace() =>
        Assert.Equal(Condensate.Hydrocarbons, At(Of(Gas19 + " water=0.00001"), 4, 300).Condensate);

    [Fact]
    public void A_heavier_split_of_C6_plus_raises_the_dew_point()
    {
        double DewPoint(string heavyEnds) => At(Of("methane=0.999 " + heavyEnds), 3, 300).DewPoint!.Value.Kelvin;

        Assert.Equal(DewPoint("n_hexane=0.001"), DewPoint("hexanes_plus=0.001"));
        Assert.True(DewPoint("n_hexane=0.0005 n_octane=0.0005") > DewPoint("n_hexane=0.001") + 20);
    }

    [Theory]
    [InlineData(Gas19, 170)]
    [InlineData(Rich, 170)]
    [InlineData("methane=0.72 hydrogen=0.2 ethane=0.06 propane=0.015 n_hexane=0.005", 170)]
    [InlineData("carbon_dioxide=0.95 nitrogen=0.03 methane=0.02", 220)]
    [InlineData("methane=0.5 carbon_dioxide=0.09 hydrogen=0.405 ethane=0.005", 170)]
    [InlineData("methane=0.999 carbon_dioxide=0.001", 150)]
    public void The_lines_say_what_a_test_of_each_state_says(string gas, double coldest)
    {
        var envelope = Of(gas);
        var mixture = new Mixture(Fractions(gas));
        var random = new Random(2008);
        HashSet<Phase> seen = [];
        for (int draw = 0; draw < 60; draw++)
        {
            double pressure = 0.1 + (10 * random.NextDouble());
            double temperature = coldest + (130 * Math.Pow(random.NextDouble(), 2));
            var phase = At(envelope, pressure, temperature).Phase;
            bool? splits = new TangentPlane(mixture, pressure, temperature).Splits();
            Assert.True(splits == (phase == Phase.TwoPhase), $"{phase} at {pressure} MPa and {temperature} K");
            seen.Add(phase);
        }

        Assert.True(seen.Count > 1, "The states all lie on one side.");
    }

    [Fact]
    public void Heavy_traces_condense_from_cold_hydrogen_above_the_traced_lines()
    {
        const string Blend =
            "methane=0.596 hydrogen=0.4013 nitrogen=0.0022 "
            + "carbon_dioxide=0.000288 ethane=0.0002 n_hexane=6e-6 n_heptane=6e-6";

        Assert.True(new TangentPlane(new Mixture(Fractions(Blend)), pressure: 11.1, temperature: 171).Splits());
        Assert.Equal(Phase.TwoPhase, At(Of(Blend), 11.1, 171).Phase);
    }

    [Fact]
    public void The_chemical_potentials_are_the_slopes_of_the_Helmholtz_energy()
    {
        const double Temperature = 250;
        const double Nudge = 1e-6;
        double[] densities = [.. Fractions(Rich + " methane=0.69 water=0.01").Select(fraction => 9 * fraction)];
        double[] potentials = new double[densities.Length];
        double EnergyWith(int component, double more)
        {
            double[] moved = [.. densities];
            moved[component] += more;
            double total = moved.Sum();
            double[] fractions = [.. moved.Select(density => density / total)];
            return total * Gerg2008.Potentials(fractions, Temperature, total, potentials).ResidualHelmholtz;
        }

        foreach (int component in Enumerable.Range(0, densities.Length).Where(index => densities[index] > 0))
        {
            double slope = (EnergyWith(component, Nudge) - EnergyWith(component, -Nudge)) / (2 * Nudge);
            EnergyWith(component, 0);
            Expect.Within(slope, potentials[component], 1e-6);
        }
    }

    [Theory]
    [InlineData("vnic", Gas19, 4, 300, null)]
    [InlineData("vnic", Gas19, 4, 260, "two_phase")]
    [InlineData("gerg2008", Gas19, 4, 260, "two_phase")]
    [InlineData("gerg2008", "carbon_dioxide=1", 10, 280, null)]
    [InlineData("detail", "carbon_dioxide=1", 10, 280, "wrong_phase")]
    [InlineData("lng", LngGas, 3, 120, null)]
    [InlineData("lng", "methane=1", 0.2, 135, "wrong_phase")]
    public void A_method_in_a_phase_that_it_is_not_for_gets_a_warning(
        string method,
        string gas,
        double pressure,
        double temperature,
        string? cause
    )
    {
        var envelope = Of(gas);

        Assert.Equal(cause, envelope.FindingFor(At(envelope, pressure, temperature), Generated(method).Edition)?.Cause);
    }

    [Theory]
    [InlineData(260, false)]
    [InlineData(290, true)]
    public void Two_phases_have_no_method_uncertainty(double kelvin, bool hasFigure)
    {
        var uncertainties = Of(Gas19)
            .UncertaintyAt(Prepare(Amended, Gas19), Pressure.FromMegapascals(4), Temperature.FromKelvin(kelvin));

        Assert.Equal(hasFigure, uncertainties.Any(entry => entry.MethodPercent is not null));
    }

    [Theory]
    [InlineData("methane=0.5", 4, 300, "sum to 0.5")]
    [InlineData("methane=0.99 cyclohexane=0.01", 4, 300, "cyclohexane")]
    [InlineData("methane=0.5 water=0.5", 0.1, 400, "water")]
    [InlineData(Gas19, 71, 300, "outside the range")]
    [InlineData(Gas19, double.NaN, 300, "outside the range")]
    [InlineData(Gas19, 4, double.NaN, "outside the range")]
    public void What_cannot_be_tested_is_never_called_a_gas(
        string gas,
        double pressure,
        double temperature,
        string reason
    )
    {
        var envelope = Of(gas);
        var result = At(envelope, pressure, temperature);

        Assert.Equal(Phase.Unknown, result.Phase);
        Assert.Contains(reason, envelope.FindingFor(result, Generated(Amended).Edition)!.Message);
    }

    [Fact]
    public void No_boiling_LNG_passes_the_estimate_of_its_own_method()
    {
        var largest = Inputs.Parse("nitrogen=0.05 ethane=0.045 propane=0.01 n_butane=0.004 n_pentane=0.001");
        var random = new Random(56851);
        for (int draw = 0; draw < 30; draw++)
        {
            var lng = largest.ToDictionary(part => part.Key, part => part.Value * random.NextDouble());
            var analysis = lng.WithMethaneAsBalance().ToAnalysis();
            double temperature = 113 + (27 * random.NextDouble());
            var findings = Generated(Lng).Prepare(analysis).FindingsAt(0.1, temperature);
            double estimate = Expect.Finding(findings, "boiling", Status.Warning).Bound;
            var envelope = PhaseEnvelope.Of(analysis);

            Assert.Equal(Phase.Liquid, At(envelope, estimate, temperature).Phase);
            Assert.Equal(Phase.TwoPhase, At(envelope, estimate / 1.14, temperature).Phase);
        }
    }

    [Fact]
    public void A_look_up_allocates_nothing()
    {
        var envelope = Of(Gas19 + " water=0.0001");
        var edition = Generated(Amended).Edition;
        envelope.FindingFor(At(envelope, 4, 250), edition);
        long before = GC.GetAllocatedBytesForCurrentThread();
        envelope.FindingFor(At(envelope, 4, 260), edition);
        envelope.FindingFor(At(envelope, 9, 300), edition);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static PhaseEnvelope Of(string gas) => PhaseEnvelope.Of(Inputs.Analysis(gas));

    private static double[] Fractions(string gas) =>
        [.. Gerg2008.MixtureComponents.Select(component => Inputs.Parse(gas).GetValueOrDefault(component.Name))];

    private static PhaseResult At(PhaseEnvelope envelope, double pressure, double temperature) =>
        envelope.At(Pressure.FromMegapascals(pressure), Temperature.FromKelvin(temperature));
}
