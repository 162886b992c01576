using GasStandards.Model.Graphs;
using static GasStandards.Model.Equations.Common;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Powers;

namespace GasStandards.Model.Equations.Vnic;

/// <summary>GOST 30319.3-96, 4.1.2, 4.1.3 and annex A: from an analysis to the equation's eight fractions.</summary>
internal sealed class VnicComposition
{
    /// <summary>The rule of the first issue for volume fractions.</summary>
    public const string ByDensity = "by_density";

    /// <summary>That of Amendment 1: (12) of GOST 30319.1-96.</summary>
    public const string ByCompressionFactor = "by_compression_factor";

    private readonly Formulas _formulas;
    private readonly VnicTable _table;
    private readonly bool _convertsByDensity;
    private readonly Mixture _analysis;

    public VnicComposition(Formulas formulas, VnicTable table)
    {
        _formulas = formulas;
        _table = table;
        _convertsByDensity = formulas.Numbers.VolumeFractionRule == ByDensity;

        formulas.Heading("(12) of GOST 30319.1-96: mole fractions from volume fractions");
        List<Component> components = [.. table.Components.Components];
        var byMoles = ByMoles(components, formulas.Input, i => 1 / table.StandardState[i].Z);
        _analysis = new(components, Mixture.MoleFractions("4.1.3"), byMoles);
        SetStandardProperties();

        var lumps = Lump(_convertsByDensity ? formulas.Input : i => _analysis[i]);
        formulas.Heading("Annex A, COMPON: the eight fractions, normalised");
        var lumpedSum = VnicTable.Main.Select(lumps).Sum(formulas.Graph);
        Label([lumpedSum]);
        var step = new Notation("lumped_fraction", "y", "", "annex A, COMPON");
        Mixture = new(VnicTable.Main, step, i => (lumps(i) * Inverse(lumpedSum)).Named(Mixture.NameFor("y", i)));
    }

    public static Quantity StandardDensity { get; } = Characteristic("standard_density", "kg/m3", "standard density");

    public static Quantity CalorificValue { get; } =
        Characteristic("calorific_value", "MJ/m3", "calorific value (at 25C/20C)");

    public static Quantity DensityDisagreement { get; } =
        Intermediate(
            "density_disagreement",
            "%",
            "difference between the measured standard_density and that of the analysis"
        );

    public static Quantity OtherComponents { get; } =
        Given("other_components", "other_components (pentanes and heavier, helium, hydrogen and all other minor ones)");

    /// <summary>The mole fractions of <see cref="VnicTable.Main"/>.</summary>
    public Mixture Mixture { get; }

    /// <summary>A main component with those that join it, described so that a reader can find the sum.</summary>
    public static Quantity Lumped(Component main)
    {
        Dictionary<Component, string> joiners = new()
        {
            [Component.Ethane] = " (with acetylene and ethylene)",
            [Component.Propane] = " (with propylene)",
            [Component.NButane] = " (with pentanes and heavier)",
            [Component.Nitrogen] = " (with helium, hydrogen and the other light gases)",
        };
        joiners.TryGetValue(main, out string? with);
        return Given("lumped_" + main, main + with);
    }

    public Expr MolarMass(Expr standardZ)
    {
        _formulas.Heading("(3): the molar mass, taken before lumping");
        var massOfAnalysis = _analysis.Sum(i => _table.Components[i].MolarMass);
        if (!_convertsByDensity)
        {
            return massOfAnalysis;
        }

        _formulas.Heading("(4): for volume fractions, the molar mass follows from the standard density");
        var (temperature, pressure) = _table.ReferenceState;
        var idealVolume = _table.Constants.GasConstant / Units.Kilo * temperature / pressure;
        var massFromDensity = idealVolume * standardZ * _formulas[StandardDensity];
        Label([massOfAnalysis, idealVolume, massFromDensity]);
        return Select(_formulas.IsByVolume, massFromDensity, massOfAnalysis);
    }

