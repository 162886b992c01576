using GasStandards.Model.Tables;
using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

/// <summary>Each slip gives one fault, with its id, its place and its mend. A ^ marks the place.</summary>
public class FaultTests
{
    [Theory]
    [InlineData(Gerg, "  clause: \"4.2.1\"", "^\tclause: \"4.2.1\"", "GAS001", "Use spaces")]
    [InlineData(Gerg, "format: 1", "format:^\u00A01", "GAS001", "no-break or wide space")]
    [InlineData(Gerg, "c123: 6.6", "c123: ^6.6\u00A0", "GAS007", "'6.6<U+00A0>' is not a number")]
    [InlineData(
        Gerg,
        "equation: gerg91\n\ninputs:\n  clause: \"4.2.1\"",
        "equation: gerg91\ninputs:\n  ^clause:",
        "GAS020",
        "'clause' is missing"
    )]
    [InlineData(Gerg, "format: 1", "format: ^2", "GAS003", "update the GasStandards packages")]
    [InlineData(Gerg, "format: 1\nid:", "^id:", "GAS003", "Add the line 'format: 1'")]
    [InlineData(Gerg, "limits:", "^limts:", "GAS004", "Did you mean 'limits'?")]
    [InlineData(Gerg, "max: 7.5, unit", "^mxa: 7.5, unit", "GAS004", "Did you mean 'max'?")]
    [InlineData(Gerg, "b12_base:", "^b12_bsae:", "GAS004", "Did you mean 'b12_base'?")]
    [InlineData(Gerg, "equation: gerg91", "^equatoin: gerg91", "GAS004", "Did you mean 'equation'?")]
    [InlineData(Gerg, "equation: gerg91", "equation: ^gerg19", "GAS007", "Did you mean 'gerg91'?")]
    [InlineData(Gerg, "      c123: 6.6", "      c123: 6.6\n      ^c123: 6.7", "GAS005", "Remove or rename one")]
    [InlineData(Lng, "of: [n_butane, isobutane]", "of: [n_butane, ^n_butane]", "GAS005", "Remove one")]
    [InlineData(Gerg, "inputs:\n  clause: \"4.2.1\"", "^inputs: {}", "GAS020", "'clause' is missing")]
    [InlineData(
        Vnic,
        "inputs:\n  clause: \"3.2\"\n  sum_tolerance: 0.001",
        "^inputs:\n  clause: \"3.2\"",
        "GAS006",
        "'sum_tolerance' is missing"
    )]
    [InlineData(Gerg, "c123: 6.6", "c123: ^6.6.1", "GAS007", "Write it like")]
    [InlineData(Gerg, "c123: 6.6", "c123: ^6.O", "GAS007", "Write 6.0.")]
    [InlineData(Gerg, "columns: [b0, b1, b2]", "columns: [b0, b1, ^b3]", "GAS007", "'b2'")]
    [InlineData(Gerg, "[  -0.425468,    2.865e-3,", "^[  -0.425468,", "GAS008", "2 values for 3 columns")]
    [InlineData(Gerg, "[300.00, 0.1, 0.6749,", "^[300.00, 0.1, 0.1, 0.6749,", "GAS008", "8 values for 7 columns")]
    [InlineData(Gerg, "      \"23\":", "      ^H0: [1, 2, 3]\n      \"23\":", "GAS009", "already stands on line")]
    [InlineData(
        Vnic,
        "k2_l0:  [  -0.4596885,   10.67179]",
        "^k2_l0:  [0.6087766, -0.7187864]",
        "GAS009",
        "repeats row 'k1_l0'"
    )]
    [InlineData(
        Lng,
        "rows:\n      1:  [  0.04367901028,  1, -0.5,  0, 0]\n      2:  [   0.6709236199,  1,  0.5,  0, 0]",
        "^rows:\n      1: [0.04367901028, 1, -0.5, 0, 0]",
        "GAS010",
        "Row '2' seems to be lost"
    )]
    [InlineData(Gerg, "values: {density: 0.0741, ", "^values: {", "GAS010", "'density' is missing")]
    [InlineData(
        Vnic,
        "      toluene:          [ 92.141",
        "      ^toluen: [ 92.141",
        "GAS011",
        "Did you mean 'toluene'?"
    )]
    [InlineData(Lng, "methane+propane:", "^methane+propan:", "GAS011", "Did you mean 'propane'?")]
    [InlineData(Lng, "methane+propane:", "^ethane+methane:", "GAS012", "also stands as 'methane+ethane'")]
    [InlineData(Lng, "methane+propane:", "^propane+propane:", "GAS012", "Remove the row")]
    [InlineData(Gerg, "c123: 6.6", "c123: ^6,6", "GAS013", "Write 6.6.")]
    [InlineData(Gerg, "2.865e-3", "^2,865e-3", "GAS013", "Write 2.865e-3.")]
    [InlineData(Gerg, "max: 7.5, unit", "max: ^7,5, unit", "GAS013", "Write 7.5.")]
    [InlineData(Gerg, "0.9966", "^0,9966", "GAS013", "Write 0.9966.")]
    [InlineData(Gerg, "2.865e-3", "^2.865\u0435-3", "GAS014", "Write 2.865e-3.")]
    [InlineData(Gerg, "H0:", "^\u041D0:", "GAS014", "Retype it as 'H0'")]
    [InlineData(Gerg, "unit: K", "unit: ^\u041A", "GAS014", "Retype it as 'K'")]
    [InlineData(Lng, "methane+propane:", "^methane+\u0440ropane:", "GAS014", "Retype it as 'propane'")]
    [InlineData(Gerg, "-0.425468", "^\u22120.425468", "GAS015", "Write -0.425468.")]
    [InlineData(Gerg, "2.865e-3", "^2.865e\u20133", "GAS015", "Write 2.865e-3.")]
    [InlineData(Gerg, "c123: 6.6", "c123: ^.inf", "GAS016", "Copy the printed value")]
    [InlineData(Gerg, "c123: 6.6", "c123: ^NaN", "GAS016", "Copy the printed value")]
    [InlineData(Gerg, "c123: 6.6", "c123: ^6.6e999", "GAS016", "Copy the printed value")]
    [InlineData(Gerg, "c123: 6.6", "c123: ^6.6e-999", "GAS016", "Copy the printed value")]
    [InlineData(
        Gerg,
        "temperature:      {min: 250, max: 350",
        "^temperature: {min: 350, max: 250",
        "GAS017",
        "Check the two bounds"
    )]
    [InlineData(Vnic, "[90.40, 99.60]", "^[99.60, 90.40]", "GAS017", "Check the two bounds")]
    [InlineData(Gerg, "unit: MPa", "unit: ^bar", "GAS019", "write 'unit: MPa'")]
    [InlineData(Gerg, "unit: m3/kmol", "unit: ^cm3/mol", "GAS019", "m3/kmol")]
    [InlineData(
        Gerg,
        "nitrogen:         {min: 0, max: 0.20,",
        "nitrogen: {min: 0, max: 20, unit: ^\"%\",",
        "GAS019",
        "parts of one"
    )]
    [InlineData(Gerg, "  standard_z: #", "  ^standard_z: #", "GAS020", "Add it", "    clause: (18)\n")]
    [InlineData(Gerg, "0.9966", "^0.9969", "GAS023", "has z 0.9969 at 0.1 MPa and 250 K, and the table gives 0.996")]
    [InlineData(
        Gerg,
        "of: hydrocarbon_molar_mass",
        "of: ^hydrocarbon_mass",
        "GAS025",
        "Did you mean 'hydrocarbon_molar_mass'?"
    )]
    [InlineData(
        Gerg,
        "coefficients.second_virial.22.b0:",
        "^coefficients.second_virial.22.b7:",
        "GAS025",
        "Write a path like"
    )]
    [InlineData(Gerg, "  examples.mixture_2:", "  ^examples.mixture_9:", "GAS025", "Write a path like")]
    [InlineData(Gerg, "title: N", "title: ^\uFFFDN", "GAS026", "Save the file as UTF-8")]
    [InlineData(Gerg, "type: Gost30319Part2", "type: ^Pressure", "GAS027", "your project's own namespace")]
    public void A_slip_in_a_whole_table(string id, string old, string slip, string rule, string mend, string lost = "")
    {
        var table = lost.Length == 0 ? BuiltIn(id) : BuiltIn(id).With(lost, "");
        AssertOneFault(table.With(old, slip), rule, mend);
    }

