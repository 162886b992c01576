using System.Globalization;
using ExcelDataReader;

namespace GasStandards.Files;

/// <summary>A workbook of Excel 2003 or earlier.</summary>
internal static class XlsWorkbook
{
    private static readonly DateTime FirstDay = new(1900, 1, 1);
    private static readonly DateTime AfterMissingLeapDay = new(1900, 3, 1);

    public static List<Tab> Tabs(Stream stream)
    {
        using var reader = Open(stream);
        List<Tab> tabs = [];
        do
        {
            int sheet = tabs.Count;
            tabs.Add(new Tab(reader.Name, reader.VisibleState == "visible", () => Rows(stream, sheet)));
        } while (reader.NextResult());

        return tabs;
    }

    private static IExcelDataReader Open(Stream stream)
    {
        TextEncodings.Register();
        stream.Position = 0;
        return ExcelReaderFactory.CreateBinaryReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
    }

    private static IEnumerable<SheetRow> Rows(Stream stream, int sheet)
    {
        using var reader = Open(stream);
        for (int skipped = 0; skipped < sheet; skipped++)
        {
            reader.NextResult();
        }

        var merged = (reader.MergeCells ?? []).ToLookup(range => (range.FromRow, range.FromColumn));
        for (int row = 0; reader.Read(); row++)
        {
            var cells = new Cell[reader.FieldCount];
            for (int column = 0; column < cells.Length; column++)
            {
                int lastRow = merged[(row, column)].FirstOrDefault()?.ToRow ?? row;
                cells[column] = CellAt(reader, column) with { RowsBelow = lastRow - row };
            }

            yield return new SheetRow(cells, (double)row / reader.RowCount);
        }
    }

    private static Cell CellAt(IExcelDataReader reader, int column)
    {
        // The reader gives no value for an error, which would pass for an empty cell.
        if (reader.GetCellError(column) is { } error)
        {
            return new Cell($"#{error}", CellKind.Text);
        }

        // It also moves the first days by one, as Excel's calendar does. They are no dates, but times such as 06:00.
        object? value = reader.GetValue(column);
        if (value is DateTime early && early >= FirstDay.AddDays(-1) && early < AfterMissingLeapDay)
        {
            value = early.AddDays(-1);
        }

        string? code = reader.GetNumberFormatString(column, CultureInfo.InvariantCulture);
        return CellFormat.Of(reader.GetNumberFormatIndex(column), code).Show(value);
    }
}
