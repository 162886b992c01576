using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Tables.Schema;
using static GasStandards.Model.Equations.Graphs.Algebra;

namespace GasStandards.Model.Equations.Methods;

/// <summary>
/// The virial coefficients of GERG's model gas: an equivalent hydrocarbon (1), nitrogen (2), carbon dioxide (3),
/// hydrogen (4) and carbon monoxide (5). SGERG-88 (B.12) and (B.28) are GOST 30319.2-2015 (2) and (3) with two more
/// components. <paramref name="factors"/> are whole factors of the cross terms, the multinomial counts included.
/// </summary>
internal sealed class VirialMixture(Formulas formulas, (Expr B13, Expr C113, Expr C114, Expr C123) factors)
{
    /// <summary>The keys of the <c>interaction</c> block that both standards have.</summary>
    public const string Interactions =
        "b12_base b12_curvature b12_temperature b13 c112_base c112_slope c112_temperature c113 c123";

    private readonly NumberBlock _second = formulas.Block("second_virial");
    private readonly NumberBlock _third = formulas.Block("third_virial");
    private readonly NumberBlock _interaction = formulas.Block("interaction");

    public static Quantity HydrocarbonThirdVirial { get; } =
        new(
            "hydrocarbon_third_virial",
            "m6/kmol2",
            "third virial coefficient of the equivalent hydrocarbon",
            QuantityKind.Intermediate
        );

    public static Field[] Blocks(string secondRows, string thirdRows) =>
        [
            BlockShapes.Rows("second_virial", "m3/kmol", BlockShapes.Numbers("b0 b1 b2"), secondRows.Split(' ')),
            BlockShapes.Rows("third_virial", "m6/kmol2", BlockShapes.Numbers("c0 c1 c2"), thirdRows.Split(' ')),
        ];

    /// <summary>
    /// Whether a root of y + b y² + c y³ = 1, with y = 1/z, lies beyond a stretch where pressure falls with density.
    /// It is then a liquid's, which a virial equation does not describe.
    /// </summary>
    public static Expr IsLiquidRoot(Expr b, Expr c, Expr y) => (3 * c < b * b) & (b < 0) & (-b < 3 * c * y);

    /// <summary>B, in m³/kmol.</summary>
    public Expr Second(ModelGas gas, Expr temperature, string at)
    {
        var (h, x1, x2, x3, x4, x5) = gas;
        var t = Polynomial.Of(temperature);
        Polynomial B(string row) => Quadratic(_second.Row(row), "b", t).Named("b" + row + at);

        formulas.Graph.Section(
            $"Second virial coefficient B{(at.Length == 0 ? "" : " at the reference temperature")}: {_second.Clause}; {_interaction.Clause}"
        );
        var b11 = (B("H0") + (h * (B("H1") + (h * B("H2"))))).Named("b11" + at);
        var offset = -_interaction["b12_temperature"] + t;
        var y12 = (_interaction["b12_base"] + (_interaction["b12_curvature"] * (offset * offset))).Named("y12" + at);
        var polynomialTerms =
            (x3 * x3 * B("33"))
            + (x4 * x4 * B("44"))
            + (x5 * x5 * B("55"))
            + (x2 * ((2 * x3 * B("23")) + (2 * x4 * B("24")) + (x2 * B("22"))))
            + (x1 * ((2 * x4 * B("14")) + (2 * x5 * B("15")) + (x1 * b11) + (x2 * (y12 * (b11 + B("22"))))));
        var b13 = Sqrt(b11.Value.Named("b11" + at) * B("33").Value.Named("b33" + at));
        return (polynomialTerms.Named("bMix" + at).Value + ((factors.B13 * x1 * x3).Named("b13Weight") * b13)).Named(
            "b" + at
        );
    }

    /// <summary>C, and the hydrocarbon's own C111, in m⁶/kmol².</summary>
    public (Expr Mixture, Expr Hydrocarbon) Third(ModelGas gas, Expr temperature, string at)
    {
        var (h, x1, x2, x3, x4, x5) = gas;
        var t = Polynomial.Of(temperature);
        Polynomial C(string row) => Quadratic(_third.Row(row), "c", t).Named("c" + row + at);

        formulas.Graph.Section(
            $"Third virial coefficient C{(at.Length == 0 ? "" : " at the reference temperature")}: {_third.Clause}"
        );
        var c111 = (C("H0") + (h * (C("H1") + (h * C("H2"))))).Named("c111" + at);
        var polynomialTerms = (
            (x1 * x1 * x1 * c111)
            + (3 * x1 * x1 * x5 * C("115"))
            + (x2 * x2 * x2 * C("222"))
            + (3 * x2 * x2 * x3 * C("223"))
            + (3 * x2 * x3 * x3 * C("233"))
            + (x3 * x3 * x3 * C("333"))
            + (x4 * x4 * x4 * C("444"))
        ).Named("cMix" + at);

        formulas.Graph.Section("One cube root for each component, w = x C^(1/3)");
        Expr Weighted(Expr x, Polynomial pure, string index) =>
            (x * Cbrt(pure.Value.Named("c" + index + at))).Named("w" + index[0] + at);
        var (w1, w2, w3, w4) = (
            Weighted(x1, c111, "111"),
            Weighted(x2, C("222"), "222"),
            Weighted(x3, C("333"), "333"),
            Weighted(x4, C("444"), "444")
        );

        formulas.Graph.Section($"The cross terms of C: {_interaction.Clause}");
        var y112 = (
            _interaction["c112_base"] + (_interaction["c112_slope"] * (temperature - _interaction["c112_temperature"]))
        ).Named("y112" + at);
        var cross =
            (w2 * ((3 * y112 * (w1 + w2)) + (factors.C123 * w3)))
            + (factors.C113 * w3 * (w1 + w3))
            + (factors.C114 * w4 * w1);
        return ((polynomialTerms.Value + (w1 * cross.Named("cross" + at))).Named("c" + at), c111.Value);
    }

    private static Polynomial Quadratic(NumberBlock row, string letter, Polynomial t) =>
        row[letter + "0"] + (t * (row[letter + "1"] + (row[letter + "2"] * t)));
}

/// <summary>The molar calorific value of the equivalent hydrocarbon, in MJ/kmol, and the five mole fractions.</summary>
internal sealed record ModelGas(
    Expr HydrocarbonCalorificValue,
    Expr Hydrocarbon,
    Expr Nitrogen,
    Expr CarbonDioxide,
    Expr Hydrogen,
    Expr CarbonMonoxide
);
