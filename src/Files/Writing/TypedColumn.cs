using System.Globalization;
using GasStandards.Files.Grids;
using GasStandards.Files.Readings;

namespace GasStandards.Files.Writing;

/// <summary>Gives the cells of an input's column their types in a workbook, where that loses nothing.</summary>
internal sealed class TypedColumn
{
    private const int DigitsExcelKeeps = 15;
    private const string PercentFormat = "0.0#########%";
    private const string DateFormat = "yyyy-mm-dd";

    private static readonly string[] DateForms = [CellFormat.DateForm, CellFormat.DateAndTimeForm];

    private readonly int _column;
    private readonly ValueReader? _reader;
    private readonly Marks _markOfFile;

    public TypedColumn(int column, RowBlock sample, int firstDataRow, List<ValueReader> readers)
    {
        _column = column;
        _reader = readers.Find(reader => reader.Column == column);
        _markOfFile = readers.Find(reader => reader.Binding.IsColumn)?.Rule.InFile ?? Marks.None;
        var rows = Enumerable.Range(0, sample.Count).Skip(firstDataRow);
        Format = FormatOf(sample, [.. rows.Where(row => sample.Kind(row, column) is CellKind.Number or CellKind.Date)]);
    }

    /// <summary>
    /// MiniExcel formats whole columns, so a column has a format when all its first values call for it.
    /// </summary>
    public string? Format { get; }

    /// <summary>A date, a number or text. Neither 007 nor a serial number of 20 digits becomes a number.</summary>
    public object ValueIn(RowBlock rows, int row)
    {
        string text = rows.Cell(row, _column).ToString();
        var kind = rows.Kind(row, _column);
        if (kind == CellKind.Date && Format != PercentFormat)
        {
            return DateTime.ParseExact(text, DateForms, CultureInfo.InvariantCulture, DateTimeStyles.None);
        }

        var number = Numeral.Scan(text);
        bool fitsFormat = Format == (number.IsPercent ? PercentFormat : null);
        if (!double.IsFinite(number.Value) || !fitsFormat || !IsSettled(text, kind, ref number))
        {
            return text;
        }

        return number.IsPercent ? number.Value / 100 : number.Value;
    }

    private string? FormatOf(RowBlock sample, List<int> typedRows)
    {
        if (typedRows.Count == 0)
        {
            return null;
        }

        if (typedRows.TrueForAll(row => sample.Kind(row, _column) == CellKind.Date))
        {
            return typedRows.Exists(row => sample.Cell(row, _column).Contains(':'))
                ? DateFormat + " hh:mm:ss"
                : DateFormat;
        }

        return typedRows.TrueForAll(row => sample.Cell(row, _column).EndsWith('%')) ? PercentFormat : null;
    }

    private bool IsSettled(string text, CellKind kind, ref Numeral number)
    {
        if (kind == CellKind.Number)
        {
            return true;
        }

        if (_reader is not null)
        {
            return _reader.Settle(ref number, kind) is null;
        }

        var rule = new DecimalRule(Marks.None, Marks.None, _markOfFile);
        return kind == CellKind.Untyped && IsPlain(text.TrimStart('-')) && rule.Settle(ref number) is null;
    }

    private bool IsPlain(string digits)
    {
        char mark = _markOfFile == Marks.Comma ? ',' : '.';
        bool startsWell = digits is [>= '1' and <= '9', ..] or ['0'] or ['0', '.' or ',', ..];
        bool hasOnlyDigits = digits.All(c => char.IsAsciiDigit(c) || c == mark) && digits.Count(c => c == mark) <= 1;
        return startsWell && hasOnlyDigits && digits.Length <= DigitsExcelKeeps;
    }
}
