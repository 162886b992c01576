using GasStandards.Files.Grids;
using MiniExcelLibs;
using MiniExcelLibs.Attributes;
using MiniExcelLibs.OpenXml;

namespace GasStandards.Files.Writing;

/// <summary>Writes a workbook of one sheet. Numbers and dates are typed, and text is never a formula.</summary>
internal static class XlsxWriter
{
    private const int ColumnWidth = 20;

    /// <summary>Takes a number format or null for each column. A row may be shorter than the sheet is wide.</summary>
    public static void Write(Stream stream, string?[] formats, int frozenRows, IEnumerable<object?[]> rows)
    {
        if (formats.Length > FileLimits.Columns)
        {
            throw TooLarge($"{FileLimits.Columns} columns");
        }

        string[] keys = [.. Enumerable.Range(0, formats.Length).Select(Grid.Letter)];
        DynamicExcelColumn Column(string key, int index) =>
            new(key)
            {
                Index = index,
                Width = ColumnWidth,
                Format = formats[index],
            };
        var options = new OpenXmlConfiguration
        {
            AutoFilter = false,
            TableStyles = TableStyles.None,
            FreezeRowCount = frozenRows,
            DynamicColumns = [.. keys.Select(Column)],
        };
        stream.SaveAs(Keyed(rows, keys), printHeader: false, "gasstd", ExcelType.XLSX, options);
    }

    private static IEnumerable<IDictionary<string, object?>> Keyed(IEnumerable<object?[]> rows, string[] keys)
    {
        foreach (var (index, cells) in rows.Index())
        {
            if (index == FileLimits.SheetRows)
            {
                throw TooLarge($"{FileLimits.SheetRows} rows");
            }

            object? CellAt(int column) => column < cells.Length && cells[column] is not "" ? cells[column] : null;
            yield return keys.Index().ToDictionary(key => key.Item, key => CellAt(key.Index));
        }
    }

    private static FileException TooLarge(string limit) => new($"A sheet holds at most {limit}. Write CSV instead.");
}
