using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>Fills one row of results for each observation, with an unknown set to a value.</summary>
internal delegate void Hypothesis(double value, Span<double> rows);

/// <summary>How well one value of an unknown fits.</summary>
/// <param name="Value">The value.</param>
/// <param name="Residuals">Their value less the computed one, in standard deviations; NaN where none was computed.</param>
/// <param name="Cost">The mean square of the residuals: about 1 when only noise is left; infinite for an impossible value.</param>
/// <param name="Count">How many residuals are numbers.</param>
internal sealed record Misfit(double Value, double[] Residuals, double Cost, int Count);

/// <summary>Some observations, against which hypotheses are scored.</summary>
internal sealed class Subject
{
    // A fitted value is not quite the true one, and may push a value that was just inside its rounding just outside.
    private const double FitSlack = 1.3;

    private readonly Cell[] _cells;
    private readonly int[] _places;
    private readonly double[] _rows;
    private readonly Lazy<Trial> _trial;

    public Subject(Table table, IReadOnlyList<Observation> observations)
    {
        int width = table.Edition.Properties.Count;
        Observations = observations;
        _cells = [.. observations.SelectMany(row => row.Cells)];
        _places = [.. observations.SelectMany((row, index) => row.Cells.Select(cell => (index * width) + cell.Property))];
        _rows = new double[observations.Count * width];
        _trial = new(() => TrialOf(table, observations.Select(row => row.Point)));

        // Where the table has no value, the whole of theirs is unexplained.
        Disagreement = _cells.Average(cell => Math.Pow((cell.Theirs - (double.IsNaN(cell.Ours) ? 0 : cell.Ours)) / cell.Sigma, 2));
        RoundingCost = _cells.Average(cell => Math.Pow(cell.Rounding / cell.Sigma, 2) / 3);
    }

    public IReadOnlyList<Observation> Observations { get; }

    /// <summary>The cost with nothing changed.</summary>
    public double Disagreement { get; }

    /// <summary>The cost that rounding alone would leave.</summary>
    public double RoundingCost { get; }

    public static Trial TrialOf(Table table, IEnumerable<TestPoint> points) => new(table, points.Select(point => (point.Gas, point.Pressure, point.Temperature)));

    public Hypothesis Changing(Coefficient coefficient) => (value, rows) => _trial.Value.Evaluate(coefficient, value, rows);

    public Misfit Score(Hypothesis hypothesis, double value)
    {
        hypothesis(value, _rows);
        double[] residuals = new double[_cells.Length];
        double squares = 0;
        int count = 0;
        for (int index = 0; index < _cells.Length; index++)
        {
            ref var cell = ref _cells[index];
            double residual = (cell.Theirs - _rows[_places[index]]) / cell.Sigma;
            residuals[index] = double.IsFinite(residual) ? residual : double.NaN;

            // Where a gross slip leaves no physical root, a program without guards still prints something. That is no evidence.
            (squares, count) = double.IsFinite(residual) ? (squares + (residual * residual), count + 1) : (cell.IsGross ? squares : double.PositiveInfinity, count);
        }

        return new Misfit(value, residuals, 4 * count >= _cells.Length ? squares / count : double.PositiveInfinity, count);
    }

    /// <summary>Whether a check would pass with this fit.</summary>
    public bool Conforms(Misfit misfit) => double.IsFinite(misfit.Cost)
        && _cells.Zip(misfit.Residuals).All(pair => !(Math.Abs(pair.Second) * pair.First.Sigma > (FitSlack * pair.First.Rounding) + pair.First.Agreement));

    /// <summary>How many rows that disagreed have a value under this fit.</summary>
    public int Mended(Misfit misfit) => _places.Where((_, index) => _cells[index].Disagrees && !double.IsNaN(misfit.Residuals[index]))
        .DistinctBy(place => place / (_rows.Length / Observations.Count)).Count();
}
