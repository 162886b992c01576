namespace GasStandards.Validation;

/// <summary>What the digits of a column can show.</summary>
internal enum Precision
{
    Enough,

    /// <summary>Rounding is larger than the agreement limit or the tolerance.</summary>
    AboveLimit,

    /// <summary>It also has fewer digits than the standard reports.</summary>
    BelowReport,
}

/// <summary>Their values of one property beside the standard's. All are kept, as the last row may change how the first was rounded.</summary>
internal sealed class Column(
    Edition edition,
    GasProperty gasProperty,
    ChunkedList<(long Line, Pressure Pressure, Temperature Temperature)> rows,
    double? tolerancePercent
)
{
    private const int WorstRows = 5;

    // LastDigit is a float, and an exact half unit must not fail on its last bit.
    private const double Slack = 1 + 1e-6;

    private readonly int _index = edition.IndexOf(gasProperty);
    private readonly double? _largestStated = edition
        .UncertaintyBands.SelectMany(band => band.Figures)
        .Where(figure => figure.Property == gasProperty)
        .Max(figure => figure.Percent);
    private readonly ChunkedList<(Reading Theirs, double Standard, float Limit)> _cells = new();
    private readonly ColumnRounding _rounding = new();
    private double? _methodPercent;

    public GasProperty Property => gasProperty;

    public bool IsOffered { get; private set; }

    /// <summary>False once no further row can raise δQ, which spares looking it up.</summary>
    public bool MayGetLessCertain => _methodPercent != _largestStated;

    /// <summary>Set by <see cref="Statistics"/>.</summary>
    public Precision Precision { get; private set; }

    /// <summary>The most that rounding can have moved a value. Set by <see cref="Statistics"/>.</summary>
    public double RoundingPercent { get; private set; }

    public Reading this[int row] => _cells[row].Theirs;

    public void Add(Reading theirs, ReadOnlySpan<double> results)
    {
        double limit = tolerancePercent is { } percent
            ? percent / 100 * Math.Abs(results[_index])
            : Agreement.Of(edition, _index, results);
        _cells.Add((theirs, results[_index], (float)limit));
        _rounding.Add(theirs);
        IsOffered |= !theirs.IsBlank;
    }

    public void AddUncertainty(IReadOnlyList<PropertyUncertainty> stated) =>
        _methodPercent =
            stated[_index].MethodPercent is { } percent && !(_methodPercent > percent) ? percent : _methodPercent;

    public IEnumerable<Deviation> Deviations() => Compared().Select(DeviationAt);

    /// <summary>GOST 30319.3-96 (23) to (25), in one pass by Welford's method.</summary>
    public PropertyCheck Statistics()
    {
        int count = 0,
            beyond = 0,
            finite = 0,
            aboveLimit = 0,
            belowReport = 0;
        double mean = 0,
            squares = 0;
        var worst = new PriorityQueue<Deviation, (bool, double, long)>();
        foreach (int row in Compared())
        {
            var deviation = DeviationAt(row);
            (count, beyond) = (count + 1, beyond + (deviation.IsBeyond ? 1 : 0));
            worst.Enqueue(deviation, Badness(deviation));
            if (worst.Count > WorstRows)
            {
                worst.Dequeue();
            }

            // At zero pressure the density is zero, and nothing is a percentage of it.
            if (deviation.Standard != 0)
            {
                double step = deviation.Percent - mean,
                    rounding = _rounding.Of(this[row]);
                mean += step / ++finite;
                squares += step * (deviation.Percent - mean);
                RoundingPercent = Math.Max(RoundingPercent, 100 * rounding / deviation.Standard);
                aboveLimit += rounding > _cells[row].Limit * Slack ? 1 : 0;
                belowReport +=
                    rounding > _cells[row].Limit * Slack && rounding > ReportedRounding(deviation.Standard) * Slack
                        ? 1
                        : 0;
            }
        }

        // Fixed decimals are always coarse for the few smallest values, so most of the column decides.
        Precision =
            2 * belowReport > finite ? Precision.BelowReport
            : 2 * aboveLimit > finite ? Precision.AboveLimit
            : Precision.Enough;
        return new PropertyCheck(gasProperty, Deviations())
        {
            Count = count,
            Beyond = beyond,
            SystematicPercent = mean,
            StandardPercent = finite > 1 ? Math.Sqrt(squares / (finite - 1)) : double.NaN,
            MethodPercent = _methodPercent,
            Worst = [.. worst.UnorderedItems.Select(item => item.Element).OrderByDescending(Badness)],
        };
    }

    private static (bool, double, long) Badness(Deviation deviation) =>
        (deviation.IsBeyond, Math.Abs(deviation.Percent), -deviation.Line);

    private IEnumerable<int> Compared() => Enumerable.Range(0, _cells.Count).Where(row => this[row].IsNumber);

    private Deviation DeviationAt(int row)
    {
        var (theirs, standard, limit) = _cells[row];
        double allowed = (limit + (tolerancePercent is null ? _rounding.Of(theirs) : 0)) * Slack;
        return new Deviation(
            rows[row].Line,
            rows[row].Pressure,
            rows[row].Temperature,
            theirs.Value,
            standard,
            allowed
        );
    }

    private double ReportedRounding(double value) =>
        edition.Properties[_index] is var rules && rules.DigitsAreSignificant
            ? Math.Pow(10, Math.Floor(Math.Log10(value)) + 1 - rules.Digits) / 2
            : Math.Pow(10, -rules.Digits) / 2;
}

/// <summary>A list that never copies itself to grow, so that a million rows take no more memory than they need.</summary>
internal sealed class ChunkedList<T>
{
    private const int ChunkLength = 2048;

    private readonly List<T[]> _chunks = [];

    public int Count { get; private set; }

    public ref readonly T this[int index] => ref _chunks[index / ChunkLength][index % ChunkLength];

    public void Add(T item)
    {
        if (Count % ChunkLength == 0)
        {
            _chunks.Add(new T[ChunkLength]);
        }

        _chunks[^1][Count++ % ChunkLength] = item;
    }
}
