namespace GasStandards.Metering;

/// <summary>The lumps in which a chromatograph reports an alkane and all that is heavier.</summary>
public static class HeavyEnds
{
    /// <summary>
    /// Adds C₆+ to C₁₀+ to an analysis. It counts as its lightest member, unless a <see cref="HexanesPlusSplit"/>
    /// shares out C₆+.
    /// </summary>
    /// <param name="analysis">The other components.</param>
    /// <param name="carbons">The atoms of carbon in the lightest member, such as 7 for C₇+.</param>
    /// <param name="fraction">The lump's fraction, in parts of one.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="carbons"/> is not from 6 to 10.</exception>
    public static GasAnalysis WithHeavyEnd(this GasAnalysis analysis, int carbons, double fraction)
    {
        var member = carbons switch
        {
            6 => Component.HexanesPlus,
            7 => Component.NHeptane,
            8 => Component.NOctane,
            9 => Component.NNonane,
            10 => Component.NDecane,
            _ => throw new ArgumentOutOfRangeException(nameof(carbons), carbons, "A heavy end is C6+ to C10+."),
        };
        return analysis.With(member, analysis[member] + fraction);
    }
}

/// <summary>How C₆+ is shared among n-hexane, n-heptane and n-octane, such as 47, 36 and 17.</summary>
public sealed class HexanesPlusSplit
{
    private readonly (Component Member, double Share)[] _shares;

    /// <summary>Takes the shares by mole, in any one unit.</summary>
    /// <exception cref="ArgumentException">A share is negative or not finite, or all are zero.</exception>
    public HexanesPlusSplit(double hexane, double heptane, double octane)
    {
        double sum = hexane + heptane + octane;
        if (hexane < 0 || heptane < 0 || octane < 0 || sum is not (> 0 and <= double.MaxValue))
        {
            throw new ArgumentException("The shares of C6+ must be finite and not negative, and one above zero.");
        }

        _shares =
        [
            (Component.NHexane, hexane / sum),
            (Component.NHeptane, heptane / sum),
            (Component.NOctane, octane / sum),
        ];
    }

    /// <summary>A copy in which <see cref="Component.HexanesPlus"/> is added to the three alkanes.</summary>
    public GasAnalysis Apply(GasAnalysis analysis)
    {
        // A lump that is no fraction stays, to be refused by its own name.
        double lump = analysis[Component.HexanesPlus];
        if (lump is not (> 0 and <= 1))
        {
            return analysis;
        }

        foreach (var (member, share) in _shares.Where(part => part.Share > 0))
        {
            analysis[member] += share * lump;
        }

        return analysis.Without(Component.HexanesPlus);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(
            ", ",
            _shares.Select(part => FormattableString.Invariant($"{100 * part.Share:0.##} % {part.Member}"))
        );
}
