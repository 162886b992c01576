using System.Globalization;
using System.Text.RegularExpressions;

namespace GasStandards.Files.Grids;

/// <summary>What one of Excel's number formats makes of a value. The digits that it rounds away are kept.</summary>
internal sealed partial class CellFormat
{
    public const string DateForm = "yyyy-MM-dd";
    public const string DateAndTimeForm = DateForm + " HH:mm:ss.FFF";

    private const int MostDigits = 31;
    private const double LastDay = 1e6;

    // In days. A format without a date, on a larger number, only hides the date.
    private const double LongestClock = 366;
    private const double LongestElapsedTime = 20_000;

    private readonly string _code;
    private readonly string _pattern;
    private readonly string _literals;
    private readonly int _thousands;

    public CellFormat(string code)
    {
        // The later sections of a code are for negative numbers, zero and text.
        _code = code;
        _pattern = Decoration().Replace(code, "").Split(';')[0].ToLowerInvariant();
        _literals = string.Concat(Decoration().Matches(code.Split(';')[0]).Select(match => match.Groups["shown"]));
        _thousands = ScalingCommas().Match(_pattern).Length;
    }

    /// <summary>The day from which a workbook counts, unless it counts from <see cref="Epoch1904"/>.</summary>
    public static DateTime Epoch1900 { get; } = new(1899, 12, 30);

    public static DateTime Epoch1904 { get; } = new(1904, 1, 1);

    public static CellFormat General { get; } = new("");

    /// <summary>A formula that a program wrote, and that no spreadsheet has opened since.</summary>
    public static Cell Uncalculated { get; } = new("#UNCALCULATED");

    /// <summary>A format by its code, or a built-in one by its number. The East Asian ones are among them.</summary>
    public static CellFormat Of(int builtIn, string? code) =>
        new(
            code
                ?? builtIn switch
                {
                    9 or 10 => "0%",
                    (>= 18 and <= 21) or 32 or 33 or 45 or 47 => "h",
                    46 => "[h]",
                    (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) => "d",
                    _ => "",
                }
        );

    /// <summary>A date as XML writes it. With a zone it stays text, so that the zone is kept.</summary>
    public static Cell ShowIsoDate(string text)
    {
        var date = DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal);
        bool isDayZero = date <= Epoch1900.AddDays(2) || date.Date == Epoch1904 || !text.Contains('-');
        if (date.Kind == DateTimeKind.Utc)
        {
            return new Cell(text.Replace('T', ' '));
        }

        return isDayZero ? ShowDuration(date.TimeOfDay.TotalDays) : ShowDate(date);
    }

    public Cell Show(string text) => new(text, _pattern.Contains('%') ? CellKind.TextAsPercent : CellKind.Text);

    public Cell Show(double number, DateTime epoch)
    {
        if (_pattern.Length == 0 && _literals.Length == 0)
        {
            return new Cell(Invariant(number), CellKind.Number);
        }

        if (TimeLetters().IsMatch(_pattern) && number is >= 0 and < LastDay)
        {
            double longestTime = _pattern.Contains('[') ? LongestElapsedTime : LongestClock;
            bool isTime = number < (_pattern.AsSpan().ContainsAny('d', 'y') ? 1 : longestTime);
            return isTime ? ShowDuration(number) : ShowDate(DateTime.FromOADate(number) + (epoch - Epoch1900));
        }

        if (_pattern.Length is > 1 and <= MostDigits && _pattern.All(c => c == '0') && double.IsInteger(number))
        {
            return _literals.Contains('%') ? ShowScaled(number) : new Cell(Invariant(number, _pattern));
        }

        // 12.5 k may stand under a header in thousands, or be meant as 12500. A condition scales only some cells.
        bool isUnclear = _thousands > 0 && (_literals.Any(char.IsLetter) || _code.AsSpan().ContainsAny('<', '>'));
        return isUnclear ? new Cell($"{Invariant(number)} in the format {_code}") : ShowScaled(number);
    }

    private static string Invariant(IFormattable value, string? format = null) =>
        value.ToString(format, CultureInfo.InvariantCulture);

    private static Cell ShowDate(DateTime date) =>
        new(Invariant(date, date.TimeOfDay == TimeSpan.Zero ? DateForm : DateAndTimeForm), CellKind.Date);

    private static Cell ShowDuration(double days)
    {
        var time = TimeSpan.FromMilliseconds(Math.Round(days * TimeSpan.MillisecondsPerDay));
        return new Cell(Invariant((long)time.TotalHours, "00") + Invariant(time, @"\:mm\:ss\.FFF").TrimEnd('.'));
    }

    // Quoted text, escaped signs, padding and colours. [h] is no colour, but hours beyond a day.
    [GeneratedRegex(
        @"""(?<shown>[^""]*)""|\\(?<shown>.)|[_*].|\[(?![hms]+\])[^\[\]]*\]|General|Standard",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Decoration();

    // Each comma after the last digit divides by a thousand.
    [GeneratedRegex(@"(?<=[0#?]),+(?![,0#?])")]
    private static partial Regex ScalingCommas();

    [GeneratedRegex("^[^0#]*[dmyhs]")]
    private static partial Regex TimeLetters();

    private Cell ShowScaled(double number)
    {
        bool isPercent = _pattern.Contains('%');
        double shown = number * (isPercent ? 100 : 1) / Math.Pow(1000, _thousands);
        string digits = Invariant(shown, isPercent || _thousands > 0 ? "G15" : null);
        return new Cell(isPercent || _literals.Contains('%') ? digits + "%" : digits, CellKind.Number);
    }
}
