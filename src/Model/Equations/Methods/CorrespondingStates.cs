using GasStandards.Model.Equations.Graphs;
using static GasStandards.Model.Equations.Graphs.Algebra;

namespace GasStandards.Model.Equations.Methods;

/// <summary>The formulas that GOST 30319.3-96 and GOST R 56851-2016 have in common.</summary>
internal static class CorrespondingStates
{
    /// <summary>Σ x_i x_j f(i, j) over all pairs, for an f that is symmetric.</summary>
    public static Expr Mix(IReadOnlyList<Expr> x, Func<int, int, Expr> pair, string name) =>
        x.Select(
                (own, i) =>
                    (
                        own
                        * (
                            (own * pair(i, i))
                            + (2 * x.Select((other, j) => j > i ? other * pair(i, j) : own.Graph.Zero).Sum(own.Graph))
                        )
                    ).Named(name + "Row" + (i + 1).ToString(System.Globalization.CultureInfo.InvariantCulture))
            )
            .Sum(x[0].Graph)
            .Named(name);

    /// <summary>The volume of a pair whose diameter is the mean of its components'.</summary>
    public static Expr MeanVolume(Expr first, Expr second) =>
        first == second
            ? first
            : Power((Cbrt(first).NamedAfter(first, "Root") + Cbrt(second).NamedAfter(second, "Root")) / 2, 3);

    public static Expr GeometricMean(Expr first, Expr second) => first == second ? first : Sqrt(first * second);

    /// <summary>A pair's parameter, in whichever order its row names the two; null when it has none.</summary>
    public static Expr? PairParameter(NumberBlock pairs, Component first, Component second, string column) =>
        pairs.Row($"{first}+{second}").Find(column) ?? pairs.Row($"{second}+{first}").Find(column);

    public static string PairName(string name, Component first, Component second) =>
        name + Names.Pascal($"{first} {second}");

    /// <summary>The fractions of the components that join <paramref name="main"/>, summed.</summary>
    public static Expr Joining(NumberBlock components, Component main, Func<string, Expr> fraction) =>
        components
            .Rows.Where(row => row.Word("joins") == main.Name)
            .Select(row => fraction(row.Key))
            .Sum(components.Formulas.Graph);

    /// <summary>
    /// The speed of sound and the isentropic exponent: GOST R 56851-2016 (17) and (18), which are GOST 30319.3-96 (5),
    /// (7), (8) and (14) put together. <paramref name="idealHeatCapacity"/> is cp/R.
    /// </summary>
    public static void BuildAcoustics(Formulas formulas, Complexes complexes, Expr idealHeatCapacity)
    {
        var (a0, a1, a2, a3) = complexes;
        var stiffness = (
            1 + a1 + (Power(1 + a2, 2) / (idealHeatCapacity - 1 + a3).Named("isochoricHeatCapacity"))
        ).Named("stiffness");
        var gasConstant = (1000 * formulas.Block("constants")["gas_constant"] / formulas["molar_mass"]).Named(
            "specificGasConstant"
        );
        formulas[GasProperty.SpeedOfSound] = Sqrt(gasConstant * formulas.Temperature * stiffness);
        formulas[GasProperty.IsentropicExponent] = stiffness / formulas[GasProperty.Z];
        formulas.Expose("a0", a0);
        formulas.Expose("a1", a1);
        formulas.Expose("a2", a2);
        formulas.Expose("a3", a3);
    }
}

/// <summary>The dimensionless complexes: z − 1; ∂(ρz)/∂ρ − 1; ∂(Tz)/∂T − 1; and the residual cv/R.</summary>
internal sealed record Complexes(Expr A0, Expr A1, Expr A2, Expr A3);
