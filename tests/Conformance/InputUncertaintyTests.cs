namespace GasStandards.Tests.Conformance;

/// <summary>The inputs' part, against the printed rule carried out on the oracle.</summary>
public class InputUncertaintyTests
{
    private const string Gerg91Errors = "pressure=0.5 temperature=0.1 standard_density=0.3 nitrogen=4 carbon_dioxide=5";
    private const string CompositionErrors =
        "pressure=0.5 temperature=0.1 methane=0.2 ethane=2 propane=3 nitrogen=4 carbon_dioxide=5";
    private const string SgergErrors =
        "pressure=0.5 temperature=0.1 calorific_value=0.2 relative_density=0.2 carbon_dioxide=5";

    [Fact]
    public void An_error_for_a_derived_input_is_refused_unless_it_is_the_presets()
    {
        var gas = Prepare(Sgerg, "calorific_value=40.66 relative_density=0.581 nitrogen=0.003");
        var typical = InputErrors.Typical(gas.Edition);
        Assert.DoesNotContain(gas.UncertaintyOf("z", 6, 280, typical).Contributions, part =>
            part.Input == Component.CarbonDioxide
        );
        var refusal = Assert.Throws<RefusedException>(() =>
            gas.UncertaintyOf("z", 6, 280, typical.With(Component.CarbonDioxide, MeasurementError.Absolute(0.01)))
        );
        Expect.Finding(refusal.Findings, "error_not_measured", Status.Refused);
    }

    [Theory]
    [InlineData(Sgerg, SgergGas, 6, 290, SgergErrors)]
    [InlineData(Gerg91, Gerg91Gas, 5, 300, Gerg91Errors)]
    [InlineData(Vnic, VnicGas, 5, 300, CompositionErrors + " hydrogen_sulfide=3")]
    [InlineData(Amended, VnicGas, 5, 300, CompositionErrors + " hydrogen_sulfide=3")]
    [InlineData(Lng, LngGas, 3, 120, CompositionErrors)]
    public void One_input_moves_at_a_time_by_half_its_error_each_way(
        string id,
        string inputs,
        double pressure,
        double temperature,
        string percents
    ) => AssertPropagates(id, inputs, pressure, temperature, percents);

    [Theory]
    [InlineData(Chinese, "calorific_value=48 relative_density=0.7 carbon_dioxide=0", 12, 263, SgergErrors)]
    [InlineData(Gerg91, "standard_density=1.05 nitrogen=0.2 carbon_dioxide=0.2", 7.5, 250, Gerg91Errors)]
    [InlineData(Amended, "methane=0.5 ethane=0.2 nitrogen=0.3", 12, 240, CompositionErrors)]
    [InlineData(Lng, "methane=0.89 ethane=0.07 nitrogen=0.04", 5, 140, CompositionErrors)]
    [InlineData(Lng, "methane=0.9995 ethane=0.0005", 0.1, 100, CompositionErrors)]
    public void A_moved_input_may_leave_the_range(
        string id,
        string inputs,
        double pressure,
        double temperature,
        string percents
    ) => AssertPropagates(id, inputs, pressure, temperature, percents);

    [Theory]
    [InlineData(Sgerg)]
    [InlineData(Chinese)]
    public void The_typical_errors_of_SGERG_88_are_a_preset(string id)
    {
        var typical = InputErrors.Typical(Generated(id).Edition);

        const string Printed =
            "pressure=0.02 temperature=0.15 carbon_dioxide=0.002 hydrogen=0.005 "
            + "relative_density=0.0013 calorific_value=0.06";
        var errors = typical.Entries.ToDictionary(entry => entry.Input.Name, entry => entry.Error.AbsoluteAt(1));
        Assert.Equal(Inputs.Parse(Printed), errors);

        // 4.5.3: about 0.1 % at 6 MPa, and more at higher pressure.
        var gas = Prepare(id, SgergGas);
        double atSix = gas.UncertaintyOf("z", 6, 270, typical).InputsPercent;
        Assert.InRange(atSix, 0.05, 0.15);
        Assert.True(gas.UncertaintyOf("z", 10, 270, typical).InputsPercent > atSix);
    }

