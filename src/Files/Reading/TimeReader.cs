using System.Globalization;

namespace GasStandards.Files;

/// <summary>Finds the date and the hour of a file's rows, in one column or two, and reads them.</summary>
internal sealed class TimeReader
{
    private const int RowsProbed = 20;

    private static readonly DateTime AnyDay = new(2000, 1, 1);
    private static readonly DateOrders[] EachOrder = [DateOrders.DayFirst, DateOrders.MonthFirst, DateOrders.YearFirst];
    private static readonly Fault NoTime = new("not_a_time", "is not a time. Write it like 2026-01-31 06:00.");
    private static readonly Fault NoZone = new(
        "time_zone",
        "does not name its time zone as the first rows do, or names one where they do not. Give --time-zone."
    );
    private static readonly Fault ClockChange = new(
        "time_zone",
        "is skipped or repeated when the clocks change. Add its offset, as in +01:00."
    );

    private readonly ReadingSettings _settings;
    private readonly Source? _date;
    private readonly Source? _hour;
    private readonly DateOrders _orders = DateOrders.Any;
    private readonly TimeZoneInfo? _zone;

    private TimeReader(Column? date, Column? hour, ReadingSettings settings)
    {
        _settings = settings;
        _date = date?.Source;
        _hour = hour?.Source;
        foreach (var stamp in date?.Stamps ?? [])
        {
            // One date such as 15/01/2026 settles the order of all that are written like it.
            var possible = EachOrder
                .Where(order => stamp.DayIn(order) is not null)
                .Aggregate(DateOrders.None, (all, order) => all | order);
            _orders &= possible == DateOrders.None ? DateOrders.Any : possible | ~stamp.Orders;
        }

        bool headerSaysUtc = Sources
            .SelectMany(source => Words.Split(source.Text))
            .Any(word => word.Text is "utc" or "gmt");
        _zone = headerSaysUtc ? ZoneInHeader() : settings.TimeZone;
        HasZone = _zone is not null || (hour ?? date)!.Stamps.FirstOrDefault().Offset is not null;
    }

    public bool HasDate => _date is not null;

    /// <summary>Whether the times are known in UTC.</summary>
    public bool HasZone { get; }

    public IEnumerable<Source> Sources => new[] { _date, _hour }.OfType<Source>();

    /// <summary>Null when the file has no times. Headers vary too much, so the cells count as well.</summary>
    public static TimeReader? Find(RowBlock sample, Layout layout, ReadingSettings settings)
    {
        var unused = Enumerable
            .Range(0, layout.Header.Cells.Length)
            .Except(layout.Sources.Select(source => source.Column));
        var columns = unused.Select(column => Probe(sample, layout, column)).OfType<Column>().ToList();
        var date = Choose(columns.FindAll(column => column.HasDates), layout);
        bool lacksHour =
            date is null || date.Stamps.TrueForAll(stamp => stamp.Clock.GetValueOrDefault() == TimeSpan.Zero);
        var hour = lacksHour ? Choose(columns.FindAll(column => !column.HasDates), layout) : null;
        if (date is null && hour is null)
        {
            return null;
        }

        // A question about the dates comes before the first result is written.
        var reader = new TimeReader(date, hour, settings);
        for (int row = layout.Header.FirstDataRow; row < sample.Count; row++)
        {
            reader.Read(sample, row, out _);
        }

        return reader;
    }

    public CellError? Read(RowBlock block, int row, out DateTime time)
    {
        time = AnyDay;
        TimeSpan? offset = null;
        if (_date is not null)
        {
            var stamp = Timestamp.Scan(block.Cell(row, _date.Column));
            if (stamp is null || DayOf(stamp.Value, block, row) is not { } day)
            {
                return _date.Error(block, row, NoTime);
            }

            time = day + stamp.Value.Clock.GetValueOrDefault();
            offset = stamp.Value.Offset;
        }

        if (_hour is not null)
        {
            if (HourIn(block.Cell(row, _hour.Column)) is not { HasDate: false, Clock: { } clock } hour)
            {
                return _hour.Error(block, row, NoTime);
            }

            time = time.Date + clock;
            offset = hour.Offset;
        }

        var fault = ToUniversal(ref time, offset);
        return fault is null ? null : (_hour ?? _date)!.Error(block, row, fault);
    }

    // A bare number is an hour only where the header says so.
    private static Timestamp? HourIn(ReadOnlySpan<char> cell) =>
        Timestamp.Scan(cell) ?? Timestamp.Scan($"{Numeral.Trim(cell)}:00");

