using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;

namespace GasStandards.Validation.Fitting;

/// <summary>Gives, for a guess, their values less the computed ones in standard deviations; NaN without one.</summary>
internal delegate double[] Residuals(Cause[] guess);

/// <summary>
/// Some observations, against which guesses are tried. A pinned subject evaluates the equation at their densities, in
/// place of solving for its own. That is quick, it stays on whichever root their program found, physical or not, and
/// it makes the pressure linear in most coefficients, however gross the slip.
/// </summary>
internal sealed class Subject
{
    private const double Nudge = 1e-6;

    // Their density is taken for a root if Newton's method goes no further from it, and converges.
    private const double FarthestRoot = 0.02;
    private const double SlowestConvergence = 0.1;
    private const double NoStep = 1e-10;

    // More than an ordinary residual, and small enough for sums of squares to stay finite.
    private const double LargestResidual = 1e100;

    private readonly Trial _trial;
    private readonly TrialPoint[] _points;
    private readonly int[] _rowOf;
    private readonly double[] _densities;
    private readonly List<(GasProperty Property, int[] Cells)> _cellsByProperty;
    private Trial? _trialOfParts;

    public Subject(Table table, IReadOnlyList<Observation> rows, bool isPinned)
        : this(rows, TrialOf(table, rows.Select(row => row.Point), PropertiesOf(rows), isPinned)) { }

    private Subject(IReadOnlyList<Observation> rows, Trial trial)
    {
        Rows = rows;
        Cells = [.. rows.SelectMany(row => row.Cells)];
        _trial = trial;
        _points = trial.Points;
        _rowOf = [.. rows.SelectMany((row, index) => row.Cells.Select(_ => index))];
        _densities = [.. rows.Select(row => row.MolarDensity)];
        var groups = Enumerable.Range(0, Cells.Length).GroupBy(cell => Cells[cell].Property);
        _cellsByProperty = [.. groups.Select(cells => (cells.Key, cells.ToArray()))];
    }

    public IReadOnlyList<Observation> Rows { get; }

    /// <summary>The cells of all rows. Residuals come in this order.</summary>
    public Cell[] Cells { get; }

    /// <summary>How many operations one evaluation of a row takes.</summary>
    public int Size => _trial.Size;

    /// <summary>The operations so far. Budgets count these, so a diagnosis is the same on any machine.</summary>
    public long Work => _trial.Work + (_trialOfParts?.Work ?? 0);

    public static Trial TrialOf(
        Table table,
        IEnumerable<TestPoint> points,
        IEnumerable<GasProperty> properties,
        bool isPinned = false
    )
    {
        var prepared = points.Select(point => point.ForTrial(table));
        var program = OpenProgram.Of(table);
        return new Trial(program, [.. prepared], [.. properties.Select(result => program.Formulas[result])], isPinned);
    }

    public OpenProgram Program => _trial.Program;

    private ILookup<int, int> CellsByRow => field ??= Enumerable.Range(0, Cells.Length).ToLookup(RowOf);

    public bool DependsOn(Expr node) => _trial.Has(node);

    /// <summary>The values of some nodes in each row, at their density.</summary>
    public double[][] ValuesOf(IEnumerable<Expr> nodes, Cause[] guess)
    {
        Evaluate(guess, _densities);
        return [.. nodes.Select(node => _trial[node].ToArray())];
    }

    /// <summary>Whether a guess would pass a check, to first order.</summary>
    public bool IsMatchedBy(Cause[] guess) => !Missed(Roughly(guess)).Any();

    /// <summary>The cells that would fail a check with some residuals.</summary>
    public IEnumerable<int> Missed(double[] residuals) =>
        Enumerable
            .Range(0, Cells.Length)
            .Where(cell => double.IsNaN(residuals[cell]) || Cells[cell].IsMissedBy(residuals[cell]));

    public int RowOf(int cell) => _rowOf[cell];

    public IEnumerable<int> CellsOf(int row) => CellsByRow[row];

    public bool IsExponent(Coefficient number) => _trial.Program.Formulas.IsExponent(number);

    /// <summary>Some of the rows, always as many. The parts take turns on one trial.</summary>
    public Subject Part(IReadOnlyList<int> rows)
    {
        TrialPoint[] points = [.. rows.Select(row => _points[row])];
        _trialOfParts ??= _trial.On(points);
        _trialOfParts.Load(points);
        return new Subject([.. rows.Select(row => Rows[row])], _trialOfParts);
    }

    /// <summary>The residuals of a guess. Those of a row are NaN where it gives no root near their density.</summary>
    public double[] Exact(Cause[] guess)
    {
        if (!_trial.IsPinned)
        {
            return Roughly(guess);
        }

        var (excess, slopes, trends) = Slopes(guess);
        double[] steps = [.. excess.Select((value, row) => -value / slopes[row])];
        Evaluate(guess, [.. _densities.Select((density, row) => density * (1 + steps[row]))]);
        bool[] isRoot = new bool[steps.Length];
        for (int row = 0; row < steps.Length; row++)
        {
            // On a steep enough curve Newton's step is short anywhere, and would confirm any density.
            bool converges = Math.Abs(_trial.Excess[row]) <= SlowestConvergence * Math.Abs(excess[row]);
            isRoot[row] = Math.Abs(steps[row]) < (converges ? FarthestRoot : NoStep);
        }

        return [.. Read(trends).Select((residual, cell) => isRoot[_rowOf[cell]] ? residual : double.NaN)];
    }

