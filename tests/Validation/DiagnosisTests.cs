using System.Globalization;
using System.Text.RegularExpressions;
using GasStandards.Campaign;
using GasStandards.Model.Tables;
using GasStandards.Validation;
using GasStandards.Validation.Diagnosing;
using GasStandards.Validation.Fitting;

namespace GasStandards.Tests.Validation;

public class DiagnosisTests
{
    [Theory]
    [MemberData(nameof(Theirs.AllMethods), MemberType = typeof(Theirs))]
    public void A_right_program_has_nothing_to_explain(string method)
    {
        var diagnosis = new CrossCheck(method).Diagnose(Theirs.Program(method));

        Assert.Equal(Conclusion.Agrees, diagnosis.Conclusion);
        Assert.Empty(diagnosis.Suspects);
    }

    [Theory]
    [InlineData("sgerg88", "second_virial.33.b1", "4.07360e-3", SlipKind.Transposition)]
    [InlineData("sgerg88", "third_virial.115.c2", "3.43051e-7", SlipKind.PowerOfTen)]
    [InlineData("sgerg88", "second_virial.24.b0", "-1.20000e-2", SlipKind.Sign)]
    [InlineData("gerg91", "second_virial.H1.b2", "8.81574e-9", SlipKind.Digit)]
    [InlineData("gerg91", "isentropic_exponent.n1", "1.34", SlipKind.Transposition)]
    [InlineData("vnic", "terms.k3_l2.b", "586.4596", SlipKind.Sign)]
    [InlineData("vnic", "heat_capacity.nitrogen_6.alpha", "0.542603e-5", SlipKind.PowerOfTen)]
    [InlineData("vnic", "viscosity.11.density", "3", SlipKind.Digit)]
    [InlineData("lng", "shape_factors.propane.a6", "0.06099110", SlipKind.Digit)]
    [InlineData("lng", "terms.26.t", "21", SlipKind.Transposition)]
    [InlineData("lng", "terms.19.g", "1", SlipKind.Sign)] // Their iteration ends on a root that is no liquid's.
    [InlineData("detail", "pairs.methane+nitrogen.energy", "0.9764", SlipKind.DroppedDigit)]
    [InlineData("detail", "terms.30.q", "50", SlipKind.AddedDigit)] // (Q² + 1 - q)^q, of a negative base.
    [InlineData("detail", "pairs.methane+carbon_dioxide.conformal_energy", "-0.963827", SlipKind.Sign)]
    [InlineData("gerg2008", "long_form.15.c", "-2", SlipKind.Sign)]
    [InlineData("gerg2008", "own_terms.hydrogen_12.c", "53", SlipKind.AddedDigit)]
    [InlineData("gerg91", "hydrocarbon.calorific_value_intercept", "1218.64", SlipKind.AddedDigit)] // A liquid's root.
    [InlineData("iso6976", "summation_factors.propane.15C", "0.18344", SlipKind.AddedDigit)]
    public void A_slip_is_named_with_its_value_and_kind(string method, string path, string typed, SlipKind kind)
    {
        var diagnosis = new CrossCheck(method).Diagnose(Theirs.Program(method, 8, (path, typed)));

        Assert.True(diagnosis.Conclusion == Conclusion.OneCause, diagnosis.ToString());
        var suspect = Assert.Single(diagnosis.Suspects);
        double value = double.Parse(typed, CultureInfo.InvariantCulture);
        Assert.Equal((path, kind, value), (suspect.Coefficient.Path, suspect.Slip?.Kind, suspect.Slip?.Value));
        Assert.Equal(value, suspect.FittedValue, suspect.Precision);
    }

    [Fact]
    public void A_slip_that_makes_their_densities_vanish_blames_no_constant_that_would_too()
    {
        var program = Theirs.Program("gerg91", 8, ("third_virial.H1.c0", "6.46422e4"));

        var diagnosis = new CrossCheck("gerg91").Diagnose(program);

        Assert.Equal("third_virial.H1.c0", Assert.Single(diagnosis.Slips).Coefficient.Path);
    }

    [Fact]
    public void The_noise_of_their_iteration_is_no_second_slip()
    {
        var program = Theirs.Program("sgerg88", 8, ("second_virial.H2.b1", "4.31436e-10"));

        var slip = Assert.Single(new CrossCheck("sgerg88").Diagnose(program).Slips);

        Assert.Equal("second_virial.H2.b1", slip.Coefficient.Path);
        Assert.Equal(4.31436e-10, slip.FittedValue, 1e-13);
    }

    [Fact]
    public void A_value_that_is_no_usual_slip_is_fitted_all_the_same()
    {
        var suspect = Assert.Single(
            new CrossCheck("vnic")
                .Diagnose(Theirs.Program("vnic", 8, ("main_components.ethane.critical_temperature", "305.322")))
                .Suspects
        );

        Assert.Equal("main_components.ethane.critical_temperature", suspect.Coefficient.Path);
        Assert.Equal(305.322, suspect.FittedValue, 0.001);
        Assert.Null(suspect.Slip);
    }