    private static Column? Probe(RowBlock sample, Layout layout, int column)
    {
        var known = layout.Columns.Known.Find(source => source.Column == column);
        bool isNamed = known?.Field == Field.Time;
        if (!isNamed && (known is not null || layout.Columns.IsMapped(column)))
        {
            return null;
        }

        int first = layout.Header.FirstDataRow;
        Timestamp? StampIn(int row) =>
            isNamed ? HourIn(sample.Cell(row, column)) : Timestamp.Scan(sample.Cell(row, column));
        bool HoldsTime(int row) =>
            StampIn(row) is not null && (isNamed || !Numeral.Scan(sample.Cell(row, column)).IsNumber);
        var rows = Enumerable.Range(first, sample.Count - first);
        var source = known ?? Source.OfColumn(new Heading(Field.Time), layout.Header, column);
        if (rows.Take(RowsProbed).Any(HoldsTime))
        {
            return new Column(source, isNamed, [.. rows.Select(StampIn).OfType<Timestamp>()]);
        }

        // Without its hours, a reading would take the analysis of the midnight before.
        int written = rows.FirstOrDefault(row => !Numeral.IsBlank(sample.Cell(row, column)), -1);
        if (isNamed && written >= 0)
        {
            string message = source.Error(sample, written, NoTime).Message;
            throw layout.Refusal($"{message} Or pass the column through with {source.OptionFor("ignore")}.");
        }

        return null;
    }

    private static Column? Choose(List<Column> columns, Layout layout)
    {
        var best = columns
            .GroupBy(column => (column.Source.IsMapped, column.IsNamed))
            .MaxBy(group => group.Key)
            ?.ToList();
        if (best is [var first, var second, ..])
        {
            throw layout.Refusal(
                $"{first.Source.Place} and {second.Source.Place} both hold times. "
                    + $"Say which counts with {first.Source.OptionFor("time")} or {second.Source.OptionFor("time")}."
            );
        }

        return best?[0];
    }

    // "time (UTC)" or "time, UTC+3".
    private TimeZoneInfo ZoneInHeader()
    {
        string text = string.Join(' ', Sources.Select(source => source.Text)).ToUpper(CultureInfo.InvariantCulture);
        int start = Math.Max(
            text.LastIndexOf("UTC", StringComparison.Ordinal),
            text.LastIndexOf("GMT", StringComparison.Ordinal)
        );
        return Zones.Fixed(new TimeScanner(text[Math.Max(start, 0)..].Replace(" ", "")).ReadOffset() ?? TimeSpan.Zero);
    }

    private DateTime? DayOf(Timestamp stamp, RowBlock block, int row)
    {
        DateTime? found = null;
        foreach (var order in EachOrder)
        {
            var day = (_orders & stamp.Orders & order) == DateOrders.None ? null : stamp.DayIn(order);
            if (found is not null && day is not null && day != found)
            {
                return DayByOption(stamp, block, row);
            }

            found ??= day;
        }

        return found;
    }

    private DateTime? DayByOption(Timestamp stamp, RowBlock block, int row)
    {
        if (_settings.DateOrder != DateOrders.Any)
        {
            return stamp.DayIn(_settings.DateOrder);
        }

        var question = new Fault("", "could be more than one day. Name the order with --date-order dmy, mdy or ymd.");
        throw new FileException($"{_settings.Name}: {_date!.Error(block, row, question).Message}");
    }

    private Fault? ToUniversal(ref DateTime time, TimeSpan? offset)
    {
        if (_zone is null || offset is not null)
        {
            time -= offset.GetValueOrDefault();
            return (offset is not null) == HasZone ? null : NoZone;
        }

        if (_zone.IsAmbiguousTime(time) || _zone.IsInvalidTime(time))
        {
            return ClockChange;
        }

        time -= _zone.GetUtcOffset(time);
        return null;
    }

    private sealed record Column(Source Source, bool IsNamed, List<Timestamp> Stamps)
    {
        public bool HasDates => Stamps.Exists(stamp => stamp.HasDate);
    }
}

/// <summary>Time zones as people name them.</summary>
internal static class Zones
{
    public static TimeZoneInfo Fixed(TimeSpan offset) => TimeZoneInfo.CreateCustomTimeZone("fixed", offset, null, null);

    /// <summary>Reads +03:00, UTC or Europe/Berlin; null for anything else.</summary>
    public static TimeZoneInfo? Named(string name)
    {
        var scanner = new TimeScanner(name);
        if (scanner.ReadOffset() is { } offset && scanner.IsAtEnd)
        {
            return Fixed(offset);
        }

        return TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone) ? zone : null;
    }
}
