using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations;

internal enum GasInputKind
{
    Value,
    IsGiven,
    IsByVolume,
    HasReference,
    CombustionTemperature,
    MeteringTemperature,
    MeteringPressure,
}

/// <summary>One thing that an equation reads from a <see cref="GasAnalysis"/>.</summary>
internal readonly record struct GasInput(GasInputKind Kind, Input? Input = null)
{
    public bool IsFlag => Kind is GasInputKind.IsGiven or GasInputKind.IsByVolume or GasInputKind.HasReference;

    /// <summary>Its variable in generated code.</summary>
    public string Name =>
        Kind switch
        {
            GasInputKind.Value => Names.Camel(Input!.Name),
            GasInputKind.IsGiven => "has" + Names.Pascal(Input!.Name),
            _ => Names.Camel(Kind.ToString()),
        };

    /// <summary>Its value as the interpreter holds it.</summary>
    public double Read(in GasAnalysis gas) =>
        Kind switch
        {
            GasInputKind.Value => gas[Input!],
            GasInputKind.IsGiven => Flag(gas.Has(Input!)),
            GasInputKind.IsByVolume => Flag(gas.IsByVolume),
            GasInputKind.HasReference => Flag(gas.ReferenceConditions is not null),
            GasInputKind.CombustionTemperature => gas.ReferenceConditions?.Combustion.Kelvin ?? 0,
            GasInputKind.MeteringTemperature => gas.ReferenceConditions?.Metering.Kelvin ?? 0,
            _ => gas.ReferenceConditions?.Pressure.Megapascals ?? 0,
        };

    private static double Flag(bool holds) => holds ? Machine.True : 0;
}
