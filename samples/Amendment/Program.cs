using Acme.Metering;
using GasStandards;

// AcmePipeline is generated from coefficients/acme-pipeline.yaml when this project builds.
Console.WriteLine($"{typeof(AcmePipeline)}: {AcmePipeline.EditionId}, table {AcmePipeline.Fingerprint}");

// The gas of GOST 30319.3-96, annex Б, is inside the amended limit.
var gas = AcmePipeline.Gas(
    Composition.FromMolePercent(
        (Component.Methane, 89.27),
        (Component.Ethane, 2.26),
        (Component.Propane, 1.06),
        (Component.Isobutane, 0.01),
        (Component.Nitrogen, 0.04),
        (Component.CarbonDioxide, 4.30),
        (Component.HydrogenSulfide, 3.05),
        (Component.Propylene, 0.01)
    )
);
Console.WriteLine(
    $"density = {gas.At(Pressure.FromMegapascals(9.95), Temperature.FromKelvin(323.15)).Density:F2} kg/m3"
);

// The standard takes this one, and the amendment does not.
if (
    !AcmePipeline.TryGas(
        Composition.FromMolePercent((Component.Methane, 92), (Component.HydrogenSulfide, 8)),
        out _,
        out var refusal
    )
)
{
    Console.WriteLine($"refused: {refusal}");
}
