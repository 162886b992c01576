using GasStandards.Campaign;
using GasStandards.Model.Tables;
using GasStandards.Validation;

namespace GasStandards.Tests.Validation;

public class ProofreadTests
{
    // Rows 22 and 23 of table B.2, which show that a source is of SGERG-88.
    private const string Neighbours =
        "b22 = -0.1446 + 7.4091e-4*t - 9.1195e-7*t*t\nb23 = -0.339693 + 1.61176e-3*t - 2.04429e-6*t*t\n";

    private static readonly CrossCheck Sgerg = new("sgerg88");

    public static TheoryData<string> Layouts => ["rows.c", "columns.f90", "table.csv", "records.js"];

    [Theory]
    [MemberData(nameof(Theirs.AllMethods), MemberType = typeof(Theirs))]
    public void A_right_table_is_clean_in_every_layout(string method)
    {
        var check = new CrossCheck(method);
        Assert.All(OtherSource.Names, name =>
        {
            var result = check.Proofread([OtherSource.Of(check.Table, name)]);
            Assert.True(result.Verdict == SourceVerdict.Clean, result.ToString());
            Assert.Empty(result.Roundings);
            Assert.DoesNotContain(result.NotFound, number => number.Text.Trim('-', '0', '.').Length > 4);
            Assert.Equal(check.Edition.Id, result.BestEditions[0].Id);
        });
    }

    [Theory]
    [InlineData("+ 5.1657e-6", SlipKind.Sign)]
    [InlineData("- 0.51657d5", SlipKind.ExponentSign)]
    [InlineData("- 0.00051657", SlipKind.PowerOfTen)]
    [InlineData("- 5.1857e-6", SlipKind.Digit)]
    [InlineData("- 5.157e-6", SlipKind.DroppedDigit)]
    [InlineData("- 5.16657e-6", SlipKind.AddedDigit)]
    [InlineData("- 5.1567*10^(-6)", SlipKind.Transposition)]
    [InlineData("- 5.17e-6", SlipKind.Rounded)]
    public void Each_kind_is_named_with_its_place(string typed, SlipKind kind)
    {
        var finding = Assert.Single(Read("a.m", $"b33 = -0.86834 + 4.0376e-3*t {typed}*t^2").Findings);

        Assert.Equal(
            ("second_virial.33.b2", kind, typed[2..]),
            (finding.Coefficient?.Path, finding.Kind, finding.Text)
        );
        Assert.StartsWith("a.m(3,32): error: ", finding.ToString());
    }

