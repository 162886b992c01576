namespace GasStandards.Validation.Checking;

/// <summary>What the digits of a column can show.</summary>
internal enum Precision
{
    Enough,

    /// <summary>Rounding is larger than the agreement limit or the tolerance.</summary>
    AboveLimit,

    /// <summary>It also has fewer digits than the standard reports.</summary>
    BelowReport,
}

/// <summary>Where a compared row stands in their file, and its state.</summary>
internal readonly record struct ComparedRow(long Line, Pressure Pressure, Temperature Temperature);

/// <summary>
/// Their values of one property beside the standard's. All are kept, as the last row may change how the first was
/// rounded.
/// </summary>
internal sealed class Column(
    Edition edition,
    GasProperty gasProperty,
    ChunkedList<ComparedRow> rows,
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

    public void AddUncertainty(IReadOnlyList<PropertyUncertainty> stated)
    {
        if (stated[_index].MethodPercent is { } percent)
        {
            _methodPercent = Math.Max(percent, _methodPercent ?? 0);
        }
    }

    public IEnumerable<Deviation> Deviations() => Compared().Select(DeviationAt);

    /// <summary>GOST 30319.3-96 (23) to (25).</summary>
    public PropertyCheck Statistics()
    {
        // At zero pressure the density is zero, and nothing is a percentage of it.
        var percents = Deviations().Where(row => row.Standard != 0).Select(row => row.Percent);
        int count = percents.Count();
        double mean = count > 0 ? percents.Average() : 0;
        double squares = percents.Sum(percent => (percent - mean) * (percent - mean));
        return new PropertyCheck(gasProperty, Deviations())
        {
            Count = Compared().Count(),
            Beyond = Deviations().Count(row => row.IsBeyond),
            SystematicPercent = mean,
            StandardPercent = count > 1 ? Math.Sqrt(squares / (count - 1)) : double.NaN,
            MethodPercent = _methodPercent,
            Worst = Worst(),
        };
    }

    /// <summary>What the column's digits can show, and the most that rounding can have moved a value.</summary>
    public (Precision Precision, double RoundingPercent) JudgeDigits()
    {
        int count = 0;
        int aboveLimit = 0;
        int belowReport = 0;
        double largestShare = 0;
        foreach (int row in Compared().Where(row => _cells[row].Standard != 0))
        {
            var (theirs, standard, limit) = _cells[row];
            double rounding = _rounding.Of(theirs);
            largestShare = Math.Max(largestShare, rounding / Math.Abs(standard));
            count++;
            if (rounding > limit * Slack)
            {
                aboveLimit++;
                belowReport += rounding > ReportedRounding(standard) * Slack ? 1 : 0;
            }
        }

        // Fixed decimals are always coarse for the few smallest values, so most of the column decides.
        if (2 * belowReport > count)
        {
            return (Precision.BelowReport, 100 * largestShare);
        }

        return (2 * aboveLimit > count ? Precision.AboveLimit : Precision.Enough, 100 * largestShare);
    }

    private static (bool, double, long) Badness(Deviation deviation) =>
        (deviation.IsBeyond, Math.Abs(deviation.Percent), -deviation.Line);

    // Sorting would hold a second copy of every row.
    private List<Deviation> Worst()
    {
        var worst = new PriorityQueue<Deviation, (bool, double, long)>();
        foreach (var deviation in Deviations())
        {
            worst.Enqueue(deviation, Badness(deviation));
            if (worst.Count > WorstRows)
            {
                worst.Dequeue();
            }
        }

        return [.. worst.UnorderedItems.Select(item => item.Element).OrderByDescending(Badness)];
    }

    private IEnumerable<int> Compared() => Enumerable.Range(0, _cells.Count).Where(row => this[row].IsNumber);

    private Deviation DeviationAt(int row)
    {
        var (theirs, standard, limit) = _cells[row];
        var (line, pressure, temperature) = rows[row];
        double rounding = tolerancePercent is null ? _rounding.Of(theirs) : 0;
        return new Deviation(line, pressure, temperature, theirs.Value, standard, (limit + rounding) * Slack);
    }

    /// <summary>Half a unit of the last digit that the standard reports of such a value.</summary>
    private double ReportedRounding(double value)
    {
        var rules = edition.Properties[_index];
        double digitsBeforePoint = rules.DigitsAreSignificant ? Math.Floor(Math.Log10(Math.Abs(value))) + 1 : 0;
        return Math.Pow(10, digitsBeforePoint - rules.Digits) / 2;
    }
}
