namespace GasStandards.Cli.Calc.Computing;

/// <summary>Why a row is not ok. The library says what to do; this adds how the tool spells it.</summary>
/// <param name="Findings">The reasons; there is at least one.</param>
/// <param name="Hint">The options or the methods that would help, or nothing.</param>
internal sealed record Remark(IReadOnlyList<Finding> Findings, string Hint = "")
{
    private const double LeastOfAGas = 0.5;

    /// <summary>True when the message names its own place in a file.</summary>
    public bool IsOfCell { get; private init; }

    public string Message { get; } = Hint.Length == 0 ? Joined(Findings) : $"{Joined(Findings)} {Hint}";

    public static Remark Of(CellError error) =>
        new([Worded(Severity.Impossible, error.Cause, "", error.Message)]) { IsOfCell = true };

    /// <summary>A finding of the tool's own, which has no value, no limit and no clause.</summary>
    public static Finding Worded(Severity severity, string cause, string quantity, string text)
    {
        var status = severity == Severity.Warning ? Status.Warning : Status.Refused;
        return new Finding(severity, status, cause, quantity, double.NaN, double.NaN, "", text);
    }

    /// <summary>The rows of one gas often share their findings, and then the remark of the row above.</summary>
    public static Remark? On(Gas gas, Pressure pressure, Temperature temperature, Remark? above)
    {
        var findings = gas.Metered.Explain(pressure, temperature);
        if (gas.Assumptions.Length > 0)
        {
            findings = findings.Count == 0 ? gas.Assumptions : [.. findings, .. gas.Assumptions];
        }

        if (findings.Count == 0)
        {
            return null;
        }

        // Normalising would spread what is missing over the other components, so the library's advice gives way.
        var ofSum = findings.FirstOrDefault(finding => finding.Quantity == "sum" || finding.Cause == "methane_balance");
        string? advice = gas.LostFractions
            ?? (ofSum is { Cause: "sum", Value: < LeastOfAGas } ? AdviceOnPart(gas) : null);
        if (ofSum is not null && advice is not null)
        {
            var brief = ofSum with { Message = Split(ofSum).Fault };
            return new Remark([.. findings.Select(finding => finding == ofSum ? brief : finding)], advice);
        }

        string hint = HintFor(findings, gas.Metered, pressure, temperature);
        return above?.Findings == findings && above.Hint == hint ? above : new Remark(findings, hint);
    }

    private static string AdviceOnPart(Gas gas) =>
        gas.Metered.Given.Has(Component.Methane)
            ? "That is only part of an analysis, or the unit is wrong."
            : "That is only part of an analysis. If all the rest is methane, give --methane-balance.";

    private static string HintFor(IReadOnlyList<Finding> findings, MeteredGas gas, Pressure p, Temperature t)
    {
        var first = findings[0];
        bool isFraction = Input.Find(first.Quantity) is Component && double.IsFinite(first.Value);
        switch (first)
        {
            case { Status: not Status.Refused } or { Cause: "volume" or "no_analysis" or "reference_conditions" }:
                return "";
            case { Value: > 1, Bound: 1, Severity: Severity.Impossible } when isFraction:
                return "Use a unit such as [%], or --percent.";
            case { Cause: "sum" }:
                return first.Bound == 1 ? "" : "The options are --normalise and --methane-balance.";
        }

        var others = gas.Gas.Edition.TakesState ? gas.OtherMethodsCovering(p, t) : [];
        string names = string.Join(", ", others.Select(edition => edition.Alias));
        string covering = others.Count == 0 ? "" : $"This input is covered by {names}. ";
        bool isOnlyRange = findings.All(finding => finding.Severity == Severity.OutOfRange);
        return isOnlyRange
            ? covering + "To compute past the standard's range, give --extrapolate."
            : covering.TrimEnd();
    }

    /// <summary>A finding's message up to its clause, and the advice that follows.</summary>
    public static (string Fault, string Advice) Split(Finding finding)
    {
        string clause = $"({finding.Clause}).";
        string[] parts = finding.Message.Split(clause + " ", 2);
        return parts.Length == 2 ? (parts[0] + clause, parts[1]) : (finding.Message, "");
    }

    // Where several findings give the same advice, only the last keeps it.
    private static string Joined(IReadOnlyList<Finding> findings)
    {
        if (findings.Count == 1)
        {
            return findings[0].Message;
        }

        var parts = findings.Select(Split).ToList();
        bool IsLastWith(string advice, int index) => parts.FindLastIndex(other => other.Advice == advice) == index;
        var sentences = parts.Select(
            (part, index) => IsLastWith(part.Advice, index) ? $"{part.Fault} {part.Advice}".TrimEnd() : part.Fault
        );
        return string.Join(" ", sentences);
    }
}
