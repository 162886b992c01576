using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Powers;
using static GasStandards.Model.Graphs.Regrouping;

namespace GasStandards.Model.Equations.Sgerg88;

/// <summary>What hydrogen (4), and the carbon monoxide (5) that goes with it, add to GERG's model gas.</summary>
internal sealed class Sgerg88Mixture
{
    private readonly Sgerg88Table _table;
    private readonly VirialMixture _virial;
    private readonly Expr _hasHydrogen;

    public Sgerg88Mixture(Formulas formulas, Sgerg88Table table)
    {
        var y = table.Interaction;
        var constants = table.Constants;
        _table = table;
        _virial = new(table.SecondVirial, table.ThirdVirial, y, new(y.B13, y.C113, y.C123), Printed);

        formulas.Heading("4.2, (B.2): hydrogen, and the carbon monoxide that goes with it");
        var given = formulas.Input(Component.Hydrogen);
        X4 = Select(given < table.Hydrogen.Threshold, formulas.Graph.Zero, given)
            .Is("model_hydrogen", "x4", "", "(B.18)");
        _hasHydrogen = (X4 > 0).Named("hasHydrogen");
        X5 = (table.Characterisation.CarbonMonoxidePerHydrogen * X4).Is("model_carbon_monoxide", "x5", "", "(B.2)");
        var heat = X4 * constants.HydrogenCalorificValue + X5 * constants.CarbonMonoxideCalorificValue;
        MinorHeat = heat.Is("minor_calorific_value", "H45", "MJ/kmol", "(B.6)");
        MinorMass = X4 * constants.HydrogenMolarMass + X5 * constants.CarbonMonoxideMolarMass;
        Label([MinorMass]);
    }

    public Expr X4 { get; }

    public Expr X5 { get; }

    /// <summary>Their share of the molar calorific value.</summary>
    public Expr MinorHeat { get; }

    /// <summary>Their share of the molar mass.</summary>
    public Expr MinorMass { get; }

    /// <summary>Declares the parts of a model gas. Nitrogen is the rest, by (B.7).</summary>
    public ModelGas Model(Expr heat, Func<Expr, Expr> hydrocarbonFor, Expr carbonDioxide)
    {
        var x3 = carbonDioxide.Is("model_carbon_dioxide", "x3", "", "(B.17)");
        var h = heat.Is(VirialMixture.HydrocarbonCalorificValue, "HCH", "(B.5) to (B.11)");
        var x1 = hydrocarbonFor(h).Is(VirialMixture.EquivalentHydrocarbon, "x1", "(B.6)");
        var x2 = (1 - x3 - X4 - X5 - x1).Is("model_nitrogen", "x2", "", "(B.7)");
        return new ModelGas(h, x1, x2, x3);
    }

    public Expr Second(ModelGas gas, Expr t)
    {
        t.Graph.Heading("(B.12) to (B.24): the second virial coefficient");
        var withoutHydrogen = _virial.SecondTerms(gas, t);

        var (_, x1, x2, _) = gas;
        var b14 = _virial.TabulatedSecond("14", t);
        var b15 = _virial.TabulatedSecond("15", t);
        var b24 = _virial.TabulatedSecond("24", t);
        var b44 = _virial.TabulatedSecond("44", t);
        var b55 = _virial.TabulatedSecond("55", t);
        var unlike = 2 * x1 * X4 * b14 + 2 * x1 * X5 * b15 + 2 * x2 * X4 * b24;
        var terms = Regroup(unlike + Pow(X4, 2) * b44 + Pow(X5, 2) * b55, t);
        return _virial.Second("", withoutHydrogen + IfHydrogen(terms).Named("secondOfHydrogen"));
    }

    public Expr Third(ModelGas gas, Expr t)
    {
        t.Graph.Heading("(B.28) to (B.36): the third virial coefficient");
        var withoutHydrogen = _virial.ThirdTerms(gas, t);

        t.Graph.Heading("(B.28): the terms of hydrogen and carbon monoxide");
        var x1 = gas.Hydrocarbon;
        var c111 = Hydrocarbon(gas, t);
        var c444 = _virial.TabulatedThird("444", t);
        var c115 = _virial.TabulatedThird("115", t);
        var c114 = _virial.Third("114", _table.Interaction.C114 * GeometricMean(c111, c111, c444));
        var tabulated = Regroup(Pow(X4, 3) * c444 + 3 * Pow(x1, 2) * X5 * c115, t);
        var terms = tabulated + 3 * Pow(x1, 2) * X4 * c114;
        return _virial.Third("", withoutHydrogen + IfHydrogen(terms).Named("thirdOfHydrogen"));
    }

    public Expr Hydrocarbon(ModelGas gas, Expr t) => _virial.Hydrocarbon(gas, t);

    /// <summary>(B.4), (B.13): the molar volume at normal conditions.</summary>
    public Expr NormalVolume(ModelGas gas) =>
        _table.Constants.IdealMolarVolume + Second(gas, _table.ReferenceState.Temperature);

    private static (string Symbol, string Clause) Printed(string symbol) =>
        symbol switch
        {
            "B" => (symbol, "(B.12)"),
            "B11" => (symbol, "(B.21)"),
            "B12" or "y12" => (symbol, "(B.23)"),
            "B13" => (symbol, "(B.24)"),
            "C" => (symbol, "(B.28)"),
            "C111" => (symbol, "(B.29)"),
            "C112" or "C113" or "C114" or "C122" or "C123" or "C133" => (symbol, "(B.32)"),
            "y112" => (symbol, "(B.33)"),
            _ => (symbol, symbol[0] == 'B' ? "(B.22)" : "(B.31)"),
        };

    private Expr IfHydrogen(Expr terms) => terms.OrRearranged(When(_hasHydrogen, terms));
}
