using System.ComponentModel;
using GasStandards.Kernels;

namespace GasStandards;

/// <summary>
/// One edition, ready to compute, for callers that choose the method at run time. Callers that know their edition
/// use its generated type instead.
/// </summary>
public sealed partial class Method
{
    private readonly GasFactory _create;
    private readonly Screening _screening;

    /// <summary>Joins an edition to the code that evaluates it. Generated code and the interpreter call this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Method(Edition edition, GasFactory create)
    {
        Edition = edition;
        _create = create;
        _screening = new Screening(edition);
        PropertyCount = edition.Properties.Count;
        ValueCount = PropertyCount + edition.StateQuantities.Count;
    }

    /// <summary>The edition's inputs, ranges, uncertainties and errata.</summary>
    public Edition Edition { get; }

    internal int PropertyCount { get; }

    internal int ValueCount { get; }

    // Looking their quantities up by name for each warning would cost several times its wording.
    internal PlacedLimit[] GasLimits => field ??= Inspection.LimitsOn(Edition, Edition.GasQuantities);

    internal PlacedLimit[] StateLimits => field ??= Inspection.LimitsOn(Edition, Edition.StateQuantities);

    /// <summary>
    /// Does the work that depends on the gas alone. It never throws for bad values: the gas then has
    /// <see cref="Status.Refused"/>, and so has every state of it.
    /// </summary>
    public PreparedGas Prepare(GasAnalysis analysis, GasOptions? options = null)
    {
        options ??= GasOptions.Default;
        var finding = _screening.Screen(ref analysis, options);
        if (finding?.Status == Status.Refused)
        {
            return new RefusedGas(new Preparation(this, in analysis, options, finding));
        }

        return Build(in analysis, options, finding);
    }

    /// <inheritdoc/>
    public override string ToString() => Edition.Id;

    /// <summary>
    /// Whether an analysis can go to the equation with nothing to convert and nothing to say. If so, it is normalised.
    /// </summary>
    internal bool Passes(ref GasAnalysis analysis, GasOptions options) =>
        !NeedsConversion(in analysis) && _screening.Passes(ref analysis, options);

    /// <summary>Prepares an analysis as it stands, without normalising it.</summary>
    internal PreparedGas Build(in GasAnalysis analysis, GasOptions options, Finding? warning)
    {
        if (!NeedsConversion(in analysis))
        {
            return _create(new Preparation(this, in analysis, options, warning), in analysis);
        }

        var inputs = WithLumpAsHexane(analysis);
        if (_screening.HasConditionsToConvert(in inputs))
        {
            var refusal = ReferenceConversions.Convert(this, ref inputs);
            if (refusal is not null)
            {
                return new RefusedGas(new Preparation(this, in analysis, options, refusal));
            }
        }

        return _create(new Preparation(this, in analysis, options, warning), in inputs);
    }

    private static GasAnalysis WithLumpAsHexane(GasAnalysis analysis)
    {
        if (!analysis.Has(Component.HexanesPlus))
        {
            return analysis;
        }

        analysis[Component.NHexane] += analysis[Component.HexanesPlus];
        return analysis.Without(Component.HexanesPlus);
    }

    private bool NeedsConversion(in GasAnalysis analysis) =>
        _screening.HasConditionsToConvert(in analysis) || analysis.Has(Component.HexanesPlus);
}
