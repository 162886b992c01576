using System.Text;
using static GasStandards.Tests.Cli.Printed;
using static GasStandards.Tests.Cli.Xlsx;

namespace GasStandards.Tests.Cli;

/// <summary>A cell is what the sheet shows, in every format of workbook.</summary>
public class CellTests
{
    private const string Gerg91 = "calc gerg91 - standard_density=0.7 N2=1% CO2=1%";
    private const double ZAt5MPa = 0.902446;

    [Theory]
    [InlineData("thousands.xlsx", 12_500)]
    [InlineData("merged-volume.xlsx", 100)]
    [InlineData("error0.ods", 100)]
    public void The_volume_is_what_the_sheet_shows(string name, double volume) =>
        Assert.Equal(
            volume,
            Run(name, Gerg91 + " --base 20C --format json").Json.GetProperty("totals").GetProperty("volume").GetDouble()
        );

    [Theory]
    [InlineData("formula-zero.xlsx", "is a formula that was never calculated")]
    [InlineData("error0.ods", "'#DIV/0!' is not a number")]
    public void A_formula_without_a_result_refuses_its_row(string name, string message) =>
        Assert.Contains(message, Run(name, Gerg91 + " --base 20C").Rows()[^1]["message"]);

    [Theory]
    [InlineData("html.xls", Gerg91, ZAt5MPa, 5e-7)]
    [InlineData("part-name.xlsx", Gerg91, ZAt5MPa, 5e-7)]
    [InlineData("quoted-percent.xlsx", "calc gerg91 -", 0.85342, 5e-6)]
    public void A_workbook_gives_its_z(string name, string call, double z, double tolerance) =>
        Assert.Equal(z, Run(name, call).Row().Number("z"), tolerance);

    [Fact]
    public void A_built_in_clock_format_only_hides_the_date() =>
        Assert.Equal(
            0.882616,
            Tool.Run("calc", "gerg91", Fixture("Kinds/clock-builtin.xlsx"), "--gas", Fixture("Kinds/gas.csv"))
                .Row()
                .Number("z"),
            5e-7
        );

    [Theory]
    [InlineData("#,##0.0", "12500", "12500")]
    [InlineData("#,##0.0,", "12500", "12.5")]
    [InlineData("0.00,,;[Red]-0.00,,", "12500000", "12.5")]
    [InlineData("0.0,\" k\"", "12500", "12500 in the format 0.0,\" k\"")]
    [InlineData("00\\%", "5", "5%")]
    [InlineData("General\" %\"", "0.5", "0.5%")]
    [InlineData("0.0\" m3/h\"", "0.5", "0.5")]
    [InlineData("0.00E+00", "0.5", "0.5")]
    [InlineData("[$-F400]h:mm:ss\\ AM/PM", "0.25", "06:00:00")]
    [InlineData("[h]:mm", "1000.25", "24006:00:00")]
    [InlineData("yyyy\"年\"m\"月\"d\"日\"", "46037", "2026-01-15")]
    public void A_format_counts_as_it_shows(string code, string value, string shown) =>
        Assert.Equal(shown, NoteIn(Book([Readings(Number(value, 7))], code: code)));

    [Theory]
    [InlineData(false, 0.25, "06:00:00")]
    [InlineData(true, 0.25, "06:00:00")]
    [InlineData(false, 1, "24:00:00")]
    [InlineData(true, 1, "24:00:00")]
    [InlineData(false, 46037.25, "2026-01-15 06:00:00")]
    [InlineData(true, 44575.25, "2026-01-15 06:00:00")]
    public void A_time_is_the_same_in_both_epochs_and_all_formats(bool from1904, double days, string shown)
    {
        string epoch = from1904 ? "<table:null-date table:date-value=\"1904-01-01\"/>" : "";
        string time = FormattableString.Invariant(
            $"<table:table-cell office:value-type=\"time\" office:time-value=\"PT{days * 24}H\"/>"
        );
        string number = Number(FormattableString.Invariant($"{days}"), 5);

        Assert.Equal(shown, NoteIn(Book([Readings(number)], settings: from1904 ? "<workbookPr date1904=\"1\"/>" : "")));
        Assert.Equal(shown, NoteIn(XlsWith(Xls.Number(1, 1, days, style: 1), from1904)));
        Assert.Equal(shown, NoteIn(OdsWith(time, epoch)));
    }

    [Fact]
    public void A_zone_is_kept_as_it_is_written()
    {
        const string Time = "2026-01-15T06:00:00+05:00";

        Assert.Equal(Time.Replace('T', ' '), NoteIn(Book(Readings($"<c t=\"d\"><v>{Time}</v></c>"))));
        Assert.Equal(
            Time.Replace('T', ' '),
            NoteIn(OdsWith($"<table:table-cell office:value-type=\"date\" office:date-value=\"{Time}\"/>"))
        );
    }

