namespace GasStandards.Validation.Checking;

/// <summary>How far two right implementations may differ.</summary>
internal static class Agreement
{
    /// <summary>The limit for one property, in its unit, given all the standard's results at the point.</summary>
    public static double Of(Edition edition, int index, ReadOnlySpan<double> results)
    {
        var rules = edition.Properties[index];
        if (!rules.AgreementIsRelative)
        {
            return rules.Agreement;
        }

        // K and the densities are z times or over a factor, so an absolute limit on z admits the same share of them.
        double share = rules.Agreement;
        if (rules.Property.IsVolumetric && IsAbsoluteOnZ(edition))
        {
            int z = edition.IndexOf(GasProperty.Z);
            share = Math.Max(share, edition.Properties[z].Agreement / results[z]);
        }

        return share * Math.Abs(results[index]);
    }

    /// <summary>Whether the standard names a limit on z itself.</summary>
    public static bool IsAbsoluteOnZ(Edition edition) =>
        !edition.Properties[edition.IndexOf(GasProperty.Z)].AgreementIsRelative;
}
