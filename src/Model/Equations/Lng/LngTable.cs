using GasStandards.Model.Graphs;
using GasStandards.Model.Tables.Schema;

namespace GasStandards.Model.Equations.Lng;

/// <summary>The blocks of a table of GOST R 56851-2016.</summary>
internal sealed class LngTable(Blocks blocks)
{
    /// <summary>The key of the row of <see cref="ShapeFactors"/> that holds their constant parts, δ.</summary>
    public const string Delta = "delta";

    /// <summary>The components that the equation works with. Every other joins one of them.</summary>
    public static readonly Component[] Main =
    [
        Component.Methane,
        Component.Ethane,
        Component.Propane,
        Component.Isobutane,
        Component.NButane,
        Component.Isopentane,
        Component.NPentane,
        Component.Nitrogen,
        Component.CarbonDioxide,
    ];

    private static readonly Notation PureVolume = new("critical_volume", "Vc", Units.MolarVolume, "(9)");
    private static readonly string[] MainNames = [.. Main.Select(main => main.Name)];

    public Rows<MainComponent> MainComponents { get; } =
        blocks.ComponentRows<MainComponent>(MainNames, "kg/kmol, K, kg/m3, 1");

    public Rows<Pair> Pairs { get; } = blocks.Pairs<Pair>(Main);
    public Rows<Term> Terms { get; } = blocks.Terms<Term>();
    public Rows<GaussianTerm> GaussianTerms { get; } = blocks.Terms<GaussianTerm>();
    public Rows<ShapeFactors> ShapeFactors { get; } = blocks.ComponentRows<ShapeFactors>([Delta, .. MainNames]);
    public Rows<HeatCapacity> HeatCapacity { get; } = blocks.ComponentRows<HeatCapacity>(MainNames);

    public Rows<JoiningComponent> Components { get; } =
        blocks.JoiningRows<JoiningComponent>(Main, CommonShapes.AnyComponentBut(Main), "kg/kmol");

    public CriticalConstants Constants { get; } = blocks.Values<CriticalConstants>();
    public Iteration Iteration { get; } = blocks.Settings.Values<Iteration>();
    public CloserStart CloserStart { get; } = blocks.Settings.Values<CloserStart>();
    public BubblePoint BubblePoint { get; } = blocks.Settings.Values<BubblePoint>();

    /// <summary>In m³/kmol.</summary>
    public Expr CriticalVolume(Component i) =>
        (MainComponents[i].MolarMass / MainComponents[i].CriticalDensity)
            .Is(PureVolume, i.Name)
            .Named(Mixture.NameFor("volume", i));
}

internal sealed record MainComponent(Expr MolarMass, Expr CriticalTemperature, Expr CriticalDensity, Expr PitzerFactor);

internal sealed record Pair(Expr Alpha, Expr Beta);

internal sealed record Term(Expr B, [Structural] Expr R, [Structural] Expr T, [Structural] Expr G, [Structural] Expr L);

internal sealed record GaussianTerm(
    Expr B,
    [Structural] Expr R,
    [Structural] Expr T,
    [Structural] Expr Alpha,
    [Structural] Expr Beta,
    [Structural] Expr Epsilon,
    [Structural] Expr Gamma
);

internal sealed record ShapeFactors(Expr A1, Expr A2, Expr A3, Expr A4, Expr A5, Expr A6);

internal sealed record HeatCapacity(Expr B0, Expr B1, Expr B2, Expr B3, Expr B4);

internal sealed record Iteration(Expr FirstDensity, Expr DensityTolerance);

internal sealed record CloserStart(Expr Constant, Expr Linear, Expr Quadratic, Expr Compression, Expr BelowTau);

internal sealed record BubblePoint(Expr Wilson, Expr NitrogenActivity, Expr NitrogenIdealAt);