    [Fact]
    public void A_saved_zero_counts_unless_the_workbook_was_never_calculated()
    {
        Assert.Equal("0", NoteIn(Book(Readings("<c><f>1-1</f><v>0</v></c>"))));
        Assert.Equal("#SPILL!", NoteIn(Book(Readings("<c t=\"e\"><f>A1</f><v>#SPILL!</v></c>"))));
        Assert.Equal("#UNCALCULATED", NoteIn(XlsWith(Xls.Formula(1, 1, 0))));
        Assert.Equal("0", NoteIn(XlsWith([.. Xls.Formula(1, 1, 0), .. Xls.Formula(1, 2, 7)])));
    }

    [Theory]
    [InlineData("table-cell", "12500", "12,5", "12.5")]
    [InlineData("table-cell", "12500", "12,500", "12500")]
    [InlineData("table-cell", "0.15", "0.15%", "0.15%")]
    [InlineData("table-cell", "0", "Err:502", "Err:502")]
    [InlineData("covered-table-cell", "7", "7", "")]
    public void An_ods_cell_counts_as_it_shows(string element, string value, string text, string shown) =>
        Assert.Equal(
            shown,
            NoteIn(
                OdsWith(
                    $"<table:{element} office:value-type=\"float\" office:value=\"{value}\">"
                        + $"<text:p>{text}</text:p></table:{element}>"
                )
            )
        );

    [Fact]
    public void Html_is_read_with_its_spans_its_encoding_and_without_end_tags()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        const string Page = """
            <HTML><META content="text/html; charset=windows-1251"><h1>Архив</h1><!-- <td>7 --><TABLE>
            <TR><TH colspan="2">Узел<TH>Давление,<br>МПа<TH><b>T</b>&nbsp;[K]
            <TR><TD>а<TD>б<TD rowspan=2>5,0<TD>290
            <TR><TD colspan=2>в<TD>290</TABLE>Подпись
            """;

        var rows = Tool.Pipe(Encoding.GetEncoding(1251).GetBytes(Page), Gerg91.Split(' ')).Rows();

        Assert.Equal([ZAt5MPa, ZAt5MPa], rows.Select(row => Math.Round(row.Number("z"), 6)));
    }

    [Fact]
    public void The_xml_of_Excel_2003_is_read()
    {
        const string Book = """
            <?xml version="1.0"?>
            <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
              xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
            <Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style></Styles>
            <Worksheet ss:Name="Empty"><Table/></Worksheet>
            <Worksheet ss:Name="Data"><Table>
            <Row><Cell ss:MergeAcross="1"><Data ss:Type="String">time</Data></Cell>
              <Cell><Data ss:Type="String">p [MPa]</Data></Cell><Cell><Data ss:Type="String">N2</Data></Cell></Row>
            <Row ss:Index="4"><Cell><Data ss:Type="DateTime">2026-01-15T06:00:00.000</Data></Cell>
              <Cell ss:Index="3"><Data ss:Type="Number">5</Data></Cell>
              <Cell ss:StyleID="p"><Data ss:Type="Number">0.01</Data></Cell></Row>
            </Table></Worksheet></Workbook>
            """;

        var row = Tool.Call("calc gerg91 - standard_density=0.7 CO2=1% T=290K", Book).Row();

        Assert.Equal(("2026-01-15 06:00:00", "1%"), (row["time"], row["N2"]));
        Assert.Equal(ZAt5MPa, row.Number("z"), 5e-7);
    }

    [Fact]
    public void A_day_number_is_named_as_the_cause() =>
        Tool.Pipe("time,p [MPa]\n46082.25,5", "calc", "gerg91", "-", "T=290K", "--gas", Fixture("Kinds/gas.csv"))
            .AssertStopped("'46082.25' is a spreadsheet's day number");

    private static ToolResult Run(string name, string call) =>
        Tool.Pipe(File.ReadAllBytes(Fixture("Kinds/" + name)), call.Split(' '));

    private static string NoteIn(byte[] book) => Tool.Pipe(book, $"{Gerg91} T=290K".Split(' ')).Row()["note"];

    private static string Readings(string note) => Row(1, Text("p [MPa]"), Text("note")) + Row(2, Number("5"), note);

    private static byte[] XlsWith(byte[] note, bool from1904 = false) =>
        Xls.Book(from1904, Xls.Text(0, 0, "p [MPa]"), Xls.Text(0, 1, "note"), Xls.Number(1, 0, 5), note);

    private static byte[] OdsWith(string note, string settings = "")
    {
        static string Cell(string text) =>
            $"<table:table-cell office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>";
        string[] prefixes = ["office", "table", "text"];
        var spaces = prefixes.Select(name => $" xmlns:{name}=\"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0\"");
        string rows =
            $"<table:table-row>{Cell("p [MPa]")}{Cell("note")}</table:table-row>"
            + $"<table:table-row>{Cell("5")}{note}</table:table-row>";
        return Zip([
            (
                "content.xml",
                $"<office:document{string.Concat(spaces)}>{settings}<table:table>{rows}</table:table></office:document>"
            ),
        ]);
    }
}
