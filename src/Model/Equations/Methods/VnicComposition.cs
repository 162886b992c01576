using GasStandards.Model.Equations.Graphs;
using static GasStandards.Model.Equations.Graphs.Algebra;

namespace GasStandards.Model.Equations.Methods;

/// <summary>GOST 30319.3-96, 4.1.2, 4.1.3 and annex A: from an analysis to the eight fractions that the equation takes.</summary>
internal sealed class VnicComposition
{
    /// <summary>The rule of the first issue for volume fractions. Amendment 1 has (12) of GOST 30319.1-96 in its place.</summary>
    public const string ByDensity = "by_density";

    private readonly Formulas _formulas;
    private readonly Graph _graph;
    private readonly NumberBlock _components;
    private readonly bool _convertsByDensity;
    private readonly Dictionary<string, Expr> _moleFractions;

    public VnicComposition(Formulas formulas)
    {
        (_formulas, _graph, _components) = (formulas, formulas.Graph, formulas.Block("components"));
        _convertsByDensity = formulas.Numbers.VolumeFractionRule == ByDensity;
        var standard = formulas.Block("standard_state");
        var names = _components.Rows.Select(row => row.Key).ToList();
        Expr Given(string name) => _graph.Input(Input.Find(name)!);

        _graph.Section($"(12) of GOST 30319.1-96: mole fractions from volume fractions; {standard.Clause}");
        _moleFractions = names
            .Zip(
                Converted([.. names.Select(name => (name, Given(name), 1 / standard.Row(name)["z"]))], "x"),
                (name, x) => (name, x)
            )
            .ToDictionary(pair => pair.name, pair => pair.x);

        _graph.Section("(16) to (18) and 7.2 of GOST 30319.1-96: the standard density and the calorific value");
        var density = Weighted(standard, "ideal_density") / (1 - Power(Weighted(standard, "summation_factor"), 2));
        formulas["standard_density"] = _convertsByDensity
            ? Select(_graph.Given(Input.StandardDensity), _graph.Input(Input.StandardDensity), density)
            : density;
        formulas["density_disagreement"] = _convertsByDensity
            ? 100 * Abs((formulas["standard_density"] / density) - 1)
            : _graph.Zero;
        formulas["calorific_value"] = Weighted(standard, "calorific_value");

        var lumps = Lump(_convertsByDensity ? Given : name => _moleFractions[name]);
        _graph.Section("Annex A, COMPON: the eight fractions, normalised");
        var total = (1 / lumps.Sum(_graph)).Named("normaliser");
        Fractions = [.. lumps.Select((lump, i) => (lump * total).Named("y" + Names.Pascal(Main[i].Name)))];
    }

    public static Component[] Main { get; } =
    [
        Component.Methane,
        Component.Ethane,
        Component.Propane,
        Component.NButane,
        Component.Isobutane,
        Component.Nitrogen,
        Component.CarbonDioxide,
        Component.HydrogenSulfide,
    ];

    /// <summary>The mole fractions of <see cref="Main"/>.</summary>
    public IReadOnlyList<Expr> Fractions { get; }

    /// <summary>What a message adds to a main component's name, so that its reader can find the sum that it quotes.</summary>
    public static string Joiners(Component main) =>
        main == Component.Ethane ? " (with acetylene and ethylene)"
        : main == Component.Propane ? " (with propylene)"
        : main == Component.NButane ? " (with pentanes and heavier)"
        : main == Component.Nitrogen ? " (with helium, hydrogen and the other light gases)"
        : "";

    /// <summary>Call it once <c>reference_z</c> is built, which (4) needs.</summary>
    public void BuildMolarMass()
    {
        _graph.Section(
            _convertsByDensity
                ? "(3), or (4) for volume fractions: the molar mass, taken before lumping"
                : "(3): the molar mass, taken before lumping"
        );
        var reference = _formulas.Block("reference_state");
        var mass = Weighted(_components, "molar_mass");
        var fromDensity =
            _formulas.Block("constants")["gas_constant"]
            / 1000
            * reference["temperature"]
            / reference["pressure"]
            * _formulas["reference_z"]
            * _formulas["standard_density"];
        _formulas["molar_mass"] = _convertsByDensity ? Select(_graph.ByVolume, fromDensity, mass) : mass;
    }

    private Expr Weighted(NumberBlock table, string column) =>
        _moleFractions
            .Select(pair => table.Row(pair.Key)[column] * pair.Value)
            .Sum(_graph)
            .Named("mean" + Names.Pascal(column));

    /// <summary>Volume fractions, each times its moles per volume and all normalised; mole fractions as they are.</summary>
    private List<Expr> Converted(List<(string Name, Expr Fraction, Expr MolesPerVolume)> parts, string prefix)
    {
        var scale = Select(
                _graph.ByVolume,
                1 / parts.Select(part => part.MolesPerVolume * part.Fraction).Sum(_graph),
                _graph.One
            )
            .Named(prefix + "Scale");
        return parts.ConvertAll(part =>
            Select(_graph.ByVolume, part.MolesPerVolume * part.Fraction * scale, part.Fraction)
                .Named(prefix + Names.Pascal(part.Name))
        );
    }

    private List<Expr> Lump(Func<string, Expr> fraction)
    {
        _graph.Section($"{_components.Clause}: every component joins one of eight");
        _formulas["other_components"] = _components
            .Rows.Where(row => !Main.Any(main => main.Name == row.Key))
            .Select(row => fraction(row.Key))
            .Sum(_graph);
        var lumps = Main.Select(main =>
                CorrespondingStates.Joining(_components, main, fraction).Named("with" + Names.Pascal(main.Name))
            )
            .ToList();

        // The slack keeps a fraction that was normalised by a rounding error on the side of the threshold where it was given.
        var rule = _formulas.Block("isobutane");
        int normal = Array.IndexOf(Main, Component.NButane),
            iso = Array.IndexOf(Main, Component.Isobutane);
        Expr butanes = (lumps[normal] + lumps[iso]).Named("butanes"),
            up = _graph.Literal(Limit.SlackUp, "SlackUp"),
            down = _graph.Literal(Limit.SlackDown, "SlackDown");
        var room = butanes <= rule["together_at_most"] * (_convertsByDensity ? Select(_graph.ByVolume, down, up) : up);
        var joins = ((lumps[iso] < rule["alone_below"] * down) & room).Named("isobutaneJoins");
        (lumps[normal], lumps[iso]) = (Select(joins, butanes, lumps[normal]), Select(joins, _graph.Zero, lumps[iso]));

        if (_convertsByDensity)
        {
            _graph.Section("4.1.3: mole fractions from volume fractions, by each main component's standard density");
            var main = _formulas.Block("main_components");
            lumps = Converted(
                [
                    .. Main.Select(
                        (component, i) =>
                            (
                                component.Name,
                                lumps[i],
                                main.Row(component.Name)["standard_density"]
                                    / _components.Row(component.Name)["molar_mass"]
                            )
                    ),
                ],
                "lumped"
            );
        }

        return [.. lumps.Select((lump, i) => _formulas["lumped_" + Main[i]] = lump)];
    }
}
