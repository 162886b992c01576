using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Powers;
using static GasStandards.Model.Graphs.Regrouping;

namespace GasStandards.Model.Equations;

/// <summary>
/// The virial coefficients of GERG's model gas: an equivalent hydrocarbon (1), nitrogen (2) and carbon dioxide (3).
/// These are GOST 30319.2-2015 (2) and (3); SGERG-88 (B.12) and (B.28) add two more components to them.
/// </summary>
/// <param name="b">The rows of the second coefficient.</param>
/// <param name="c">The rows of the third.</param>
/// <param name="y">How the unlike pairs with nitrogen change with temperature.</param>
/// <param name="factors">Whole factors of the other cross terms, the multinomial counts included.</param>
internal sealed class VirialMixture(ISecondVirial b, IThirdVirial c, IInteraction y, CrossFactors factors)
{
    public static Quantity EquivalentHydrocarbon { get; } =
        new("equivalent_hydrocarbon", "", "mole fraction of the equivalent hydrocarbon", QuantityKind.Characteristic);

    public static Quantity HydrocarbonMolarMass { get; } =
        new(
            "hydrocarbon_molar_mass",
            "kg/kmol",
            "molar mass of the equivalent hydrocarbon",
            QuantityKind.Characteristic
        );

    /// <summary>The result z, for a limit on how dense a fluid the truncated series is trusted with.</summary>
    public static Quantity Z { get; } = new(GasProperty.Z.Name, "", "z", QuantityKind.Intermediate);

    public static Quantity HydrocarbonThirdVirial { get; } =
        new(
            "hydrocarbon_third_virial",
            "m6/kmol2",
            "third virial coefficient of the equivalent hydrocarbon",
            QuantityKind.Intermediate
        );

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

    /// <summary>B, in m³/kmol.</summary>
    public Expr Second(ModelGas gas, Expr t)
    {
        var (h, x1, x2, x3) = gas;
        var b11 = Regroup(b.H0.At(t) + h * (b.H1.At(t) + h * b.H2.At(t)), t);
        var b22 = b.B22.At(t);
        var b23 = b.B23.At(t);
        var b33 = b.B33.At(t);
        var y12 = y.B12Base + y.B12Curvature * Pow(y.B12Temperature - t, 2);
        var b13 = Sqrt(b11 * b33);
        var withHydrocarbon = x1 * b11 + x2 * (y12 * (b11 + b22)) + factors.B13 * x3 * b13;
        var withNitrogen = x2 * b22 + 2 * x3 * b23;
        var secondVirial = Regroup(x1 * withHydrocarbon + x2 * withNitrogen + x3 * x3 * b33, t);
        Label([b11, b22, b23, b33, y12, b13, secondVirial]);
        return secondVirial;
    }

    /// <summary>The hydrocarbon's own third coefficient, C111, in m⁶/kmol².</summary>
    public Expr Hydrocarbon(ModelGas gas, Expr t)
    {
        var h = gas.HydrocarbonCalorificValue;
        return Regroup(c.H0.At(t) + h * (c.H1.At(t) + h * c.H2.At(t)), t).Named("c111");
    }

    /// <summary>C, in m⁶/kmol².</summary>
    public Expr Third(ModelGas gas, Expr t)
    {
        var (_, x1, x2, x3) = gas;
        var c111 = Hydrocarbon(gas, t);
        var c222 = c.C222.At(t);
        var c333 = c.C333.At(t);
        var like = Pow(x1, 3) * c111 + Pow(x2, 3) * c222 + Pow(x3, 3) * c333;
        var unlike = 3 * x2 * x2 * x3 * c.C223.At(t) + 3 * x2 * x3 * x3 * c.C233.At(t);
        var tabulated = Regroup(like + unlike, t);

        t.Graph.Step("The cross terms of C are products of w = x C^(1/3), one for each component");
        var w1 = x1 * Cbrt(c111);
        var w2 = x2 * Cbrt(c222);
        var w3 = x3 * Cbrt(c333);

        t.Graph.Step("The cross terms of C");
        var y112 = y.C112Base + y.C112Slope * (t - y.C112Temperature);
        var withNitrogen = w2 * (3 * y112 * (w1 + w2) + factors.C123 * w3);
        var withDioxide = factors.C113 * w3 * (w1 + w3);
        var thirdVirial = tabulated + w1 * (withNitrogen + withDioxide);
        Label([c222, c333, tabulated, w1, w2, w3, y112, withNitrogen, withDioxide, thirdVirial]);
        return thirdVirial;
    }
}

/// <summary>The molar calorific value of the equivalent hydrocarbon, in MJ/kmol, and three mole fractions.</summary>
internal sealed record ModelGas(Expr HydrocarbonCalorificValue, Expr Hydrocarbon, Expr Nitrogen, Expr CarbonDioxide);

internal sealed record CrossFactors(Expr B13, Expr C113, Expr C123);