    [Fact]
    public void Causes_that_no_data_can_tell_apart_are_all_named()
    {
        // Both shift C* = base + slope (T - temperature) by a constant.
        var diagnosis = new CrossCheck("gerg91").Diagnose(
            Theirs.Program("gerg91", 8, ("interaction.c112_temperature", "207"))
        );

        Assert.Equal(Conclusion.SeveralCauses, diagnosis.Conclusion);
        Assert.Equal(
            ["interaction.c112_temperature", "interaction.c112_base"],
            diagnosis.Suspects.Select(suspect => suspect.Coefficient.Path)
        );
    }

    [Theory]
    [InlineData("sgerg88", "second_virial.33.b1", "4.07360e-3", "third_virial.222.c0", "7.48980e-3")]
    [InlineData("gerg91", "viscosity.a1", "3.42", "second_virial.22.b0", "-0.1464")]
    [InlineData("vnic", "terms.k1_l0.a", "0.6807766", "pairs.methane+ethane.volume", "-0.047")]
    public void Two_slips_are_both_named_and_blame_no_single_coefficient(
        string method,
        string first,
        string firstTyped,
        string second,
        string secondTyped
    )
    {
        var diagnosis = new CrossCheck(method).Diagnose(
            Theirs.Program(method, 8, (first, firstTyped), (second, secondTyped))
        );

        AssertNames(diagnosis, Conclusion.SeveralSlips, (first, firstTyped), (second, secondTyped));
        Assert.Empty(diagnosis.Suspects);
    }

    [Fact]
    public void Three_slips_are_named_although_a_lost_exponent_sign_hides_the_others()
    {
        (string, string)[] slips =
        [
            ("heat_capacity.nitrogen_6.alpha", "0.542603e6"),
            ("terms.k2_l1.a", "4.17559"),
            ("viscosity.7.factor", "6.578895"),
        ];

        AssertNames(new CrossCheck("vnic").Diagnose(Theirs.Program("vnic", 8, slips)), Conclusion.SeveralSlips, slips);
    }

    [Fact]
    public void Three_wrong_exponents_are_named_although_other_terms_come_nearer_than_any_one_of_them()
    {
        (string, string)[] slips = [("terms.20.t", "-2"), ("terms.6.g", "4"), ("terms.35.g", "-0.1")];

        AssertNames(new CrossCheck("lng").Diagnose(Theirs.Program("lng", 8, slips)), Conclusion.SeveralSlips, slips);
    }

    [Fact]
    public void Rows_of_zeros_where_a_program_gave_up_do_not_hide_its_slip()
    {
        var slip = ("second_virial.22.b0", "-0.1464");
        var program = Theirs.Program("gerg91", 8, slip);

        var diagnosis = new CrossCheck("gerg91").Diagnose(GasProperty.Z, point =>
            point.Pressure.Megapascals > 7 ? 0 : program(point)[GasProperty.Z]
        );

        AssertNames(diagnosis, Conclusion.OneCause, slip);
        Assert.Contains("have no number", diagnosis.Summary);
    }

    [Fact]
    public void A_slip_is_named_beside_a_wrong_formula_and_the_rest_is_told()
    {
        var slip = ("second_virial.22.b0", "-0.1464");
        var program = Theirs.Program("gerg91", 8, slip);

        var diagnosis = new CrossCheck("gerg91").Diagnose(point =>
        {
            var results = program(point).ToDictionary();
            results[GasProperty.Viscosity] += Math.Sin(point.Temperature.Kelvin);
            return results;
        });

        AssertNames(diagnosis, Conclusion.PartlyExplained, slip);
        Assert.Contains("Still unexplained: viscosity in", diagnosis.Summary);
    }

    [Fact]
    public void A_rule_on_joining_that_is_left_out_is_named_with_a_slip()
    {
        // With a threshold of zero, isobutane never joins n-butane.
        var table = BuiltInTables.Find("vnic")!;
        var threshold = table.Settings.Single(setting => setting.Path == "isobutane.alone_below");
        var slip = Theirs.CoefficientOf("vnic", "heat_capacity.carbon_dioxide_4.beta");
        var program = OtherProgram.With(table, (threshold, "0"), (slip, "1.479612229e4"));

        var diagnosis = new CrossCheck("vnic").Diagnose(program.At);

        AssertNames(diagnosis, Conclusion.SeveralSlips, (slip.Path, "1.479612229e4"));
        Assert.Contains("isobutaneJoins never holds", Assert.Single(diagnosis.Mistakes).Description);
    }

