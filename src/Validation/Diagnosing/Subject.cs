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

    // The share of the disagreeing values that a hypothesis may leave without a result.
    private const double MostLost = 0.75;

    // The share of the values that may keep a small share of a gross deviation.
    private const double MostSteep = 0.1,
        SteepRest = 1e-3;

    private const double Nudge = 1e-4;

    private readonly Cell[] _cells;
    private readonly int[] _places;
    private readonly double[] _rows;
    private readonly bool[] _mayBeLost;
    private readonly double[] _densities;
    private readonly int _width,
        _densityPlace,
        _disagreeingCells;
    private readonly Lazy<Trial> _trial;

    public Subject(Table table, IReadOnlyList<Observation> observations)
    {
        (Observations, _width, _densityPlace) = (
            observations,
            table.Edition.Properties.Count,
            table.Edition.IndexOf(GasProperty.MolarDensity)
        );
        _cells = [.. observations.SelectMany(row => row.Cells)];
        _places =
        [
            .. observations.SelectMany((row, index) => row.Cells.Select(cell => (index * _width) + cell.Property)),
        ];
        _rows = new double[observations.Count * _width];

        // Where a gross slip leaves no root, or a gauge mistake no pressure, a program without guards still prints something.
        _mayBeLost =
        [
            .. observations.SelectMany(row =>
                row.Cells.Select(cell =>
                    cell.IsGross || row.Point.Pressure.Megapascals <= UsualMistakes.HighestAtmosphere
                )
            ),
        ];
        _densities = [.. observations.Select(row => row.MolarDensity)];
        _disagreeingCells = _cells.Count(cell => cell.Disagrees);
        _trial = new(() => TrialOf(table, observations.Select(row => row.Point)));

        // Where the table has no value, the whole of theirs is unexplained.
        Disagreement = _cells.Average(cell =>
            Math.Pow((cell.Theirs - (double.IsNaN(cell.Ours) ? 0 : cell.Ours)) / cell.Sigma, 2)
        );
        RoundingCost = _cells.Average(cell => Math.Pow(cell.Rounding / cell.Sigma, 2) / 3);
    }

    public IReadOnlyList<Observation> Observations { get; }

    /// <summary>The cost with nothing changed.</summary>
    public double Disagreement { get; }

    /// <summary>The cost that rounding alone would leave.</summary>
    public double RoundingCost { get; }

    /// <summary>Whether the equation can be followed from their densities, which needs one in most rows.</summary>
    public bool HasDensities =>
        2 * _densities.Count(double.IsFinite) > _densities.Length && _trial.Value.TakesDensities;

    public static Trial TrialOf(Table table, IEnumerable<TestPoint> points) =>
        new(table, points.Select(point => (point.Gas, point.Pressure, point.Temperature)));

    public bool IsStructural(Coefficient coefficient) => _trial.Value.IsStructural(coefficient);

    public Hypothesis Changing(Coefficient coefficient, bool fromTheirDensities) =>
        fromTheirDensities
            ? (value, rows) => FromTheirDensities(coefficient, value, rows)
            : (value, rows) => _trial.Value.Evaluate(coefficient, value, rows);

    public Misfit Score(Hypothesis hypothesis, double value)
    {
        hypothesis(value, _rows);
        double[] residuals = new double[_cells.Length];
        double squares = 0;
        int count = 0,
            lost = 0;
        for (int index = 0; index < _cells.Length; index++)
        {
            ref var cell = ref _cells[index];
            double residual = (cell.Theirs - _rows[_places[index]]) / cell.Sigma;
            if (double.IsFinite(residual))
            {
                (residuals[index], squares, count) = (residual, squares + (residual * residual), count + 1);
            }
            else
            {
                (residuals[index], lost) = (double.NaN, _mayBeLost[index] ? lost + 1 : _cells.Length);
            }
        }

        return new Misfit(
            value,
            residuals,
            lost <= MostLost * _disagreeingCells ? squares / count : double.PositiveInfinity,
            count
        );
    }

    /// <summary>Whether a check would pass with this fit.</summary>
    public bool Conforms(Misfit misfit)
    {
        var misses = _cells
            .Select((cell, index) => (Cell: cell, Left: Math.Abs(misfit.Residuals[index]) * cell.Sigma))
            .Where(miss => miss.Left > (FitSlack * miss.Cell.Rounding) + miss.Cell.Agreement);

        // A gross slip can make the equation so steep that their iteration leaves more than its usual noise.
        return double.IsFinite(misfit.Cost)
            && misses.All(miss =>
                miss.Cell.IsGross && miss.Left <= SteepRest * Math.Abs(miss.Cell.Theirs - miss.Cell.Ours)
            )
            && misses.Count() <= MostSteep * misfit.Count;
    }

    /// <summary>How many rows speak for this fit: it mends them, or removes nearly all of a deviation that was inside the limit.</summary>
    public int Support(Misfit misfit) =>
        _places
            .Where((_, index) => IsMended(_cells[index], Math.Abs(misfit.Residuals[index]) * _cells[index].Sigma))
            .DistinctBy(place => place / _width)
            .Count();

    // On a steep enough curve Newton's step is short anywhere, and would confirm any density. Only a root also draws a start beside it.
    private void FromTheirDensities(Coefficient coefficient, double value, Span<double> rows)
    {
        Span<double> nudged = new double[rows.Length];
        _trial.Value.Evaluate(coefficient, value, rows, _densities);
        _trial.Value.Evaluate(
            coefficient,
            value,
            nudged,
            Array.ConvertAll(_densities, density => density * (1 + Nudge))
        );
        for (int row = 0, place = _densityPlace; row < _densities.Length; row++, place += _width)
        {
            if (!(Math.Abs(nudged[place] - rows[place]) < Nudge / 2 * Math.Abs(_densities[row])))
            {
                rows.Slice(row * _width, _width).Fill(double.NaN);
            }

            foreach (int spoilt in Observations[row].Spoilt)
            {
                rows[(row * _width) + spoilt] = double.NaN;
            }
        }
    }

    private static bool IsMended(Cell cell, double left) =>
        cell.Disagrees ? !double.IsNaN(left) : Math.Abs(cell.Theirs - cell.Ours) > 10 * Math.Max(left, cell.Rounding);
}