    private void SetStandardProperties()
    {
        _formulas.Heading("(16) to (18) and 7.2 of GOST 30319.1-96: the standard density and the calorific value");
        var standard = _table.StandardState;
        var idealDensity = _analysis.Sum(i => standard[i].IdealDensity);
        var summationFactor = _analysis.Sum(i => standard[i].SummationFactor);
        var densityOfAnalysis = idealDensity / (1 - Pow(summationFactor, 2));
        _formulas[CalorificValue] = _analysis.Sum(i => standard[i].CalorificValue);
        Label([idealDensity, summationFactor, densityOfAnalysis]);
        if (!_convertsByDensity)
        {
            _formulas[StandardDensity] = densityOfAnalysis;
            _formulas[DensityDisagreement] = _formulas.Graph.Zero;
            return;
        }

        var isMeasured = _formulas.IsGiven(Input.StandardDensity);
        var density = Select(isMeasured, _formulas.Input(Input.StandardDensity), densityOfAnalysis);
        _formulas[StandardDensity] = density;
        _formulas[DensityDisagreement] = Units.Percent * Abs(density / densityOfAnalysis - 1);
    }

    /// <summary>
    /// Volume fractions, each times its moles per volume and all normalised; mole fractions as they are.
    /// </summary>
    private Func<Component, Expr> ByMoles(
        IEnumerable<Component> components,
        Func<Component, Expr> fraction,
        Func<Component, Expr> molesPerVolume
    )
    {
        Expr Moles(Component i) => (molesPerVolume(i) * fraction(i)).Named(Mixture.NameFor("moles", i));

        var isByVolume = _formulas.IsByVolume;
        var perMole = When(isByVolume, 1 / components.Select(Moles).Sum(_formulas.Graph));
        Label([perMole]);
        return i => Select(isByVolume, Moles(i) * perMole, fraction(i));
    }

    private Func<Component, Expr> Lump(Func<Component, Expr> fraction)
    {
        var graph = _formulas.Graph;
        var rows = _table.Components;

        _formulas.Heading("Annex A, COMPON: every component joins one of eight");
        _formulas[OtherComponents] = rows.Components.Except(VnicTable.Main).Select(fraction).Sum(graph);
        var lumps = VnicTable.Main.ToDictionary(
            main => main,
            main =>
                rows.Components.Where(i => rows[i].Joins == main)
                    .Select(fraction)
                    .Sum(graph)
                    .Named(Mixture.NameFor("with", main))
        );
        JoinButanes(lumps);

        Func<Component, Expr> byMoles = main => lumps[main];
        if (_convertsByDensity)
        {
            _formulas.Heading("4.1.3: mole fractions from volume fractions, by each main component's standard density");
            byMoles = ByMoles(VnicTable.Main, byMoles, i =>
                _table.MainComponents[i].StandardDensity / rows[i].MolarMass
            );
        }

        foreach (var main in VnicTable.Main)
        {
            _formulas[Lumped(main)] = byMoles(main);
        }

        return byMoles;
    }

    private void JoinButanes(Dictionary<Component, Expr> lumps)
    {
        var graph = _formulas.Graph;
        var normal = lumps[Component.NButane];
        var iso = lumps[Component.Isobutane];

        // The slack keeps a fraction that normalising moved by a rounding error on its side of the threshold.
        var up = graph.Literal(Limit.SlackUp, nameof(Limit.SlackUp));
        var down = graph.Literal(Limit.SlackDown, nameof(Limit.SlackDown));
        var slack = _convertsByDensity ? Select(_formulas.IsByVolume, down, up) : up;

        _formulas.Heading("Annex A, COMPON: a little isobutane counts as n-butane");
        var butanes = normal + iso;
        var haveRoom = butanes <= _table.Isobutane.TogetherAtMost * slack;
        var isobutaneJoins = (iso < _table.Isobutane.AloneBelow * down) & haveRoom;
        Label([butanes, haveRoom, isobutaneJoins]);
        lumps[Component.NButane] = Select(isobutaneJoins, butanes, normal).Named("joinedNButane");
        lumps[Component.Isobutane] = Select(isobutaneJoins, graph.Zero, iso).Named("joinedIsobutane");
    }
}
