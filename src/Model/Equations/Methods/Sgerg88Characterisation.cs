using GasStandards.Model.Equations.Graphs;
using static GasStandards.Model.Equations.Graphs.Algebra;

namespace GasStandards.Model.Equations.Methods;

/// <summary>SGERG-88, B.2: finds the five-component model gas that has the given bulk properties.</summary>
internal sealed class Sgerg88Characterisation
{
    // The standard prints no procedure for sets B, C and D, so they are solved as far as doubles allow.
    private const double CompletionTolerance = 1e-12;

    private readonly Formulas _formulas;
    private readonly Graph _graph;
    private readonly VirialMixture _virial;
    private readonly NumberBlock _constants;
    private readonly NumberBlock _iteration;
    private readonly Expr _massIntercept;
    private readonly Expr _massSlope;
    private readonly Expr _hydrogen;
    private readonly Expr _carbonMonoxide;
    private readonly Expr _minorHeat;
    private readonly Expr _minorMass;

    public Sgerg88Characterisation(Formulas formulas, VirialMixture virial)
    {
        (_formulas, _graph, _virial) = (formulas, formulas.Graph, virial);
        _constants = formulas.Block("constants");
        _iteration = formulas.Block("iteration");
        var numbers = formulas.Block("characterisation");
        (_massIntercept, _massSlope) = (numbers["molar_mass_intercept"], numbers["molar_mass_slope"]);

        _graph.Section("4.2, (B.2): hydrogen, and the carbon monoxide that goes with it");
        var given = _graph.Input(Component.Hydrogen);
        _hydrogen = Select(given < formulas.Block("hydrogen")["threshold"], _graph.Zero, given).Named("x4");
        _carbonMonoxide = (numbers["carbon_monoxide_per_hydrogen"] * _hydrogen).Named("x5");
        _minorHeat = (
            (_hydrogen * _constants["hydrogen_calorific_value"])
            + (_carbonMonoxide * _constants["carbon_monoxide_calorific_value"])
        ).Named("minorHeat");
        _minorMass = (
            (_hydrogen * _constants["hydrogen_molar_mass"])
            + (_carbonMonoxide * _constants["carbon_monoxide_molar_mass"])
        ).Named("minorMass");
    }

    private Expr FirstMolarVolume => _constants["ideal_molar_volume"] + _iteration["first_second_virial"];

    public static Expr IsSetA(Graph graph) =>
        (
            graph.Given(Input.CalorificValue)
            & graph.Given(Input.RelativeDensity)
            & graph.Given(Component.CarbonDioxide)
        ).Named("isSetA");

    /// <summary>
    /// Runs B.2 as printed: same start, same steps, same stop criteria. Converging it further moves z by up to 5e-6 and
    /// loses the last digit of two examples.
    /// </summary>
    public ModelGas Build()
    {
        var (calorificValue, relativeDensity, x3) = CompleteSetA();
        _graph.Section("(B.1), (B.7), (B.8): what the iterations do not change");
        var density = (relativeDensity * _constants["air_density"]).Named("normalDensity");
        var rest = (1 - x3 - _hydrogen - _carbonMonoxide).Named("hydrocarbonAndNitrogen");
        var nitrogenMass = _constants["nitrogen_molar_mass"];
        var baseMass = ((rest * nitrogenMass) + (x3 * _constants["carbon_dioxide_molar_mass"]) + _minorMass).Named(
            "massWithoutHydrocarbon"
        );

        var found = _graph.Iterate(
            Stage.Gas,
            "B.2.2: the outer loop, on the second virial coefficient",
            [
                ("hydrocarbonHeat", _iteration["first_hydrocarbon_calorific_value"]),
                ("molarVolume", FirstMolarVolume),
                ("x1", _graph.Zero),
            ],
            outer =>
            {
                _graph.Section(
                    "(B.4) to (B.8): the computed density misses the given one by (gap - spread / H) / molarVolume"
                );
                var heat = ((calorificValue * outer[1]) - _minorHeat).Named("heatFromHydrocarbon");
                var gap = ((density * outer[1]) - baseMass - (_massSlope * heat)).Named("gap");
                var spread = ((_massIntercept - nitrogenMass) * heat).Named("spread");
                var h = InnerLoop(outer[0], gap, spread, _iteration["density_tolerance"] * outer[1]);

                _graph.Section("(B.6), (B.7)");
                var x1 = (heat / h).Named("nextX1");
                var volume = MolarVolume(new ModelGas(h, x1, (rest - x1).Named("x2"), x3, _hydrogen, _carbonMonoxide));

                _graph.Section("(B.25), (B.26), times the molar volume");
                return (
                    [h, volume, x1],
                    Abs((calorificValue * volume) - ((x1 * h) + _minorHeat))
                        >= _iteration["calorific_value_tolerance"] * volume
                );
            }
        );

        _graph.Section("(B.5), (B.7): the model gas");
        _formulas["hydrocarbon_calorific_value"] = found[0];
        _formulas["hydrocarbon_molar_mass"] = _massIntercept + (_massSlope * found[0]);
        _formulas["equivalent_hydrocarbon"] = found[2];

        // A given nitrogen comes back from B.2 some 2e-6 off, which must not carry it across a limit.
        var x2 = (rest - found[2]).Named("derivedNitrogen");
        _formulas["nitrogen"] = Select(IsSetA(_graph), x2, _graph.Input(Component.Nitrogen));
        return new ModelGas(found[0], found[2], x2, x3, _hydrogen, _carbonMonoxide);
    }