    [Theory]
    [InlineData(Gerg, "title: ^*missing", "GAS001", "in quotes")]
    [InlineData(Gerg, "^---\nid: second", "GAS001", "one table in each file")]
    [InlineData(Gerg, "^reference_conditions: {25C/0C: {clause: x}}", "GAS004", "not known here")]
    [InlineData(Gerg, "drop: [^examples.mixture_1]", "GAS007", "to 'waive', with a reason")]
    [InlineData(Gerg, "waive: {^limits.pressure: why}", "GAS007", "to 'drop'")]
    [InlineData(Gerg, "waive: {examples.mixture_1: ^\"\"}", "GAS007", "must be text")]
    [InlineData(Gerg, "limits: {^pressure: {above: 1}}", "GAS007", "Keep one of min and above")]
    [InlineData(Gerg, "limits: {^pressure: {min: 8}}", "GAS017", "Check the two bounds")]
    [InlineData(
        Gerg,
        "^uncertainty: {viscosity_high: {where: {pressure: {above: 1.5}}}}",
        "GAS018",
        "viscosity at pressure 1.25"
    )]
    [InlineData(Gerg, "limits: {^ethane: {max: 0.1}}", "GAS020", "'clause' is missing")]
    [InlineData(Gerg, "drop: [^limits.presure]", "GAS025", "like limits.pressure")]
    [InlineData(Gerg, "typical_errors: {clause: x, values: {^helium: 0.1}}", "GAS025", "Remove its error")]
    [InlineData(Gerg, "type: ^Result", "GAS027", "'type: ResultEdition'")]
    [InlineData(Gerg, "type: ^MolarMass", "GAS027", "kept for its members")]
    [InlineData(Gerg, "type: ^Status", "GAS027", "kept for its members")]
    [InlineData(Gerg, "namespace: ^System.Metering", "GAS027", "Use your project's own")]
    [InlineData(Gerg, "namespace: ^GasStandards.Pressure.Mine", "GAS027", "a part of the library")]
    [InlineData(Gerg, "type: ^class", "GAS007", "starts with a capital")]
    [InlineData(Sgerg, "drop: [reference_conditions, countries]\n^reference_conditions: {}", "GAS006", "first row")]
    [InlineData(Sgerg, "reference_conditions: {^20C/20C: {clause: x}}", "GAS006", "either the printed factors")]
    [InlineData(Sgerg, "reference_conditions: {20C/20C: {clause: x, calorific_value: ^0}}", "GAS007", "above zero")]
    [InlineData(
        Sgerg,
        "reference_conditions: {^20C/20C: {clause: x, air_density: 1.2}}",
        "GAS007",
        "Give the printed factors"
    )]
    [InlineData(
        Sgerg,
        "reference_conditions: {^59F/59F: {clause: x, calorific_value: 1.05}}",
        "GAS005",
        "same conditions"
    )]
    [InlineData(
        Sgerg,
        "drop: [reference_conditions, countries]\nreference_conditions: {^0C/0C: {clause: x, calorific_value: 0.9}}",
        "GAS007",
        "Put those first"
    )]
    [InlineData(Sgerg, "countries: {values: {china: [^20C/20C]}}", "GAS025", "Add that row")]
    public void A_slip_in_an_amendment(string id, string lines, string rule, string mend) =>
        AssertOneFault(Amendment(id, lines), rule, mend);

