namespace GasStandards.Files;

/// <summary>A column of dates, of hours or of both, with its first values.</summary>
/// <param name="Source">The column.</param>
/// <param name="IsNamed">Whether its header, or <c>--column</c>, says that it holds times.</param>
/// <param name="Stamps">Those of its first values that are times.</param>
internal sealed record TimeColumn(Source Source, bool IsNamed, List<Timestamp> Stamps)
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
internal sealed class TimeColumns(RowBlock sample, Layout layout)
{
    private const int RowsProbed = 20;

    private IEnumerable<int> Rows => Enumerable.Range(0, sample.Count).Skip(layout.Header.FirstDataRow);

    /// <summary>Null when the file has no times.</summary>
    public TimeReader? Find(ReadingSettings settings)
    {
        var inUse = layout.Sources.Select(source => source.Column);
        var unused = Enumerable.Range(0, layout.Header.Cells.Length).Except(inUse);
        var columns = unused.Select(Probe).OfType<TimeColumn>().ToList();
        var date = Choose(columns.FindAll(column => column.HasDates));
        var hour = date is { HasHours: true } ? null : ChooseHour(columns.FindAll(column => !column.HasDates), date);
        if (date is null && hour is null)
        {
            return null;
        }

        // A question about the dates comes before the first result is written.
        var reader = new TimeReader(date, hour, settings);
        foreach (int row in Rows)
        {
            reader.Read(sample, row, out _);
        }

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
            layout.Warnings.Add(
                $"{date!.Source.Place} repeats its dates and has no hours, so each counts as midnight. "
                    + "If the hour is in another column, name it with --column \"HEADER=time\"."
            );
        }

        return hour;
    }

    private TimeColumn? Probe(int column)
    {
        var known = layout.Columns.Known.Find(source => source.Column == column);
        if (known?.Field == Field.Time)
        {
            return ProbeNamed(known);
        }

        if (known is not null || layout.Columns.IsMapped(column))
        {
            return null;
        }

        // Eight digits are a date only under a header that says so.
        Timestamp? StampIn(int row) =>
            Numeral.Scan(sample.Cell(row, column)).IsNumber ? null : Timestamp.Scan(sample.Cell(row, column));

        var source = Source.OfColumn(new Heading(Field.Time), layout.Header, column);
        bool holdsTimes = Rows.Take(RowsProbed).Any(row => StampIn(row) is not null);
        return holdsTimes
            ? new TimeColumn(source, IsNamed: false, [.. Rows.Select(StampIn).OfType<Timestamp>()])
            : null;
    }

    private TimeColumn? ProbeNamed(Source source)
    {
        var written = Rows.Where(row => !Numeral.IsBlank(sample.Cell(row, source.Column))).ToList();
        List<Timestamp> stamps =
        [
            .. written.Select(row => TimeReader.StampOrHour(sample.Cell(row, source.Column))).OfType<Timestamp>(),
        ];

        // Without its hours, a reading would take the analysis of the midnight before.
        if (stamps.Count == 0 && written.Count > 0)
        {
            string message = source.Error(sample, written[0], TimeReader.NoTime).Message;
            throw layout.Refusal($"{message} Or pass the column through with {source.OptionFor("ignore")}.");
        }

        return stamps.Count > 0 ? new TimeColumn(source, IsNamed: true, stamps) : null;
    }

    private TimeColumn? Choose(List<TimeColumn> columns)
    {
        var byCertainty = columns.GroupBy(column => (column.Source.IsMapped, column.IsNamed));
        var best = byCertainty.MaxBy(group => group.Key)?.ToList();
        if (best is [var first, var second, ..])
        {
            throw layout.Refusal(
                $"{first.Source.Place} and {second.Source.Place} both hold times. "
                    + $"Say which counts with {first.Source.OptionFor("time")} or {second.Source.OptionFor("time")}."
            );
        }

        return best?[0];
    }
}
