using System.Numerics.Tensors;
using GasStandards.Validation.Fitting;

namespace GasStandards.Validation.Locating;

/// <summary>Rows that share the values of some free steps, and the fit of those values.</summary>
internal sealed class RowGroup
{
    // An unknown whose effect the others match to this share is no unknown of its own.
    private const double Dependent = 1e-5;

    // In standard deviations.
    private const double Noise = 2;
    private const double Clear = 5;

    private const double Trifle = 0.02;
    private const double Retreat = 0.3;

    private readonly Subject _subject;
    private readonly int[] _cells;
    private readonly double[] _residuals;
    private readonly List<(int Unknown, double[] Slopes)> _telling = [];

    // The share of the way to the linear solution that it tries next.
    private double _boldness = 1;
    private bool _hasAdvanced;

    /// <summary>A group with no offsets. It keeps its own among the residuals of all rows up to date.</summary>
    public RowGroup(Subject subject, int[] rows, int unknowns, double[] residuals)
    {
        _subject = subject;
        _cells = [.. rows.SelectMany(subject.CellsOf)];
        _residuals = residuals;
        Rows = rows;
        Offsets = new double[unknowns];
        Disagrees = rows.Any(row => subject.Rows[row].Disagrees);
        LengthOfMisses = LengthOf(residuals);
    }

    public int[] Rows { get; }

    public bool Disagrees { get; }

    /// <summary>Their values less the standard's.</summary>
    public double[] Offsets { get; private set; }

    /// <summary>The offsets to try next.</summary>
    public double[] Aim { get; private set; } = [];

    /// <summary>How many of the unknowns its results tell.</summary>
    public int Rank { get; private set; }

    /// <summary>The standard deviations by which one unit of the first unknown moves its results.</summary>
    public double Sensitivity => _telling.Count > 0 ? Columns.Length(_telling[0].Slopes) : 0;

    public int Spare => Rows.Sum(row => _subject.Rows[row].Facts) - Rank;

    /// <summary>Whether it leaves noise, or a trifle that would pass a check, as another gas constant does.</summary>
    public bool IsMatched
    {
        get
        {
            bool isTrifle = Own(_residuals).Max(Math.Abs) < Trifle * Deviation;
            bool Passes(int cell) => isTrifle && !_subject.Cells[cell].IsMissedBy(_residuals[cell]);
            bool IsNoise(int cell) => Math.Abs(_residuals[cell]) < Clear;
            return _cells.All(cell => !double.IsNaN(_residuals[cell]) && (IsNoise(cell) || Passes(cell)));
        }
    }

    public double LengthOfUnknowns => Rank * Digits(Deviation);

    public double LengthOfMisses { get; private set; }

    /// <summary>Their largest deviation from the standard, in standard deviations.</summary>
    private double Deviation => _cells.Max(cell => Math.Abs(_subject.Cells[cell].Residual));

    /// <summary>How many digits a miss in standard deviations takes to write, as a logarithm.</summary>
    public static double Digits(double miss) => Math.Abs(miss) > Noise ? Math.Log(Math.Abs(miss) / Noise) : 0;

    /// <summary>Makes it keep whatever is tried next.</summary>
    public void Forget()
    {
        LengthOfMisses = double.PositiveInfinity;
        _boldness = 1;
    }

    public void AimAt(double[] offsets) => Aim = offsets;

    /// <summary>Aims at the linear solution, from each unknown's slopes in all cells.</summary>
    public void AimBy(double[][] slopes)
    {
        _telling.Clear();
        foreach (var (unknown, all) in slopes.Index())
        {
            double[] own = Own(all);
            double[] apart = Columns.Apart(own, Columns.Basis(_telling.Select(other => other.Slopes)));
            if (Columns.Length(apart) > Dependent * Columns.Length(own))
            {
                _telling.Add((unknown, own));
            }
        }

        Rank = Math.Max(Rank, _telling.Count);
        MoveAim(Columns.Solve(_telling.ConvertAll(each => each.Slopes), Own(_residuals)));
    }

    /// <summary>
    /// Aims anew, and trusts each value only as far as it followed its slopes. That leads across the poles and bends
    /// that a gross fault puts between their results and ours.
    /// </summary>
    public void AimAgain(double[] tried)
    {
        double[] aim = Aim;
        double[] effects = Array.ConvertAll(_cells, cell => _residuals[cell] - tried[cell]);
        double[] surprises = Array.ConvertAll(effects, OrZero);
        foreach (var (unknown, slopes) in _telling)
        {
            TensorPrimitives.MultiplyAdd(slopes, Offsets[unknown] - aim[unknown], surprises, surprises);
        }

        double[] Trusted(double[] column)
        {
            double[] trusted = new double[column.Length];
            for (int cell = 0; cell < column.Length; cell++)
            {
                trusted[cell] = OrZero(column[cell]) / (1 + Math.Abs(surprises[cell]));
            }

            return trusted;
        }

        var columns = _telling.ConvertAll(each => Trusted(each.Slopes));
        double[] moves = Columns.Solve(columns, Trusted(Own(_residuals)));
        if (_telling is [var (only, _)])
        {
            // Along a hyperbola, as 1/cv is, a move u has the effect of u / (1 + bend·u).
            double bend = (1 / Columns.Solve(columns, Trusted(effects))[0]) - (1 / (aim[only] - Offsets[only]));
            moves[0] /= 1 - (OrZero(bend) * _boldness * moves[0]);
        }

        MoveAim(moves);
        _hasAdvanced = KeepIfBetter(aim, tried);
    }

    /// <summary>Keeps its second aim if that is better. If both went too far, it aims less far next time.</summary>
    public bool Advance(double[] tried)
    {
        _hasAdvanced |= KeepIfBetter(Aim, tried);
        _boldness = _hasAdvanced ? Math.Min(1, _boldness / Retreat) : _boldness * Retreat;
        return _hasAdvanced;
    }

    public bool KeepIfBetter(double[] offsets, double[] residuals)
    {
        double length = LengthOf(residuals);
        if (length > LengthOfMisses)
        {
            return false;
        }

        Array.ForEach(_cells, cell => _residuals[cell] = residuals[cell]);
        Offsets = offsets;
        LengthOfMisses = length;
        return true;
    }

    private static double OrZero(double value) => double.IsFinite(value) ? value : 0;

    private double[] Own(double[] all) => Array.ConvertAll(_cells, cell => OrZero(all[cell]));

    private void MoveAim(double[] moves)
    {
        Aim = [.. Offsets];
        for (int index = 0; index < moves.Length; index++)
        {
            Aim[_telling[index].Unknown] += _boldness * moves[index];
        }
    }

    private double LengthOf(double[] residuals)
    {
        double length = 0;
        foreach (int index in _cells)
        {
            // A value that is lost counts as wrong in every digit.
            var cell = _subject.Cells[index];
            bool isLost = double.IsNaN(residuals[index]);
            length += Digits(isLost ? Math.Abs(cell.Residual) + Math.Abs(cell.Theirs / cell.Sigma) : residuals[index]);
        }

        return length;
    }
}
