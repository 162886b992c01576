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

    /// <summary>Returns the refusal, or a warning, or null when there is nothing to say.</summary>
    public Finding? Screen(ref GasAnalysis analysis, SumRule sumRule)
    {
        // One pass over the given values settles nearly every call; the slow checks only word a refusal.
        var refusal = LooksSound(in analysis) ? null : Refusal(analysis);
        if (refusal is not null || edition.Composition is null)
        {
            return refusal;
        }

        return sumRule == SumRule.MethaneBalance
            ? BalanceWithMethane(ref analysis, edition.Composition)
            : Normalise(ref analysis, edition.Composition, sumRule);
    }

    /// <summary>
    /// Whether there is nothing to say about an analysis. If so, it is normalised. It never allocates.
    /// </summary>
    public bool Passes(ref GasAnalysis analysis, SumRule sumRule)
    {
        if (!LooksSound(in analysis))
        {
            return false;
        }

        var rules = edition.Composition;
        if (rules is null)
        {
            return true;
        }

        double sum = analysis.SumOfFractions();
        bool isNearOne = sum > 0 && Math.Abs(sum - 1) <= Math.Min(rules.NoticeableGap, rules.SumTolerance);
        if (!isNearOne || sumRule == SumRule.MethaneBalance)
        {
            return false;
        }

        analysis.DivideFractionsBy(sum);
        return true;
    }

    private bool LooksSound(in GasAnalysis analysis)
    {
        ulong given = analysis.GivenBits;
        for (ulong unseen = given; unseen != 0; unseen &= unseen - 1)
        {
            int slot = Block.LowestBit(unseen);
            if (!Slots.IsPossible(slot, analysis.ValueAt(slot)))
            {
                return false;
            }
        }

        bool takesAll = (given & ~_taken) == 0;
        bool mixesKinds = edition.Composition is not null && (given & ~ComponentBits) != 0;
        bool isUnusual = analysis.IsByVolume || analysis.HasRareComponents;
        return takesAll && !mixesKinds && !isUnusual && !LacksConditions(in analysis) && HasInputSet(given);
    }

    // Without a state, the reference conditions are the only ones that the results could hold at.
    private bool LacksConditions(in GasAnalysis analysis) =>
        !edition.TakesState && analysis.ReferenceConditions is null;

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

    private Finding? Normalise(ref GasAnalysis analysis, CompositionRules rules, SumRule sumRule)
    {
        const double RoundingOfTheSum = Limit.SlackUp - 1;
        double sum = analysis.SumOfFractions();
        double gap = Math.Abs(sum - 1) - RoundingOfTheSum;
        bool isTooFar = gap > rules.SumTolerance && sumRule != SumRule.Normalise;
        if (sum == 0 || isTooFar)
        {
            return Findings.SumRefused(edition, sum, rules);
        }

        analysis.DivideFractionsBy(sum);
        return gap > rules.NoticeableGap ? Findings.SumNormalised(edition, sum, rules) : null;
    }
}
