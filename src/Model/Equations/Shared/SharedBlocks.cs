using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations;

// The blocks and rows that several tables have.

/// <summary>In K and MPa.</summary>
internal sealed record ReferenceState(Expr Temperature, Expr Pressure);

/// <summary>A component that counts as a main one in the equation, and keeps its own molar mass.</summary>
internal sealed record JoiningComponent(Expr MolarMass, Component Joins);

internal sealed record CriticalConstants(Expr GasConstant, Expr CriticalZ, Expr CriticalZSlope)
{
    /// <summary>z at the critical point of a fluid with Pitzer's factor.</summary>
    public Expr Z(Expr pitzer) => CriticalZ + CriticalZSlope * pitzer;

    /// <summary>In MPa, from K and m³/kmol.</summary>
    public Expr Pressure(Expr z, Expr temperature, Expr volume) => GasConstant / Units.Kilo * z * temperature / volume;

    public Expr CriticalPressure(Expr pitzer, Expr temperature, Expr volume) =>
        Pressure(Z(pitzer), temperature, volume);
}