    /// <summary>
    /// Residuals that are right to first order in the step from their densities to the root, with the slopes of one
    /// guess. They cost only the nodes that another guess changes.
    /// </summary>
    public Residuals TangentAt(Cause[] guess)
    {
        double[]? trends = _trial.IsPinned ? Slopes(guess).Trends : null;
        return other =>
        {
            Evaluate(other, _densities);
            return Read(trends);
        };
    }

    /// <summary>The residuals of a guess to first order. They are numbers even far from a root.</summary>
    public double[] Roughly(Cause[] guess) => TangentAt(guess)(guess);

    public double SearchCost(Cause[] guess) => Misfit.SearchCost(Cells, Roughly(guess));

    public double SearchCostOfLast(double[] residuals) => Misfit.SearchCost(Cells, Nearer(residuals));

    /// <summary>
    /// The residuals that a tangent gave last, or better ones. Its slopes may be far too flat for a gross fault, and
    /// then a value that does not fix the density is nearer as it stands.
    /// </summary>
    public double[] Nearer(double[] residuals)
    {
        double[] nearer = Read(trends: null);
        for (int cell = 0; cell < nearer.Length; cell++)
        {
            bool fixesDensity = Cells[cell].Property.IsVolumetric;
            nearer[cell] = fixesDensity ? residuals[cell] : double.MinMagnitudeNumber(nearer[cell], residuals[cell]);
        }

        return nearer;
    }

    /// <summary>
    /// For each of some coefficients that a guess leaves as they are, how fast it moves each computed value, in
    /// standard deviations. Null for an equation with an iteration, whose slopes must be probed.
    /// </summary>
    public double[][]? SlopesAt(Cause[] guess, IReadOnlyList<Coefficient> coefficients)
    {
        if (!_trial.HasSlopes)
        {
            return null;
        }

        double[][] slopes = [.. coefficients.Select(_ => new double[Cells.Length])];
        void Add(Expr result, IEnumerable<int> cells, Func<int, double> factor)
        {
            _trial.Differentiate(result);
            var weights = cells.Select(cell => (Cell: cell, Weight: factor(cell) / Cells[cell].Sigma)).ToList();
            foreach (var (coefficient, column) in coefficients.Zip(slopes))
            {
                var lanes = _trial.SlopesBy(coefficient);
                foreach (var (cell, weight) in weights)
                {
                    column[cell] += weight * lanes[_rowOf[cell]];
                }
            }
        }

        double[]? trends = _trial.IsPinned ? Slopes(guess).Trends : null;
        Evaluate(guess, _densities);
        _cellsByProperty.ForEach(same => Add(_trial.Program.Formulas[same.Property], same.Cells, _ => 1));
        if (trends is not null)
        {
            Add(_trial.Program.Excess!, Enumerable.Range(0, Cells.Length), cell => -trends[cell]);
        }

        return slopes;
    }

    private static IEnumerable<GasProperty> PropertiesOf(IEnumerable<Observation> rows) =>
        rows.SelectMany(row => row.Cells).Select(cell => cell.Property).Distinct();

    private void Evaluate(Cause[] guess, double[] densities)
    {
        _trial.Load(_points);
        _trial.Evaluate(guess.SelectMany(cause => cause.ChangesTo(_trial.Program)), densities);
    }

    /// <summary>Each row's excess pressure and its slope in ln density, and how each value moves with it.</summary>
    private (double[] Excess, double[] Slopes, double[] Trends) Slopes(Cause[] guess)
    {
        Evaluate(guess, Array.ConvertAll(_densities, density => density * (1 + Nudge)));
        double[] nudgedExcess = _trial.Excess.ToArray();
        double[] nudged = Values();
        Evaluate(guess, _densities);
        double[] excess = _trial.Excess.ToArray();
        double[] rises = [.. excess.Select((value, row) => nudgedExcess[row] - value)];

        // Far from a root the step is bounded. At their root the curve is at least that steep, whatever the slip.
        double Rise(int row) =>
            Math.CopySign(Math.Max(Math.Abs(rises[row]), Nudge * Math.Abs(excess[row])), rises[row]);
        double[] trends = [.. Values().Select((value, cell) => (nudged[cell] - value) / Rise(_rowOf[cell]))];
        return (excess, Array.ConvertAll(rises, rise => rise / Nudge), trends);
    }

    private double[] Values()
    {
        double[] values = new double[Cells.Length];
        foreach (var (gasProperty, cells) in _cellsByProperty)
        {
            var results = _trial[gasProperty];
            foreach (int cell in cells)
            {
                values[cell] = results[_rowOf[cell]];
            }
        }

        return values;
    }

    private double[] Read(double[]? trends)
    {
        double[] residuals = Values();
        var excess = trends is null ? [] : _trial.Excess;
        for (int cell = 0; cell < residuals.Length; cell++)
        {
            double computed = trends is null
                ? residuals[cell]
                : residuals[cell] - (trends[cell] * excess[_rowOf[cell]]);
            double residual = (Cells[cell].Theirs - computed) / Cells[cell].Sigma;
            residuals[cell] = Math.Abs(residual) < LargestResidual ? residual : double.NaN;
        }

        return residuals;
    }
}
