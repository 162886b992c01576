namespace GasStandards;

/// <summary>Brings a calorific value and a relative density to an edition's own reference conditions (annex D).</summary>
internal static class ReferenceConversions
{
    // The expansion hardly depends on the gas, so each round gains three digits.
    private const int Rounds = 3;

    /// <summary>Converts the analysis in place, or returns the refusal.</summary>
    public static Finding? Convert(Method method, ref GasAnalysis analysis, ReferenceConditions stated)
    {
        var conversions = method.Edition.Conversions;
        if (conversions.FirstOrDefault(row => row.From == stated) is not { } conversion)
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
            var gas = method.Build(
                Scaled(analysis, ratio, ratio / airRatio),
                new GasOptions { Extrapolate = true },
                null
            );
            double next =
                gas.Compute(GasProperty.MolarDensity, to.Pressure, to.Metering)
                / gas.Compute(GasProperty.MolarDensity, from.Pressure, from.Metering);
            if (double.IsNaN(next))
            {
                // No such gas exists; preparing it with the last ratio gives the refusal its reason.
                break;
            }

            ratio = next;
        }

        return Scaled(analysis, ratio, ratio / airRatio);
    }

    private static GasAnalysis Scaled(GasAnalysis analysis, double calorificValue, double relativeDensity)
    {
        foreach (
            var (input, factor) in new[]
            {
                (Input.CalorificValue, calorificValue),
                (Input.RelativeDensity, relativeDensity),
            }
        )
        {
            if (analysis.Has(input))
            {
                analysis[input] *= factor;
            }
        }

        return analysis;
    }
}
