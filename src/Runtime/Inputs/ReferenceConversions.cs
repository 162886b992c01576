namespace GasStandards;

/// <summary>
/// Brings a calorific value and a relative density to an edition's own reference conditions (annex D).
/// </summary>
internal static class ReferenceConversions
{
    // The expansion hardly depends on the gas, so each round gains three digits.
    private const int Rounds = 3;

    /// <summary>Converts an analysis that states its conditions, in place, or returns the refusal.</summary>
    public static Finding? Convert(Method method, ref GasAnalysis analysis)
    {
        var stated = analysis.ReferenceConditions!;
        var conversions = method.Edition.Conversions;
        var conversion = conversions.FirstOrDefault(row => row.From == stated);
        if (conversion is null)
        {
            return Findings.NoConversion(method.Edition, stated);
        }

        analysis.ReferenceConditions = null;
        analysis = conversion.AirDensityRatio is { } airRatio
            ? ByMolarVolumes(method, analysis, stated, conversions[0].From, airRatio)
            : Scaled(analysis, conversion.CalorificValueFactor ?? 1, conversion.RelativeDensityFactor ?? 1);
        return null;
    }

    // Only the metering state differs, so both inputs follow the ratio of the gas's molar volumes in the two states.
    private static GasAnalysis ByMolarVolumes(
        Method method,
        GasAnalysis analysis,
        ReferenceConditions from,
        ReferenceConditions to,
        double airRatio
    )
    {
        double ratio = airRatio;
        for (int round = 0; round < Rounds; round++)
        {
            var estimate = Scaled(analysis, ratio, ratio / airRatio);
            var gas = method.Build(estimate, GasOptions.PastLimits, warning: null);
            double ownDensity = gas.Compute(GasProperty.MolarDensity, to.Pressure, to.Metering);
            double statedDensity = gas.Compute(GasProperty.MolarDensity, from.Pressure, from.Metering);
            double next = ownDensity / statedDensity;
            if (double.IsNaN(next))
            {
                // No such gas exists; preparing it with the last ratio gives the refusal its reason.
                break;
            }

            ratio = next;
        }

        return Scaled(analysis, ratio, ratio / airRatio);
    }

    private static GasAnalysis Scaled(GasAnalysis analysis, double calorificValueFactor, double relativeDensityFactor)
    {
        if (analysis.Has(Input.CalorificValue))
        {
            analysis[Input.CalorificValue] *= calorificValueFactor;
        }

        if (analysis.Has(Input.RelativeDensity))
        {
            analysis[Input.RelativeDensity] *= relativeDensityFactor;
        }

        return analysis;
    }
}
