using static GasStandards.Tests.Cli.Printed;
using static GasStandards.Tests.Cli.Xlsx;

namespace GasStandards.Tests.Cli;

public class WorkbookTests
{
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
        string reading = Row(5, Number("41", 2), Number("45306.25", 3), Number("60"), Number("-3.15"), carbonDioxide);

        var row = Calc(Book(Row(1, Text("Station 7")) + Header + reading)).Row();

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

        Assert.Equal(Gas1Z, Calc(Book(["", Row(1, Text("Notes")), Data])).Row().Number("z"), Tolerance);
        Calc(Book([Data, other])).AssertStopped("'Лист1', 'Лист2'", "--sheet");
        Calc(Book([Data, other]), "--sheet", "3").AssertStopped("no sheet '3'");
        Assert.All(["лист2", "2"], sheet =>
            Assert.Equal(0.86202, Calc(Book([Data, other]), "--sheet", sheet).Row().Number("z"), Tolerance)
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
        var row = Calc(Calc(Book(Data), "--format", "xlsx").Bytes).Row();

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
        byte[] book = Book(Data);
        byte[] swollen = [.. book];
        int lastEntry = swollen.AsSpan().LastIndexOf("PK\x01\x02"u8);
        BitConverter.TryWriteBytes(swollen.AsSpan(lastEntry + 24), int.MaxValue);

        Calc(book[..(book.Length / 2)]).AssertStopped("is damaged");
        Calc(Book(Data + "<row>")).AssertStopped("is damaged");
        Calc(swollen).AssertStopped("unpacks to more than 1024 MB");
        Calc(Book(Data + "<row r=\"1000000\"><c r=\"XFD1000000\"><v>1</v></c></row>")).AssertStopped("XFD1000000");
    }

    private static ToolResult Calc(byte[] book, params string[] options) =>
        Tool.Pipe(book, ["calc", "sgerg88", "-", "Hs=40.66", "d=0.581", .. options]);
}
