using GasStandards.Files.Bindings;
using GasStandards.Files.Grids;

namespace GasStandards.Files.Readings;

/// <summary>A column of dates, of hours or of both, with its first values.</summary>
/// <param name="Binding">The column.</param>
/// <param name="IsNamed">Whether its header, or <c>--column</c>, says that it holds times.</param>
/// <param name="Stamps">Those of its first values that are times.</param>
internal sealed record TimeColumn(Binding Binding, bool IsNamed, List<Timestamp> Stamps)
{
    public bool HasDates => Stamps.Exists(stamp => stamp.HasDate);

    public bool HasHours => Stamps.Exists(stamp => stamp.Clock > TimeSpan.Zero);

    public int DistinctCount => Stamps.Distinct().Count();

    /// <summary>Whether 10:00-11:00 is an interval here: a zone does not move along with the clock.</summary>
    public bool HasIntervals =>
        Stamps.Exists(stamp => stamp.Length is not null && stamp.Offset is null)
        || (
            Stamps.DistinctBy(stamp => stamp.Offset).Count() > 1
            && Stamps.TrueForAll(stamp => stamp.Length is not null && stamp.Length == Stamps[0].Length)
        );
}

/// <summary>Finds the date and the hour of a file's rows. Headers vary too much, so the cells count as well.</summary>
internal sealed class TimeColumns(BindingSet bindings)
{
    private const int RowsProbed = 20;

    private readonly RowBlock _sample = bindings.Records.Sample;
    private readonly List<int> _rows = bindings.Records.SampleRows;

    private IEnumerable<Binding> Named => bindings.Columns.Known.Where(binding => binding.Field == Field.Time);

    private IEnumerable<Binding> Unnamed =>
        bindings.Columns.Unknown.Select(column => bindings.Columns.Bind(column, new Meaning(Field.Time)));

    /// <summary>Whether a cell can be a time or a bare hour. Its first digit spares most rows the scan.</summary>
    public static bool MayBeTime(ReadOnlySpan<char> cell) =>
        Numeral.Trim(cell) is [>= '0' and <= '9', ..] || Timestamp.Scan(cell) is not null;

    /// <summary>The column in which each reading has its time: the hour, since a day's total has a date.</summary>
    public Binding? FindRequired()
    {
        bool HasDate(Binding column) =>
            column.Text.Length > 0 && Timestamp.Scan(_sample.Cell(_rows[0], column.Column)) is { HasDate: true };
        bool IsMostlyFilled(Binding column) =>
            2 * _rows.Count(row => MayBeTime(_sample.Cell(row, column.Column))) >= _rows.Count;
        return Named.Reverse().Concat(Unnamed.Where(HasDate)).FirstOrDefault(IsMostlyFilled);
    }

    /// <summary>Null when the file has no times.</summary>
    public TimeReader? Find()
    {
        List<TimeColumn> columns = [.. Named.Select(ProbeNamed), .. Unnamed.Select(Probe)];
        columns.RemoveAll(column => column.Stamps.Count == 0);
        var date = Choose(columns.FindAll(column => column.HasDates));
        var hour = date is { HasHours: true } ? null : ChooseHour(columns.FindAll(column => !column.HasDates), date);
        if (date is null && hour is null)
        {
            return null;
        }

        // A question about the dates comes before the first result is written.
        var reader = new TimeReader(date, hour, bindings.Records.Settings);
        _rows.ForEach(row => reader.Read(_sample, row, out _));
        return reader;
    }

    private TimeColumn? ChooseHour(List<TimeColumn> clocks, TimeColumn? date)
    {
        // A duration, such as an archive's hours of operation, is written like an hour. But hours vary, within a day.
        bool datesRepeat = date is not null && date.DistinctCount < date.Stamps.Count;
        bool MayBeHour(TimeColumn clock) =>
            clock.IsNamed || clock.Stamps.Count == 1 || (clock.DistinctCount > 1 && (date is null || datesRepeat));

        var hour = Choose(clocks.FindAll(MayBeHour));
        if (hour is null && datesRepeat)
        {
            bindings.Warnings.Add(
                $"{date!.Binding.Place} repeats its dates and has no hours, so each counts as midnight. "
                    + "If the hour is in another column, name it with --column \"HEADER=time\"."
            );
        }

        return hour;
    }

    private TimeColumn Probe(Binding column)
    {
        // Eight digits are a date only under a header that says so.
        Timestamp? StampIn(int row) =>
            Numeral.Scan(_sample.Cell(row, column.Column)).IsNumber
                ? null
                : Timestamp.Scan(_sample.Cell(row, column.Column));

        var rows = _rows.Take(RowsProbed).Any(row => StampIn(row) is not null) ? _rows : [];
        return new TimeColumn(column, IsNamed: false, [.. rows.Select(StampIn).OfType<Timestamp>()]);
    }

    private TimeColumn ProbeNamed(Binding column)
    {
        var written = _rows.FindAll(row => !Numeral.Scan(_sample.Cell(row, column.Column)).IsEmpty);
        Timestamp? StampIn(int row) => TimeReader.StampOrHour(_sample.Cell(row, column.Column));
        var stamps = written.Select(StampIn).OfType<Timestamp>().ToList();

        // Without its hours, a reading would take the analysis of the midnight before.
        if (stamps.Count == 0 && written.Count > 0)
        {
            string message = TimeReader.NoTimeIn(column, _sample, written[0]).Message;
            throw bindings.Records.Refusal($"{message} Or pass the column through with {column.OptionFor("ignore")}.");
        }

        return new TimeColumn(column, IsNamed: true, stamps);
    }

    private TimeColumn? Choose(List<TimeColumn> columns)
    {
        var byCertainty = columns.GroupBy(column => (column.Binding.IsMapped, column.IsNamed));
        var best = byCertainty.MaxBy(group => group.Key)?.ToList();
        if (best is [var first, var second, ..])
        {
            throw bindings.Records.Refusal(
                $"{first.Binding.Place} and {second.Binding.Place} both hold times. "
                    + $"Say which counts with {first.Binding.OptionFor("time")} or {second.Binding.OptionFor("time")}."
            );
        }

        return best?[0];
    }
}
