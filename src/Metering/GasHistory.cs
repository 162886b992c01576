namespace GasStandards.Metering;

/// <summary>Analyses in time. Each holds from its own time until the next. It is thread-safe.</summary>
public sealed class GasHistory
{
    private readonly Meter _meter;
    private readonly List<(DateTime Time, GasAnalysis Analysis)> _analyses;
    private readonly MeteredGas?[] _gases;
    private readonly int[] _inOrder;
    private readonly long[] _ticksInOrder;

    /// <summary>Takes the analyses in any order. All times, the readings' too, must be in one time zone.</summary>
    /// <exception cref="ArgumentException">There is none, or there are two different ones for one time.</exception>
    public GasHistory(Meter meter, IEnumerable<(DateTime Time, GasAnalysis Analysis)> analyses)
    {
        _meter = meter;
        _analyses = [.. analyses];
        if (_analyses.Count == 0)
        {
            throw new ArgumentException("There is no analysis.", nameof(analyses));
        }

        var byTime = _analyses.Distinct().GroupBy(entry => entry.Time);
        if (byTime.FirstOrDefault(group => group.Count() > 1) is { } clash)
        {
            throw new ArgumentException($"There are different analyses for {clash.Key:s}.", nameof(analyses));
        }

        _gases = new MeteredGas?[_analyses.Count];
        _inOrder = [.. Enumerable.Range(0, _analyses.Count)];
        _ticksInOrder = [.. _analyses.Select(entry => entry.Time.Ticks)];
        Array.Sort(_ticksInOrder, _inOrder);
    }

    /// <summary>
    /// The place, in the given order, of the latest analysis at or before a time; -1 if there is none.
    /// </summary>
    public int IndexAt(DateTime time)
    {
        int found = Array.BinarySearch(_ticksInOrder, time.Ticks);
        int latest = found >= 0 ? found : ~found - 1;
        return latest < 0 ? -1 : _inOrder[latest];
    }

    /// <summary>The gas of the latest analysis at or before a time. Before the first, it is a refused one.</summary>
    public MeteredGas At(DateTime time)
    {
        int index = IndexAt(time);
        if (index < 0)
        {
            return new MeteredGas(_meter, Remarks.NoAnalysis(time, new DateTime(_ticksInOrder[0])));
        }

        _gases[index] ??= _meter.Prepare(_analyses[index].Analysis);
        return _gases[index]!;
    }
}
