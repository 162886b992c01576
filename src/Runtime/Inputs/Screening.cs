using System.Runtime.CompilerServices;
using GasStandards.Kernels;

namespace GasStandards;

/// <summary>
/// Checks that an analysis is one that an edition can take at all, and brings its fractions to a sum of 1.
/// </summary>
internal sealed class Screening(Edition edition)
{
    private const ulong ComponentBits = (1UL << Component.Count) - 1;

    private readonly ulong _taken = Input.Bits(edition.Inputs);
    private readonly ulong[] _sets = [.. edition.InputSets.Select(set => Input.Bits(set.Required))];

    /// <summary>How far from 1 the values of an analysis may sum with nothing to say.</summary>
    public double PlainGap { get; } =
        edition.Composition is { } rules ? Math.Min(rules.SumTolerance, rules.NoticeableGap) : double.MaxValue;

    /// <summary>Whether only their values could speak against an analysis of these inputs.</summary>
    public bool IsPlain(ulong given, GasOptions options) =>
        HasInputSet(given) && (given & ~_taken) == 0 && !NeedsMoreThanSum(given, options);

    /// <summary>Whether an analysis states reference conditions that the equation does not read itself.</summary>
    public bool HasConditionsToConvert(in GasAnalysis analysis) =>
        analysis.ReferenceConditions is not null && !edition.TakesReferenceConditions;

    /// <summary>Returns the refusal, or a warning, or null when there is nothing to say.</summary>
    public Finding? Screen(ref GasAnalysis analysis, GasOptions options)
    {
        // One pass over the given values settles nearly every call; the slow checks only word a refusal.
        bool looksSound = TryGrade(in analysis, options, out var severity, out _) && severity != Severity.Impossible;
        var refusal = looksSound ? null : Refusal(analysis);
        if (refusal is not null || edition.Composition is null)
        {
            return refusal;
        }

        return options.SumRule == SumRule.MethaneBalance
            ? BalanceWithMethane(ref analysis, edition.Composition)
            : Normalise(ref analysis, edition.Composition, options);
    }

    /// <summary>
    /// Whether there is nothing to say about an analysis. If so, it is normalised. It never allocates.
    /// </summary>
    public bool Passes(ref GasAnalysis analysis, GasOptions options)
    {
        if (!TryGrade(in analysis, options, out var severity, out double sum) || severity != Severity.None)
        {
            return false;
        }

        if (edition.Composition is not null && sum != 1)
        {
            analysis.DivideFractionsBy(sum);
        }

        return true;
    }

    /// <summary>
    /// How bad <see cref="Screen"/> would find an analysis, in one pass and without words. It returns false for the
    /// unusual ones, which only that method can judge.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGrade(in GasAnalysis analysis, GasOptions options, out Severity severity, out double sum)
    {
        ulong given = analysis.GivenBits;
        bool isSound = !LacksConditions(in analysis) && HasInputSet(given);
        double total = 0;

        // Read as whole numbers, the fractions from 0 to 1 come before all other doubles. Adding zero mends a -0.
        ulong fractions = given & _taken & ComponentBits;
        ulong largest = 0;
        for (ulong unseen = fractions; unseen != 0; unseen &= unseen - 1)
        {
            double value = analysis.ValueAt(Block.LowestBit(unseen));
            largest = Math.Max(largest, (ulong)BitConverter.DoubleToInt64Bits(value + 0.0));
            total += value;
        }

        isSound &= largest <= (ulong)BitConverter.DoubleToInt64Bits(1);
        for (ulong unseen = given & ~fractions; unseen != 0; unseen &= unseen - 1)
        {
            int slot = Block.LowestBit(unseen);
            double value = analysis.ValueAt(slot);
            bool isTaken = (_taken & (1UL << slot)) != 0;
            isSound &= Slots.IsPossible(slot, value) && (isTaken || value == 0);
            total += value;
        }

        sum = total;
        severity = isSound ? Severity.None : Severity.Impossible;
        if (isSound && edition.Composition is { } rules)
        {
            severity = GradeSum(total, rules, options);
        }

        return !analysis.IsByVolume && !analysis.HasRareComponents && !NeedsMoreThanSum(given, options);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Severity GradeSum(double sum, CompositionRules rules, GasOptions options)
    {
        const double RoundingOfTheSum = Limit.SlackUp - 1;
        double gap = Math.Abs(sum - 1) - RoundingOfTheSum;
        bool isTooFar =
            gap > (options.SumTolerance is { } own ? Math.Max(own, rules.NoticeableGap) : rules.SumTolerance);
        if (sum == 0 || (isTooFar && options.SumRule != SumRule.Normalise))
        {
            return Severity.Impossible;
        }

        return gap > rules.NoticeableGap ? Severity.Warning : Severity.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool NeedsMoreThanSum(ulong given, GasOptions options) =>
        edition.Composition is not null && (options.SumRule == SumRule.MethaneBalance || (given & ~ComponentBits) != 0);

    // Without a state, the reference conditions are the only ones that the results could hold at.
    private bool LacksConditions(in GasAnalysis analysis) =>
        !edition.TakesState && analysis.ReferenceConditions is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasInputSet(ulong given)
    {
        foreach (ulong set in _sets)
        {
            if ((given & set) == set)
            {
                return true;
            }
        }

        return false;
    }

    private Finding? Refusal(GasAnalysis analysis)
    {
        foreach (var input in analysis.Given)
        {
            double value = analysis[input];
            if (!Slots.IsPossible(input.Index, value))
            {
                return Findings.Impossible(edition, input, value);
            }

            if (value != 0 && !edition.Inputs.Contains(input))
            {
                return Findings.NotTaken(edition, input, value);
            }
        }

        if (analysis.IsByVolume && edition.Composition is not { TakesVolumeFractions: true })
        {
            return Findings.VolumeFractionsNotTaken(edition);
        }

        bool hasMoleFractions = edition.Composition is not null && !analysis.IsByVolume;
        if (hasMoleFractions && analysis.Has(Input.StandardDensity))
        {
            return Findings.DensityWithoutVolumeFractions(edition, analysis[Input.StandardDensity]);
        }

        if (LacksConditions(in analysis))
        {
            return Findings.MissingConditions(edition);
        }

        return HasInputSet(analysis.GivenBits) ? null : Findings.MissingInputs(edition, analysis);
    }

    private Finding? BalanceWithMethane(ref GasAnalysis analysis, CompositionRules rules)
    {
        double sum = analysis.SumOfFractions();
        double givenMethane = analysis[Component.Methane];
        double others = sum - givenMethane;
        analysis[Component.Methane] = Math.Max(0, 1 - others);
        if (others > Limit.SlackUp)
        {
            return Findings.NoRoomForMethane(edition, others);
        }

        bool hasMoved = givenMethane > 0 && Math.Abs(sum - 1) > rules.SumTolerance;
        return hasMoved ? Findings.MethaneReplaced(edition, givenMethane, 1 - others) : null;
    }

    private Finding? Normalise(ref GasAnalysis analysis, CompositionRules rules, GasOptions options)
    {
        double sum = analysis.SumOfFractions();
        var severity = GradeSum(sum, rules, options);
        if (severity == Severity.Impossible)
        {
            return Findings.SumRefused(edition, sum, options.SumTolerance ?? rules.SumTolerance);
        }

        analysis.DivideFractionsBy(sum);
        return severity == Severity.Warning ? Findings.SumNormalised(edition, sum, rules) : null;
    }
}
