namespace GasStandards;

/// <summary>How far a result can be trusted.</summary>
public enum Status : byte
{
    /// <summary>Inside the standard's range, with nothing to remark.</summary>
    Ok,

    /// <summary>There is a value, and something that its user should know.</summary>
    Warning,

    /// <summary>There is no value: every property is NaN.</summary>
    Refused,
}

/// <summary>One reason for a warning or a refusal.</summary>
/// <param name="Severity">How bad it is.</param>
/// <param name="Status">What it makes of the result, given the caller's <see cref="GasOptions"/>.</param>
/// <param name="Cause">A stable key to count or filter by: a limit's id, or a word such as <c>sum</c>.</param>
/// <param name="Quantity">The input or derived quantity at fault.</param>
/// <param name="Value">Its value, or NaN when there is none.</param>
/// <param name="Bound">The limit that it broke, or NaN when there is none.</param>
/// <param name="Clause">The standard and its clause.</param>
/// <param name="Message">All of that in a sentence, with advice where there is some.</param>
public sealed record Finding(
    Severity Severity,
    Status Status,
    string Cause,
    string Quantity,
    double Value,
    double Bound,
    string Clause,
    string Message
)
{
    /// <summary>True for a warning that the method does not describe the gas. It then has no uncertainty.</summary>
    public bool VoidsUncertainty { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Message;
}

/// <summary>
/// A method refused a gas or a state. The <c>Try</c> forms and batches report the same without throwing.
/// </summary>
/// <param name="findings">The reasons.</param>
public sealed class RefusedException(IReadOnlyList<Finding> findings) : ArgumentException(string.Join(" ", findings))
{
    /// <summary>The reasons.</summary>
    public IReadOnlyList<Finding> Findings { get; } = findings;
}
