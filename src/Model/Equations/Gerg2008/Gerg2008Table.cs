using GasStandards.Model.Equations.Helmholtz;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables.Schema;

namespace GasStandards.Model.Equations.Gerg2008;

/// <summary>The blocks of a table of GERG-2008.</summary>
internal sealed class Gerg2008Table(Blocks blocks) : HelmholtzTable(blocks)
{
    /// <summary>The name of the departure function for a weighted pair that has none of its own.</summary>
    public const string Generalised = "generalised";

    private const string Number = "_[1-9][0-9]?$";

    private static readonly string AnyMain = $"({string.Join("|", MainNames)})";
    private static readonly TextShape PureKey = new("a component and a number, like propane_3", $"^{AnyMain}{Number}");

    private static readonly TextShape DepartureKey = new(
        "a pair and a number, like methane+ethane_3 or generalised_3",
        $@"^({AnyMain}\+{AnyMain}|{Generalised}){Number}"
    );

    public Rows<PureFluid> Components { get; } = blocks.ComponentRows<PureFluid>(MainNames, "kg/kmol, K, kmol/m3");
    public Rows<Exponents> LongForm { get; } = blocks.Terms<Exponents>();
    public Rows<Factor> LongTerms { get; } = blocks.Terms<Factor>(PureKey);
    public Rows<Exponents> ShortForm { get; } = blocks.Terms<Exponents>();
    public Rows<Factor> ShortTerms { get; } = blocks.Terms<Factor>(PureKey);
    public Rows<PureTerm> OwnTerms { get; } = blocks.Terms<PureTerm>(PureKey);
    public Rows<DepartureWeight> DepartureWeights { get; } = blocks.Pairs<DepartureWeight>(Main);
    public Rows<DepartureTerm> DepartureTerms { get; } = blocks.Terms<DepartureTerm>(DepartureKey);
    public Rows<ReducingPair> Reducing { get; } = blocks.Pairs<ReducingPair>(Main);
    public LiquidStart LiquidStart { get; } = blocks.Settings.Values<LiquidStart>();

    public override Expr MolarMass(Component component) => Components[component].MolarMass;

    /// <summary>The terms of a component's equation, whichever form it has.</summary>
    public List<PureTerm> TermsOf(Component component)
    {
        IEnumerable<PureTerm> InForm(Rows<Factor> factors, Rows<Exponents> form) =>
            from term in factors.Of(component.Name)
            let exponents = form[term.Number.ToString(System.Globalization.CultureInfo.InvariantCulture)]
            select new PureTerm(term.Row.N, exponents.D, exponents.T, exponents.C);

        var own = OwnTerms.Of(component.Name).Select(term => term.Row);
        List<PureTerm> terms = [.. InForm(LongTerms, LongForm), .. InForm(ShortTerms, ShortForm), .. own];
        return terms.Count > 0 ? terms : throw OwnTerms.Missing($"{component}_1");
    }

    public List<DepartureTerm> DepartureOf(Component first, Component second)
    {
        var own = DepartureTerms.Of($"{first}+{second}").Concat(DepartureTerms.Of($"{second}+{first}")).ToList();
        return [.. (own.Count > 0 ? own : DepartureTerms.Of(Generalised)).Select(term => term.Row)];
    }
}

internal sealed record PureFluid(Expr MolarMass, Expr CriticalTemperature, Expr CriticalDensity);

internal sealed record Exponents([Structural] Expr D, [Structural] Expr T, [Structural] Expr C);

internal sealed record Factor(Expr N);

internal sealed record PureTerm(Expr N, [Structural] Expr D, [Structural] Expr T, [Structural] Expr C);

internal sealed record DepartureWeight(Expr F);

internal sealed record DepartureTerm(
    Expr N,
    [Structural] Expr D,
    [Structural] Expr T,
    [Structural] Expr Eta,
    [Structural] Expr Epsilon,
    [Structural] Expr Beta,
    [Structural] Expr Gamma
);

/// <summary>A reduced density on the liquid branch, near the saturated liquid: densest − thinning / τ.</summary>
internal sealed record LiquidStart(Expr Densest, Expr Thinning);

/// <summary>The betas are not symmetric: they hold for the order in which the row names the pair.</summary>
internal sealed record ReducingPair(Expr BetaV, Expr GammaV, Expr BetaT, Expr GammaT);
