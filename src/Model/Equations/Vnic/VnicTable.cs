using System.Globalization;
using System.Text.RegularExpressions;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables.Schema;

namespace GasStandards.Model.Equations.Vnic;

/// <summary>The blocks of a table of GOST 30319.3-96.</summary>
internal sealed class VnicTable(Blocks blocks)
{
    /// <summary>The components that the equation works with. Every other joins one of them.</summary>
    public static readonly Component[] Main =
    [
        Component.Methane,
        Component.Ethane,
        Component.Propane,
        Component.NButane,
        Component.Isobutane,
        Component.Nitrogen,
        Component.CarbonDioxide,
        Component.HydrogenSulfide,
    ];

    private const string Power = "(1?[0-9])";

    private static readonly string[] MainNames = [.. Main.Select(main => main.Name)];
    private static readonly TextShape TermKey = new("the powers of a term, like k3_l0", $"^k(?!0){Power}_l{Power}$");

    private static readonly TextShape HeatCapacityKey = new(
        "a main component and a power, like methane_3",
        $"^({string.Join("|", MainNames)})_{Power}$"
    );

    public Rows<Term> Terms { get; } = blocks.Terms<Term>(TermKey);

    public Rows<JoiningComponent> Components { get; } =
        blocks.JoiningRows<JoiningComponent>(Main, CommonShapes.AnyComponent, "kg/kmol");

    public Rows<MainComponent> MainComponents { get; } =
        blocks.ComponentRows<MainComponent>(MainNames, "K, kg/m3, 1, kg/m3, K");

    public Rows<Pair> Pairs { get; } = blocks.Pairs<Pair>(Main);
    public Rows<HeatCapacityTerm> HeatCapacity { get; } = blocks.Terms<HeatCapacityTerm>(HeatCapacityKey);
    public Rows<ViscosityTerm> Viscosity { get; } = blocks.Terms<ViscosityTerm>();
    public CriticalConstants Constants { get; } = blocks.Values<CriticalConstants>();
    public ReferenceState ReferenceState { get; } = blocks.Settings.Values<ReferenceState>();
    public IsobutaneRule Isobutane { get; } = blocks.Settings.Values<IsobutaneRule>();
    public Iteration Iteration { get; } = blocks.Settings.Values<Iteration>();

    public Rows<StandardState> StandardState { get; } =
        blocks.Settings.ComponentRows<StandardState>(CommonShapes.AnyComponent.Words, "kg/m3, 1, 1, MJ/m3");

    /// <summary>The powers of density and of inverse temperature that a key of <see cref="Terms"/> names.</summary>
    public static (int K, int L) PowersOf(string key)
    {
        var powers = Regex.Match(key, TermKey.Pattern).Groups;
        return (Parse(powers[1]), Parse(powers[2]));

        static int Parse(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);
    }
}

internal sealed record Term(Expr A, Expr B);

internal sealed record MainComponent(
    Expr CriticalTemperature,
    Expr CriticalDensity,
    Expr PitzerFactor,
    Expr StandardDensity,
    Expr HeatCapacityTemperature
);

internal sealed record Pair(Expr Temperature, Expr Volume);

internal sealed record HeatCapacityTerm(Expr Alpha, [MayBeBlank] Expr Beta);

internal sealed record ViscosityTerm(
    Expr Factor,
    [Structural] Expr Pitzer,
    [Structural] Expr Density,
    [Structural] Expr Temperature
);

internal sealed record IsobutaneRule(Expr AloneBelow, Expr TogetherAtMost);

internal sealed record Iteration(Expr DensityTolerance);

internal sealed record StandardState(Expr IdealDensity, Expr Z, Expr SummationFactor, [MayBeBlank] Expr CalorificValue);
