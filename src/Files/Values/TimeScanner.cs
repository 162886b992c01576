namespace GasStandards.Files;

/// <summary>
/// Takes a date, a clock and a zone from the front of a text. The framework's parser reads no 24:00, settles day and
/// month by a culture without saying so, and is too slow for every row of an archive.
/// </summary>
internal ref struct TimeScanner(ReadOnlySpan<char> text)
{
    private const int LongestNumber = 9;
    private const int DigitsOfCompactDate = 8;
    private const int FurthestZone = 14;

    // By their first letters, in English, German and Russian.
    private static readonly string[][] Months =
    [
        ["jan", "jän", "янв"],
        ["feb", "фев"],
        ["mar", "mär", "mrz", "мар"],
        ["apr", "апр"],
        ["may", "mai", "май", "мая"],
        ["jun", "июн"],
        ["jul", "июл"],
        ["aug", "авг"],
        ["sep", "сен"],
        ["oct", "okt", "окт"],
        ["nov", "ноя"],
        ["dec", "dez", "дек"],
    ];

    private ReadOnlySpan<char> _rest = text;

    public readonly bool IsAtEnd => _rest.IsEmpty;

    /// <summary>Returns the orders that the date's form allows, or none when the text starts with no date.</summary>
    public DateOrders ReadDate(out (int First, int Second, int Third) parts)
    {
        var start = _rest;
        var orders = ReadDateParts(out parts);
        if (orders == DateOrders.None)
        {
            _rest = start;
            return orders;
        }

        SkipAny(" \u00A0");
        _ = Take("日") || Take("г.") || Take("г") || Take("T");
        SkipAny(" \u00A0,");
        return orders;
    }

    /// <summary>Reads 6:00, 06:00:00.5, 6:00 PM or 6时. After a date, 06.00 and 06 are clear too.</summary>
    public TimeSpan? ReadClock(bool afterDate)
    {
        var start = _rest;
        var clock = ReadClockParts(afterDate);
        if (clock is null)
        {
            _rest = start;
        }

        return clock;
    }

    /// <summary>The end of an interval such as 10:00-11:00, if the rest of the text is one. Nothing is taken.</summary>
    public readonly TimeSpan? PeekEndOfInterval()
    {
        var ahead = this;
        if (!ahead.Take("-") && !ahead.Take("–") && !ahead.Take("~"))
        {
            return null;
        }

        ahead.SkipAny(" ");
        var end = ahead.ReadClock(afterDate: true);
        return ahead.IsAtEnd ? end : null;
    }

    /// <summary>Reads Z, UTC, +03:00, +0300 or UTC+3.</summary>
    public TimeSpan? ReadOffset()
    {
        if (IsAtEnd)
        {
            return null;
        }

        var start = _rest;
        bool isNamed = Take("Z") || Take("UTC") || Take("GMT");
        bool isBehind = Take("-");
        if (!isBehind && !Take("+"))
        {
            return isNamed ? TimeSpan.Zero : null;
        }

        int digits = TakeNumber(out int hours);
        int minutes = 0;
        if (digits == 4)
        {
            (hours, minutes) = Math.DivRem(hours, 100);
        }
        else if (Take(":"))
        {
            TakeNumber(out minutes);
        }

        if (digits == 0 || (hours * 60) + minutes > FurthestZone * 60 || minutes >= 60)
        {
            _rest = start;
            return null;
        }

        var offset = new TimeSpan(hours, minutes, 0);
        return isBehind ? -offset : offset;
    }

    private DateOrders ReadDateParts(out (int First, int Second, int Third) parts)
    {
        parts = default;
        int firstDigits = TakeNumber(out parts.First);
        if (firstDigits == DigitsOfCompactDate)
        {
            parts = (parts.First / 10_000, parts.First / 100 % 100, parts.First % 100);
            return parts.First is >= 1900 and < 2200 ? DateOrders.YearFirst : DateOrders.None;
        }

        bool startsWithMonth = firstDigits == 0 && TakeMonth(out parts.First);
        char sign = IsAtEnd ? ' ' : _rest[0];
        SkipAny("-/. 年");
        bool hasMonthSecond = firstDigits > 0 && TakeMonth(out parts.Second);
        bool hasSecond = hasMonthSecond || TakeNumber(out parts.Second) is 1 or 2;
        SkipAny("-/., 月");
        int thirdDigits = TakeNumber(out parts.Third);
        if (!hasSecond || thirdDigits == 0)
        {
            return DateOrders.None;
        }

        return (firstDigits, thirdDigits, sign) switch
        {
            (4, <= 2, not ' ') => DateOrders.YearFirst,
            (> 2, _, _) or (_, not (2 or 4), _) => DateOrders.None,
            (0, _, _) => startsWithMonth ? DateOrders.MonthFirst : DateOrders.None,
            _ when hasMonthSecond => DateOrders.DayFirst,
            (_, _, '.') => DateOrders.DayFirst,
            (_, 2, '-') => DateOrders.Any,
            (_, _, '-' or '/') => DateOrders.DayFirst | DateOrders.MonthFirst,
            _ => DateOrders.None,
        };
    }

    private TimeSpan? ReadClockParts(bool afterDate)
    {
        if (TakeNumber(out int hours) is not (1 or 2))
        {
            return null;
        }

        int minutes = 0;
        double seconds = 0;
        bool hasMinutes = Take(":") || Take("：") || (afterDate && Take("."));
        bool isHour = !hasMinutes && (Take("时") || Take("点"));
        if (hasMinutes || (isHour && !IsAtEnd))
        {
            if (TakeNumber(out minutes) != 2)
            {
                return null;
            }

            seconds = Take(":") || Take(".") ? TakeSeconds() : 0;
        }

        SkipAny(" \u00A0\u202F分");
        bool isAfternoon = !IsAtEnd && Take("PM");
        bool isOfTwelve = isAfternoon || (!IsAtEnd && Take("AM"));
        _ = IsAtEnd || Take("Uhr") || Take("ч");
        SkipAny(" ");
        bool isClear = afterDate || hasMinutes || isHour || isOfTwelve;
        if (!isClear || minutes >= 60 || seconds is not (>= 0 and < 60) || (isOfTwelve && hours > 12))
        {
            return null;
        }

        if (isOfTwelve)
        {
            hours = (hours % 12) + (isAfternoon ? 12 : 0);
        }

        var clock = new TimeSpan(hours, minutes, 0) + TimeSpan.FromSeconds(seconds);
        return clock <= TimeSpan.FromDays(1) ? clock : null;
    }

    private double TakeSeconds()
    {
        if (TakeNumber(out int whole) != 2)
        {
            return double.NaN;
        }

        if (!Take(".") && !Take(","))
        {
            return whole;
        }

        int digits = TakeNumber(out int fraction);
        return whole + (fraction / Math.Pow(10, digits));
    }

    /// <summary>Returns how many digits it had.</summary>
    private int TakeNumber(out int number)
    {
        number = 0;
        int count = 0;
        while (count < Math.Min(_rest.Length, LongestNumber) && char.IsAsciiDigit(_rest[count]))
        {
            number = (10 * number) + _rest[count] - '0';
            count++;
        }

        _rest = _rest[count..];
        return count;
    }

    private bool TakeMonth(out int month)
    {
        int length = 0;
        while (length < _rest.Length && char.IsLetter(_rest[length]))
        {
            length++;
        }

        month = length < 3 ? 0 : MonthOf(_rest[..3].ToString().ToLowerInvariant());
        _rest = month > 0 ? _rest[length..] : _rest;
        return month > 0;
    }

    private static int MonthOf(string start) => Array.FindIndex(Months, names => names.Contains(start)) + 1;

    private bool Take(string word)
    {
        bool isNext =
            !IsAtEnd
            && char.ToUpperInvariant(_rest[0]) == char.ToUpperInvariant(word[0])
            && _rest.StartsWith(word, StringComparison.OrdinalIgnoreCase);
        _rest = isNext ? _rest[word.Length..] : _rest;
        return isNext;
    }

    private void SkipAny(string signs)
    {
        while (!IsAtEnd && !char.IsAsciiDigit(_rest[0]) && signs.Contains(_rest[0]))
        {
            _rest = _rest[1..];
        }
    }
}