    // With the miss in proportion to gap - spread / H, the secant step (B.11) is (1 - H gap / spread)(H + 1) exactly.
    private Expr InnerLoop(Expr start, Expr gap, Expr spread, Expr tolerance) =>
        _graph.Iterate(Stage.Gas, "B.2.1: the inner loop, (B.9) to (B.11)", [("h", start)], inner =>
        {
            var h = inner[0];
            var again = (Abs((gap * h) - spread) >= tolerance * Abs(h)).Named("misses");
            var step = (1 - ((gap / spread).Named("gapPerSpread") * h)) * (h + _iteration["secant_step"]);
            return ([Select(again, h + step, h)], again);
        })[0];

    // (B.4), (B.13).
    private Expr MolarVolume(ModelGas gas) =>
        (
            _constants["ideal_molar_volume"]
            + _virial.Second(gas, _formulas.Block("reference_state")["temperature"], "Normal")
        ).Named("nextMolarVolume");

    /// <summary>4.3.2: derives whichever input of set A is missing from the given nitrogen, by the balances (B.5) to (B.8).</summary>
    private (Expr CalorificValue, Expr RelativeDensity, Expr CarbonDioxide) CompleteSetA()
    {
        Input[] inputs = [Input.CalorificValue, Input.RelativeDensity, Component.CarbonDioxide];
        var (hs, d, x3, x2) = (
            _graph.Input(inputs[0]),
            _graph.Input(inputs[1]),
            _graph.Input(inputs[2]),
            _graph.Input(Component.Nitrogen)
        );
        var found = _graph.Iterate(
            Stage.Gas,
            "4.3.2: input sets B, C and D; the missing input of set A follows from the balances (B.5) to (B.8)",
            [
                ("calorificValue", hs),
                ("relativeDensity", d),
                ("derivedCarbonDioxide", x3),
                ("completionVolume", FirstMolarVolume),
            ],
            known =>
            {
                var volume = known[3];
                var dioxideMass = _constants["carbon_dioxide_molar_mass"];
                var otherMass = (_minorMass + (x2 * _constants["nitrogen_molar_mass"])).Named("otherMass");
                var rest = (1 - x2 - _hydrogen - _carbonMonoxide).Named("hydrocarbonAndDioxide");
                var heat = ((hs * volume) - _minorHeat).Named("heatOfHydrocarbon");
                var mass = ((d * _constants["air_density"] * volume) - otherMass).Named("massOfBoth");
                var dioxide = Select(
                        _graph.Given(inputs[2]),
                        x3,
                        (mass - (_massSlope * heat) - (_massIntercept * rest)) / (dioxideMass - _massIntercept)
                    )
                    .Named("x3");
                var x1 = (rest - dioxide).Named("hydrocarbon");
                var h = Select(
                        _graph.Given(inputs[0]),
                        heat / x1,
                        (((mass - (dioxide * dioxideMass)) / x1) - _massIntercept) / _massSlope
                    )
                    .Named("heat");
                var next = MolarVolume(new ModelGas(h, x1, x2, dioxide, _hydrogen, _carbonMonoxide));

                _graph.Section("The inputs of set A for this model gas");
                var molarMass = (x1 * (_massIntercept + (_massSlope * h))) + (dioxide * dioxideMass) + otherMass;
                return (
                    [
                        Select(_graph.Given(inputs[0]), hs, ((x1 * h) + _minorHeat) / volume),
                        Select(_graph.Given(inputs[1]), d, molarMass / (_constants["air_density"] * volume)),
                        dioxide,
                        next,
                    ],
                    Abs(next - volume) > CompletionTolerance * volume
                );
            },
            onlyIf: !IsSetA(_graph)
        );

        _graph.Section("A derived carbon dioxide that rounding left just below zero is zero");
        var justBelowZero = (found[2] < 0) & (found[2] >= -_formulas.Block("input_sets")["carbon_dioxide_allowance"]);
        return (
            _formulas[inputs[0].Name] = found[0],
            _formulas[inputs[1].Name] = found[1],
            _formulas[inputs[2].Name] = Select(justBelowZero, _graph.Zero, found[2])
        );
    }
}