    [Theory]
    [InlineData("^", "GAS001", "holds no table")]
    [InlineData("^- a list", "GAS001", "holds no table")]
    [InlineData("^format: 1\nid: x", "GAS006", "Add 'extends: <id>'")]
    [InlineData("format: 1\nid: x\nextends: ^gost-30319.2-2051", "GAS021", "Did you mean 'gost-30319.2-2015'?")]
    [InlineData("format: 1\nid: x\nextends: ^nothing", "GAS021", "Use one of: aga8-detail-2017, gb-t-17747.3-2011")]
    [InlineData("format: 1\nid: x\nextends: ^own", "GAS022", "own.yaml > own.yaml")]
    [InlineData("format: 1\nid: ^gost-30319.2-2015\nextends: gerg91", "GAS027", "Give the amendment its own")]
    [InlineData("format: 1\nid: ^gas\nextends: gerg91", "GAS027", "'type: GasEdition'")]
    public void A_slip_at_the_top(string text, string rule, string mend) =>
        AssertOneFault(new TableSource("own.yaml", text), rule, mend);

    [Theory]
    [InlineData("-4.62073e-6]", "-4.62073e-6")]
    [InlineData("nitrogen: -0.392}", "nitrogen: -0.392")]
    public void An_unclosed_bracket_is_found_near_its_line(string old, string slip)
    {
        var table = BuiltIn(Gerg).With(old, "^" + slip);
        var fault = Assert.Single(Read(table));
        Assert.Equal("GAS001", fault.Rule.Id);
        Assert.InRange(fault.Position.Line - Marks(table)[0].Line, 0, 3);
        Assert.Contains($"bracket on line {Marks(table)[0].Line}", fault.Message);
    }

