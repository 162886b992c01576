namespace GasStandards.Metering;

/// <summary>
/// Where a fluid of one composition is a gas, a liquid or both, by GERG-2008. Making it traces the border of the
/// two-phase region once, so each state is then a look-up. It is immutable and thread-safe.
/// </summary>
public sealed class PhaseEnvelope
{
    // Water is set apart from the rest, which holds while it is a minor component.
    private const double MostWater = 0.1;
    private const int DewPointDecimals = 2;

    private static readonly PhaseResult Unknown = new(Phase.Unknown, DewPoint: null, Condensate.Unknown);

    private readonly DryEnvelope? _dry;
    private readonly WaterLine? _water;
    private readonly Finding _whenUnknown = PhaseFindings.NotSettled;

    private PhaseEnvelope(PreparedGas prepared)
    {
        if (prepared.Status == Status.Refused)
        {
            _whenUnknown = PhaseFindings.NotCovered(prepared.Findings[0].Message);
            return;
        }

        var feed = (Gerg2008)prepared;
        double[] fractions = new double[Mixture.Width];
        feed.MixtureFractions(fractions);
        double water = fractions[Mixture.WaterPlace];
        if (water > MostWater)
        {
            _whenUnknown = PhaseFindings.NotCovered("The test is not made for more than 10 % of water.");
            return;
        }

        fractions[Mixture.WaterPlace] = 0;
        _dry = new DryEnvelope(fractions);
        _water = water > 0 ? new WaterLine(feed) : null;
    }

    /// <summary>What every user of a result should know, in two sentences.</summary>
    public static string Caveat =>
        "The dew point hangs on the heaviest traces, and so on how C6+ is split. Hydrates and solids are not covered.";

    /// <summary>The border of the two-phase region without water, as up to two lines that may overlap.</summary>
    public IReadOnlyList<IReadOnlyList<EnvelopePoint>> HydrocarbonLines =>
        [.. (_dry?.Lines ?? []).Select(line => line.Points).Where(points => points.Count > 0)];

    /// <summary>The dew line of water above 235 K; empty for a dry gas.</summary>
    public IReadOnlyList<EnvelopePoint> WaterLine => [.. _water?.Points ?? []];

    /// <summary>Where dew points give way to bubble points; null for a fluid that has no such place.</summary>
    public EnvelopePoint? CriticalPoint => _dry?.CriticalPoint;

    /// <inheritdoc cref="Of(GasAnalysis, GasOptions?)"/>
    public static PhaseEnvelope Of(Composition composition) => Of(composition.Analysis);

    /// <summary>
    /// Traces the envelope of a composition. It never throws for bad values: every state is then
    /// <see cref="Phase.Unknown"/>, and <see cref="FindingFor"/> says why.
    /// </summary>
    public static PhaseEnvelope Of(GasAnalysis composition, GasOptions? options = null)
    {
        var componentsAlone = composition
            .Without(Input.CalorificValue)
            .Without(Input.RelativeDensity)
            .Without(Input.StandardDensity);
        componentsAlone.ReferenceConditions = null;
        return new PhaseEnvelope(Gerg2008.Method.Prepare(componentsAlone, options));
    }

    /// <summary>The phase at one state, and the highest dew point at its pressure.</summary>
    public PhaseResult At(Pressure pressure, Temperature temperature)
    {
        if (_dry is null || !Mixture.Covers(pressure.Megapascals, temperature.Kelvin))
        {
            return Unknown;
        }

        double logPressure = Math.Log(pressure.Megapascals);
        double ofHydrocarbons = _dry.DewPointAt(logPressure);
        double ofWater = _water?.DewPointAt(logPressure) ?? 0;
        var phase =
            temperature.Kelvin < ofWater
                ? Phase.TwoPhase
                : _dry.ByLines(logPressure, temperature.Kelvin, ofHydrocarbons);
        if (phase == Phase.Unknown)
        {
            phase = _dry.ByTangentPlane(pressure.Megapascals, temperature.Kelvin);
        }

        if (double.IsNaN(ofWater) && phase != Phase.TwoPhase)
        {
            return Unknown;
        }

        double dewPoint = Math.Max(ofHydrocarbons, ofWater);
        if (double.IsNaN(dewPoint) || dewPoint == 0)
        {
            return new PhaseResult(phase, DewPoint: null, dewPoint == 0 ? Condensate.None : Condensate.Unknown);
        }

        var condensate = ofWater > ofHydrocarbons ? Condensate.Water : Condensate.Hydrocarbons;
        return new PhaseResult(phase, Temperature.FromKelvin(Math.Round(dewPoint, DewPointDecimals)), condensate);
    }

    /// <summary>
    /// The warning that an edition's results get in this phase; null when the edition is made for it.
    /// </summary>
    public Finding? FindingFor(PhaseResult result, Edition edition) =>
        (result.Phase, edition.Describes) switch
        {
            (Phase.Unknown, _) => _whenUnknown,
            (Phase.TwoPhase, _) => PhaseFindings.TwoPhases(result.Condensate),
            (Phase.Liquid, FluidKind.Gas) => PhaseFindings.LiquidForGasMethod,
            (Phase.Gas, FluidKind.Liquid) => PhaseFindings.GasForLiquidMethod,
            _ => null,
        };

    /// <summary>
    /// <see cref="PreparedGas.UncertaintyAt"/> for a gas of this composition, but with no figure for the method where
    /// <see cref="FindingFor"/> has a warning.
    /// </summary>
    /// <exception cref="RefusedException">The method refuses the gas, the state or an error.</exception>
    public IReadOnlyList<PropertyUncertainty> UncertaintyAt(
        PreparedGas gas,
        Pressure pressure,
        Temperature temperature,
        InputErrors? errors = null
    )
    {
        var uncertainties = gas.UncertaintyAt(pressure, temperature, errors);
        var warning = FindingFor(At(pressure, temperature), gas.Edition);
        return [.. uncertainties.Select(each => each.VoidedBy(warning))];
    }
}
