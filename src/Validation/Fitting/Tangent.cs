namespace GasStandards.Validation.Fitting;

/// <summary>Which values a fit heeds, and how much.</summary>
internal enum Weighting
{
    /// <summary>Each by its standard deviation: plain least squares, for the last digits.</summary>
    Plain,

    /// <summary>Each by its own miss, so that neither the worst rows nor a few senseless ones decide alone.</summary>
    Robust,

    /// <summary>The same for z and the densities alone, which stay linear when a slip is gross.</summary>
    Volumetric,
}

/// <summary>The residuals of a guess, weighted, and how they change when the guess does.</summary>
internal sealed class Tangent
{
    private const double Probe = 1e-6;

    // The typical miss of a property is taken this far up the sorted ones.
    private const double Typical = 0.3;

    // What a value counts as when a guess loses it, in weighted units.
    private const double LostResidual = 10;

    private readonly Subject _subject;
    private readonly Residuals _residualsOf;
    private readonly double[] _weights;
    private readonly Weighting _weighting;

    public Tangent(Subject subject, Cause[] guess, Weighting weighting)
    {
        double[]? exact = weighting == Weighting.Plain ? subject.Exact(guess) : null;
        Guess = guess;
        _subject = subject;
        _weighting = weighting;
        _residualsOf = subject.TangentAt(guess);
        OwnResiduals = _residualsOf(guess);
        _weights = exact is null
            ? RobustWeights(subject.Cells, OwnResiduals, weighting)
            : [.. exact.Select((residual, cell) => double.IsNaN(residual + OwnResiduals[cell]) ? 0.0 : 1)];
        Target = [.. (exact ?? OwnResiduals).Select(Weighted)];
    }

    public Cause[] Guess { get; }

    /// <summary>Those of the guess itself, unweighted.</summary>
    public double[] OwnResiduals { get; }

    /// <summary>What is left to explain.</summary>
    public double[] Target { get; }

    /// <summary>The places in the guess of the causes whose value may move.</summary>
    public IEnumerable<int> Free => FreeIn(Guess, _weighting);

    public static IEnumerable<int> FreeIn(Cause[] guess, Weighting weighting) =>
        Enumerable
            .Range(0, guess.Length)
            .Where(index => guess[index] is OtherValue cause && (weighting == Weighting.Plain || !cause.IsHeld));

    public double[] ResidualsOf(Cause[] guess) => _residualsOf(guess);

    /// <summary>How much of the target a guess with these residuals explains in each value.</summary>
    public double[] Gain(double[] residuals)
    {
        double[] gain = new double[residuals.Length];
        for (int cell = 0; cell < gain.Length; cell++)
        {
            gain[cell] = Weighted(OwnResiduals[cell] - residuals[cell], cell);
        }

        return gain;
    }

    /// <summary>The gain for each unit of one value of a guess.</summary>
    public double[] Slope(Cause[] guess, int index)
    {
        var cause = (OtherValue)guess[index];
        double step = Probe * (cause.Value == 0 ? 1 : Math.Abs(cause.Value));
        double[] gain = Gain(_residualsOf(guess.With(index, cause with { Value = cause.Value + step })));
        return Array.ConvertAll(gain, value => value / step);
    }

    public List<double[]> Slopes() => [.. Free.Select(index => Slope(Guess, index))];

    /// <summary>The gain for each unit of each of some coefficients that the guess leaves as they are.</summary>
    public IEnumerable<double[]> SlopesOfOthers(List<OtherValue> others)
    {
        double[][]? exact = _subject.SlopesAt(Guess, others.ConvertAll(cause => cause.Coefficient));
        return exact?.Select(slopes => slopes.Select(Weighted).ToArray())
            ?? others.Select(cause => Slope([.. Guess, cause], Guess.Length));
    }

    /// <summary>What a fit makes small.</summary>
    public double Merit(double[] residuals)
    {
        double merit = 0;
        for (int cell = 0; cell < residuals.Length; cell++)
        {
            if (_weights[cell] > 0)
            {
                double left = Target[cell] - (_weights[cell] * (OwnResiduals[cell] - residuals[cell]));
                double square = double.IsNaN(left) ? LostResidual * LostResidual : left * left;
                merit += _weighting == Weighting.Plain ? square : Math.Log(1 + square);
            }
        }

        return merit;
    }

    public double Merit() => Merit(OwnResiduals);

    private static double[] RobustWeights(Cell[] cells, double[] residuals, Weighting weighting)
    {
        double[] weights = new double[cells.Length];
        var heeded = Enumerable
            .Range(0, cells.Length)
            .Where(cell => !double.IsNaN(residuals[cell]))
            .Where(cell => weighting != Weighting.Volumetric || cells[cell].Property.IsVolumetric);
        foreach (var same in heeded.GroupBy(cell => cells[cell].Property))
        {
            double typical = same.Select(cell => Math.Abs(residuals[cell]))
                .Order()
                .ElementAt((int)(Typical * same.Count()));
            foreach (int cell in same)
            {
                weights[cell] = 1 / Math.Max(Math.Max(1, typical), Math.Abs(residuals[cell]));
            }
        }

        return weights;
    }

    private double Weighted(double value, int cell) => double.IsNaN(value) ? 0 : _weights[cell] * value;
}
