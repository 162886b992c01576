using System.Globalization;
using MiniExcelLibs;
using MiniExcelLibs.Attributes;
using MiniExcelLibs.OpenXml;

namespace GasStandards.Cli;

/// <summary>Writes the table as a workbook of one sheet. Numbers and dates are typed, and text is never a formula.</summary>
internal sealed class XlsxResultWriter : ResultWriter
{
    private const int DigitsExcelKeeps = 15;
    private const string PercentFormat = "0.0#########%",
        DateFormat = "yyyy-mm-dd hh:mm:ss";

    private static readonly string[] DateForms =
    [
        XlsxSheet.DateFormat,
        $"{XlsxSheet.DateFormat} {XlsxSheet.TimeFormat}",
    ];

    private readonly OutputTable _table;
    private readonly string[] _keys;
    private readonly Source?[] _sources;
    private readonly string?[] _formats;

    public XlsxResultWriter(OutputTable table)
    {
        _table = table;
        int width = Enumerable
            .Range(0, table.Header.Row)
            .Select(table.Top.Width)
            .Append(table.Width + table.Added.Length)
            .Max();
        _keys =
            width <= FileLimits.Columns
                ? [.. Enumerable.Range(0, width).Select(Sheet.Letter)]
                : throw TooLarge($"{FileLimits.Columns} columns");
        _sources =
        [
            .. Enumerable
                .Range(0, width)
                .Select(column => table.Sources.FirstOrDefault(source => source.Column == column)),
        ];
        _formats = [.. Enumerable.Range(0, width).Select(FormatOf)];
    }

    public override void Write(Stream stream, IEnumerable<Batch> batches) =>
        stream.SaveAs(
            Rows(batches),
            printHeader: false,
            "gasstd",
            ExcelType.XLSX,
            new OpenXmlConfiguration
            {
                AutoFilter = false,
                TableStyles = TableStyles.None,
                FreezeRowCount = _table.Header.FirstDataRow,
                DynamicColumns =
                [
                    .. _keys.Select(
                        (key, column) =>
                            new DynamicExcelColumn(key)
                            {
                                Index = column,
                                Width = 20,
                                Format = _formats[column],
                            }
                    ),
                ],
            }
        );

    private static UserException TooLarge(string limit) => new($"A sheet holds at most {limit}. Write CSV instead.");

    // MiniExcel formats whole columns, so a column has a format when all its first values call for it.
    private string? FormatOf(int column)
    {
        var top = _table.Top;
        var rows = Enumerable
            .Range(_table.Header.FirstDataRow, top.Count - _table.Header.FirstDataRow)
            .Where(row => column < _table.Width && top.Kind(row, column) is CellKind.Number or CellKind.Date);
        return !rows.Any() ? null
            : rows.All(row => top.Kind(row, column) == CellKind.Date)
                ? (rows.Any(row => top.Cell(row, column).Contains(':')) ? DateFormat : "yyyy-mm-dd")
            : rows.All(row => top.Cell(row, column) is [.., '%']) ? PercentFormat
            : null;
    }

    private IEnumerable<IDictionary<string, object?>> Rows(IEnumerable<Batch> batches)
    {
        var header = _table.Header;
        for (int row = 0; row < header.FirstDataRow; row++)
        {
            yield return Keyed([
                .. _table.Top.Cells(row).Take(row == header.Row ? _table.Width : _keys.Length),
                .. row == header.Row ? _table.Added : [],
            ]);
        }

        int count = header.FirstDataRow;
        foreach (var batch in batches)
        {
            count +=
                count + batch.Rows.Count <= FileLimits.SheetRows
                    ? batch.Rows.Count
                    : throw TooLarge($"{FileLimits.SheetRows} rows");
            for (int row = 0; row < batch.Rows.Count; row++)
            {
                double[] numbers = _table.Numbers(batch, row, new double[_table.NumberCount]).ToArray();
                yield return Keyed([
                    .. Enumerable.Range(0, _table.Width).Select(column => Own(batch.Rows, row, column)),
                    .. numbers.Select(number => double.IsFinite(number) ? (object)number : null),
                    .. Enumerable
                        .Range(numbers.Length, _table.Added.Length - numbers.Length)
                        .Select(column => _table.GetText(batch, row, column)),
                ]);
            }
        }
    }

    private Dictionary<string, object?> Keyed(object?[] cells) =>
        _keys
            .Index()
            .ToDictionary(
                key => key.Item,
                key => key.Index < cells.Length && cells[key.Index] is not "" ? cells[key.Index] : null
            );

    // A cell becomes a number only where that loses nothing: not 007, nor a 20-digit serial number.
    private object Own(RowBlock rows, int row, int column)
    {
        string text = rows.Cell(row, column).ToString();
        var (kind, number, format) = (rows.Kind(row, column), Numeral.Scan(text), _formats[column]);
        if (kind == CellKind.Date && format != PercentFormat)
        {
            return DateTime.ParseExact(text, DateForms, CultureInfo.InvariantCulture, DateTimeStyles.None);
        }

        bool isNumber =
            double.IsFinite(number.Value)
            && format == (number.IsPercent ? PercentFormat : null)
            && (
                kind == CellKind.Number
                || (
                    _sources[column] is { } source
                        ? kind != CellKind.TextAsPercent && source.Rule.Settle(ref number) is null
                        : kind == CellKind.Untyped && IsPlainNumber(text, ref number)
                )
            );
        return !isNumber ? text
            : number.IsPercent ? number.Value / 100
            : number.Value;
    }

    private bool IsPlainNumber(string text, ref Numeral number)
    {
        var digits = text.AsSpan().TrimStart('-');
        var rule = new DecimalRule(
            Marks.None,
            Marks.None,
            _table.Sources.FirstOrDefault(source => source.IsColumn)?.Rule.InFile ?? Marks.None
        );
        bool hasOtherMark = digits.Contains(rule.InFile == Marks.Comma ? '.' : ',');
        return digits is [>= '1' and <= '9', ..] or ['0'] or ['0', '.' or ',', ..]
            && digits.Length <= DigitsExcelKeeps
            && !hasOtherMark
            && digits.ToString().All(c => char.IsAsciiDigit(c) || c is '.' or ',')
            && digits.Count('.') + digits.Count(',') <= 1
            && rule.Settle(ref number) is null;
    }
}
