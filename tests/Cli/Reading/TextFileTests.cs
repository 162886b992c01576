using System.Text;
using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

public class TextFileTests
{
    private const string Russian = "Узел;Давление, бар;Температура, °С\r\nГРС Южная;60;-3,15\r\n";
    private const string Chinese = "站名,压力/bar,温度/℃\r\n北京站,60,-3.15\r\n";

    static TextFileTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData(Russian, 65001, false)]
    [InlineData(Russian, 65001, true)]
    [InlineData(Russian, 1200, true)]
    [InlineData(Russian, 1200, false)]
    [InlineData(Russian, 1201, true)]
    [InlineData(Russian, 1251, false)]
    [InlineData(Russian, 866, false)]
    [InlineData(Chinese, 54936, false)]
    [InlineData(Chinese, 1200, true)]
    [InlineData("site,p [bar],t [C]\r\nГРС Южная,60,-3.15\r\n", 1251, false)]
    [InlineData("site,p [bar],t [C]\r\nГРС Южная,60,-3.15\r\n", 866, false)]
    [InlineData("site,p [bar],t [C]\r\n北京站,60,-3.15\r\n", 54936, false)]
    [InlineData("site;p [bar];t [°C]\r\nMünchen Süd;60;-3,15\r\n", 1252, false)]
    [InlineData("site;p [kPa];t [C]\r\nA;6\u00A0000;-3,15\r\n", 866, false)]
    public void An_encoding_is_detected_and_the_output_keeps_it(string text, int codePage, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(codePage);
        byte[] file = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        string[] lines = text.Split("\r\n");
        char delimiter = text.Contains(';') ? ';' : ',';

        var json = Tool.Pipe(file, ["calc", "sgerg88", "-", .. Gas1, "--format", "json"]);
        string output = encoding.GetString(Tool.Pipe(file, ["calc", "sgerg88", "-", .. Gas1]).Bytes);

        Assert.Equal(Gas1Z, json.Column("z").Single(), Tolerance);
        Assert.Equal(
            lines[1].Split(delimiter)[0],
            json.Json.GetProperty("rows")[0].GetProperty("columns").EnumerateObject().First().Value.GetString()
        );
        Assert.StartsWith(
            $"{(hasMark ? "\uFEFF" : "")}{lines[0]}{delimiter}z{delimiter}",
            output,
            StringComparison.Ordinal
        );
        Assert.Contains($"\r\n{lines[1]}{delimiter}0{(delimiter == ';' ? ',' : '.')}8408", output);
    }

    [Fact]
    public void An_encoding_that_shows_only_late_is_found_in_a_file_and_asked_for_in_a_pipe()
    {
        using var scratch = new Scratch();
        string plainRows = string.Concat(Enumerable.Repeat($"60,0,{new string('x', 1000)}\n", 300));
        byte[] file = Encoding.GetEncoding(1251).GetBytes($"p [bar],t [C],note\n{plainRows}60,0,поверка");

        Assert.Contains("поверка", Gas1At(scratch.Write("late.csv", file), "--format", "json").Output);
        Assert.Contains(
            "поверка",
            Tool.Pipe(file, ["calc", "sgerg88", "-", .. Gas1, "--format", "json", "--encoding", "cp1251"]).Output
        );
        Tool.Pipe(file, ["calc", "sgerg88", "-", .. Gas1]).AssertStopped("--encoding");
    }

    [Theory]
    [InlineData("p [bar]\tt [C]\n60\t-3,15")]
    [InlineData("sep=;\r\np [bar];t [C]\r\n60;-3,15\r\n")]
    [InlineData("p [bar],t [C]\r60,-3.15\r")]
    [InlineData("\"p, bar\",\"t, C\"\n\"60\",\"-3,15\"\n")]
    [InlineData("p, bar;t, C\n60;-3,15\n\x1A")]
    [InlineData("Pressure, temperature and more\n# exported 2024\nDensity;0,68\n\np [bar];t [C]\n60;-3,15")]
    [InlineData("id,pressure,temperature\n,[bar],°C\n1,60,-3.15")]
    [InlineData("id,p [bar],t [C]\n,-,-\n1,60,-3.15")]
    [InlineData(";;;;\n;p [bar];;t [C];\n;;;;\n;60;;-3,15;\n;;;;\n")]
    [InlineData("  p [bar] , t [C]  \n  60 ,\t-3.15  ,,\n   \n")]
    [InlineData("id,p [bar],t [C],note\n#N/A,60,-3.15")]
    [InlineData("id,p [bar],t [C],note\n\"North\" 5\" line,60,-3.15,\"two\r\nlines, \"\"quoted\"\"\"\n")]
    public void Any_shape_gives_the_same_number(string file) =>
        Assert.Equal(Gas1Z, Gas1On(file, "--format", "json").Column("z").Single(), Tolerance);

    [Fact]
    public void One_column_with_decimal_commas_is_not_split() =>
        Assert.Equal([6.05, 0.5], Gas1On("p [bar]\n60,5\n5\n", "T=270K", "--format", "json").Column("pressure"));

    [Fact]
    public void Lines_are_counted_as_an_editor_shows_them() =>
        Assert.Equal(
            [4, 7, 8],
            Gas1On("sep=,\r\n\r\np [bar],t [C],note\r\n60,0,\"a\r\nb\"\r\n\r\n60,0,\r60,0,\n", "--format", "json")
                .Column("line")
        );

    [Fact]
    public void An_unquoted_decimal_comma_refuses_its_row_and_loses_nothing()
    {
        var rows = Gas1On("p [bar],t [C]\n60,5,17\n60,-3.15").Rows();

        Assert.Equal(["refused", "ok"], rows.Select(row => row["status"]));
        Assert.Contains("Beyond the header stand '17'", rows[0]["message"]);
    }

    [Theory]
    [InlineData("60,0,\"open\n61,0,x\n")]
    [InlineData("60,0,\"open\n61,0,\"x\"\n")]
    public void A_quote_that_would_swallow_rows_stops_the_run(string rows) =>
        Gas1On("p [bar],t [C],note\n" + rows).AssertStopped("line 2", "quote");

    [Fact]
    public void A_bad_byte_in_UTF8_is_named_by_its_line() =>
        Tool.Pipe([.. Encoding.UTF8.GetBytes(Russian), 0xFF, .. ";60;0\n"u8], ["calc", "sgerg88", .. Gas1])
            .AssertStopped("line 3", "not UTF-8");

    [Fact]
    public void A_bad_byte_above_the_header_does_not_garble_the_whole_file() =>
        Tool.Pipe([0xFF, .. Encoding.UTF8.GetBytes("\n" + Russian)], ["calc", "sgerg88", .. Gas1])
            .AssertStopped("line 1", "not UTF-8");

    [Fact]
    public void A_repeated_header_is_a_refused_row_and_another_one_stops_the_run()
    {
        const string First = "p [bar],t [C]\n60,0\n";

        Assert.Equal(["ok", "refused", "ok"], Gas1On(First + First).Statuses());
        Assert.All(["p [MPa],t [C]", "p [barg],t [C]", "t [C],p [bar]"], header =>
            Assert.Matches("gasstd: Line 3, column A .* starts another table", Gas1On($"{First}{header}\n6,0").Error)
        );
        Assert.Contains("1 of the rows above the header look like data", Gas1On("60,0\n" + First).Error);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1)", "' @SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("+7 495 123-45-67", "'+7 495 123-45-67")]
    [InlineData("-3.15", "-3.15")]
    [InlineData("-1e-3", "-1e-3")]
    [InlineData("-", "-")]
    [InlineData("007", "007")]
    public void A_formula_stays_text_and_a_number_a_number(string cell, string written) =>
        Assert.Equal(written, Gas1On($"p [bar],t [C],note\n60,0,{cell}").Row()["note"]);

    [Fact]
    public void A_file_keeps_its_titles_and_its_dialect()
    {
        using var scratch = new Scratch();
        Gas1On("sep=;\nStation 7\np;t\nbar;C\n60;-3,15", "-o", scratch.PathOf("out.csv"));

        Assert.Matches(
            @"^sep=;\nStation 7\np;t;z;.*;message\nbar;C;;;;;;\n60;-3,15;0,8408\d+;",
            File.ReadAllText(scratch.PathOf("out.csv"))
        );
    }

    [Theory]
    [InlineData("p [bar];t [C];n\n60;-3,15;a\tb", "tsv", "60\t-3,15\t\"a\tb\"\t0,8408")]
    [InlineData("p [bar]\tt [C]\n60\t-3,15", "csv", "60;-3,15;0,8408")]
    [InlineData("p [bar],t [C]\n60,\"-3,15\"", "csv", "60,\"-3,15\",\"0,8408")]
    public void The_delimiter_follows_the_format(string file, string format, string row) =>
        Assert.Contains("\n" + row, Gas1On(file, "--format", format).Output);

    [Fact]
    public void What_is_too_large_or_no_table_is_refused()
    {
        Gas1On("p [bar],t [C],note\n60,0," + new string('x', 40_000)).AssertStopped("line 2", "32767 characters");
        Gas1On("p [bar],t [C]\n60,0" + new string(',', 20_000)).AssertStopped("line 2", "16384");
        Gas1On(new string('x', 3_000_000)).AssertStopped("line 1", "longer than");
        Gas1On("\n \n").AssertStopped("is empty");
        Tool.Pipe([0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3, 1, 2], "calc", "lng").AssertStopped("neither text nor");
        Tool.Pipe([0xD0, 0xCF, 0x11, 0xE0, 0], "calc", "lng").AssertStopped("Save it as xlsx");
    }
}
