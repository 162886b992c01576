using static GasStandards.Tests.Cli.Printed;
using static GasStandards.Tests.Cli.Xlsx;

namespace GasStandards.Tests.Cli;

/// <summary>Files as laboratories and archives write them.</summary>
public class ArchiveTests
{
    private const string Vnic = "calc vnic - p=6MPa T=280K";

    [Fact]
    public void Values_below_detection_count_as_zero_and_the_total_is_passed_through()
    {
        var result = Tool.Run("calc", "vnic", Fixture("below-detection.csv"));
        var rows = result.Rows(";");

        Assert.Equal(0, result.ExitCode);
        Assert.Equal(["ok", "ok", "ok", "ok", ""], result.Statuses(";"));
        Assert.Single(rows.Take(4).Select(row => row["z"]).Distinct());
        Assert.Equal("Итого", rows[4]["p [MPa]"]);
        Assert.Single(result.Error.Split('\n'), line => line.Contains("below detection: helium, oxygen"));
    }

    [Theory]
    [InlineData("<0.001", "ok")]
    [InlineData("≤ 0.001 %", "ok")]
    [InlineData("n.d.", "ok")]
    [InlineData("<LOD", "ok")]
    [InlineData("未检出", "ok")]
    [InlineData("n.n.", "ok")]
    [InlineData("—", "ok")]
    [InlineData("<2", "warning")]
    [InlineData("n/a", "refused")]
    [InlineData(">0.1", "refused")]
    public void A_bound_matters_only_where_it_could_move_z(string propane, string status) =>
        Assert.Equal([status], Tool.Call(Vnic, $"CH4 [%],N2 [%],C3H8 [%]\n98,2,{propane}").Statuses());

    [Fact]
    public void A_required_input_must_be_measured()
    {
        const string File = "N2 [%],CO2 [%]\n<0.001,0.6";

        Assert.Contains(
            "Line 2, column A (N2 [%]): '<0.001' is no measured value",
            Tool.Call("calc gerg91 - p=6MPa T=280K standard_density=0.7", File).Row()["message"]
        );
        Assert.Equal(
            Gas1Z,
            Tool.Call("calc sgerg88 - p=6MPa T=270K Hs=40.66 d=0.581", File).Row().Number("z"),
            Tolerance
        );
    }

    [Theory]
    [InlineData("Total,,", "")]
    [InlineData("* estimated", "")]
    [InlineData("Values are hourly means, as read, by the corrector, type 7", "")]
    [InlineData("Signed:,,Miller", "")]
    [InlineData("07:00,,", "refused")]
    [InlineData("07:00,n/a,n/a", "refused")]
    [InlineData("x,n/a,n/a", "refused")]
    [InlineData("x,60,", "refused")]
    public void Below_a_table_a_footnote_is_passed_through_and_a_failed_reading_is_refused(
        string last,
        string status
    ) => Assert.Equal(["ok", status], Gas1On($"time,p [bar],t [C]\n06:00,60,0\n{last}").Statuses());

    [Theory]
    [InlineData(1022)]
    [InlineData(1023)]
    [InlineData(1024)]
    public void Footnotes_are_found_wherever_a_batch_ends(int rows)
    {
        string readings = string.Concat(Enumerable.Repeat("60,0\n", rows));

        var result = Gas1On($"p [bar],t [C]\n{readings}Note one\nNote two\nNote three");

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("footnotes: 3 rows", result.Error);
    }

    [Fact]
    public void Words_between_readings_are_no_footnote() =>
        Assert.Equal(["ok", "refused", "ok"], Gas1On("p [bar],t [C]\n60,0\nsensor lost\n60,0").Statuses());

    [Fact]
    public void A_German_archive_gives_the_printed_z() =>
        Assert.Equal(0.86202, Tool.Run("calc", "sgerg88", Fixture("archive-de.csv")).Row(";").Number("z"), 2e-5);

    [Fact]
    public void A_normal_density_stands_for_the_relative_density_by_the_standards_own_air()
    {
        // B.42 of GOST R 8.769-2011 has 1.292923 kg/m³ for air.
        string call = FormattableString.Invariant(
            $"calc sgerg88 p=60bar T=270K Hs=40.66 CO2=0.006 normal_density={0.581 * 1.292923}"
        );

        Assert.Equal(0.581, Tool.Call(call).Row().Number("relative_density"), 1e-6);
    }

    [Theory]
    [InlineData("Überdruck [mbar]", 0.1 + 0.03)]
    [InlineData("Ризб, мм вод. ст.", 0.1 + (300 * 9.80665e-6))]
    [InlineData("pe [mmWS]", 0.1 + (300 * 9.80665e-6))]
    public void Low_pressures_come_in_their_usual_units(string header, double megapascals)
    {
        var result = Gas1On($"{header};Temperatur [°C]\n300;10", "Luftdruck=1000hPa", "--format", "json");

        Assert.Equal(megapascals, result.Column("pressure").Single(), 1e-12);
    }

