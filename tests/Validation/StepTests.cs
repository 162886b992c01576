using GasStandards.Campaign;
using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Graphs;
using GasStandards.Oracle;
using GasStandards.Validation;
using GasStandards.Validation.Checking;
using GasStandards.Validation.Fitting;

namespace GasStandards.Tests.Validation;

public class StepTests
{
    private const int Points = 40;

    [Theory]
    [MemberData(nameof(Theirs.AllMethods), MemberType = typeof(Theirs))]
    public void A_worked_calculation_ends_in_the_oracles_results(string method)
    {
        var check = new CrossCheck(method);
        var oracle = Theirs.Program(method, 17);
        var point = check.Vectors(Points).Last().Point;

        var steps = ValuesAt(check, point);

        Assert.All(oracle(point), result => Assert.Equal(1, steps[result.Key.Name] / result.Value, 2e-5));
        Assert.All(check.Worksheet.Steps, step =>
            Assert.DoesNotContain("", new[] { step.Symbol, step.Clause, step.Formula })
        );
        Assert.Distinct(check.Worksheet.Lines.Select(step => step.Name));
    }

    // The oracle stops its iterations where the standard says, so this is also what a check must let pass.
    [Theory]
    [MemberData(nameof(Theirs.Methods), MemberType = typeof(Theirs))]
    public void The_oracles_steps_pass_a_check(string method)
    {
        var check = new CrossCheck(method);
        var oracle = PlainMethod.For(PlainTable.Parse(PlainTable.TextOf(check.Edition.Id)));
        Dictionary<string, double> StepsAt(TestPoint point) =>
            StepsOf(
                oracle.Prepare(point.Gas.Given.ToDictionary(input => input.Name, input => point.Gas[input])),
                point.Temperature.Kelvin
            );
        var names = StepsAt(check.Points[0]).Keys;
        var rows = check.Points.Select(
            (point, index) => new Answer(index + 1, point, []) { Steps = [.. StepsAt(point).Values.Select(Reading.Of)] }
        );

        var result = check.Check(
            new Answers([], rows)
            {
                Steps = [.. names.Select(name => check.StepColumns.Single(step => step.Name == name))],
            }
        );

        Assert.Equal(names, result.Steps.Select(step => step.Step.Name));
        Assert.True(result.Steps.All(step => step.Beyond == 0 && step.Count == check.Points.Count), result.ToString());
    }

    [Fact]
    public void A_worked_calculation_heeds_the_rule_on_the_sum()
    {
        var gas = new GasAnalysis { [Component.Methane] = 0.5, [Component.Nitrogen] = 0.1 };
        var options = new GasOptions { SumRule = SumRule.MethaneBalance };

        var steps = new CrossCheck("gerg2008").Worksheet.At(
            gas,
            Pressure.FromBar(60),
            Temperature.FromKelvin(300),
            options
        );

        Assert.Equal(
            (0.9 * 16.04246) + (0.1 * 28.0134),
            steps.Single(line => line.Step.Name == "molar_mass").Value,
            1e-9
        );
    }

    [Fact]
    public void A_check_of_steps_heeds_the_rule_on_the_sum()
    {
        var check = new CrossCheck("gerg2008");
        var gas = new GasAnalysis { [Component.Methane] = 0.5, [Component.Nitrogen] = 0.1 };
        var point = new TestPoint(gas, Pressure.FromBar(60), Temperature.FromKelvin(300));
        var row = new Answer(1, point, []) { Steps = [Reading.Of((0.9 * 16.04246) + (0.1 * 28.0134))] };
        var answers = new Answers([], [row])
        {
            Options = new GasOptions { SumRule = SumRule.MethaneBalance },
            Steps = [check.StepColumns.Single(step => step.Name == "molar_mass")],
        };

        Assert.Equal(0, Assert.Single(check.Check(answers).Steps).Beyond);
    }

    [Fact]
    public void A_refused_point_has_no_worked_calculation()
    {
        var check = new CrossCheck("gerg91");

        Assert.Throws<RefusedException>(() =>
            ValuesAt(check, check.Points[0] with { Temperature = Temperature.FromKelvin(100) })
        );
    }

