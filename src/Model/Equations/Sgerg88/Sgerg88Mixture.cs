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
        _virial = new(table.SecondVirial, table.ThirdVirial, y, new(2 * y.B13, 3 * y.C113, 6 * y.C123));

        formulas.Step("4.2, (B.2): hydrogen, and the carbon monoxide that goes with it");
        var given = formulas.Input(Component.Hydrogen);
        X4 = Select(given < table.Hydrogen.Threshold, formulas.Graph.Zero, given);
        _hasHydrogen = (X4 > 0).Named("hasHydrogen");
        X5 = table.Characterisation.CarbonMonoxidePerHydrogen * X4;
        MinorHeat = X4 * constants.HydrogenCalorificValue + X5 * constants.CarbonMonoxideCalorificValue;
        MinorMass = X4 * constants.HydrogenMolarMass + X5 * constants.CarbonMonoxideMolarMass;
        Label([X4, X5, MinorHeat, MinorMass]);
    }

    public Expr X4 { get; }

    public Expr X5 { get; }

    /// <summary>Their share of the molar calorific value.</summary>
    public Expr MinorHeat { get; }

    /// <summary>Their share of the molar mass.</summary>
    public Expr MinorMass { get; }

    public Expr Second(ModelGas gas, Expr t)
    {
        t.Graph.Step("(B.12) to (B.21): the second virial coefficient");
        var withoutHydrogen = _virial.Second(gas, t);

        var b = _table.SecondVirial;
        var withHydrocarbon = 2 * X4 * b.B14.At(t) + 2 * X5 * b.B15.At(t);
        var like = X4 * X4 * b.B44.At(t) + X5 * X5 * b.B55.At(t);
        var terms = like + gas.Nitrogen * (2 * X4 * b.B24.At(t)) + gas.Hydrocarbon * withHydrocarbon;
        var secondOfHydrogen = When(_hasHydrogen, Regroup(terms, t));
        Label([secondOfHydrogen]);
        return (withoutHydrogen + secondOfHydrogen).Named("secondVirialWithHydrogen");
    }

    public Expr Third(ModelGas gas, Expr t)
    {
        t.Graph.Step("(B.28): the third virial coefficient");
        var withoutHydrogen = _virial.Third(gas, t);

        t.Graph.Step("(B.28): the terms of hydrogen and carbon monoxide");
        var c = _table.ThirdVirial;
        var x1 = gas.Hydrocarbon;
        var c444 = c.C444.At(t);
        var allBut114 = Regroup(Pow(X4, 3) * c444 + 3 * x1 * x1 * X5 * c.C115.At(t), t);
        var w1 = x1 * Cbrt(Hydrocarbon(gas, t));
        var term114 = 3 * _table.Interaction.C114 * X4 * Cbrt(c444) * Pow(w1, 2);
        var thirdOfHydrogen = When(_hasHydrogen, allBut114 + term114);
        Label([c444, allBut114, term114, thirdOfHydrogen]);
        return (withoutHydrogen + thirdOfHydrogen).Named("thirdVirialWithHydrogen");
    }

    public Expr Hydrocarbon(ModelGas gas, Expr t) => _virial.Hydrocarbon(gas, t);

    /// <summary>(B.4), (B.13): the molar volume at normal conditions.</summary>
    public Expr NormalVolume(ModelGas gas) =>
        _table.Constants.IdealMolarVolume + Second(gas, _table.ReferenceState.Temperature);
}
