using GasStandards.Model.Equations.Helmholtz;
using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations.Detail;

/// <summary>The blocks of a table of AGA8 DETAIL.</summary>
internal sealed class DetailTable(Blocks blocks) : HelmholtzTable(blocks)
{
    public Rows<Term> Terms { get; } = blocks.Terms<Term>();

    public Rows<Characterisation> Components { get; } =
        blocks.ComponentRows<Characterisation>(MainNames, "kg/kmol, K, (m3/kmol)^(1/3), 1, 1, 1, 1, 1");

    public Rows<Pair> Pairs { get; } = blocks.Pairs<Pair>(Main);
    public TermRanges TermRanges { get; } = blocks.Settings.Values<TermRanges>();
    public VapourPressure VapourPressure { get; } = blocks.Settings.Values<VapourPressure>();

    public override Expr MolarMass(Component component) => Components[component].MolarMass;

    /// <summary>The terms whose numbers lie in a range.</summary>
    public List<(string Number, Term Term)> TermsBetween(double first, double last)
    {
        static int NumberOf(string key) => int.Parse(key, System.Globalization.CultureInfo.InvariantCulture);

        return
        [
            .. Terms
                .Keys.Where(key => NumberOf(key) >= first && NumberOf(key) <= last)
                .Select(key => (key, Terms[key])),
        ];
    }
}

/// <summary>The last five are switches: 1 where the term has that parameter of the mixture as a factor.</summary>
internal sealed record Term(
    Expr A,
    [Structural] Expr B,
    [Structural] Expr K,
    [Structural] Expr U,
    [Structural] Expr G,
    [Structural] Expr Q,
    [Structural] Expr F,
    [Structural] Expr S,
    [Structural] Expr W
);

internal sealed record Characterisation(
    Expr MolarMass,
    Expr Energy,
    Expr Size,
    Expr Orientation,
    Expr Quadrupole,
    Expr HighTemperature,
    Expr Dipole,
    Expr Association
);

internal sealed record Pair(Expr Energy, Expr ConformalEnergy, Expr Size, Expr Orientation);

/// <summary>
/// The second virial coefficient has the terms up to one number, and the density series those from another.
/// </summary>
internal sealed record TermRanges([Structural] Expr LastVirial, [Structural] Expr FirstOfSeries);

/// <summary>The critical point in the equation's reduced variables, and the factor of Wilson's correlation.</summary>
internal sealed record VapourPressure(Expr CriticalTau, Expr CriticalZ, Expr Wilson);