    [Fact]
    public void A_table_without_examples_is_an_error()
    {
        string text = BuiltIn(Lng).Text;
        var table = new TableSource("t.yaml", text[..text.IndexOf("\nexamples:", StringComparison.Ordinal)]);
        Assert.Equal("GAS024", Assert.Single(Read(table)).Rule.Id);
    }

    [Fact]
    public void All_faults_of_a_file_come_at_once_and_in_order()
    {
        var table = BuiltIn(Gerg)
            .With("equation: gerg91", "equation: ^gerg9")
            .With("-0.425468", "^\u22120.425468")
            .With("8.77118e-4", "^8,77118e-4")
            .With("[  -0.302488,", "^[")
            .With("c123: 6.6", "c123: ^.nan")
            .With("unit: MPa", "unit: ^bar")
            .With("outside: warn", "^outsde: warn");
        var faults = Read(table);
        Assert.Equal(
            ["GAS007", "GAS015", "GAS013", "GAS008", "GAS016", "GAS019", "GAS004"],
            faults.Select(fault => fault.Rule.Id)
        );
        Assert.Equal(Marks(table), faults.Select(fault => (fault.Position.Line, fault.Position.Column)));
    }

    [Fact]
    public void A_misspelt_base_hides_no_other_fault()
    {
        var faults = Read(Amendment("gost-30319.2-215", "limits: {pressure: {max: 7,4}}"));
        Assert.Equal(["GAS021", "GAS013"], faults.Select(fault => fault.Rule.Id));
    }

    [Theory]
    [InlineData(Gerg, "-0.1446", "0.1446")]
    [InlineData(Lng, "0.05099110]", "0.06099110]")]
    [InlineData(Lng, "0.9939062, 0.9932865", "0.9932865, 0.9939062")]
    [InlineData(Sgerg, "8.77118e-4", "8.77181e-4")]
    public void A_lost_sign_a_wrong_digit_or_swapped_cells_fail_the_examples(string id, string old, string slip)
    {
        var result = TableReader.Read(BuiltIn(id).With(old, slip));
        Assert.Null(result.Table);
        Assert.NotEmpty(result.Diagnostics);
        Assert.All(result.Diagnostics, fault => Assert.Equal("GAS023", fault.Rule.Id));
    }

    [Fact]
    public void The_compiler_gets_the_same_id_place_and_message()
    {
        var table = Amendment(Gerg, "limits: {pressure: {max: 7,4}}");
        var result = Compiler.Generate(table);
        Assert.Equal(
            "amended.yaml(4,26): error GAS013: '7,4' has a decimal comma. Write 7.4.",
            Assert.Single(result.Diagnostics).ToString()
        );
        Assert.Equal(result.Diagnostics[0].ToString(), Read(table)[0].ToString());
        Assert.Empty(result.GeneratedSources);
    }

    private static IReadOnlyList<TableDiagnostic> Read(TableSource marked)
    {
        // The tables' own comments have carets for powers, each after a letter, a digit or a bracket.
        var letters = marked.Text.Where((_, index) => !IsMark(marked.Text, index));
        var source = marked with { Text = string.Concat(letters) };
        return TableReader.Read(source, id => id + ".yaml" == source.Path ? source : null).Diagnostics;
    }

    private static bool IsMark(string text, int index) =>
        text[index] == '^' && (index == 0 || " \n[{:".Contains(text[index - 1]));

    private static List<(int Line, int Column)> Marks(TableSource marked) =>
        [
            .. from line in marked.Text.Split('\n').Index()
            from column in Enumerable.Range(0, line.Item.Length)
            where IsMark(line.Item, column)
            select (line.Index + 1, column + 1),
        ];

    private static void AssertOneFault(TableSource marked, string rule, string mend)
    {
        var (line, column) = Assert.Single(Marks(marked));
        string fault = Assert.Single(Read(marked).Select(found => found.ToString()));
        Assert.StartsWith($"{marked.Path}({line},{column}): error {rule}: ", fault);
        Assert.True(fault.Contains(mend, StringComparison.Ordinal), fault);
    }
}
