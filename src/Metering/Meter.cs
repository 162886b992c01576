namespace GasStandards.Metering;

/// <summary>
/// A metering point: a method, and the base conditions that volumes are converted to. It takes any analysis that fixes
/// the method's inputs, a composition included. It is thread-safe.
/// </summary>
/// <param name="method">The method that gives z.</param>
/// <param name="baseConditions">Null when no volume is to be converted.</param>
/// <param name="options">The choices in preparing a gas.</param>
public sealed class Meter(Method method, BaseConditions? baseConditions = null, GasOptions? options = null)
{
    // In kg/m³, at 0 °C. It only starts the search for the method's own figure.
    private const double RoughDensityOfAir = 1.3;

    // Tracing an envelope takes milliseconds, and an archive repeats its few gases in any order.
    private const int EnvelopesKept = 251;

    private readonly KeptEnvelope?[] _envelopes = new KeptEnvelope?[EnvelopesKept];

    /// <summary>The method that gives z.</summary>
    public Method Method => method;

    /// <summary>Null when no volume is to be converted.</summary>
    public BaseConditions? BaseConditions => baseConditions;

    /// <summary>The choices in preparing a gas.</summary>
    public GasOptions Options { get; } = options ?? GasOptions.Default;

    /// <summary>
    /// Whether each state is tested against the <see cref="PhaseEnvelope"/> of its composition. One that is not in the
    /// method's phase then gets a warning, and no method uncertainty.
    /// </summary>
    public bool ChecksPhase { get; init; }

    /// <summary>How C₆+ is shared out, for the phase check too; null where it counts as n-hexane.</summary>
    public HexanesPlusSplit? Split { get; init; }

    /// <summary>Does the work that depends on the gas alone. It never throws for bad values.</summary>
    /// <param name="analysis">A composition, measured bulk properties, or both. What is measured wins.</param>
    /// <param name="detectionLimits">
    /// The components that were too little to measure, each with the fraction that it is below. They count as zero,
    /// and a state gets a warning where that could move z by more than the method's uncertainty.
    /// </param>
    public MeteredGas Prepare(GasAnalysis analysis, IReadOnlyDictionary<Component, double>? detectionLimits = null) =>
        new(this, Split?.Apply(analysis) ?? analysis, detectionLimits);

    /// <summary>Adds to an analysis the relative density that goes with a density at 0 °C and 101.325 kPa.</summary>
    public GasAnalysis WithNormalDensity(GasAnalysis analysis, Density normalDensity)
    {
        // The method's density is proportional to the relative density, by its own density of air.
        double measured = normalDensity.KilogramsPerCubicMetre;
        var rough = analysis.With(Input.RelativeDensity, measured / RoughDensityOfAir);
        var normal = Metering.BaseConditions.Normal;
        double density = PastLimits(rough).ValueAt(GasProperty.Density, normal.Pressure, normal.Temperature);

        // Where no such gas exists, preparing it with the rough value gives the refusal its reason.
        double correction = double.IsNaN(density) ? 1 : measured / density;
        return rough.With(Input.RelativeDensity, rough[Input.RelativeDensity] * correction);
    }

    internal PhaseEnvelope EnvelopeOf(GasAnalysis analysis)
    {
        // Nitrogen and carbon dioxide beside a density are no composition, however they are normalised.
        bool isComposition = method.Edition.Composition is not null || Calorimetry.IsComposition(analysis, Options);
        var composition = isComposition ? Calorimetry.ComponentsOf(analysis) : default;
        long slot = (uint)composition.GetHashCode() % EnvelopesKept;
        var kept = _envelopes[slot];
        if (kept is null || kept.Composition != composition)
        {
            kept = new KeptEnvelope(composition, PhaseEnvelope.Of(composition, isComposition ? Options : null));
            _envelopes[slot] = kept;
        }

        return kept.Envelope;
    }

    /// <summary>Prepares a gas that was moved a little, and so may be outside the range or off its sum.</summary>
    internal PreparedGas PastLimits(GasAnalysis analysis)
    {
        bool hasBalance = Options.SumRule == SumRule.MethaneBalance && !analysis.Has(Component.Methane);
        var lenient = new GasOptions
        {
            Extrapolate = true,
            SumRule = hasBalance ? SumRule.MethaneBalance : SumRule.Normalise,
        };
        return method.Prepare(new MethodInputs(method.Edition, analysis, lenient).Analysis, lenient);
    }

    private sealed record KeptEnvelope(GasAnalysis Composition, PhaseEnvelope Envelope);
}
