using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;

namespace GasStandards.Model.Equations.Sgerg88;

/// <summary>The inputs of set A, given or derived.</summary>
internal sealed record SetA(Expr CalorificValue, Expr RelativeDensity, Expr CarbonDioxide);

/// <summary>SGERG-88, B.2: finds the model gas that has the given bulk properties.</summary>
internal sealed class Sgerg88Characterisation(Formulas formulas, Sgerg88Table table, Sgerg88Mixture mixture)
{
    // The standard prints no procedure for sets B, C and D, so they are solved as far as doubles allow.
    private const double CompletionTolerance = 1e-12;

    private readonly Graph _graph = formulas.Graph;
    private readonly Constants _constants = table.Constants;
    private readonly Characterisation _hydrocarbon = table.Characterisation;

    public Expr IsSetA =>
        (
            formulas.IsGiven(Input.CalorificValue)
            & formulas.IsGiven(Input.RelativeDensity)
            & formulas.IsGiven(Component.CarbonDioxide)
        ).Named("isSetA");

    private Expr FirstMolarVolume => _constants.IdealMolarVolume + table.Iteration.FirstSecondVirial;

    /// <summary>
    /// Runs B.2 as printed: same start, same steps, same stop criteria. Converging it further moves z by up to 5e-6 and
    /// loses the last digit of two examples.
    /// </summary>
    public (ModelGas Gas, Expr NormalDensity, Expr NormalVolume) Characterise(SetA inputs)
    {
        var (calorificValue, relativeDensity, x3) = inputs;

        formulas.Heading("(B.1), (B.7), (B.8): what the iterations do not change");
        var normalDensity = (relativeDensity * _constants.AirDensity).Is("normal_density", "ρn", "kg/m3", "(B.1)");
        var x1AndX2 = 1 - x3 - mixture.X4 - mixture.X5;
        var massIfAllNitrogen =
            x1AndX2 * _constants.NitrogenMolarMass + x3 * _constants.CarbonDioxideMolarMass + mixture.MinorMass;
        Label([x1AndX2, massIfAllNitrogen]);

        var loop = new Loop(_graph, Stage.Setup, "B.2.2: the outer loop, on the second virial coefficient");
        var heat = loop.Variable("hydrocarbonHeat", table.Iteration.FirstHydrocarbonCalorificValue);
        var volume = loop.Variable("molarVolume", FirstMolarVolume);
        var lastShare = loop.Variable("shareOfHeat", _graph.Zero);

        formulas.Heading(
            "(B.4) to (B.8): the computed density misses the given one by (gap - spread / H) / molarVolume"
        );
        var heatFromHydrocarbon = calorificValue * volume - mixture.MinorHeat;
        var gap = normalDensity * volume - massIfAllNitrogen - _hydrocarbon.MolarMassSlope * heatFromHydrocarbon;
        var spread = (_hydrocarbon.MolarMassIntercept - _constants.NitrogenMolarMass) * heatFromHydrocarbon;
        var nextHeat = InnerLoop(heat, gap, spread, table.Iteration.DensityTolerance * volume);

        formulas.Heading("(B.6), (B.7)");
        var nextVolume = mixture.NormalVolume(mixture.Model(nextHeat, h => heatFromHydrocarbon / h, x3));

        formulas.Heading("(B.25), (B.26), times the molar volume");
        var heatMiss = calorificValue * nextVolume - (heatFromHydrocarbon + mixture.MinorHeat);
        var missesHeat = Abs(heatMiss) >= table.Iteration.CalorificValueTolerance * nextVolume;
        Label([heatFromHydrocarbon, gap, spread, nextVolume, heatMiss, missesHeat]);
        loop.Set(heat, nextHeat);
        loop.Set(volume, nextVolume);
        loop.Set(lastShare, heatFromHydrocarbon);
        loop.RepeatWhile(missesHeat);

        formulas.Heading("(B.5), (B.7): the model gas");
        return (mixture.Model(loop.Last(heat), h => loop.Last(lastShare) / h, x3), normalDensity, loop.Last(volume));
    }

