namespace GasStandards;

/// <summary>What to do with fractions whose sum is further from 1 than laboratory rounding explains.</summary>
public enum SumRule
{
    /// <summary>Refuse the gas, and name the sum.</summary>
    Refuse,

    /// <summary>Divide every fraction by the sum, with a warning.</summary>
    Normalise,

    /// <summary>
    /// Replace methane by what the other components leave of 1, with a warning if that moves a given methane beyond
    /// rounding.
    /// </summary>
    MethaneBalance,
}

/// <summary>The caller's choices in preparing a gas.</summary>
public sealed record GasOptions
{
    /// <summary>Keep to the standard's range, and refuse fractions that do not sum to 1.</summary>
    public static GasOptions Default { get; } = new();

    /// <summary>
    /// Compute past a stated limit where the equation still has a physical root. Such a result is never
    /// <see cref="Status.Ok"/> and has no method uncertainty.
    /// </summary>
    public bool Extrapolate { get; init; }

    /// <summary>What to do when the fractions of a composition do not sum to 1.</summary>
    public SumRule SumRule { get; init; }

    /// <summary>
    /// With <see cref="SumRule.Refuse"/>, how far from 1 the fractions may sum and still be normalised, such as 0.005;
    /// null for the edition's own tolerance. What rounding explains is never refused.
    /// </summary>
    public double? SumTolerance { get; init; }

    /// <summary>For the library's own probes, which may leave the range although the measured gas is inside.</summary>
    internal static GasOptions PastLimits { get; } = new() { Extrapolate = true };

    internal Status StatusOf(Severity ofGas, Severity ofState)
    {
        var worst = ofState > ofGas ? ofState : ofGas;
        return worst switch
        {
            Severity.None => Status.Ok,
            Severity.Warning => Status.Warning,
            Severity.OutOfRange when Extrapolate => Status.Warning,
            _ => Status.Refused,
        };
    }
}
