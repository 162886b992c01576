namespace GasStandards.Model.Equations;

/// <summary>Test points for the virial equations, whose limits admit gases that cannot exist.</summary>
internal static class VirialSampling
{
    // What 4.4.2 of GOST R 8.769-2011 admits of methane and of ethane to pentanes, and the mean molar mass of those.
    private const double LeastMethane = 0.5;
    private const double MostHeavier = 0.27;
    private const double MethaneMolarMass = 16.043;
    private const double HeavierMolarMass = 35;

    public static Sampling Rules { get; } =
        new()
        {
            IsReal = IsReal,

            // Denser gases are near condensing, and there SGERG-88's printed iteration gives up.
            LeastZ = 0.6,

            // SGERG-88 takes less hydrogen than this for none, which other programs may rightly not know.
            LeastOptional = 0.001,
        };

    private static bool IsReal(PreparedGas gas)
    {
        double hydrocarbon = gas.Characteristic(VirialMixture.EquivalentHydrocarbon.Name);
        double molarMass = gas.Characteristic(VirialMixture.HydrocarbonMolarMass.Name);
        double heavier = hydrocarbon * (molarMass - MethaneMolarMass) / (HeavierMolarMass - MethaneMolarMass);
        bool hasNitrogen = gas.Analysis.Has(Component.Nitrogen) || gas.Characteristic(Component.Nitrogen.Name) >= 0;
        return heavier is >= 0 and <= MostHeavier && hydrocarbon - heavier >= LeastMethane && hasNitrogen;
    }
}
