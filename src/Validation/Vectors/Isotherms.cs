namespace GasStandards.Validation.Vectors;

/// <summary>
/// Each gas at a few temperatures, with several pressures on each. Such points tell what depends on the gas alone from
/// what depends on the temperature too, and from what depends on the pressure.
/// </summary>
internal static class Isotherms
{
    public const int PressuresEach = 4;

    // As shares of each range. All gases have the same, which tells what depends on the temperature alone.
    private static readonly double[] Temperatures = [0.15, 0.5, 0.9];
    private static readonly double[] Pressures = [0.25, 0.5, 0.75, 1];

    public static IEnumerable<TestPoint> Of(Sampler sampler, GasAnalysis gas)
    {
        var points =
            from temperature in Temperatures
            from pressure in Pressures
            select sampler.At(gas, pressure, temperature);
        return points.Distinct().Where(sampler.CanExist);
    }
}
