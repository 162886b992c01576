using System.IO.Compression;
using System.Xml.Linq;
using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

public class WorkbookTests
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
        Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // Styles 1 to 4: a percentage, five digits, a date with its time, and a percent sign that is only text.
    private const string Styles = $"""
        <styleSheet xmlns="{Main}"><numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="0.0&quot;%&quot;"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="10"/><xf numFmtId="164"/><xf numFmtId="22"/><xf numFmtId="165"/></cellXfs></styleSheet>
        """;

    private static readonly string Header = Row(
        3,
        Text("meter"),
        Text("time"),
        Text("p [bar]"),
        Text("t [C]"),
        Text("CO2 [%]")
    );
    private static readonly string Data =
        Header + Row(5, Number("41", 2), Number("45306.25", 3), Number("60"), Number("-3.15"), Number("0.006", 1));

    [Theory]
    [InlineData("<c s=\"1\"><v>0.006</v></c>")]
    [InlineData("<c s=\"4\"><v>0.6</v></c>")]
    [InlineData("<c><f>0.3*2</f><v>0.6</v></c>")]
    [InlineData("<c t=\"inlineStr\"><is><t>0,6</t></is></c>")]
    public void A_cell_is_read_as_the_sheet_shows_it(string carbonDioxide)
    {
        var row = Calc(
                Book(
                    Row(1, Text("Station 7"))
                        + Header
                        + Row(5, Number("41", 2), Number("45306.25", 3), Number("60"), Number("-3.15"), carbonDioxide)
                )
            )
            .Rows()
            .Single();

        Assert.Equal(("00041", "2024-01-15 06:00:00"), (row["meter"], row["time"]));
        Assert.Equal(Gas1Z, row.Number("z"), Tolerance);
    }

    [Theory]
    [InlineData("<c><f>A1</f></c>", "'#UNCALCULATED'")]
    [InlineData("<c><f>A1</f><v></v></c>", "'#UNCALCULATED'")]
    [InlineData(
        "<c s=\"1\" t=\"inlineStr\"><is><t>0.006</t></is></c>",
        "'0.006' is text in a cell that is formatted as a percentage"
    )]
    [InlineData("<c t=\"e\"><v>#DIV/0!</v></c>", "'#DIV/0!'")]
    [InlineData("<c s=\"3\"><v>45306</v></c>", "'2024-01-15'")]
    public void A_cell_without_a_number_refuses_its_row(string cell, string text) =>
        Assert.Contains(
            $"Line 9, column E (CO2 [%]): {text}",
            Calc(Book(Data + Row(9, Text("a"), Text("b"), Number("60"), Number("0"), cell))).Rows()[1]["message"]
        );

    [Fact]
    public void A_merged_cell_holds_for_all_its_rows()
    {
        byte[] book = Book(
            [Data + Row(6, Text("a"), Text("b"), Number("60"), Number("6.85"))],
            "<mergeCells><mergeCell ref=\"E5:E6\"/></mergeCells>"
        );

        Assert.Equal(0.86202, Calc(book).Rows()[1].Number("z"), Tolerance);
    }

    [Fact]
    public void The_only_sheet_with_a_header_is_taken_and_among_several_the_user_chooses()
    {
        string other = Data.Replace("-3.15", "6.85");

        Assert.Equal(Gas1Z, Calc(Book(["", Row(1, Text("Notes")), Data])).Rows().Single().Number("z"), Tolerance);
        Calc(Book([Data, other])).AssertStopped("'Лист1', 'Лист2'", "--sheet");
        Calc(Book([Data, other]), "--sheet", "3").AssertStopped("no sheet '3'");
        Assert.All(["лист2", "2"], sheet =>
            Assert.Equal(0.86202, Calc(Book([Data, other]), "--sheet", sheet).Rows().Single().Number("z"), Tolerance)
        );
    }

    [Fact]
    public void A_written_workbook_has_numbers_as_numbers_and_text_as_text()
    {
        var cells = Cells(Gas1On("id;note;flow;p [bar];t [C]\n007;=1+1;12,5;60;-3,15", "--format", "xlsx").Bytes);

        Assert.Equal([("007", false), ("=1+1", false), ("12.5", true), ("60", true), ("-3.15", true)], cells.Take(5));
        Assert.Matches(@"^0\.8408\d{10,}$", cells[5].Value);
    }

    [Fact]
    public void A_written_workbook_reads_back_with_its_percentages_and_dates()
    {
        var row = Calc(Calc(Book(Data), "--format", "xlsx").Bytes).Rows().Single();

        Assert.Equal(("00041", "2024-01-15 06:00:00", "0.6%"), (row["meter"], row["time"], row["CO2 [%]"]));
        Assert.Equal(row["z"], row["z_calc"]);
    }

    [Fact]
    public void A_workbook_is_not_written_over()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("book.xlsx", Book(Data));

        Tool.Run("calc", "sgerg88", path, "Hs=40.66", "d=0.581", "-o", path).AssertStopped("other sheets");
    }

    [Fact]
    public void A_damaged_or_oversized_workbook_is_refused()
    {
        byte[] book = Book(Data),
            swollen = [.. book];
        int lastEntry = swollen.AsSpan().LastIndexOf("PK\x01\x02"u8);
        BitConverter.TryWriteBytes(swollen.AsSpan(lastEntry + 24), int.MaxValue);

        Calc(book[..(book.Length / 2)]).AssertStopped("is damaged");
        Calc(Book(Data + "<row>")).AssertStopped("is damaged");
        Calc(swollen).AssertStopped("unpacks to more than 1024 MB");
        Calc(Book(Data + "<row r=\"1000000\"><c r=\"XFD1000000\"><v>1</v></c></row>")).AssertStopped("XFD1000000");
    }

    private static ToolResult Calc(byte[] book, params string[] options) =>
        Tool.Pipe(book, ["calc", "sgerg88", "-", "Hs=40.66", "d=0.581", .. options]);

    private static string Text(string text) => $"<c t=\"inlineStr\"><is><t>{text}</t></is></c>";

    private static string Number(string value, int style = 0) => $"<c s=\"{style}\"><v>{value}</v></c>";

    private static string Row(int number, params string[] cells) =>
        $"<row r=\"{number}\">{string.Concat(cells.Select((cell, column) => cell.Insert(2, $" r=\"{(char)('A' + column)}{number}\"")))}</row>";

    private static byte[] Book(string rows) => Book([rows]);

    // Each sheet declares a wrong size, as some programs write it.
    private static byte[] Book(string[] sheets, string merges = "")
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            var numbers = Enumerable.Range(1, sheets.Length).ToList();
            Add(
                "xl/workbook.xml",
                $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Links}\"><sheets>{string.Concat(numbers.Select(n => $"<sheet name=\"Лист{n}\" sheetId=\"{n}\" r:id=\"r{n}\"/>"))}</sheets></workbook>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                    + $"{string.Concat(numbers.Select(n => $"<Relationship Id=\"r{n}\" Target=\"worksheets/sheet{n}.xml\"/>"))}</Relationships>"
            );
            Add("xl/styles.xml", Styles);
            numbers.ForEach(n =>
                Add(
                    $"xl/worksheets/sheet{n}.xml",
                    $"<worksheet xmlns=\"{Main}\"><dimension ref=\"A1\"/><sheetData>{sheets[n - 1]}</sheetData>{merges}</worksheet>"
                )
            );

            void Add(string path, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(path).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }

    private static List<(string Value, bool IsNumber)> Cells(byte[] book)
    {
        using var zip = new ZipArchive(new MemoryStream(book));
        var sheet = XDocument.Load(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.Empty(sheet.Descendants(XName.Get("f", Main)));
        return
        [
            .. sheet
                .Descendants(XName.Get("row", Main))
                .Last()
                .Elements()
                .Select(cell => (cell.Value, (string?)cell.Attribute("t") is null or "n")),
        ];
    }
}
