using GasStandards.Kernels;

namespace GasStandards;

/// <summary>Checks that an analysis is one that an edition can take at all, and brings its fractions to a sum of 1.</summary>
internal sealed class Screening(Edition edition)
{
    private const ulong ComponentBits = (1UL << Component.Count) - 1;

    private readonly ulong _taken = Input.Bits(edition.Inputs);
    private readonly ulong[] _sets = [.. edition.InputSets.Select(set => Input.Bits(set.Required))];

    /// <summary>Returns the refusal, or a warning, or null when there is nothing to say.</summary>
    public Finding? Screen(ref GasAnalysis analysis, SumRule sumRule)
    {
        // One pass over the given values settles nearly every call; the slow checks only word a refusal.
        if (!LooksSound(in analysis) && Refusal(analysis) is { } refusal)
        {
            return refusal;
        }

        return edition.Composition is { } rules ? CloseSum(ref analysis, rules, sumRule) : null;
    }

    /// <summary>Whether an analysis can go to the equation with nothing to convert and nothing to say. If so, it is normalised.</summary>
    public bool Passes(ref GasAnalysis analysis, SumRule sumRule)
    {
        if (Method.NeedsConversion(in analysis) || !LooksSound(in analysis))
        {
            return false;
        }

        return edition.Composition is not { } rules
            || (
                sumRule != SumRule.MethaneBalance
                && Math.Abs(analysis.SumOfFractions() - 1) <= Math.Min(rules.NoticeableGap, rules.SumTolerance)
                && CloseSum(ref analysis, rules, sumRule) is null
            );
    }

    private bool LooksSound(in GasAnalysis analysis)
    {
        ulong given = analysis.GivenBits;
        for (ulong left = given; left != 0; left &= left - 1)
        {
            int slot = Block.LowestBit(left);
            if (!Slots.IsPossible(slot, analysis.ValueAt(slot)))
            {
                return false;
            }
        }

        return (given & ~_taken) == 0
            && !analysis.IsByVolume
            && HasInputSet(given)
            && (edition.Composition is null || (given & ~ComponentBits) == 0);
    }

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

            if ((_taken & input.Bit) == 0 && value != 0)
            {
                return Findings.NotTaken(edition, input, value);
            }
        }

        return analysis.IsByVolume && edition.Composition is not { TakesVolumeFractions: true }
                ? Findings.VolumeFractionsNotTaken(edition)
            : edition.Composition is not null && !analysis.IsByVolume && analysis.Has(Input.StandardDensity)
                ? Findings.DensityWithoutVolumeFractions(edition, analysis[Input.StandardDensity])
            : HasInputSet(analysis.GivenBits) ? null
            : Findings.MissingInputs(edition, analysis);
    }

    private Finding? CloseSum(ref GasAnalysis analysis, CompositionRules rules, SumRule sumRule)
    {
        double sum = analysis.SumOfFractions();
        if (sumRule == SumRule.MethaneBalance)
        {
            double given = analysis[Component.Methane],
                others = sum - given;
            analysis[Component.Methane] = Math.Max(0, 1 - others);
            return others > Limit.SlackUp ? Findings.NoRoomForMethane(edition, others)
                : given > 0 && Math.Abs(sum - 1) > rules.SumTolerance
                    ? Findings.MethaneReplaced(edition, given, 1 - others)
                : null;
        }

        double gap = Math.Abs(sum - 1) - (Limit.SlackUp - 1);
        if (sum == 0 || (gap > rules.SumTolerance && sumRule != SumRule.Normalise))
        {
            return Findings.SumRefused(edition, sum, rules);
        }

        analysis.DivideFractionsBy(sum);
        return gap > rules.NoticeableGap ? Findings.SumNormalised(edition, sum, rules) : null;
    }
}
