using GasStandards.Model.Graphs;
using static GasStandards.Model.Equations.Common;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Powers;
using static GasStandards.Model.Graphs.Regrouping;

namespace GasStandards.Model.Equations;

/// <summary>
/// The virial coefficients of GERG's model gas: an equivalent hydrocarbon (1), nitrogen (2) and carbon dioxide (3).
/// These are GOST 30319.2-2015 (2) and (3); SGERG-88 (B.12) and (B.28) add two more components to them.
/// </summary>
/// <param name="b">The rows of the second coefficient, by their printed indices.</param>
/// <param name="c">The rows of the third.</param>
/// <param name="y">How the unlike pairs with nitrogen change with temperature.</param>
/// <param name="factors">The same for the other cross terms.</param>
/// <param name="printed">For a symbol of SGERG-88, the standard's own symbol and its formula's number.</param>
internal sealed class VirialMixture(
    Rows<SecondVirialRow> b,
    Rows<ThirdVirialRow> c,
    IInteraction y,
    CrossFactors factors,
    Func<string, (string Symbol, string Clause)> printed
)
{
    public static Quantity EquivalentHydrocarbon { get; } =
        Characteristic("equivalent_hydrocarbon", "", "mole fraction of the equivalent hydrocarbon");

    public static Quantity HydrocarbonMolarMass { get; } =
        Characteristic("hydrocarbon_molar_mass", "kg/kmol", "molar mass of the equivalent hydrocarbon");

    public static Quantity HydrocarbonCalorificValue { get; } =
        Characteristic("hydrocarbon_calorific_value", "MJ/kmol", "molar calorific value of the equivalent hydrocarbon");

    /// <summary>The result z, for a limit on how dense a fluid the truncated series is trusted with.</summary>
    public static Quantity Z { get; } = Intermediate(GasProperty.Z.Name, "", "z");

    public static Quantity HydrocarbonThirdVirial { get; } =
        Intermediate("hydrocarbon_third_virial", "m6/kmol2", "third virial coefficient of the equivalent hydrocarbon");

    /// <summary>
    /// Whether a root of y + b y² + c y³ = 1, with y = 1/z, lies beyond a stretch where pressure falls with density.
    /// It is then a liquid's, which a virial equation does not describe.
    /// </summary>
    public static Expr IsLiquidRoot(Expr b, Expr c, Expr y)
    {
        var tripleC = 3 * c;
        var isLiquidRoot = (tripleC < b * b) & (b < 0) & (-b < tripleC * y);
        Label([tripleC, isLiquidRoot]);
        return isLiquidRoot;
    }

    /// <summary>The terms of B, in m³/kmol.</summary>
    public Expr SecondTerms(ModelGas gas, Expr t)
    {
        var (h, x1, x2, x3) = gas;
        var b11 = Second("11", Regroup(Quadratic(h, b["H0"].At(t), b["H1"].At(t), b["H2"].At(t)), t));
        var b22 = TabulatedSecond("22", t);
        var b23 = TabulatedSecond("23", t);
        var b33 = TabulatedSecond("33", t);
        var y12 = Factor("second", "y12", y.B12Base + y.B12Curvature * Pow(y.B12Temperature - t, 2));
        var b12 = Second("12", y12 * (b11 + b22) / 2);
        var b13 = Second("13", factors.B13 * Sqrt(b11 * b33));
        var withHydrocarbon = Pow(x1, 2) * b11 + 2 * x1 * x2 * b12 + 2 * x1 * x3 * b13;
        var others = Pow(x2, 2) * b22 + 2 * x2 * x3 * b23 + Pow(x3, 2) * b33;
        return Regroup(withHydrocarbon + others, t);
    }

    /// <summary>The hydrocarbon's own third coefficient, C111, in m⁶/kmol².</summary>
    public Expr Hydrocarbon(ModelGas gas, Expr t) =>
        Third("111", Regroup(Quadratic(gas.HydrocarbonCalorificValue, c["H0"].At(t), c["H1"].At(t), c["H2"].At(t)), t));

    /// <summary>The terms of C, in m⁶/kmol².</summary>
    public Expr ThirdTerms(ModelGas gas, Expr t)
    {
        var (_, x1, x2, x3) = gas;
        var c111 = Hydrocarbon(gas, t);
        var c222 = TabulatedThird("222", t);
        var c333 = TabulatedThird("333", t);
        var c223 = TabulatedThird("223", t);
        var c233 = TabulatedThird("233", t);
        var y112 = Factor("third", "y112", y.C112Base + y.C112Slope * (t - y.C112Temperature));
        var c112 = Third("112", y112 * GeometricMean(c111, c111, c222));
        var c122 = Third("122", y112 * GeometricMean(c111, c222, c222));
        var c113 = Third("113", factors.C113 * GeometricMean(c111, c111, c333));
        var c133 = Third("133", factors.C113 * GeometricMean(c111, c333, c333));
        var c123 = Third("123", factors.C123 * GeometricMean(c111, c222, c333));
        var like = Pow(x1, 3) * c111 + Pow(x2, 3) * c222 + Pow(x3, 3) * c333;
        var ofInerts = 3 * Pow(x2, 2) * x3 * c223 + 3 * x2 * Pow(x3, 2) * c233;
        var withNitrogen = 3 * Pow(x1, 2) * x2 * c112 + 3 * x1 * Pow(x2, 2) * c122;
        var withDioxide = 3 * Pow(x1, 2) * x3 * c113 + 3 * x1 * Pow(x3, 2) * c133;
        var tabulated = Regroup(like + ofInerts, t);

        // The same sum, collected by powers of the hydrocarbon's cube root.
        var (root1, root2, root3) = (Cbrt(c111), Cbrt(c222), Cbrt(c333));
        var ofRoot1Squared = 3 * Pow(x1, 2) * x2 * (y112 * root2) + 3 * Pow(x1, 2) * x3 * factors.C113 * root3;
        var ofRoot3 = 3 * x1 * Pow(x3, 2) * factors.C113 * root3 + 6 * x1 * x2 * x3 * factors.C123 * root2;
        var ofRoot1 = 3 * x1 * Pow(x2, 2) * (y112 * root2 * root2) + root3 * ofRoot3;
        var collected = tabulated + root1 * (ofRoot1 + root1 * ofRoot1Squared);
        return (tabulated + withNitrogen + withDioxide + 6 * x1 * x2 * x3 * c123).OrRearranged(collected);
    }

    /// <summary>Declares the second coefficient of a pair, such as 12, or without indices that of the gas.</summary>
    public Expr Second(string indices, Expr value) => Declared("second_virial", "B", indices, Units.MolarVolume, value);

    /// <summary>The same for the third coefficient.</summary>
    public Expr Third(string indices, Expr value) => Declared("third_virial", "C", indices, "m6/kmol2", value);

    /// <summary>Declares a second coefficient that has a row in the table, at a temperature.</summary>
    public Expr TabulatedSecond(string indices, Expr t) => Second(indices, b[indices].At(t));

    public Expr TabulatedThird(string indices, Expr t) => Third(indices, c[indices].At(t));

    private Expr Factor(string order, string key, Expr value) => Declared(order + "_virial_factor", key, "", "", value);

    private Expr Declared(string name, string letter, string indices, string unit, Expr value)
    {
        var (symbol, clause) = printed(letter + indices);
        return value.Is(indices.Length == 0 ? name : $"{name}_{indices}", symbol, unit, clause);
    }
}

/// <summary>The molar calorific value of the equivalent hydrocarbon, in MJ/kmol, and three mole fractions.</summary>
internal sealed record ModelGas(Expr HydrocarbonCalorificValue, Expr Hydrocarbon, Expr Nitrogen, Expr CarbonDioxide);

internal sealed record CrossFactors(Expr B13, Expr C113, Expr C123);
