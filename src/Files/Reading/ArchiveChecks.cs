namespace GasStandards.Files;

/// <summary>Looks through the first rows of an archive for what would make the sum of its volumes wrong.</summary>
internal sealed class ArchiveChecks(RowBlock sample, Layout layout, IReadOnlyList<Source> sources)
{
    // Volumes that rise this many times, and fall at most at one reset, are no coincidence.
    private const int RisesOfCounter = 12;

    // Nor are a few, where each is this small beside a value this large.
    private const double SmallRise = 0.02;
    private const double LargeReading = 10_000;

    // In MPa. A line is seldom this far below the atmosphere, and a gauge on a low-pressure line always reads less.
    private const double LowestLinePressure = 0.07;

    private readonly List<int> _rows = [.. Enumerable.Range(0, sample.Count).Skip(layout.Header.FirstDataRow)];

    /// <summary>Returns the column in which every reading has its time, if there is one. A total has none.</summary>
    public Source? Run()
    {
        if (_rows.Count == 0)
        {
            return null;
        }

        if (UnsettledColumn(Field.Volume) is { } volume)
        {
            RefuseCounter(volume);
            RefuseConverted(volume);
        }

        if (UnsettledColumn(Field.Of(Input.Pressure)) is { Heading.Traits: Traits.None } pressure)
        {
            RefuseGauge(pressure);
        }

        var time = FindTime();
        if (time is not null)
        {
            WarnOfRepeats();
        }

        return time;
    }

    /// <summary>Whether a cell can be a time or a bare hour. Its first digit spares most rows the scan.</summary>
    public static bool MayBeTime(ReadOnlySpan<char> cell)
    {
        cell = Numeral.Trim(cell);
        return !cell.IsEmpty && (char.IsAsciiDigit(cell[0]) || Timestamp.Scan(cell) is not null);
    }

    private static bool CountsUp(List<double> values)
    {
        var steps = values.Zip(values.Skip(1), (before, after) => after - before).ToList();
        int rises = steps.Count(step => step > 0);
        int falls = steps.Count(step => step < 0);
        bool creeps = rises >= 2 && falls == 0 && values[0] >= LargeReading && steps.Max() < SmallRise * values[0];
        return creeps || (rises >= RisesOfCounter && falls <= 1);
    }

    private Source? UnsettledColumn(Field field) =>
        sources.FirstOrDefault(source => source.Holds(field) && source.IsColumn && !source.IsMapped);

    // An instrument that is out of service writes zeros.
    private List<double> PositiveValues(Source source)
    {
        List<double> values = [];
        foreach (int row in _rows)
        {
            bool isRead = source.Read(sample, row, out double value) is null;
            if (isRead && value > 0 && !NoteRows.SumsUp(sample.Cell(row, 0).ToString()))
            {
                values.Add(value);
            }
        }

        return values;
    }

    private void RefuseCounter(Source volume)
    {
        // The newest reading may come first.
        var values = PositiveValues(volume);
        if (CountsUp(values) || CountsUp([.. Enumerable.Reverse(values)]))
        {
            string option = volume.OptionFor($"volume [{volume.Heading.Unit!.Name}]");
            throw layout.Refusal(
                $"{volume.Place} keeps moving one way, like a counter's reading, which must not be summed. "
                    + $"Give the volume of each interval. If it is that already, say so with {option}."
            );
        }
    }

    private void RefuseConverted(Source volume)
    {
        bool namesConditions =
            !Vocabulary.Mentions(WordList.Volume, volume.Text) || Vocabulary.Mentions(WordList.Line, volume.Text);
        var around = layout
            .Header.Titles.SelectMany(row => row)
            .Append(sample.Cell(_rows[0], volume.Column).ToString());
        if (!namesConditions && around.FirstOrDefault(text => Vocabulary.Mentions(WordList.Base, text)) is { } said)
        {
            throw layout.Refusal(
                $"{Quoting.Quote(said)} speaks of base conditions, so {volume.Place} may be converted already. "
                    + $"If it is at line conditions, say so with {volume.OptionFor("volume")}."
            );
        }
    }

    private void RefuseGauge(Source pressure)
    {
        var values = PositiveValues(pressure);
        if (2 * values.Count(value => value < LowestLinePressure) > values.Count)
        {
            string Option(string kind) => pressure.OptionFor($"pressure [{pressure.Heading.Unit!.Name}] {kind}");
            throw layout.Refusal(
                $"{pressure.Place} is far below the atmosphere's pressure, as a gauge reading would be. "
                    + $"Say which it is with {Option("gauge")} or {Option("absolute")}."
            );
        }
    }

    // Of a date and an hour it is the hour, since a day's total has a date too.
    private Source? FindTime()
    {
        bool IsUnknown(int column) =>
            !layout.Columns.IsMapped(column) && !layout.Columns.Known.Exists(source => source.Column == column);

        bool HasDate(int column) => Timestamp.Scan(sample.Cell(_rows[0], column)) is { HasDate: true };

        bool IsMostlyFilled(Source source) =>
            2 * _rows.Count(row => MayBeTime(sample.Cell(row, source.Column))) >= _rows.Count;

        var named = layout.Columns.Known.Where(source => source.Field == Field.Time).Reverse();
        var unnamed = layout
            .PassedThrough.Where(column => IsUnknown(column) && HasDate(column))
            .Select(column => Source.OfColumn(new Heading(Field.Time), layout.Header, column));
        return named.Concat(unnamed).FirstOrDefault(IsMostlyFilled);
    }

    // Exports that overlap are joined this way. Several meters may share a time, but hardly all their values.
    private void WarnOfRepeats()
    {
        var alike = _rows.GroupBy(row => string.Join('\t', sample.Cells(row)));
        var repeated = alike.Where(rows => rows.Count() > 1 && rows.Key.Any(char.IsAsciiDigit));
        if (repeated.FirstOrDefault()?.ToList() is [var first, var second, ..])
        {
            layout.Warnings.Add(
                $"line {sample.Line(second)} repeats line {sample.Line(first)} with its time. Repeats are summed too."
            );
        }
    }
}
