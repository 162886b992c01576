namespace GasStandards;

/// <summary>
/// The error of one measured input, in whichever form its instrument's papers state it. The conversions are those of
/// GOST R 56851-2016 annex В. Absolute values and spans are in the <see cref="Input.Unit"/> of the input.
/// </summary>
public readonly record struct MeasurementError
{
    private readonly double _absolute;
    private readonly double _percent;

    private MeasurementError(double absolute, double percent)
    {
        _absolute = absolute;
        _percent = percent;
    }

    /// <summary>An absolute error, Δ.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative or not finite.</exception>
    public static MeasurementError Absolute(double amount) => new(Checked(amount, nameof(amount)), 0);

    /// <summary>A relative error, δ, in percent of the measured value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative or not finite.</exception>
    public static MeasurementError Relative(double percent) => new(0, Checked(percent, nameof(percent)));

    /// <summary>A reduced error, γ, in percent of the instrument's span: formula (В.1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">Either is negative or not finite.</exception>
    public static MeasurementError Reduced(double percent, double span) =>
        new(Checked(percent, nameof(percent)) * Checked(span, nameof(span)) / 100, 0);

    /// <summary>The absolute error at a measured value.</summary>
    public double AbsoluteAt(double value) => _absolute + (_percent * Math.Abs(value) / 100);

    /// <summary>The relative error at a measured value, in percent: formulas (В.1) and (В.2).</summary>
    public double PercentAt(double value) => _absolute == 0 ? _percent : 100 * _absolute / Math.Abs(value);

    /// <summary>The reduced error at a measured value, in percent of <paramref name="span"/>.</summary>
    public double ReducedPercentAt(double value, double span) => 100 * AbsoluteAt(value) / span;

    private static double Checked(double value, string name) =>
        value is >= 0 and <= double.MaxValue
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "An error is a finite number that is not negative.");
}
