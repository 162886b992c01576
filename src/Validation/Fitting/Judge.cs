namespace GasStandards.Validation.Fitting;

/// <summary>The standards that a fit must meet to count as an explanation of some observations.</summary>
internal sealed class Judge
{
    /// <summary>Fewer rows may be typing errors in the results, and one unknown fits so few by chance.</summary>
    public const int LeastRows = 3;

    /// <summary>Costs that differ by less are those of the same results.</summary>
    public const double EqualCosts = 1e-3;

    /// <summary>The most that a barometer reads, in MPa.</summary>
    public const double HighestAtmosphere = 0.11;

    // A fit explains the values when what it leaves is rounding, or noise and a minor share, or a negligible share.
    private const double NoiseCost = 2;
    private const double MinorShare = 0.25;
    private const double NegligibleShare = 0.02;
    private const double ChanceShare = 0.002;

    // Sums of squares that differ by less than four standard deviations cannot be told apart.
    private const double Indistinguishable = 16;

    // The factor by which a cause must lower the cost, if no check needs it.
    private const double WorthACause = 100;

    // As a cost. No implementation is exact to a hundredth of its noise.
    private const double Resolution = 1e-4;

    // The share of the disagreeing values that a fit may leave without a result.
    private const double MostLost = 0.75;

    // The share of the values that may keep a small rest of a gross deviation.
    private const double MostSteep = 0.1;
    private const double SteepRest = 1e-3;

    private readonly int[] _rowOf;
    private readonly bool[] _mayBeLost;
    private readonly double _disagreement;
    private readonly double _roundingCost;

    public Judge(IReadOnlyList<Observation> rows)
    {
        // Where a gross slip leaves no root, or a gauge mistake no pressure, a program without guards still prints.
        static bool MayBeLost(Observation row) =>
            row.Cells.Any(cell => cell.IsGross) || row.Point.Pressure.Megapascals <= HighestAtmosphere;

        Cells = [.. rows.SelectMany(row => row.Cells)];
        _rowOf = [.. rows.SelectMany((row, index) => row.Cells.Select(_ => index))];
        _mayBeLost = [.. rows.SelectMany(row => row.Cells.Select(_ => MayBeLost(row)))];
        _disagreement = Cells.Average(cell => cell.Residual * cell.Residual);
        _roundingCost = Cells.Average(cell => Math.Pow(cell.Rounding / cell.Sigma, 2) / 3);
    }

    public Cell[] Cells { get; }

    public Misfit Measure(double[] residuals)
    {
        var lost = Enumerable.Range(0, residuals.Length).Where(cell => !double.IsFinite(residuals[cell])).ToList();
        bool isExcused =
            lost.TrueForAll(cell => _mayBeLost[cell]) && lost.Count <= MostLost * Cells.Count(cell => cell.Disagrees);
        int count = residuals.Length - lost.Count;
        double squares = residuals.Where(double.IsFinite).Sum(residual => residual * residual);
        return new Misfit(residuals, isExcused ? squares / count : double.PositiveInfinity, count);
    }

    public double ShareLeft(Misfit fit) => Math.Sqrt(fit.Cost / _disagreement);

    // Passing a check is not enough: almost any coefficient can push a narrow miss back inside the limit.
    public bool Explains(Misfit fit)
    {
        bool leavesLittle = LeavesRounding(fit) || ShareLeft(fit) <= (LeavesNoise(fit) ? MinorShare : NegligibleShare);
        return leavesLittle && Conforms(fit) && (_disagreement - fit.Cost) * fit.Count > Indistinguishable;
    }

    /// <summary>The same for many fitted values, which take up their share of the noise.</summary>
    public bool IsExplainedFreely(double[] residuals, int unknowns)
    {
        var fit = Measure(residuals);
        var corrected = fit with { Cost = fit.Cost * fit.Count / Math.Max(1, fit.Count - unknowns) };

        // A step's formula may serve the reference state too, where its one value cannot be right as well.
        return Explains(corrected) || ShareLeft(corrected) <= ChanceShare;
    }

    public static bool LeavesNoise(Misfit fit) => fit.Cost <= NoiseCost;

    /// <summary>Whether it explains the values, and leaves nothing for a further cause.</summary>
    public bool IsComplete(Misfit fit) => Explains(fit) && fit.Lost == 0 && !Missed(fit).Any();

    public bool LeavesRounding(Misfit fit) => fit.Cost <= NoiseCost * _roundingCost;

    public bool FitsAsWell(Misfit fit, Misfit best)
    {
        double chance = Indistinguishable * Noise(best) / best.Count;
        return fit.Count >= best.Count && fit.Cost <= best.Cost + chance + (3 * Systematic(best)) + EqualCosts;
    }

    /// <summary>
    /// Whether fewer causes will do. A further one can always take up some of the noise of their iterations, so it
    /// must mend a value that would fail a check, or remove nearly all that is left.
    /// </summary>
    public bool Suffices(Misfit fewer, Misfit best) =>
        FitsAsWell(fewer, best)
        || (
            fewer.Count >= best.Count
            && Missed(fewer).Count() <= Missed(best).Count()
            && fewer.Cost < WorthACause * best.Cost
        );

    /// <summary>Whether the values are matched to so many digits that one row would rule chance out.</summary>
    public bool IsBeyondChance(Misfit fit) => Noise(fit) < ChanceShare * ChanceShare * _disagreement;

    /// <summary>Three standard errors, or more where the rest is not random, for a given sensitivity.</summary>
    public double Precision(Misfit fit, double sensitivity) =>
        Math.Sqrt((9 * Noise(fit) / fit.Count) + Systematic(fit) + Resolution) / sensitivity;

    /// <summary>How many rows a fit mends, or rids of nearly all of a deviation that was inside the limit.</summary>
    public int Support(Misfit fit)
    {
        bool IsMended(int index)
        {
            var cell = Cells[index];
            double left = Math.Abs(fit.Residuals[index]) * cell.Sigma;
            return cell.Disagrees
                ? !double.IsNaN(left)
                : Math.Abs(cell.Theirs - cell.Ours) > 10 * Math.Max(left, cell.Rounding);
        }

        return RowsOf(Enumerable.Range(0, Cells.Length).Where(IsMended));
    }

    /// <summary>In how many rows some cells are.</summary>
    public int RowsOf(IEnumerable<int> cells) => cells.DistinctBy(cell => _rowOf[cell]).Count();

    /// <summary>The cells that would still fail a check.</summary>
    public IEnumerable<int> Missed(Misfit fit) =>
        Enumerable.Range(0, Cells.Length).Where(cell => Cells[cell].IsMissedBy(fit.Residuals[cell]));

    // A gross slip can make the equation so steep that their iteration leaves more than its usual noise.
    private bool Conforms(Misfit fit)
    {
        bool IsSteep(int cell) =>
            Cells[cell].IsGross && Math.Abs(fit.Residuals[cell]) <= SteepRest * Math.Abs(Cells[cell].Residual);
        return double.IsFinite(fit.Cost) && Missed(fit).All(IsSteep) && Missed(fit).Count() <= MostSteep * fit.Count;
    }

    private double Noise(Misfit fit) => Math.Max(fit.Cost, _roundingCost);

    // What is left beyond rounding need not be random, so averaging over many values does not reduce it.
    private double Systematic(Misfit fit) => Math.Max(0, fit.Cost - (1.5 * _roundingCost));
}