    [Theory]
    [InlineData("a.f90", "b33 = -.86834D0 + .40376E-02*t &\n  - &\n 0.51657d-5*t**2 ! was 0.51675d-5")]
    [InlineData("a.for", "      DATA B/-0.86834D0,\n     -  0.40376D-2,\n     1  - 0.51657D-5/\nC     0.51675D-5")]
    [InlineData("a.c", "b33 = -(0.86834f - 4.0376 * pow(10, -3) * t + 5.1657 / 1e6 * t * t); /* 5.1675e-6 */")]
    [InlineData("a.cs", "b33 -= 0.868_34 - t * (4.0376e-3 - t * 5.1657e-6); Log(\"it was once 5.1675e-6\");")]
    [InlineData("a.c", "b33 = -0.86834 + 1e-3 * (4.0376 * t) - 5.1657 * t * t / 1E6;")]
    [InlineData("a.bas", "B(1) = -0.86834#: B(2) = 0.0040376: B(3) = -5.16569999999999999E-06 ' 5.1675E-06")]
    [InlineData("a.st", "B := [LREAL#-0.86834, LREAL#4.0376E-3, -5.1657E-6]; (* 5.1675E-6 *)")]
    [InlineData("a.py", "b33 = [-0.86834, 4.0376 * (10**-3), -5.1657 * (10**-6)]")]
    [InlineData("a.txt", "33\t−8.68340 × 10^−1\t4.03760e−3\t− 5.16570e−6")]
    public void Another_notation_is_no_finding(string name, string line)
    {
        var result = Read(name, line);

        Assert.True(result.Verdict == SourceVerdict.Clean, result.ToString());
        Assert.Equal(
            3,
            result.Found.Count(number => number.Path.StartsWith("second_virial.33", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(-1)]
    public void A_block_in_other_units_or_signs_is_right_and_a_slip_in_it_is_found(int factor)
    {
        (Coefficient, string) Converted(Coefficient number)
        {
            decimal value = number.Path == "second_virial.33.b1" ? 4.0367e-3m : (decimal)number.Value;
            return (number, FormattableString.Invariant($"{factor * value}"));
        }

        var block = Sgerg.Table.Coefficients.Where(number => number.Clause == "table B.2");
        var result = Sgerg.Proofread([OtherSource.Of(Sgerg.Table, "rows.c", [.. block.Select(Converted)])]);

        var finding = Assert.Single(result.Findings);
        Assert.Equal(("second_virial.33.b1", SlipKind.Transposition), (finding.Coefficient?.Path, finding.Kind));
    }

    [Theory]
    [InlineData("rows.c")]
    [InlineData("columns.f90")]
    [InlineData("cells.bas")]
    [InlineData("table.csv")]
    public void Order_tells_which_short_number_is_wrong_and_the_largest_effect_comes_first(string name)
    {
        var lng = new CrossCheck("lng");
        (string Path, string Text)[] slips =
        [
            ("terms.13.r", "1"),
            ("pairs.methane+ethane.alpha", "0.9989062"),
            ("components.n_hexane.molar_mass", "86.178"),
        ];

        var source = OtherSource.Of(
            lng.Table,
            name,
            [.. slips.Select(slip => (Theirs.CoefficientOf("lng", slip.Path), slip.Text))]
        );

        Assert.Equal(
            slips.Select(slip => slip.Path),
            lng.Proofread([source]).Findings.Select(finding => finding.Coefficient?.Path)
        );
    }

    [Fact]
    public void A_file_for_each_component_may_have_a_column_in_other_units()
    {
        var lng = new CrossCheck("lng");
        static string Text(Coefficient number) =>
            number.Text + (number.Path.EndsWith("molar_mass", StringComparison.Ordinal) ? "e-3" : "");
        var rows = lng.Table.Coefficients.Where(number => number.Clause is "table A.1" or "table A.5");
        var files = rows.GroupBy(
            number => number.Path.Split('.')[1],
            (name, own) => new ProgramFile(name + ".json", string.Join(", ", own.Select(Text)))
        );

        var result = lng.Proofread(files);

        Assert.True(result.Verdict == SourceVerdict.Clean, result.ToString());
    }

    [Fact]
    public void A_zero_that_is_left_out_at_the_end_of_a_column_is_no_finding()
    {
        var detail = new CrossCheck("detail");
        var column = detail.Table.Coefficients.Where(number =>
            number.Path.StartsWith("components.", StringComparison.Ordinal)
            && number.Path.EndsWith(".orientation", StringComparison.Ordinal)
        );
        string cells = string.Concat(
            column.Where(number => number.Value != 0).Select(number => $"g[i] = {number.Text}\n")
        );
        string source = $"a = [0.1538326, 1.341953, -2.998583]\ng = [0] * (n + 1)\n{cells}k = [0] * (n + 1)";

        var result = detail.Proofread([new ProgramFile("a.py", source)]);

        Assert.True(result.Verdict == SourceVerdict.Clean, result.ToString());
    }

    [Theory]
    [InlineData("8.31451", SourceVerdict.Clean)]
    [InlineData("83.1451", SourceVerdict.Clean)]
    [InlineData("0.831451", SourceVerdict.Slips)]
    public void The_gas_constant_may_be_in_any_usual_unit(string typed, SourceVerdict verdict) =>
        Assert.Equal(verdict, Read("a.py", $"R = {typed}").Verdict);

    [Fact]
    public void The_end_of_a_name_is_no_number() =>
        Assert.Empty(Read("a.txt", "-0.86834 4.0376e-3 F5.1657e-6").Findings);

    [Fact]
    public void A_slip_is_found_in_a_number_that_the_table_has_twice()
    {
        var vnic = new CrossCheck("vnic");
        var slip = (Theirs.CoefficientOf("vnic", "components.n_butane.molar_mass"), "58.523");

        var finding = Assert.Single(vnic.Proofread([OtherSource.Of(vnic.Table, "named.py", slip)]).Findings);

        Assert.Equal(("58.523", "58.123"), (finding.Text, finding.Coefficient?.Text));
    }

    [Fact]
    public void A_rounding_within_the_agreement_limit_is_reported_and_is_no_finding()
    {
        var result = Read("a.py", "b44 = [-1.10596e-3, 8.134e-5, -9.8722e-8]");

        Assert.Equal(SourceVerdict.Clean, result.Verdict);
        Assert.InRange(Assert.Single(result.Roundings).EffectPercent!.Value, 1e-6, 1e-3);
    }

    [Theory]
    [InlineData("a.cpp", "p = 1/3;", true)]
    [InlineData("a.f90", "r = c**(2 / 3)", true)]
    [InlineData("a.cs", "p = 1.0/3 + 1/3.0 + 1/3d + (double)1/3 + x*1/3 + 6/3 + 1e-1/3; // 1/3", false)]
    [InlineData("a.f90", "data n/1/, m/3/; print *, '1/3'", false)]
    [InlineData("a.py", "p = 1/3", false)]
    [InlineData("a.pas", "p := 1/3;", false)]
    public void Whole_numbers_are_divided_only_where_that_truncates(string name, string line, bool isFinding) =>
        Assert.Equal(
            isFinding ? [SlipKind.IntegerDivision] : [],
            Read(name, line).Findings.Select(finding => finding.Kind)
        );

    [Fact]
    public void A_source_without_the_method_is_not_found_whatever_numbers_it_has()
    {
        var random = new Random(1);
        var readings = Enumerable
            .Range(0, 20_000)
            .Select(_ => FormattableString.Invariant($"{random.NextDouble():F5}"));
        ProgramFile[] files =
        [
            new("data.csv", string.Join('\n', readings)),
            new("masses.c", "double m[] = {16.043, 30.07, 44.097, 58.123, 28.0135, 44.01}, p = 1/3;"),
        ];

        var result = new CrossCheck("vnic").Proofread(files);

        Assert.Equal(SourceVerdict.NotFound, result.Verdict);
        Assert.Empty(result.Findings);
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Each_fault_of_order_is_one_finding_at_its_place(string name)
    {
        var lng = new CrossCheck("lng");
        string Text(string column) => Theirs.CoefficientOf("lng", column).Text;
        (SlipKind, string?) Found(Dictionary<string, string> typed)
        {
            var finding = Assert.Single(lng.Proofread([new OtherSource(lng.Table, name).With(typed)]).Findings);
            return (finding.Kind, finding.Coefficient?.Path);
        }

        const string Place = "shape_factors.propane.a3";
        string next = name is "columns.f90" ? "shape_factors.isobutane.a3" : "shape_factors.propane.a4";

        Assert.Equal((SlipKind.Different, Place), Found(new() { [Place] = "0.7312" }));
        Assert.Equal((SlipKind.Missing, Place), Found(new() { [Place] = "" }));
        Assert.Equal((SlipKind.Extra, next), Found(new() { [Place] = Text(Place) + " 0.7312" }));
        Assert.Equal((SlipKind.Misplaced, Place), Found(new() { [Place] = Text(next), [next] = Text(Place) }));
    }

    [Theory]
    [InlineData("rows.c", "components.hydrogen.high_temperature", "0")]
    [InlineData("columns.f90", "components.hydrogen.quadrupole", "1")]
    [InlineData("cells.bas", "terms.30.k", "3")]
    [InlineData("arrays.cs", "pairs.methane+ethane.energy", "0")]
    public void A_wrong_zero_one_or_exponent_is_found_in_its_column(string name, string path, string typed)
    {
        var detail = new CrossCheck("detail");

        var result = detail.Proofread([new OtherSource(detail.Table, name).With(new() { [path] = typed })]);

        Assert.Equal(typed, Assert.Single(result.Findings).Text.Replace("D0", "", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("rows.c", "long_form.21.d", "5 5", SlipKind.Extra)]
    [InlineData("records.js", "short_form.7.d", "", SlipKind.Missing)]
    [InlineData("rows.c", "reducing.oxygen+helium.beta_t", "0", SlipKind.Digit)]
    [InlineData("columns.f90", "departure_terms.methane+ethane_4.epsilon", "", SlipKind.Missing)]
    [InlineData("arrays.cs", "departure_terms.methane+hydrogen_1.eta", "1", SlipKind.Digit)]
    public void A_line_of_short_numbers_is_known_by_its_neighbours(
        string name,
        string path,
        string typed,
        SlipKind kind
    )
    {
        var gerg = new CrossCheck("gerg2008");

        var result = gerg.Proofread([new OtherSource(gerg.Table, name).With(new() { [path] = typed })]);

        Assert.Equal(kind, Assert.Single(result.Findings).Kind);
    }

    [Fact]
    public void A_gross_fault_is_found_in_a_second_copy_of_a_table()
    {
        var slip = (Theirs.CoefficientOf("sgerg88", "second_virial.33.b1"), "7.31295e-2");
        string right = OtherSource.Of(Sgerg.Table, "rows.c").Text;
        string wrong = OtherSource.Of(Sgerg.Table, "rows.c", slip).Text;

        var finding = Assert.Single(Sgerg.Proofread([new ProgramFile("a.c", $"{right}\n{wrong}")]).Findings);

        Assert.Equal(("second_virial.33.b1", SlipKind.Different), (finding.Coefficient?.Path, finding.Kind));
    }

    [Theory]
    [InlineData("i-Butane", "n-Butane", 0)]
    [InlineData("n-Butane", "Isobutane", 1)]
    [InlineData("butane", "iso_butane", 1)]
    [InlineData("n-Butane", "n-Butane", 0)]
    public void Rows_that_have_changed_places_are_known_by_their_names(string first, string second, int findings)
    {
        string source = $$"""
            double a[] = {0.1538326, 1.341953, -2.998583};
            {16.043, 151.3183, 0.4619255}, // Methane
            {30.07, 244.1667, 0.5279209}, // Ethane
            {58.123, 324.0689, 0.6406937}, // {{first}}
            {58.123, 337.6389, 0.6341423}, // {{second}}
            """;

        var result = new CrossCheck("detail").Proofread([new ProgramFile("a.c", source)]);

        Assert.Equal(Enumerable.Repeat(SlipKind.Misplaced, findings), result.Findings.Select(finding => finding.Kind));
    }

    [Fact]
    public void Another_list_between_the_parts_of_a_column_is_no_entry_too_many()
    {
        var gerg = new CrossCheck("gerg2008");
        string Terms(int from, int count) =>
            string.Join(
                ", ",
                Enumerable
                    .Range(from, count)
                    .Select(term =>
                        Theirs.CoefficientOf("gerg2008", $"departure_terms.nitrogen+carbon_dioxide_{term}.n").Text
                    )
            );
        string source = $"n1 = [{Terms(1, 2)}]\nd1 = [2, 3]\nt1 = [1.85, 1.4]\nn2 = [{Terms(3, 4)}]";

        Assert.Empty(gerg.Proofread([new ProgramFile("a.py", source)]).Findings);
    }

    [Fact]
    public void Many_small_differences_are_one_line_and_a_gross_one_has_its_own()
    {
        var iso = new CrossCheck("iso6976");
        var column = iso.Table.Coefficients.Where(number => number.Path.EndsWith(".25C", StringComparison.Ordinal));
        var typed = column
            .Take(20)
            .ToDictionary(number => number.Path, number => FormattableString.Invariant($"{number.Value + 0.01:F2}"));
        typed["summation_factors.methanol.15C"] = "0.3578";

        var result = iso.Proofread([new OtherSource(iso.Table, "table.csv").With(typed)]);

        string[] errors = [.. result.ToString().Split('\n').Where(line => line.Contains(": error: "))];
        Assert.Equal(21, result.Findings.Count);
        Assert.Equal(2, errors.Length);
        Assert.Contains("summation_factors.methanol.15C", errors[0]);
        Assert.Contains("20 numbers of calorific_values differ in their last digits", errors[1]);
    }

    [Fact]
    public void A_number_of_another_edition_beside_ours_is_a_note()
    {
        // GOST 30319.2-2015 has 8.81514e-9 where SGERG-88 has 8.8151e-9.
        var both = new[] { Sgerg.Table, new CrossCheck("gerg91").Table }.Select(table =>
            OtherSource.Of(table, "rows.c") with
            {
                Name = table + ".c",
            }
        );

        var result = Sgerg.Proofread(both);

        Assert.True(result.Verdict == SourceVerdict.Clean, result.ToString());
        Assert.Contains(result.OfOtherEditions, note => note.Description == "the number of gost-30319.2-2015");
    }

    [Fact]
    public void A_source_is_not_clean_when_most_of_its_block_cannot_be_lined_up()
    {
        var detail = new CrossCheck("detail");
        var column = detail.Table.Coefficients.Where(number => number.Path.Split('.') is ["terms", _, "a"]);
        var values = column.Select((number, index) => index < 6 ? number.Value : number.Value * Math.PI);
        string text = string.Join(", ", values.Select(value => FormattableString.Invariant($"{value}")));

        var result = detail.Proofread([new ProgramFile("a.py", $"a = [{text}]")]);

        Assert.Equal(SourceVerdict.Incomplete, result.Verdict);
        Assert.Contains("Most of terms could not be lined up", result.Summary);
    }

    [Fact]
    public void Digits_in_the_names_of_a_table_are_no_entries()
    {
        var gerg = new CrossCheck("gerg2008");
        var rows = OtherSource.Of(gerg.Table, "table.csv").Text.Split('\n');
        var named = rows.Select(
            (row, index) => (index % 7 == 0 ? "2-methylpropane;helium-4" : "a;b") + row[row.IndexOf(';')..]
        );

        var result = gerg.Proofread([new ProgramFile("a.csv", string.Join('\n', named))]);

        Assert.True(result.Verdict == SourceVerdict.Clean, result.ToString());
    }

    [Fact]
    public void The_argument_of_a_function_is_no_entry_too_many()
    {
        const string Formulas = """
            b1 = -0.425468 + 2.865e-3*t - 4.62073e-6*t2 + (8.77118e-4 - 5.56281e-6*t + 8.8151e-9*t2) * h;
            c1 = (6.46422e-4 - 4.22876e-6*t + 6.88157e-9*t2) * h
                + (-3.32805e-7 + 2.2316e-9*t - 3.67713e-12*t2) * pow(h,2);
            c2 = 7.8498e-3 - 3.9895e-5*t + 6.1187e-8*t2;
            c3 = 2.0513e-3 + 3.4888e-5*t - 8.3703e-8*t2;
            c4 = 5.52066e-3 - 1.68609e-5*t + 1.57169e-8*t2;
            """;

        Assert.Empty(Read("a.cpp", Formulas).Findings);
    }

    private static ProofreadResult Read(string name, string line) => Sgerg.Proofread([new(name, Neighbours + line)]);
}
