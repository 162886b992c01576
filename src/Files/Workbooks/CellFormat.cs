using System.Globalization;
using System.Text.RegularExpressions;

namespace GasStandards.Files;

/// <summary>A workbook's cell as its user sees it.</summary>
/// <param name="Text">What it shows, with all its digits.</param>
/// <param name="Kind">What the workbook says it is.</param>
/// <param name="RowsBelow">How many further rows a merged cell holds for.</param>
internal readonly record struct Cell(string Text, CellKind Kind, int RowsBelow = 0)
{
    public static Cell Empty { get; } = new("", CellKind.Text);
}

/// <summary>What a cell's format adds to its value.</summary>
/// <param name="IsPercent">The sheet shows a hundred times the value.</param>
/// <param name="IsDate">The value counts days.</param>
/// <param name="IsClock">The value is a time without a date, in which 1 is 24:00.</param>
/// <param name="Digits">The digits that leading zeros fill up to, as in a meter's number.</param>
/// <param name="IsUncalculated">The cell is a formula that was saved without its value.</param>
internal readonly partial record struct CellFormat(
    bool IsPercent = false,
    bool IsDate = false,
    bool IsClock = false,
    int Digits = 0,
    bool IsUncalculated = false
)
{
    public const string DateForm = "yyyy-MM-dd";
    public const string DateAndTimeForm = DateForm + " HH:mm:ss.FFF";

    private const int MostDigits = 31;
    private const double LastDay = 1e6;

    // A clock's format on a larger number only hides its date.
    private const double LongestDuration = 366;

    /// <summary>Reads one of Excel's built-in formats by its number, or any other by its code.</summary>
    public static CellFormat Of(int builtIn, string? code)
    {
        if (code is null)
        {
            return new(
                IsPercent: builtIn is 9 or 10,
                IsDate: builtIn is 17 or (>= 27 and <= 36) or (>= 50 and <= 57),
                IsClock: builtIn is (>= 18 and <= 21) or 32 or 33 or 46
            );
        }

        string pattern = Decoration().Replace(code, "").Split(';')[0].ToLowerInvariant();
        bool isZeros = pattern.Length is > 1 and <= MostDigits && pattern.All(c => c == '0');
        return new(
            IsPercent: pattern.Contains('%'),
            IsClock: pattern.Contains('h') && !pattern.AsSpan().ContainsAny('d', 'y'),
            Digits: isZeros ? pattern.Length : 0
        );
    }

    /// <summary>Shows a value as a library read it.</summary>
    /// <param name="value">A number, a date, a duration, a truth value, text or nothing.</param>
    /// <param name="daysAdded">What the library's dates lack, in a workbook that counts from 1904.</param>
    public Cell Show(object? value, int daysAdded = 0) =>
        value switch
        {
            null => IsUncalculated ? new Cell("#UNCALCULATED", CellKind.Text) : Cell.Empty,
            int number => ShowNumber(number, daysAdded),
            double number => ShowNumber(number, daysAdded),
            DateTime date => ShowDate(date, daysAdded),
            TimeSpan time => ShowDuration(time),
            bool truth => new Cell(truth ? "TRUE" : "FALSE", CellKind.Text),
            _ => new Cell(value.ToString()!, IsPercent ? CellKind.TextAsPercent : CellKind.Text),
        };

    private static string Invariant(IFormattable value, string? format = null) =>
        value.ToString(format, CultureInfo.InvariantCulture);

    private static Cell ShowDuration(TimeSpan exact)
    {
        var time = TimeSpan.FromMilliseconds(Math.Round(exact.TotalMilliseconds));
        string hours = Invariant((long)time.TotalHours, "00");
        return new Cell(hours + Invariant(time, @"\:mm\:ss\.FFF").TrimEnd('.'), CellKind.Text);
    }

    // Quoted text, escaped signs and colours: 0.0"%" does not scale. [h] is no colour, but hours beyond a day.
    [GeneratedRegex(@"""[^""]*""|[\\_*].|\[(?![hH]+\])[^\[\]]*\]")]
    private static partial Regex Decoration();

    private Cell ShowNumber(double number, int daysAdded)
    {
        if (IsPercent)
        {
            return new Cell(Invariant(number * 100, "G15") + "%", CellKind.Number);
        }

        if (Digits > 0 && double.IsInteger(number))
        {
            return new Cell(Invariant(number, new string('0', Digits)), CellKind.Text);
        }

        return (IsDate || IsClock) && number is >= 0 and < LastDay
            ? ShowDate(DateTime.FromOADate(number), daysAdded)
            : new Cell(Invariant(number), CellKind.Number);
    }

    private Cell ShowDate(DateTime date, int daysAdded)
    {
        double days = date.ToOADate();
        if (days is >= 0 and < 1 || (IsClock && days is >= 0 and < LongestDuration))
        {
            return ShowDuration(TimeSpan.FromDays(days));
        }

        string form = date.TimeOfDay == TimeSpan.Zero ? DateForm : DateAndTimeForm;
        return new Cell(Invariant(date.AddDays(daysAdded), form), CellKind.Date);
    }
}
