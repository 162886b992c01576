using GasStandards.Files.Bindings;
using GasStandards.Files.Grids;

namespace GasStandards.Files.Readings;

/// <summary>Reads the date and the hour of a file's rows, from one column or two.</summary>
internal sealed class TimeReader
{
    public static readonly Fault NoTime = new("not_a_time", "is not a time. Write it like 2026-01-31 06:00.");

    private static readonly DateTime AnyDay = new(2000, 1, 1);
    private static readonly DateOrders[] EachOrder = [DateOrders.DayFirst, DateOrders.MonthFirst, DateOrders.YearFirst];
    private static readonly Fault DayNumber = NoTime with
    {
        Text = "is a spreadsheet's day number. Give the column the format of a date and a time, and save it again.",
    };
    private static readonly Fault NoZone = new(
        "time_zone",
        "does not name its time zone as the first rows do, or names one where they do not. Give --time-zone."
    );
    private static readonly Fault ClockChange = new(
        "time_zone",
        "is skipped or repeated when the clocks change. Add its offset, as in +01:00."
    );

    private readonly ReadingSettings _settings;
    private readonly Binding? _date;
    private readonly Binding? _hour;
    private readonly DateOrders _orders = DateOrders.Any;
    private readonly TimeZoneInfo? _zone;
    private readonly bool _hasIntervals;

    /// <summary>Takes at least one of the two columns.</summary>
    public TimeReader(TimeColumn? date, TimeColumn? hour, ReadingSettings settings)
    {
        _settings = settings;
        _date = date?.Binding;
        _hour = hour?.Binding;

        // One date such as 15/01/2026 settles the order of all that are written like it.
        foreach (var stamp in date?.Stamps ?? [])
        {
            var possible = EachOrder.Where(order => stamp.DayIn(order) is not null).ToList();
            var ruledOut = possible.Aggregate(stamp.Orders, (rest, order) => rest & ~order);
            _orders &= possible.Count > 0 ? ~ruledOut : DateOrders.Any;
        }

        _zone = Timestamp.ZoneIn(string.Join(' ', Columns.Select(binding => binding.Text))) ?? settings.TimeZone;
        var clocks = (hour ?? date)!;
        _hasIntervals = clocks.HasIntervals;
        HasZone = _zone is not null || (!_hasIntervals && clocks.Stamps[0].Offset is not null);
    }

    public bool HasDate => _date is not null;

    /// <summary>Whether the times are known in UTC.</summary>
    public bool HasZone { get; }

    public IEnumerable<Binding> Columns => new[] { _date, _hour }.OfType<Binding>();

    /// <summary>Reads a time, or a bare number as an hour.</summary>
    public static Timestamp? StampOrHour(ReadOnlySpan<char> cell) =>
        Timestamp.Scan(cell) ?? Timestamp.Scan($"{Numeral.Trim(cell)}:00");

    public static CellError NoTimeIn(Binding column, RowBlock block, int row)
    {
        // Days from 1954 to 2119. Nothing says whether they count from 1900 or from 1904.
        bool isDayNumber = Numeral.Scan(block.Cell(row, column.Column)).Value is >= 20_000 and < 80_000;
        return CellError.At(column, block, row, isDayNumber ? DayNumber : NoTime);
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
                return NoTimeIn(_date, block, row);
            }

            time = day + stamp.Value.Clock.GetValueOrDefault();
            offset = stamp.Value.Offset;
        }

        if (_hour is not null)
        {
            if (StampOrHour(block.Cell(row, _hour.Column)) is not { HasDate: false, Clock: { } clock } hour)
            {
                return NoTimeIn(_hour, block, row);
            }

            time = time.Date + clock;
            offset = hour.Offset;
        }

        var fault = ToUniversal(ref time, _hasIntervals ? null : offset);
        return fault is null ? null : CellError.At((_hour ?? _date)!, block, row, fault);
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
        var question = new Fault("", "could be more than one day. Name the order with --date-order dmy, mdy or ymd.");
        return _settings.DateOrder != DateOrders.Any
            ? stamp.DayIn(_settings.DateOrder)
            : throw new FileException($"{_settings.Name}: {CellError.At(_date!, block, row, question).Message}");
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
}