    [Fact]
    public void A_row_that_is_left_out_is_one_mistake()
    {
        var program = Theirs.Program("sgerg88", 8, [.. "012".Select(power => ($"third_virial.233.c{power}", "0"))]);

        var mistake = Assert.Single(new CrossCheck("sgerg88").Diagnose(program).Mistakes);

        Assert.Equal("term_left_out", mistake.Id);
        Assert.Contains("C233 is left out", mistake.Description);
    }

    [Fact]
    public void Three_slips_in_a_table_are_named_from_its_examples()
    {
        (string Path, string Text)[] typed =
        [
            ("terms.11.r", "3"),
            ("pairs.methane+ethane.alpha", "0.9989062"),
            ("shape_factors.nitrogen.a3", "0.1517371"),
        ];
        var slips = typed.Select(slip => (Theirs.CoefficientOf("lng", slip.Path), slip.Text)).ToArray();
        var source = new TableSource("lng.yaml", OtherProgram.Retyped("gost-r-56851-2016", slips));

        var diagnosis = Diagnoser.OfExamples(TableReader.Read(source).FailingItsExamples!);

        AssertNames(diagnosis, Conclusion.SeveralSlips, [.. slips.Select(slip => (slip.Item1.Path, slip.Item1.Text))]);
    }

    [Theory]
    [InlineData("sgerg88", 2e-5)]
    [InlineData("gerg91", 1.5e-5)]
    [InlineData("vnic", 1e-3)]
    public void A_wrong_formula_blames_no_coefficient_however_narrowly_it_fails(string method, double size)
    {
        var right = Theirs.Z(method);

        static double Shape(TestPoint point) =>
            Math.Pow(point.Pressure.Megapascals / 7.5, 0.3) * Math.Cos((point.Temperature.Kelvin - 250) / 40);

        var diagnosis = new CrossCheck(method).Diagnose(GasProperty.Z, point =>
            right(point) * (1 + (size * Shape(point)))
        );

        // The fault depends on the state alone, as a step may.
        Assert.True(diagnosis.Conclusion is Conclusion.Unexplained or Conclusion.Located, diagnosis.ToString());
        Assert.Empty(diagnosis.Named);
    }

    [Fact]
    public void An_exponent_so_large_that_it_would_confirm_any_density_is_not_blamed()
    {
        var right = Theirs.Z("lng");

        var diagnosis = new CrossCheck("lng").Diagnose(GasProperty.Z, point =>
            Math.Round(right(point) * (1.05 + (0.02 * Math.Sin(point.Temperature.Kelvin))), 5)
        );

        Assert.True(diagnosis.Conclusion == Conclusion.Unexplained, diagnosis.ToString());
    }

    [Fact]
    public void One_coarse_value_is_no_evidence_of_a_usual_mistake()
    {
        // The printed z is 0.84084, and 0.15 K less would give 0.8405.
        var check = new CrossCheck("sgerg88") { Points = [new CrossCheck("sgerg88").Points[0]] };

        Assert.Equal(Conclusion.TooLittleEvidence, check.Diagnose(GasProperty.Z, _ => 0.8405).Conclusion);
    }

    [Fact]
    public void One_mistyped_result_blames_no_coefficient()
    {
        var check = new CrossCheck("vnic");
        var right = Theirs.Z("vnic");

        var diagnosis = check.Diagnose(GasProperty.Z, point =>
            Math.Round(right(point), 5) + (point == check.Points[150] ? 2e-4 : 0)
        );

        Assert.Equal(Conclusion.TooLittleEvidence, diagnosis.Conclusion);
        Assert.Empty(diagnosis.Suspects);
    }

    [Theory]
    [InlineData("sgerg88", "gauge", "gauge_pressure", "101.325 kPa higher")]
    [InlineData("gerg91", "barometer", "gauge_pressure", "98.5 kPa lower")]
    [InlineData("sgerg88", "barometer", "gauge_pressure", "98.5 kPa lower")]
    [InlineData("vnic", "bar", "pressure_unit", "MPa was taken as bar")]
    [InlineData("lng", "273", "celsius_zero", "0.15 K lower")]
    [InlineData("gerg91", "percent", "percent_for_fraction", "every component")]
    [InlineData("vnic", "ratio", "k_for_z", "K for z")]
    [InlineData("sgerg88", "15C", "reference_conditions", "15C/15C")]
    [InlineData("gerg91", "0C", "reference_conditions", "at 0 °C")]
    public void The_usual_mistakes_are_named(string method, string mistake, string id, string words)
    {
        var right = Theirs.Program(method);
        TestPoint Misread(TestPoint point) =>
            mistake switch
            {
                "gauge" => point with { Pressure = Pressure.FromMegapascals(point.Pressure.Megapascals + 0.101325) },
                "barometer" => point with { Pressure = Pressure.FromMegapascals(point.Pressure.Megapascals - 0.0985) },
                "bar" => point with { Pressure = Pressure.FromBar(point.Pressure.Megapascals) },
                "273" => point with { Temperature = Temperature.FromKelvin(point.Temperature.Celsius + 273) },
                "percent" => point with
                {
                    Gas = Times(Times(point.Gas, Component.Nitrogen, 0.01), Component.CarbonDioxide, 0.01),
                },
                "15C" => point with
                {
                    Gas = Times(Times(point.Gas, Input.CalorificValue, 1.0543), Input.RelativeDensity, 1.0002),
                },
                "0C" => point with { Gas = Times(point.Gas, Input.StandardDensity, 293.15 / 273.15) },
                _ => point,
            };

        var diagnosis = new CrossCheck(method).Diagnose(GasProperty.Z, point =>
            right(Misread(point))[mistake == "ratio" ? GasProperty.CompressibilityRatio : GasProperty.Z]
        );

        Assert.True(diagnosis.Mistakes.Count == 1, diagnosis.ToString());
        Assert.Equal(id, diagnosis.Mistakes[0].Id);
        Assert.Contains(words, diagnosis.Mistakes[0].Description);
    }

