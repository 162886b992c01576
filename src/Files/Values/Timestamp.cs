namespace GasStandards.Files;

/// <summary>The orders in which a date's three numbers may stand.</summary>
[Flags]
internal enum DateOrders
{
    None = 0,
    DayFirst = 1,
    MonthFirst = 2,
    YearFirst = 4,
    Any = DayFirst | MonthFirst | YearFirst,
}

/// <summary>A date, a time of day or both, as people write them. What 01/02/2026 means is left open.</summary>
internal readonly record struct Timestamp
{
    private const int Century = 2000;
    private const int LastShortYear = 69;

    private (int First, int Second, int Third) Parts { get; init; }

    /// <summary>The orders that its form allows; none when it has no date.</summary>
    public DateOrders Orders { get; private init; }

    /// <summary>The time since midnight, up to 24:00.</summary>
    public TimeSpan? Clock { get; private init; }

    /// <summary>How far its time zone is ahead of UTC, when it says.</summary>
    public TimeSpan? Offset { get; private init; }

    /// <summary>How long it lasts, if it can be read as an interval. 10:00-11:00 has an offset as well.</summary>
    public TimeSpan? Length { get; private init; }

    public bool HasDate => Orders != DateOrders.None;

    /// <summary>Null when the text is neither a date nor a time.</summary>
    public static Timestamp? Scan(ReadOnlySpan<char> text)
    {
        var scanner = new TimeScanner(Numeral.Trim(text));
        var orders = scanner.ReadDate(out var parts);
        var clock = scanner.ReadClock(afterDate: orders != DateOrders.None);
        var end = clock is null ? null : scanner.PeekEndOfInterval();
        var offset = clock is null ? null : scanner.ReadOffset();
        if ((!scanner.IsAtEnd && end is null) || (orders == DateOrders.None && clock is null))
        {
            return null;
        }

        return new Timestamp
        {
            Parts = parts,
            Orders = orders,
            Clock = clock,
            Offset = scanner.IsAtEnd ? offset : null,
            Length = end < clock ? end - clock + TimeSpan.FromDays(1) : end - clock,
        };
    }

    /// <summary>The day that it means in one order; null when its form or the calendar rules that out.</summary>
    public DateTime? DayIn(DateOrders order)
    {
        var (year, month, day) = (order & Orders) switch
        {
            DateOrders.DayFirst => (Parts.Third, Parts.Second, Parts.First),
            DateOrders.MonthFirst => (Parts.Third, Parts.First, Parts.Second),
            DateOrders.YearFirst => Parts,
            _ => default,
        };
        if (year < 100)
        {
            year += year <= LastShortYear ? Century : Century - 100;
        }

        bool exists = year is >= 1900 and < 9999 && month is >= 1 and <= 12;
        return exists && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new DateTime(year, month, day) : null;
    }
}
