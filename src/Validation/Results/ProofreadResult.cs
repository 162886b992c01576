using GasStandards.Model.Tables;
using GasStandards.Validation.Reports;

namespace GasStandards.Validation;

/// <summary>One file of a program's source.</summary>
/// <param name="Name">Its path. The extension tells its language.</param>
/// <param name="Text">Its text.</param>
public sealed record ProgramFile(string Name, string Text);

/// <summary>The outcome of proofreading.</summary>
public enum SourceVerdict
{
    /// <summary>The source has coefficients of the method, and those that were found are right.</summary>
    Clean,

    /// <summary>There is at least one finding.</summary>
    Slips,

    /// <summary>The source has no trace of the method.</summary>
    NotFound,

    /// <summary>There is no finding, but most of a block that the source has could not be lined up with ours.</summary>
    Incomplete,
}

/// <summary>How much of one block of the table was checked. Zeros and ones are not counted.</summary>
/// <param name="Name">The block's name in the table.</param>
/// <param name="Checked">How many of its coefficients the source has, right or wrong.</param>
/// <param name="Count">How many it has.</param>
/// <param name="IsUnaligned">Whether the source seems to have it, and most of it could not be lined up.</param>
public sealed record BlockCheck(string Name, int Checked, int Count, bool IsUnaligned);

/// <summary>A place in a source that is not as the standard has it.</summary>
/// <param name="Position">Where it is.</param>
/// <param name="Text">What stands there.</param>
/// <param name="Kind">How it differs.</param>
/// <param name="Description">The difference in words.</param>
public sealed record SourceFinding(Position Position, string Text, SlipKind Kind, string Description)
{
    /// <summary>The coefficient that it stands for; null for a finding about a formula.</summary>
    public Coefficient? Coefficient { get; init; }

    /// <summary>
    /// The most that it moves any result of the test vectors. Infinite when a result is lost. Null for a formula,
    /// and for a pair that the table does not list. A missing entry is weighed as a zero.
    /// </summary>
    public double? EffectPercent { get; init; }

    /// <summary>True for a difference such as two editions of the same data have.</summary>
    internal bool IsSmall { get; init; }

    /// <summary>As compilers write it, so that an editor can jump to it.</summary>
    public override string ToString() => ProofreadText.Of(this, "error");
}

/// <summary>What proofreading found. <see cref="ToString"/> gives it in full.</summary>
public sealed class ProofreadResult
{
    internal ProofreadResult(Edition edition) => Edition = edition;

    /// <summary>The edition that was taken to be right.</summary>
    public Edition Edition { get; }

    /// <summary>The verdict.</summary>
    public SourceVerdict Verdict { get; internal init; }

    /// <summary>The verdict and its grounds, in a sentence or two.</summary>
    public string Summary => ProofreadText.Summary(this);

    /// <summary>The slips, the one with the largest effect first, and then the findings about formulas.</summary>
    public IReadOnlyList<SourceFinding> Findings { get; internal init; } = [];

    /// <summary>Rounded numbers whose effect is within the agreement limit. They do not change the verdict.</summary>
    public IReadOnlyList<SourceFinding> Roundings { get; internal init; } = [];

    /// <summary>Numbers of other editions, where the source has this edition's too. They are no findings.</summary>
    public IReadOnlyList<SourceFinding> OfOtherEditions { get; internal init; } = [];

    /// <summary>How much of each block was checked.</summary>
    public IReadOnlyList<BlockCheck> Blocks { get; internal init; } = [];

    /// <summary>The coefficients that the source has, right or wrong.</summary>
    public IReadOnlyList<Coefficient> Found { get; internal init; } = [];

    /// <summary>Those that were not found, and so not checked. Zeros and ones are not listed.</summary>
    public IReadOnlyList<Coefficient> NotFound { get; internal init; } = [];

    /// <summary>The editions of whose numbers the source has the largest share; none if it has hardly any.</summary>
    public IReadOnlyList<Edition> BestEditions { get; internal init; } = [];

    /// <inheritdoc/>
    public override string ToString() => ProofreadText.Of(this);
}
