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
        var typed = rows.Where(row => sample.Kind(row, column) is CellKind.Number or CellKind.Date).ToList();
        bool hasDates = typed.TrueForAll(row => sample.Kind(row, column) == CellKind.Date);
        Format = typed switch
        {
            [] => null,
            _ when hasDates && typed.Exists(row => sample.Cell(row, column).Contains(':')) => DateFormat + " hh:mm:ss",
            _ when hasDates => DateFormat,
            _ => typed.TrueForAll(row => sample.Cell(row, column).EndsWith('%')) ? PercentFormat : null,
        };
    }

    /// <summary>MiniExcel formats whole columns, so a column has the format that all its first values need.</summary>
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

    private bool IsSettled(string text, CellKind kind, ref Numeral number)
    {
        if (kind == CellKind.Number || _reader is not null)
        {
            return kind == CellKind.Number || _reader!.Settle(ref number, kind) is null;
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
