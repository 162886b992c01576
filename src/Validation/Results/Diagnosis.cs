using GasStandards.Model.Steps;
using GasStandards.Model.Tables;
using GasStandards.Validation.Reports;

namespace GasStandards.Validation;

/// <summary>What a diagnosis came to.</summary>
public enum Conclusion
{
    /// <summary>The values agree with the standard, so there is nothing to explain.</summary>
    Agrees,

    /// <summary>One cause explains the values, and no other does as well.</summary>
    OneCause,

    /// <summary>Several causes fit equally. The likeliest comes first.</summary>
    SeveralCauses,

    /// <summary>No usual mistake, no step, and no one, two or three slips explain the values.</summary>
    Unexplained,

    /// <summary>There are too few values, or too few that disagree clearly, to name a cause.</summary>
    TooLittleEvidence,

    /// <summary>Two or three causes explain the values together, and no fewer do.</summary>
    SeveralSlips,

    /// <summary>The causes that are named are certain, and they leave a part unexplained.</summary>
    PartlyExplained,

    /// <summary>The step that goes wrong is known, and what is wrong with it is not.</summary>
    Located,
}

/// <summary>A coefficient that explains the values when it is changed, alone or with others.</summary>
/// <param name="Coefficient">The table's number, with its place in the YAML and in the standard.</param>
/// <param name="FittedValue">The value that fits best.</param>
/// <param name="Precision">
/// How far the true value may lie from the fitted one: three standard errors, or more where the rest is not random.
/// Infinite where the term vanishes.
/// </param>
/// <param name="Slip">The slip of the table's number that fits as well as the fitted value, if there is one.</param>
/// <param name="Unexplained">The share of the disagreement that is left, from 0 to 1, rounding included.</param>
public sealed record Suspect(
    Coefficient Coefficient,
    double FittedValue,
    double Precision,
    Slip? Slip,
    double Unexplained
)
{
    /// <summary>Among <see cref="Diagnosis.Slips"/>, the coefficients that fit as well in this one's place.</summary>
    public IReadOnlyList<Coefficient> Alternatives { get; internal init; } = [];

    /// <inheritdoc/>
    public override string ToString() => DiagnosisText.Of(this);
}

/// <summary>A usual mistake, or one in a formula, that explains the values.</summary>
/// <param name="Id">A stable key, such as <c>gauge_pressure</c>.</param>
/// <param name="Description">What was done, in a sentence.</param>
/// <param name="Unexplained">The share of the disagreement that is left, from 0 to 1, rounding included.</param>
public sealed record Mistake(string Id, string Description, double Unexplained);

/// <summary>A step in which another program goes wrong.</summary>
/// <param name="Step">The step.</param>
/// <param name="Description">All that is known of the fault, in sentences.</param>
/// <param name="Line">The row that the two values belong to: its line in a file, or its number from 1.</param>
/// <param name="Theirs">The value that their results imply there; null if none can be told.</param>
/// <param name="Standard">The standard's value.</param>
/// <param name="When">For which gases, as in "only with carbon dioxide"; null if no component decides.</param>
public sealed record WrongStep(
    StepDefinition Step,
    string Description,
    long? Line,
    double? Theirs,
    double? Standard,
    string? When
)
{
    /// <summary>The description without what is wrong.</summary>
    internal string Values { get; init; } = "";

    /// <summary>The gas and the state of that row.</summary>
    internal TestPoint? Point { get; init; }
}

/// <summary>The simplest causes of a disagreement. <see cref="ToString"/> gives them in full.</summary>
public sealed class Diagnosis
{
    internal Diagnosis(Conclusion conclusion, string summary) => (Conclusion, Summary) = (conclusion, summary);

    /// <summary>What it came to.</summary>
    public Conclusion Conclusion { get; }

    /// <summary>The conclusion in a sentence or two.</summary>
    public string Summary { get; internal set; }

    /// <summary>The coefficients that explain the values, best first; empty when no single one does.</summary>
    public IReadOnlyList<Suspect> Suspects { get; internal init; } = [];

    /// <summary>The coefficients that are all wrong, whether they explain the whole or only a part.</summary>
    public IReadOnlyList<Suspect> Slips { get; internal init; } = [];

    /// <summary>
    /// The usual mistakes and wrong formulas. For <see cref="Conclusion.SeveralCauses"/> they are alternatives, best
    /// first; otherwise they hold together with <see cref="Slips"/>.
    /// </summary>
    public IReadOnlyList<Mistake> Mistakes { get; internal init; } = [];

    /// <summary>The steps in which the other program goes wrong, best first.</summary>
    public IReadOnlyList<WrongStep> Steps { get; internal set; } = [];

    internal bool IsExplained =>
        Conclusion is Conclusion.OneCause or Conclusion.SeveralCauses or Conclusion.SeveralSlips;

    /// <summary>Every coefficient that it names.</summary>
    internal IReadOnlyList<Suspect> Named => Suspects.Count > 0 ? Suspects : Slips;

    /// <inheritdoc/>
    public override string ToString() => DiagnosisText.Of(this);
}
