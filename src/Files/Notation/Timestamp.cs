using System.Globalization;
using System.Text.RegularExpressions;

namespace GasStandards.Files.Notation;

/// <summary>A date, a time of day or both, as people write them. What 01/02/2026 means is left open.</summary>
/// <param name="Date">The three numbers of its date, as they stand.</param>
/// <param name="Orders">The orders that their form allows; none when it has no date.</param>
/// <param name="Clock">The time since midnight, up to 24:00.</param>
/// <param name="Offset">How far its time zone is ahead of UTC, when it says.</param>
/// <param name="Length">How long it lasts, if it can be read as an interval. 10:00-11:00 has an offset as well.</param>
internal readonly partial record struct Timestamp(
    (int First, int Second, int Third) Date,
    DateOrders Orders,
    TimeSpan? Clock,
    TimeSpan? Offset,
    TimeSpan? Length
)
{
    private const int Century = 2000;
    private const int LastShortYear = 69;
    private const int LongestText = 80;

    // The rows of an archive differ only in their digits. The grammar is slow, so it runs once for each form, which is
    // the text with every digit a zero, and tells where the parts stand.
    private static readonly Memo<Range[]?> Forms = new(PlacesInForm);

    // The groups of the grammar, by their numbers.
    private enum Part
    {
        First = 1,
        Sign,
        Second,
        Third,
        Hour,
        Minute,
        Seconds,
        Half,
        Zone,
        ZoneHour,
        ZoneMinute,
        End,
    }

    public bool HasDate => Orders != DateOrders.None;

    /// <summary>Null when the text is neither a date nor a time.</summary>
    public static Timestamp? Scan(ReadOnlySpan<char> text)
    {
        text = Numeral.Trim(text);
        if (text.Length > LongestText || PlacesIn(text) is not { } places)
        {
            return null;
        }

        var parts = new Parts(text, places);
        var date = (parts.Number(Part.First), parts.Number(Part.Second), parts.Number(Part.Third));
        var orders = OrdersOf(parts);
        var clock = parts.Has(Part.Hour) ? ClockOf(parts) : null;
        var offset = parts.Has(Part.Zone) ? OffsetOf(parts) : null;
        var end = parts.Has(Part.End) ? Scan($"2000-01-01 {parts[Part.End]}")?.Clock : null;
        bool isSound =
            (orders != DateOrders.None) == parts.Has(Part.First)
            && clock.HasValue == parts.Has(Part.Hour)
            && (offset ?? end).HasValue == (parts.Has(Part.Zone) || parts.Has(Part.End));
        var length = end < clock ? end - clock + TimeSpan.FromDays(1) : end - clock;
        return isSound && (clock.HasValue || parts.Has(Part.First))
            ? new Timestamp(date, orders, clock, offset, length)
            : null;
    }

    /// <summary>Reads +03:00, UTC or Europe/Berlin; null for anything else.</summary>
    public static TimeZoneInfo? ZoneNamed(string name) =>
        Scan("00:00 " + name)?.Offset is { } offset ? TimeZoneInfo.CreateCustomTimeZone(name, offset, null, null)
        : TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone) ? zone
        : null;

    /// <summary>The zone in a header such as "time (UTC)" or "time, UTC+3"; null where it names none.</summary>
    public static TimeZoneInfo? ZoneIn(string header) =>
        Utc().Match(header) is { Success: true } match ? ZoneNamed(match.Value.Replace(" ", "")) : null;

    /// <summary>The day that it means in one order; null when its form or the calendar rules that out.</summary>
    public DateTime? DayIn(DateOrders order)
    {
        var (year, month, day) = (order & Orders) switch
        {
            DateOrders.DayFirst => (Date.Third, Date.Second, Date.First),
            DateOrders.MonthFirst => (Date.Third, Date.First, Date.Second),
            DateOrders.YearFirst => Date,
            _ => default,
        };
        if (year < 100)
        {
            year += year <= LastShortYear ? Century : Century - 100;
        }

        bool exists = year is >= 1900 and < 9999 && month is >= 1 and <= 12;
        return exists && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new DateTime(year, month, day) : null;
    }

    // After a date, 06.00 and 06 are clear as hours. In 10:00-11:00, the end is a zone as well.
    [GeneratedRegex(
        """
            ^( ( (?<1>0000) (?<3>00) (?<4>00)                                   # 20260131
               | (?<1>0{1,4}(?!0) | \p{L}{3,}) (?<2>[-/.\ 年]*)                  # or three parts with signs between
                 (?<3>00?(?!0) | \p{L}{3,}) [-/.,\ 月]* (?<4>0{1,4}) )
               (?!0) \s* (日|г\.?|T)? [\s,]* )?
             ( (?<5>00?)                                                        # the hour
               ( ([:：时点] | (?(1)\.|(?!))) (?<6>00) ([:.] (?<7>00([.,]0{1,9})?))?
               | [时点] | (?(1)|(?=\s*[AP]M)) )
               [\s分]* (?<8>[AP]M)? (Uhr|ч)? \s*
               (?= [-–~]\ * (?<12>0.*) | )                                      # the end of an interval
               ( (?<9> (Z|UTC|GMT)? [+-] ((?<10>00)(?<11>00) | (?<10>00?)(:(?<11>00))?) | Z|UTC|GMT)
               | (?(12).*|(?!)) )? )?\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase
    )]
    private static partial Regex Grammar();

    [GeneratedRegex(
        @"(?<![a-z])(UTC|GMT)(?![a-z])( *[+-] *(0?[0-9]|1[0-3])(:[0-5][0-9])?(?![0-9]))?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Utc();

    private static Range[]? PlacesIn(ReadOnlySpan<char> text)
    {
        Span<char> form = stackalloc char[text.Length];
        for (int index = 0; index < text.Length; index++)
        {
            form[index] = char.IsAsciiDigit(text[index]) ? '0' : text[index];
        }

        return Forms.Of(form);
    }

    private static Range[]? PlacesInForm(string form) =>
        Grammar().Match(form) is { Success: true } match
            ? [.. match.Groups.Values.Select(group => group.Index..(group.Index + group.Length))]
            : null;

    private static DateOrders OrdersOf(Parts parts) =>
        (parts.Digits(Part.First), parts.Digits(Part.Third), parts[Part.Sign] is [var sign, ..] ? sign : '\0') switch
        {
            _ when parts.Number(Part.First) < 0 || parts.Number(Part.Second) < 0 => DateOrders.None,
            (4, 2, '\0') when parts.Number(Part.First) is < 1900 or >= 2200 => DateOrders.None,
            (4, <= 2, not ' ') => DateOrders.YearFirst,
            (> 2, _, _) or (_, not (2 or 4), _) => DateOrders.None,
            (0, _, _) => DateOrders.MonthFirst,
            _ when parts.Digits(Part.Second) == 0 => DateOrders.DayFirst,
            (_, _, '.') => DateOrders.DayFirst,
            (_, 2, '-') => DateOrders.Any,
            (_, _, '-' or '/') => DateOrders.DayFirst | DateOrders.MonthFirst,
            _ => DateOrders.None,
        };

    private static TimeSpan? ClockOf(Parts parts)
    {
        int hours = parts.Number(Part.Hour);
        int minutes = parts.Number(Part.Minute);
        double seconds = parts.Has(Part.Seconds) ? Numeral.Scan(parts[Part.Seconds]).Value : 0;
        bool isSound = minutes < 60 && seconds < 60 && (hours <= 12 || !parts.Has(Part.Half));
        if (parts.Has(Part.Half))
        {
            hours = (hours % 12) + (parts[Part.Half][0] is 'P' or 'p' ? 12 : 0);
        }

        var clock = new TimeSpan(hours, minutes, 0) + TimeSpan.FromSeconds(seconds);
        return isSound && clock <= TimeSpan.FromDays(1) ? clock : null;
    }

    private static TimeSpan? OffsetOf(Parts parts)
    {
        var offset = new TimeSpan(parts.Number(Part.ZoneHour), parts.Number(Part.ZoneMinute), 0);
        bool exists = offset <= TimeSpan.FromHours(14) && parts.Number(Part.ZoneMinute) < 60;
        return exists ? (parts[Part.Zone].Contains('-') ? -offset : offset) : null;
    }

    private readonly ref struct Parts(ReadOnlySpan<char> text, Range[] places)
    {
        private readonly ReadOnlySpan<char> _text = text;

        public ReadOnlySpan<char> this[Part part] => _text[places[(int)part]];

        public bool Has(Part part) => !this[part].IsEmpty;

        public int Digits(Part part) => this[part] is [>= '0' and <= '9', ..] ? this[part].Length : 0;

        /// <summary>Zero for a part that is not there, and below zero for a word that is no month.</summary>
        public int Number(Part part) =>
            Digits(part) > 0
                ? int.Parse(this[part], NumberStyles.None, CultureInfo.InvariantCulture)
                : (Has(part) ? Vocabulary.MonthOf(this[part]) : 0);
    }
}
