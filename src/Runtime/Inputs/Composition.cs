namespace GasStandards;

/// <summary>A gas analysis by component. Each factory names its unit, so percent cannot pass for a fraction.</summary>
/// <example><c>Composition.FromMolePercent((Component.Methane, 96), (Component.Ethane, 4))</c></example>
public sealed class Composition
{
    private Composition(GasAnalysis analysis) => Analysis = analysis;

    /// <summary>The same data in the form that every method takes.</summary>
    public GasAnalysis Analysis { get; }

    /// <summary>From mole fractions, in parts of one.</summary>
    /// <exception cref="ArgumentException">A component stands twice.</exception>
    public static Composition FromMoleFractions(params (Component Component, double Fraction)[] parts) =>
        From(parts, 1, byVolume: false);

    /// <summary>From mole percent.</summary>
    /// <exception cref="ArgumentException">A component stands twice.</exception>
    public static Composition FromMolePercent(params (Component Component, double Percent)[] parts) =>
        From(parts, 100, byVolume: false);

    /// <summary>From volume fractions at 20 °C and 101.325 kPa, in parts of one (GOST 30319.3-96, 4.1.3).</summary>
    /// <exception cref="ArgumentException">A component stands twice.</exception>
    public static Composition FromVolumeFractions(params (Component Component, double Fraction)[] parts) =>
        From(parts, 1, byVolume: true);

    /// <summary>From volume percent at 20 °C and 101.325 kPa (GOST 30319.3-96, 4.1.3).</summary>
    /// <exception cref="ArgumentException">A component stands twice.</exception>
    public static Composition FromVolumePercent(params (Component Component, double Percent)[] parts) =>
        From(parts, 100, byVolume: true);

    /// <summary>
    /// Adds a measured density at 20 °C and 101.325 kPa. GOST 30319.3-96 as first issued takes the molar mass of an
    /// analysis by volume from it, by formula (4).
    /// </summary>
    public Composition WithStandardDensity(Density density) =>
        new(Analysis.With(Input.StandardDensity, density.KilogramsPerCubicMetre));

    /// <inheritdoc/>
    public override string ToString() => Analysis.ToString();

    private static Composition From((Component, double)[] parts, double whole, bool byVolume)
    {
        var analysis = new GasAnalysis { IsByVolume = byVolume };
        foreach (var (component, share) in parts)
        {
            if (analysis.Has(component))
            {
                throw new ArgumentException($"{component} stands twice in the composition.", nameof(parts));
            }

            analysis[component] = share / whole;
        }

        return new Composition(analysis);
    }
}
