using System.Buffers.Binary;
using System.Globalization;
using ExcelDataReader;

namespace GasStandards.Files.Grids;

/// <summary>A binary workbook of Excel 2003 or earlier.</summary>
internal sealed class XlsWorkbook(byte[] bytes)
{
    private static readonly DateTime AfterMissingLeapDay = new(1900, 3, 1);

    // ExcelDataReader tells neither the epoch nor which cells are formulas, so those are looked up in the bytes.
    private readonly DateTime _epoch = bytes.IndexOf(CountsFrom1904) >= 0 ? CellFormat.Epoch1904 : CellFormat.Epoch1900;
    private readonly HashSet<(int Row, int Column)> _uncalculated = UncalculatedCells(bytes);

    // The record DATEMODE, and after it the next one of the workbook's settings.
    private static ReadOnlySpan<byte> CountsFrom1904 => [0x22, 0, 2, 0, 1, 0, 0x0E, 0, 2, 0];

    public List<Tab> Tabs()
    {
        TextEncodings.Register();
        using var reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(bytes));
        List<Tab> tabs = [];
        do
        {
            tabs.Add(new Tab(reader.Name, reader.VisibleState == "visible", Cells(tabs.Count)));
        } while (reader.NextResult());

        return tabs;
    }

    // A program that writes formulas gives each the value 0 or empty text, and leaves the field chn at 0. If any
    // formula has more, a spreadsheet has calculated them all. The record is FORMULA, [MS-XLS] 2.4.127.
    private static HashSet<(int Row, int Column)> UncalculatedCells(ReadOnlySpan<byte> bytes)
    {
        const int Fixed = 22;
        const ulong EmptyText = 0xFFFF_0000_0000_0003;
        static int Word(ReadOnlySpan<byte> record, int offset) =>
            BinaryPrimitives.ReadUInt16LittleEndian(record[offset..]);

        HashSet<(int Row, int Column)> cells = [];
        for (int start = 4; start + Fixed < bytes.Length; start++)
        {
            var record = bytes[start..];
            bool isFormula = Word(bytes, start - 4) == 6 && Word(record, 2) <= byte.MaxValue;
            if (isFormula && Word(record, 20) > 0 && Word(bytes, start - 2) == Fixed + Word(record, 20))
            {
                ulong value = BinaryPrimitives.ReadUInt64LittleEndian(record[6..]);
                if (value is not (0 or EmptyText) || record[16..20].ContainsAnyExcept((byte)0))
                {
                    return [];
                }

                cells.Add((Word(record, 0), Word(record, 2)));
            }
        }

        return cells;
    }

    private double DaysOf(DateTime date) => (date - _epoch).TotalDays - (date < AfterMissingLeapDay ? 1 : 0);

    private IEnumerable<PlacedCell> Cells(int sheet)
    {
        using var reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(bytes));
        for (int skipped = 0; skipped < sheet; skipped++)
        {
            reader.NextResult();
        }

        Dictionary<int, CellFormat> formats = [];
        for (int row = 0; reader.Read(); row++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                int id = reader.GetNumberFormatIndex(column);
                if (!formats.TryGetValue(id, out var format))
                {
                    format = CellFormat.Of(id, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture));
                    formats[id] = format;
                }

                // The reader gives an error no value, and moves the first days by one, as Excel's calendar does.
                var cell = reader.GetValue(column) switch
                {
                    _ when reader.GetCellError(column) is { } error => new Cell($"#{error}"),
                    0.0 or "" when _uncalculated.Contains((row, column)) => CellFormat.Uncalculated,
                    DateTime date => format.Show(DaysOf(date), _epoch),
                    TimeSpan time => format.Show(time.TotalDays, _epoch),
                    double number => format.Show(number, _epoch),
                    int number => format.Show(number, _epoch),
                    bool truth => new Cell(truth ? "TRUE" : "FALSE"),
                    var text => format.Show($"{text}"),
                };
                yield return new PlacedCell(row, column, cell);
            }
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            yield return new PlacedCell(range.FromRow, range.FromColumn, new Cell(""), range.ToRow - range.FromRow);
        }
    }
}
