using GasStandards.Model.Graphs;
using GasStandards.Model.Tables.Schema;

namespace GasStandards.Model.Equations.Helmholtz;

/// <summary>The blocks that both parts of AGA Report No. 8 have.</summary>
internal abstract class HelmholtzTable(Blocks blocks)
{
    /// <summary>The components of the equations, in the report's order.</summary>
    public static readonly Component[] Main =
    [
        Component.Methane,
        Component.Nitrogen,
        Component.CarbonDioxide,
        Component.Ethane,
        Component.Propane,
        Component.Isobutane,
        Component.NButane,
        Component.Isopentane,
        Component.NPentane,
        Component.NHexane,
        Component.NHeptane,
        Component.NOctane,
        Component.NNonane,
        Component.NDecane,
        Component.Hydrogen,
        Component.Oxygen,
        Component.CarbonMonoxide,
        Component.Water,
        Component.HydrogenSulfide,
        Component.Helium,
        Component.Argon,
    ];

    protected static readonly string[] MainNames = [.. Main.Select(main => main.Name)];

    public Constants Constants { get; } = blocks.Values<Constants>();
    public Rows<IdealGasRow> IdealGas { get; } = blocks.ComponentRows<IdealGasRow>(MainNames);
    public Rows<Vibrations> Vibrations { get; } = blocks.ComponentRows<Vibrations>(MainNames, "K");

    public Rows<TraceComponent> TraceComponents { get; } =
        blocks.JoiningRows<TraceComponent>(Main, CommonShapes.AnyComponentBut(Main));

    public ReferenceState IdealGasState { get; } = blocks.Settings.Values<ReferenceState>();
    public ReferenceState ReferenceState { get; } = blocks.Settings.Values<ReferenceState>();
    public FittedRange FittedRange { get; } = blocks.Settings.Values<FittedRange>();
    public GasStart GasStart { get; } = blocks.Settings.Values<GasStart>();
    public Iteration Iteration { get; } = blocks.Settings.Values<Iteration>();

    /// <summary>In kg/kmol.</summary>
    public abstract Expr MolarMass(Component component);
}

/// <summary>The equation's gas constant, and the one that the ideal gas's coefficients were fitted with.</summary>
internal sealed record Constants(Expr GasConstant, Expr IdealGasConstant);

internal sealed record IdealGasRow(Expr N1, Expr N2, Expr N3, Expr N4, Expr N5, Expr N6, Expr N7);

internal sealed record Vibrations(
    [MayBeBlank] Expr Theta4,
    [MayBeBlank] Expr Theta5,
    [MayBeBlank] Expr Theta6,
    [MayBeBlank] Expr Theta7
);

internal sealed record TraceComponent(Component Joins);

/// <summary>The temperatures between which generated code takes the ideal gas from a polynomial.</summary>
internal sealed record FittedRange([Structural] Expr Coldest, [Structural] Expr Warmest);

/// <summary>A rough z of a warm gas, from which the density search needs two steps.</summary>
internal sealed record GasStart(Expr A1, Expr A2, Expr A3, Expr B1, Expr B2, Expr B3, Expr C1, Expr C2)
{
    /// <summary>The reduced density at that z, from an ideal gas's.</summary>
    public Expr Delta(Expr ideal, Expr tau)
    {
        var coldness = Powers.Pow(tau, 3) * ideal;
        var repulsion = ideal * (A1 + (A2 + A3 * Powers.Pow(tau, 2)) * ideal);
        var attraction = coldness * (B1 + ideal * (B2 + B3 * ideal));
        var damping = 1 + coldness * (C1 + C2 * ideal);
        return ideal * damping / (1 + repulsion + attraction);
    }
}

/// <summary>See <see cref="DensitySearch"/>.</summary>
internal sealed record Iteration(Expr Tolerance, Expr LoopsAboveTau);
