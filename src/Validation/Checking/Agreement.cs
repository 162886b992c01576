namespace GasStandards.Validation;

/// <summary>How far two right implementations may differ.</summary>
internal static class Agreement
{
    /// <summary>The limit for one property, in its unit, given all the standard's results at the point.</summary>
    public static double Of(Edition edition, int index, ReadOnlySpan<double> results)
    {
        var rules = edition.Properties[index];
        int z = edition.IndexOf(GasProperty.Z);
        double ofZ =
            edition.Properties[z] is { AgreementIsRelative: false } absolute && rules.Property.IsVolumetric
                ? absolute.Agreement / results[z]
                : 0;

        // K and the densities are z times or over a factor, so an absolute limit on z admits the same share of them.
        return rules.AgreementIsRelative ? Math.Max(rules.Agreement, ofZ) * Math.Abs(results[index]) : rules.Agreement;
    }
}