    [Theory]
    [InlineData("gerg91", "(s[2] * _xa)", "(s[2] * _xy)", "reference_z", "wrong_variable")]
    [InlineData("sgerg88", "b11 + b22", "b11 + b33", "second_virial_12", "wrong_variable")]
    [InlineData("sgerg88", "_m._monoxidePerHydrogen", "_m._airDensity", "model_carbon_monoxide", "wrong_variable")]
    [InlineData("lng", "_psi[0] * Math", "_psi[3] * Math", "corresponding_density", "wrong_variable")]
    [InlineData(
        "lng",
        "Math.Sqrt(one.CriticalTemperature * other.CriticalTemperature)",
        "(one.CriticalTemperature + other.CriticalTemperature) / 2",
        "pair_critical_temperature",
        "wrong_mixing_rule"
    )]
    public void One_change_of_a_formula_is_named_from_z_alone(
        string method,
        string text,
        string other,
        string step,
        string mistake
    )
    {
        var program = Changed(method, text, other);

        var diagnosis = new CrossCheck(method).Diagnose(GasProperty.Z, point => program.At(point)[GasProperty.Z]);

        Assert.True(diagnosis.Steps.Count > 0, diagnosis.ToString());
        Assert.Equal((step, mistake), (diagnosis.Steps[0].Step.Name, diagnosis.Mistakes[0].Id));
        Assert.Empty(diagnosis.Named);
    }

    [Fact]
    public void A_step_that_no_one_change_explains_is_located_on_isotherms_with_its_value()
    {
        const double factor = 0.3;
        var program = Changed(
            "gerg91",
            "return (_xe * _xe * b1)",
            "return (0.3 * _xy * Math.Sin(temperature / 100) / 10) + (_xe * _xe * b1)"
        );
        double Z(TestPoint point) => program.At(point)[GasProperty.Z];
        var check = new CrossCheck("gerg91");
        var isotherms = check.Isotherms(240).Select(vector => vector.Point).ToList();
        var recorded = check.Points.Distinct().ToDictionary(point => point, Z);

        var asking = check.Diagnose(GasProperty.Z, Z);
        var ofRecord = check.Diagnose(GasProperty.Z, point => recorded[point]);
        var ofIsotherms = new CrossCheck("gerg91") { Points = isotherms }.Diagnose(GasProperty.Z, Z);

        Assert.Equal((Conclusion.Located, "second_virial"), (asking.Conclusion, asking.Steps[0].Step.Name));
        Assert.Empty(asking.Named);
        Assert.Contains("--isotherms", ofRecord.Summary);
        var wrong = ofIsotherms.Steps[0];
        var point = isotherms[(int)wrong.Line! - 1];
        double added = factor * point.Gas[Component.CarbonDioxide] * Math.Sin(point.Temperature.Kelvin / 100) / 10;
        Assert.Equal(added, wrong.Theirs!.Value - wrong.Standard!.Value, 1e-6);
    }

    // The speed of sound is all that shows A1, A2, A3 and cp0. A gross fault also puts the pole of 1/cv in the way.
    [Theory]
    [InlineData("vnic", "(l - 1) * term", "(k - 1) * term", "complex_a2")]
    [InlineData("vnic", "Math.Pow(theta, j)", "Math.Pow(theta, i)", "ideal_heat_capacity")]
    [InlineData("lng", "(y * (y + 1))", "y", "complex_a3")]
    [InlineData("lng", "fraction * _m._parts[name].MolarMass", "fraction", "molar_mass")]
    [InlineData("lng", "_x[i] * _x[j]", "_x[i]", "pair_critical_volume")]
    public void A_gross_fault_is_located_among_steps_that_enter_alike(
        string method,
        string text,
        string other,
        string step
    )
    {
        var program = Changed(method, text, other);

        var diagnosis = new CrossCheck(method).Diagnose(point => OtherProgram.Rounded(program.At(point), 8));

        Assert.Equal((Conclusion.Located, step), (diagnosis.Conclusion, diagnosis.Steps[0].Step.Name));
        Assert.Empty(diagnosis.Named);
    }

    [Fact]
    public void A_step_too_vast_to_move_the_results_still_gets_a_diagnosis()
    {
        var program = Changed("vnic", "IdealHeatCapacity(temperature)", "IdealHeatCapacity(reducedDensity)");

        var diagnosis = new CrossCheck("vnic").Diagnose(point => OtherProgram.Rounded(program.At(point), 8));

        Assert.Equal("ideal_heat_capacity", diagnosis.Steps[0].Step.Name);
    }