    [Fact]
    public void An_absolute_error_of_a_zero_fraction_moves_it_upwards_only()
    {
        const string Inputs = "standard_density=0.7 nitrogen=0.003 carbon_dioxide=0";
        double at = PlainGasOf(Gerg91, Inputs).At(5, 300).Z;
        double above = PlainGasOf(Gerg91, $"{Inputs} carbon_dioxide=0.002").At(5, 300).Z;
        var errors = InputErrors.None.With(Component.CarbonDioxide, MeasurementError.Absolute(0.002));

        var uncertainty = Prepare(Gerg91, Inputs).UncertaintyOf("z", 5, 300, errors);

        Expect.Close(100 * Math.Abs(above - at) / at, uncertainty.InputsPercent, 1e-6);
    }

    [Fact]
    public void Errors_that_do_not_apply_are_said_so()
    {
        var gas = Prepare(Gerg91, Gerg91Gas);

        Assert.Throws<ArgumentException>(() => InputErrors.Typical(gas.Edition));
        Assert.Throws<ArgumentException>(() =>
            gas.UncertaintyOf("z", 5, 300, InputErrors.None.With(Input.RelativeDensity, MeasurementError.Relative(1)))
        );
        Assert.Throws<RefusedException>(() => gas.UncertaintyOf("z", 8, 300));
    }

    private static void AssertPropagates(string id, string inputs, double pressure, double temperature, string percents)
    {
        var measured = Inputs.Parse(inputs).With("pressure", pressure).With("temperature", temperature);
        var relative = Inputs.Parse(percents).Where(error => measured.ContainsKey(error.Key)).ToDictionary();
        var errors = relative.Aggregate(InputErrors.None, (all, error) =>
            all.With(Input.Find(error.Key)!, MeasurementError.Relative(error.Value))
        );
        var centre = Moved("pressure", 0);
        var ends = relative.ToDictionary(
            error => error.Key,
            error => (High: Moved(error.Key, error.Value), Low: Moved(error.Key, -error.Value))
        );

        var results = Prepare(id, inputs).Uncertainties(pressure, temperature, errors);

        Assert.Equal(Properties(id), results.Select(result => result.Property));
        foreach (var result in results)
        {
            string property = result.Property.Name;
            var parts = ends.ToDictionary(
                end => end.Key,
                end => 100 * Math.Abs(end.Value.High[property] - end.Value.Low[property]) / centre[property]
            );
            double variance = parts.Values.Sum(part => part * part);

            Expect.Close(Math.Sqrt(variance), result.InputsPercent, 1e-6, property);
            Assert.Equal(parts.Keys.Order(), result.Contributions.Select(part => part.Input.Name).Order());
            foreach (var part in result.Contributions)
            {
                double expected = parts[part.Input.Name];
                Expect.Within(expected, part.Percent, 1e-7, $"{property} by {part.Input}");
                Expect.Within(expected * expected / variance, part.Share, 1e-6, $"share of {part.Input}");
            }

            Assert.All(result.Contributions, part =>
                Expect.Within(
                    Math.Pow(parts[part.Input.Name], 2) / variance,
                    part.Share,
                    1e-6,
                    $"share of {part.Input}"
                )
            );
            if (result.MethodPercent is { } method)
            {
                Expect.Close(Math.Sqrt((method * method) + variance), result.CombinedPercent!.Value, 1e-6);
            }
        }

        // (A.14) to (A.23) of GOST 30319.2-2015 and (41) to (48) of GOST R 56851-2016. Fractions are not normalised
        // again.
        PlainState Moved(string input, double percent)
        {
            var moved = measured.With(input, measured[input] * (1 + (0.005 * percent)));
            var gas = moved.Where(entry => entry.Key is not ("pressure" or "temperature")).ToDictionary();
            return Plain(id).Prepare(gas).ExactlyAt(moved["pressure"], moved["temperature"]);
        }
    }
}
