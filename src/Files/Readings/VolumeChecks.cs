using GasStandards.Files.Bindings;
using GasStandards.Files.Records;

namespace GasStandards.Files.Readings;

/// <summary>Looks through the first rows of an archive for what would make the sum of its volumes wrong.</summary>
internal sealed class VolumeChecks(BindingSet bindings)
{
    // Volumes that rise this many times, and fall at most at one reset, are no coincidence.
    private const int RisesOfCounter = 12;

    // Nor are a few, where each is this small beside a value this large.
    private const double SmallRise = 0.02;
    private const double LargeReading = 10_000;

    // In MPa. A line is seldom this far below the atmosphere, and a gauge on a low-pressure line always reads less.
    private const double LowestLinePressure = 0.07;

    private readonly RecordSet _records = bindings.Records;

    public void Run(ValueReader volume, ValueReader pressure, bool hasTimes)
    {
        if (volume.Binding is { IsColumn: true, IsMapped: false })
        {
            RefuseCounter(volume);
            RefuseConverted(volume.Binding);
        }

        if (pressure.Binding is { IsColumn: true, IsMapped: false, Meaning.Traits: Traits.None })
        {
            RefuseGauge(pressure);
        }

        if (hasTimes)
        {
            WarnOfRepeats();
        }
    }

    private static bool CountsUp(List<double> values)
    {
        var steps = values.Zip(values.Skip(1), (before, after) => after - before).ToList();
        int rises = steps.Count(step => step > 0);
        int falls = steps.Count(step => step < 0);
        bool creeps = rises >= 2 && falls == 0 && values[0] >= LargeReading && steps.Max() < SmallRise * values[0];
        return creeps || (rises >= RisesOfCounter && falls <= 1);
    }

    // An instrument that is out of service writes zeros.
    private List<double> PositiveValues(ValueReader column)
    {
        double ValueIn(int row) => column.Read(_records.Sample, row, out double value) is null ? value : 0;
        var readings = _records.SampleRows.Where(row => !Phrases.SumsUp(_records.Sample.Cell(row, 0).ToString()));
        return [.. readings.Select(ValueIn).Where(value => value > 0)];
    }

    private void RefuseCounter(ValueReader volume)
    {
        // The newest reading may come first.
        var values = PositiveValues(volume);
        if (CountsUp(values) || CountsUp([.. Enumerable.Reverse(values)]))
        {
            string option = volume.Binding.OptionFor($"volume [{volume.Binding.Meaning.Unit!.Name}]");
            throw _records.Refusal(
                $"{volume.Binding.Place} keeps moving one way, like a counter's reading, which must not be summed. "
                    + $"Give the volume of each interval. If it is that already, say so with {option}."
            );
        }
    }

    private void RefuseConverted(Binding volume)
    {
        bool namesConditions =
            !Vocabulary.Mentions(WordList.Volume, volume.Text) || Vocabulary.Mentions(WordList.Line, volume.Text);
        string below = _records.Sample.Cell(_records.SampleRows[0], volume.Column).ToString();
        var around = _records.Header.Titles.SelectMany(row => row).Append(below);
        if (!namesConditions && around.FirstOrDefault(text => Vocabulary.Mentions(WordList.Base, text)) is { } said)
        {
            throw _records.Refusal(
                $"{Quoting.Quote(said)} speaks of base conditions, so {volume.Place} may be converted already. "
                    + $"If it is at line conditions, say so with {volume.OptionFor("volume")}."
            );
        }
    }

    private void RefuseGauge(ValueReader pressure)
    {
        var values = PositiveValues(pressure);
        if (2 * values.Count(value => value < LowestLinePressure) > values.Count)
        {
            throw _records.Refusal(
                $"{pressure.Binding.Place} is far below the atmosphere's pressure, as a gauge reading would be. "
                    + pressure.Binding.GaugeQuestion
            );
        }
    }

    // Exports that overlap are joined this way. Several meters may share a time, but hardly all their values.
    private void WarnOfRepeats()
    {
        var sample = _records.Sample;
        var alike = _records.SampleRows.GroupBy(row => string.Join('\t', sample.Cells(row)));
        var repeated = alike.Where(rows => rows.Count() > 1 && rows.Key.Any(char.IsAsciiDigit));
        if (repeated.FirstOrDefault()?.ToList() is [var first, var second, ..])
        {
            bindings.Warnings.Add(
                $"line {sample.Line(second)} repeats line {sample.Line(first)} with its time. Repeats are summed too."
            );
        }
    }
}