    // Without a volume of its own the gas is ideal, so it misses the pressure by as much as an ideal gas does.
    [Fact]
    public void Shrinking_the_scale_of_the_density_hides_no_mismatch()
    {
        var check = new CrossCheck("vnic");
        var point = check.Points[0];
        var right = Theirs.Program("vnic")(point);
        double density = right[GasProperty.MolarDensity];
        var trial = Subject.TrialOf(check.Table, [point], [GasProperty.Z], isPinned: true);
        var volume = trial.Program.Steps.Single(step => step.Step.Name == "pseudo_critical_volume").Own[0];
        var temperature = trial.Program.Steps.Single(step => step.Step.Name == "pseudo_critical_temperature").Own[0];
        var pitzer = trial.Program.Steps.Single(step => step.Step.Name == "pitzer_factor").Own[0];
        Change Set(Expr step, double value) => Change.To(step, Expr.LooseNumber(step.Graph, value));

        trial.Evaluate([Set(volume, 1e-12), Set(temperature, 200), Set(pitzer, 0)], [density]);

        Assert.Equal(density * (1 - right[GasProperty.Z]), trial.Excess[0], 1e-5 * density);
    }

    [Fact]
    public void A_result_that_is_wrong_by_itself_is_a_step()
    {
        var right = Theirs.Program("vnic");
        IReadOnlyDictionary<GasProperty, double> Wrong(TestPoint point)
        {
            var results = right(point).ToDictionary();
            results[GasProperty.Density] *= 1 + (0.1 * Math.Sqrt(point.Gas[Component.HydrogenSulfide]));
            return results;
        }

        var diagnosis = new CrossCheck("vnic").Diagnose(Wrong);

        Assert.Contains(diagnosis.Steps[0].Step.Name, (string[])["density", "molar_mass"]);
        Assert.Equal("only with hydrogen sulfide", diagnosis.Steps[0].When);
        Assert.Empty(diagnosis.Named);
    }

    [Fact]
    public void A_delegate_that_hangs_is_given_up()
    {
        using var release = new ManualResetEventSlim();
        var check = new CrossCheck("gerg91") { Timeout = TimeSpan.FromMilliseconds(50) };

        Assert.Throws<TimeoutException>(() =>
            check.Check(GasProperty.Z, _ => release.Wait(TimeSpan.FromMinutes(1)) ? 1 : 0)
        );
        release.Set();
    }

    private static OtherProgram Changed(string method, string text, string other) =>
        OtherProgram.Written(new CrossCheck(method).Table, new OracleMutants(method, new Random(0)).With(text, other));

    private static Dictionary<string, double> ValuesAt(CrossCheck check, TestPoint point) =>
        check
            .Worksheet.At(point.Gas, point.Pressure, point.Temperature)
            .ToDictionary(line => line.Step.Name, line => line.Value);

    private static Dictionary<string, double> StepsOf(PlainGas gas, double temperature) =>
        gas switch
        {
            PlainSgerg88.Gas sgerg => new()
            {
                ["hydrocarbon_calorific_value"] = sgerg.HydrocarbonCalorificValue,
                ["equivalent_hydrocarbon"] = sgerg.EquivalentHydrocarbon,
                ["second_virial"] = sgerg.SecondVirial(temperature),
                ["third_virial"] = sgerg.ThirdVirial(temperature),
            },
            PlainGerg91.Gas gerg => new()
            {
                ["reference_z"] = gerg.StandardZ,
                ["hydrocarbon_molar_mass"] = gerg.HydrocarbonMolarMass,
                ["second_virial"] = gerg.SecondVirial(temperature),
                ["third_virial"] = gerg.ThirdVirial(temperature),
            },
            PlainVnic.Gas vnic => new()
            {
                ["pseudo_critical_temperature"] = vnic.CriticalTemperature,
                ["pitzer_factor"] = vnic.PitzerFactor,
            },
            PlainLng.Gas lng => new()
            {
                ["pseudo_critical_temperature"] = lng.CriticalTemperature,
                ["pitzer_factor"] = lng.PitzerFactor,
            },
            _ => throw new ArgumentOutOfRangeException(nameof(gas)),
        };
}