    /// <summary>4.3.2: derives whichever input of set A is missing from the given nitrogen.</summary>
    public SetA CompleteSetA()
    {
        var givenHeat = formulas.Input(Input.CalorificValue);
        var givenDensity = formulas.Input(Input.RelativeDensity);
        var givenDioxide = formulas.Input(Component.CarbonDioxide);
        var x2 = formulas.Input(Component.Nitrogen);
        var hasHeat = formulas.IsGiven(Input.CalorificValue);
        var (_, intercept, slope) = _hydrocarbon;
        var dioxideMass = _constants.CarbonDioxideMolarMass;

        formulas.Heading("4.3.2: which input set is given");
        var isOtherSet = !IsSetA;
        var loop = new Loop(_graph, Stage.Setup, "Sets B, C and D, by the balances (B.5) to (B.8)", onlyIf: isOtherSet);
        var calorificValue = loop.Variable("calorificValue", givenHeat);
        var relativeDensity = loop.Variable("relativeDensity", givenDensity);
        var dioxide = loop.Variable("derivedCarbonDioxide", givenDioxide);
        var volume = loop.Variable("completionVolume", FirstMolarVolume);

        var otherMass = mixture.MinorMass + x2 * _constants.NitrogenMolarMass;
        var x1AndX3 = 1 - x2 - mixture.X4 - mixture.X5;
        var heatOfX1 = givenHeat * volume - mixture.MinorHeat;
        var massOfBoth = givenDensity * _constants.AirDensity * volume - otherMass;
        var x3FromBalances = (massOfBoth - slope * heatOfX1 - intercept * x1AndX3) / (dioxideMass - intercept);
        var x3 = Select(formulas.IsGiven(Component.CarbonDioxide), givenDioxide, x3FromBalances);
        var x1 = x1AndX3 - x3;
        var heatFromMass = ((massOfBoth - x3 * dioxideMass) / x1 - intercept) / slope;
        var heat = Select(hasHeat, heatOfX1 / x1, heatFromMass);
        var nextVolume = mixture.NormalVolume(mixture.Model(heat, _ => x1, x3));
        Label([isOtherSet, otherMass, x1AndX3, heatOfX1, massOfBoth, x3FromBalances, x3, x1, heatFromMass, heat]);

        formulas.Heading("The inputs of set A for this model gas");
        var derivedHeat = (x1 * heat + mixture.MinorHeat) / volume;
        var molarMass = x1 * _hydrocarbon.MolarMass(heat) + x3 * dioxideMass + otherMass;
        var derivedDensity = molarMass / (_constants.AirDensity * volume);
        var volumeMoves = Abs(nextVolume - volume) > CompletionTolerance * volume;
        Label([nextVolume, derivedHeat, molarMass, derivedDensity, volumeMoves]);
        loop.Set(calorificValue, Select(hasHeat, givenHeat, derivedHeat));
        loop.Set(relativeDensity, Select(formulas.IsGiven(Input.RelativeDensity), givenDensity, derivedDensity));
        loop.Set(dioxide, x3);
        loop.Set(volume, nextVolume);
        loop.RepeatWhile(volumeMoves);

        formulas.Heading("A derived carbon dioxide that rounding left just below zero is zero");
        var found = loop.Last(dioxide);
        var isJustBelowZero = (found < 0) & (found >= -table.InputSets.CarbonDioxideAllowance);
        Label([isJustBelowZero]);
        var density = loop.Last(relativeDensity).Is("model_relative_density", "d", "", "4.3.2");
        return new(loop.Last(calorificValue), density, Select(isJustBelowZero, _graph.Zero, found));
    }

    // With the miss in proportion to gap - spread / H, the secant step (B.11) is (1 - H gap / spread)(H + 1) exactly.
    private Expr InnerLoop(Expr start, Expr gap, Expr spread, Expr tolerance)
    {
        var loop = new Loop(_graph, Stage.Setup, "B.2.1: the inner loop, (B.9) to (B.11)");
        var h = loop.Variable("h", start);
        Expr Misses(Expr heat) => Abs(gap * heat - spread) >= tolerance * Abs(heat);

        var missesDensity = Misses(h);
        var gapPerSpread = gap / spread;
        var secantStep = (1 - gapPerSpread * h) * (h + table.Iteration.SecantStep);
        var nextH = Select(missesDensity, h + secantStep, h);
        Label([tolerance, missesDensity, gapPerSpread, secantStep, nextH]);
        loop.Set(h, nextH);
        loop.RepeatWhile(Misses(nextH).Named("stillMisses"));
        return loop.Last(h);
    }
}
