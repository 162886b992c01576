using System.Globalization;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace GasStandards.Files;

/// <summary>One sheet of a workbook, with each cell as its user sees it.</summary>
internal sealed class XlsxSheet(Workbook workbook, string name, SheetSurvey survey, bool datesFrom1904) : Sheet
{
    public const string DateFormat = "yyyy-MM-dd",
        TimeFormat = "HH:mm:ss.FFF";

    private const int DaysFrom1900To1904 = 1462;

    private readonly string[] _letters = [.. Enumerable.Range(0, survey.Width).Select(Letter)];
    private readonly (int LastRow, string Text, CellKind Kind)[] _merged = new (int, string, CellKind)[survey.Width];
    private IEnumerator<object>? _rows;
    private int _row;

    public override string Description => $"sheet '{name}'";

    public override double? Progress => (double)_row / Math.Max(1, survey.Height);

    /// <summary>Reads the first rows, and starts over.</summary>
    public RowBlock FirstRows()
    {
        var rows = new RowBlock();
        Fill(rows, HeaderFinder.RowsSearched, int.MaxValue);
        Dispose();
        (_rows, _row) = (null, 0);
        Array.Clear(_merged);
        return rows;
    }

    public override void Dispose() => _rows?.Dispose();

    protected override bool ReadRow(RowBlock block)
    {
        try
        {
            if (_row >= survey.Height || !(_rows ??= Query()).MoveNext())
            {
                return false;
            }

            var values = (IDictionary<string, object?>)_rows.Current;
            for (int column = 0; column < survey.Width; column++)
            {
                var (text, kind) =
                    _merged[column] is { Text: not null } above && _row <= above.LastRow
                        ? (above.Text, above.Kind)
                        : Show(
                            values.TryGetValue(_letters[column], out object? value) ? value : null,
                            survey.FormatAt(_row, column)
                        );
                if (survey.MergedDownTo(_row, column) is { } lastRow)
                {
                    _merged[column] = (lastRow, text, kind);
                }

                block.AddCell(
                    text.Length <= FileLimits.CellLength
                        ? text
                        : throw new FileException(
                            $"{workbook.Name}: cell {_letters[column]}{_row + 1} is longer than {FileLimits.CellLength} characters."
                        ),
                    kind
                );
            }

            block.EndRow(++_row);
            return true;
        }
        catch (Exception error) when (Workbook.IsDamage(error))
        {
            throw workbook.Damaged(error);
        }
    }

    private static string Invariant(IFormattable value, string? format = null) =>
        value.ToString(format, CultureInfo.InvariantCulture);

    // The range is the survey's, since the size that a sheet declares is often wrong.
    private IEnumerator<object> Query() =>
        MiniExcel
            .QueryRange(
                workbook.Stream,
                useHeaderRow: false,
                name,
                ExcelType.XLSX,
                "A1",
                $"{_letters[^1]}{survey.Height}",
                new OpenXmlConfiguration { EnableSharedStringCache = false, EnableConvertByteArray = false }
            )
            .GetEnumerator();

    private (string Text, CellKind Kind) Show(object? value, CellFormat format) =>
        value switch
        {
            null => (format.IsUncalculated ? "#UNCALCULATED" : "", CellKind.Text),
            double number when format.IsPercent => (Invariant(number * 100, "G15") + "%", CellKind.Number),
            double number when format.Digits > 0 && double.IsInteger(number) => (
                Invariant(number, new string('0', format.Digits)),
                CellKind.Text
            ),
            double number when format.IsDate && number is >= 0 and < 1e6 => Show(DateTime.FromOADate(number), default),
            double number => (Invariant(number), CellKind.Number),
            DateTime time when time.ToOADate() < 1 => (Invariant(time, TimeFormat), CellKind.Text),
            DateTime date => (
                Invariant(
                    date.AddDays(datesFrom1904 ? DaysFrom1900To1904 : 0),
                    date.TimeOfDay == default ? DateFormat : $"{DateFormat} {TimeFormat}"
                ),
                CellKind.Date
            ),
            TimeSpan time => Duration(TimeSpan.FromMilliseconds(Math.Round(time.TotalMilliseconds))),
            bool truth => (truth ? "TRUE" : "FALSE", CellKind.Text),
            _ => (value.ToString()!, format.IsPercent ? CellKind.TextAsPercent : CellKind.Text),
        };

    private static (string, CellKind) Duration(TimeSpan time) =>
        (Invariant((long)time.TotalHours, "00") + Invariant(time, @"\:mm\:ss\.FFF").TrimEnd('.'), CellKind.Text);
}