    [Fact]
    public void The_other_edition_is_named()
    {
        // The two issues of GOST 30319.3-96 convert volume fractions differently.
        var first = (Oracle.PlainVnic)Oracle.PlainMethod.BuiltIn("gost-30319.3-96");
        var check = new CrossCheck("vnic")
        {
            Points =
            [
                .. new CrossCheck("vnic").Points.Select(point =>
                    point with
                    {
                        Gas = point.Gas with { IsByVolume = true },
                    }
                ),
            ],
        };

        var diagnosis = check.Diagnose(GasProperty.Z, point =>
            first
                .PrepareByVolume(point.Gas.Given.ToDictionary(input => input.Name, input => point.Gas[input]), null)
                .At(point.Pressure.Megapascals, point.Temperature.Kelvin)
                .Z
        );

        Assert.Equal("other_edition", Assert.Single(diagnosis.Mistakes).Id);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_examples_of_a_table_point_at_propanes_a6(bool withRegressionPoints)
    {
        string yaml = OtherProgram.Retyped(
            "gost-r-56851-2016",
            (Theirs.CoefficientOf("lng", "shape_factors.propane.a6"), "0.06099110")
        );
        yaml = withRegressionPoints ? yaml : Regex.Replace(yaml, @"(?m)^regression:.*\n(( .*)?\n)*", "");

        var diagnosis = Diagnoser.OfExamples(TableReader.Read(new TableSource("lng.yaml", yaml)).FailingItsExamples!);

        Assert.Equal(withRegressionPoints, yaml.Contains("\nregression:"));
        var suspect = Assert.Single(diagnosis.Suspects);
        Assert.Equal(("shape_factors.propane.a6", "0.05099110"), (suspect.Coefficient.Path, suspect.Slip?.Text));
        Assert.Equal(0.05099, suspect.FittedValue, 1e-5);
    }

    [Theory]
    [InlineData("gerg91")]
    [InlineData("lng")]
    public void The_slopes_by_all_coefficients_are_those_that_probing_finds(string method)
    {
        var table = BuiltInTables.Find(method)!;
        var rows = Evidence.OfExamples(table, table.Examples.Where(example => !example.IsPrinted));
        var subject = new Subject(table, rows, isPinned: true);

        double[][] slopes = subject.SlopesAt([], table.Coefficients)!;

        var residualsOf = subject.TangentAt([]);
        Assert.All(table.Coefficients.Index(), entry =>
        {
            double step = 1e-6 * Math.Abs(entry.Item.Value == 0 ? 1 : entry.Item.Value);
            double[] below = residualsOf([new OtherValue(entry.Item, entry.Item.Value - step)]);
            double[] above = residualsOf([new OtherValue(entry.Item, entry.Item.Value + step)]);
            Assert.All(slopes[entry.Index].Index(), cell =>
            {
                double probed = below[cell.Index] - above[cell.Index];
                Assert.Equal(probed, 2 * step * cell.Item, 0.01 + (1e-5 * Math.Abs(probed)));
            });
        });
    }

    private static void AssertNames(
        Diagnosis diagnosis,
        Conclusion conclusion,
        params (string Path, string Text)[] slips
    )
    {
        Assert.True(diagnosis.Conclusion == conclusion, diagnosis.ToString());
        Assert.Equal(
            slips.Select(slip => (slip.Path, (double?)double.Parse(slip.Text, CultureInfo.InvariantCulture))).Order(),
            diagnosis.Slips.Select(slip => (slip.Coefficient.Path, slip.Slip?.Value)).Order()
        );
    }

    private static GasAnalysis Times(GasAnalysis gas, Input input, double factor) =>
        gas.With(input, factor * gas[input]);
}