    [Theory]
    [InlineData("readings.xls")]
    [InlineData("readings.ods")]
    public void Older_and_open_workbooks_are_read(string name)
    {
        var result = Tool.Run("calc", "gerg91", Fixture(name), "standard_density=0.7", "N2=0.003", "CO2=0.006");

        Assert.Equal(0.898883, result.Row().Number("z"), 5e-7);
    }

    [Fact]
    public void An_open_workbook_has_repeats_percentages_dates_and_times()
    {
        static string Label(string text) => $"<t:table-cell o:value-type=\"string\"><x:p>{text}</x:p></t:table-cell>";
        const string Prefix = "urn:oasis:names:tc:opendocument:xmlns:";
        string content = $"""
            <o:document-content xmlns:o="{Prefix}office:1.0" xmlns:t="{Prefix}table:1.0" xmlns:x="{Prefix}text:1.0">
            <t:table t:name="a">
            <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="1024"/></t:table-row>
            <t:table-row>{Label("day")}{Label("hour")}{Label("p [bar]")}{Label("CO2 [%]")}</t:table-row>
            <t:table-row t:number-rows-repeated="2">
              <t:table-cell o:value-type="date" o:date-value="2026-01-31"/>
              <t:table-cell o:value-type="time" o:time-value="PT24H00M00S"/>
              <t:table-cell o:value-type="float" o:value="60"><x:p>60,0</x:p></t:table-cell>
              <t:table-cell o:value-type="percentage" o:value="0.006"/>
              <t:table-cell t:number-columns-repeated="16380"/>
            </t:table-row>
            <t:table-row t:number-rows-repeated="1048571"><t:table-cell/></t:table-row>
            </t:table></o:document-content>
            """;

        var rows = Tool.Pipe(Zip([("content.xml", content)]), "calc sgerg88 - T=270K Hs=40.66 d=0.581".Split(' '))
            .Rows();

        Assert.Equal(2, rows.Count);
        Assert.Equal(("2026-01-31", "24:00:00"), (rows[1]["day"], rows[1]["hour"]));
        Assert.Equal(Gas1Z, rows[1].Number("z"), Tolerance);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    public void A_workbooks_24_00_stays_a_time(int style)
    {
        byte[] book = Book(Row(1, Text("hour"), Text("p [bar]")) + Row(2, Number("1", style), Number("60")));

        Assert.Equal("24:00:00", Tool.Pipe(book, ["calc", "sgerg88", "-", "T=270K", .. Gas1]).Row()["hour"]);
    }

    [Fact]
    public void A_percentage_that_was_retyped_as_its_fraction_is_not_misread()
    {
        string[] call = "calc sgerg88 - p=6MPa T=270K Hs=40.66 d=0.581".Split(' ');
        byte[] book = Book(Row(1, Text("CO2 [%]")) + Row(2, Number("0.006", 1)) + Row(3, Text("0.006")));

        Assert.Equal(["ok", "refused"], Tool.Pipe(book, call).Statuses());
        Assert.Equal(["ok", "refused"], Tool.Pipe("CO2 [%]\n0.6%\n0.006", call).Statuses());
    }

    [Fact]
    public void A_workbook_whose_percentages_all_became_text_is_asked_about()
    {
        string[] call = "calc sgerg88 - p=6MPa T=270K Hs=40.66 d=0.581".Split(' ');
        byte[] book = Book(Row(1, Text("CO2 [%]")) + Row(2, Text("0.006")));

        Assert.Contains("--column \"A=carbon_dioxide [%]\"", Tool.Pipe(book, call).Row()["message"]);
        Assert.Equal(["ok"], Tool.Pipe(book, [.. call, "--column", "A=CO2 [%]"]).Statuses());
    }

    // LibreOffice wrote this one.
    [Fact]
    public void An_xls_file_has_its_times_percentages_and_errors()
    {
        var rows = Tool.Run("calc", "sgerg88", Fixture("archive.xls"), "Hs=40.66", "d=0.581").Rows();

        Assert.Equal(["06:00:00", "23:00:00", "24:00:00", ""], rows.Select(row => row["hour"]));
        Assert.Equal(("2026-03-01 06:00:00", "0.6%"), (rows[0]["stamp"], rows[0]["CO2 [%]"]));
        Assert.Equal(Gas1Z, rows[0].Number("z"), Tolerance);
        Assert.Equal("#DIV0", rows[1]["H2 [%]"]);
    }
}
