using GasStandards.Model.Equations;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>
/// Reads everything but the equation's numbers and the examples from a table that has the right shape.
/// </summary>
internal static class EditionReader
{
    // Where a standard names no agreement between programs, this share of the value serves.
    private const double DefaultAgreement = 1e-5;
    private const int DefaultDigits = 5;
    private const int MostDigits = 15;

    public static Edition Read(MapNode root, Equation equation, Formulas formulas)
    {
        var limits = Limits(root);
        var bands = Bands(root);
        var sums = Sums(root);
        var checkedNames = CheckedQuantities(limits, bands);
        var quantities = Quantities(equation, checkedNames, sums);
        return new Edition(
            Id: root.Text("id")!,
            Alias: root.Text("alias"),
            Designation: root.Text("designation")!,
            Title: root.Text("title")!,
            Fingerprint: Fingerprint.Of(root),
            InputsClause: root.Map("inputs").Text("clause")!,
            Inputs: Inputs(equation, formulas, checkedNames, sums),
            InputSets: equation.InputSets,
            Composition: equation.TakesComposition ? Composition(root.Map("inputs")) : null,
            Properties: [.. equation.Properties.Select(property => Rules(property, root.Map("properties")))],
            GasQuantities: quantities.FindAll(quantity => !equation.IsOfState(quantity.Name)),
            StateQuantities: quantities.FindAll(quantity => equation.IsOfState(quantity.Name)),
            Limits: limits,
            UncertaintyBands: bands,
            TypicalErrors: [.. root.Map("typical_errors").Map("values").Entries.Select(TypicalError)],
            Conversions:
            [
                .. root.Map("reference_conditions").Children.Select(row => Conversion(row, formulas.Numbers)),
            ],
            Countries: [.. root.Map("countries").Map("values").Entries.Select(Country)],
            Errata: [.. root.Map("errata").Children.Select(erratum => Erratum(erratum.Key.Text, erratum.Map))]
        )
        {
            TakesReferenceConditions = equation.TakesReferenceConditions,
            TakesState = equation.TakesState,
            Describes = equation.Describes,
            Replacement = root["replaced"] is MapNode replaced ? Replacement(replaced) : null,
        };
    }

    public static List<Limit> Limits(MapNode root) =>
        [.. root.Map("limits").Children.Select(limit => Limit(limit.Key.Text, limit.Map))];

    public static List<UncertaintyBand> Bands(MapNode root) =>
        [.. root.Map("uncertainty").Children.Select(band => Band(band.Map))];

    /// <summary>The sums of components that ranges are on, by the name that they have as quantities.</summary>
    public static Dictionary<string, Component[]> Sums(MapNode root)
    {
        Dictionary<string, Component[]> sums = [];
        var ofBands = root.Map("uncertainty").Children.SelectMany(band => band.Map.Map("where").Children);
        foreach (var (_, range) in root.Map("limits").Children.Concat(ofBands))
        {
            var parts = range.Items("of");
            if (parts.Count > 1)
            {
                sums[SumName(parts)] = [.. parts.Select(part => (Component)Input.Find(part.AsText())!)];
            }
        }

        return sums;
    }

    private static string SumName(IReadOnlyList<Node> parts) => string.Join(" + ", parts.Select(part => part.AsText()));

    private static List<string> CheckedQuantities(List<Limit> limits, List<UncertaintyBand> bands)
    {
        var ranges = limits.Select(limit => limit.Range).Concat(bands.SelectMany(band => band.Where));
        var names = ranges.SelectMany(range => new[] { range.Quantity, range.Lower?.Quantity, range.Upper?.Quantity });
        var figures = bands.SelectMany(band => band.Figures).Select(figure => figure.Quantity);
        return [.. names.Concat(figures).OfType<string>()];
    }

    /// <summary>What generated code keeps: the gas's characteristics, the state, and whatever a range is on.</summary>
    private static List<Quantity> Quantities(
        Equation equation,
        List<string> checkedNames,
        Dictionary<string, Component[]> sums
    )
    {
        var characteristics = equation
            .GasQuantities.Concat(equation.StateQuantities)
            .Where(quantity => quantity.Kind == QuantityKind.Characteristic)
            .Select(quantity => quantity.Name);
        string[] names = [.. characteristics, .. equation.StateInputs.Select(input => input.Name), .. checkedNames];
        return [.. names.Distinct().Select(Describe)];

        Quantity Describe(string name) =>
            sums.ContainsKey(name) ? new Quantity(name, "", name, QuantityKind.Given) : equation.KnownQuantities[name];
    }

    private static List<Input> Inputs(
        Equation equation,
        Formulas formulas,
        List<string> checkedNames,
        Dictionary<string, Component[]> sums
    )
    {
        HashSet<Input> taken = [.. formulas.GasInputs.Keys.Select(read => read.Input).OfType<Input>()];
        if (!equation.TakesComposition)
        {
            // A component that a limit names is taken, and checked, even where the equation does not need it.
            taken.UnionWith(checkedNames.Select(Input.Find).OfType<Component>());
            taken.UnionWith(sums.Values.SelectMany(parts => parts));
        }

        if (taken.Contains(Component.NHexane))
        {
            taken.Add(Component.HexanesPlus);
        }

        return [.. Input.All.Where(taken.Contains)];
    }

    private static CompositionRules Composition(MapNode inputs) =>
        new(
            SumTolerance: inputs.Number("sum_tolerance")!.Value,
            NoticeableGap: inputs.Number("noticeable_gap")!.Value,
            TakesVolumeFractions: inputs.Has("volume_fractions")
        );

    private static Limit Limit(string id, MapNode limit)
    {
        var severity = limit.Text("outside") switch
        {
            "warn" => Severity.Warning,
            "impossible" => Severity.Impossible,
            _ => Severity.OutOfRange,
        };
        return new Limit(id, Range(id, limit), severity, limit.Text("clause")!, limit.Text("advice"))
        {
            VoidsUncertainty = limit.Flag("voids_uncertainty"),
        };
    }

    private static UncertaintyBand Band(MapNode band)
    {
        var where = band.Map("where").Children.Select(range => Range(range.Key.Text, range.Map));
        var figures = band.Map("percent").Entries.Select(Figure);
        return new UncertaintyBand([.. where], [.. figures], band.Text("clause")!, band.Text("note"));
    }

    private static BandFigure Figure(Entry entry)
    {
        var cell = (ScalarNode)entry.Value;
        bool namesQuantity = cell.Number is null && !cell.IsBlank;
        return new BandFigure(GasProperty.Find(entry.Name)!, cell.Number)
        {
            Quantity = namesQuantity ? cell.Text : null,
        };
    }

    private static Interval Range(string key, MapNode range)
    {
        string quantity = range.Has("of") ? SumName(range.Items("of")) : key;
        var lower = End(range["min"], isInclusive: true) ?? End(range["above"], isInclusive: false);
        var upper = End(range["max"], isInclusive: true) ?? End(range["below"], isInclusive: false);
        return new Interval(quantity, lower, upper);
    }

    private static Bound? End(Node? node, bool isInclusive)
    {
        if (node is not ScalarNode end)
        {
            return null;
        }

        return end.Number is null
            ? new Bound(double.NaN, isInclusive, Quantity: end.Text)
            : new Bound(end.Number.Value, isInclusive);
    }

    private static PropertyRules Rules(GasProperty property, MapNode properties)
    {
        var rules = properties.Map(property.Name);
        double digits = rules.Number("digits") ?? rules.Number("decimals") ?? DefaultDigits;
        return new PropertyRules(
            property,
            rules.Text("clause")!,
            Digits: (int)Math.Min(MostDigits, digits),
            DigitsAreSignificant: rules.Has("digits") || !rules.Has("decimals"),
            Agreement: rules.Number("agreement") ?? DefaultAgreement,
            AgreementIsRelative: !rules.Has("agreement")
        );
    }

    private static TypicalError TypicalError(Entry entry) => new(Input.Find(entry.Name)!, entry.Value.AsNumber());

    private static ReferenceConversion Conversion((ScalarNode Key, MapNode Map) row, TableNumbers numbers) =>
        new(
            From: ReferenceConditions.Parse(row.Key.Text),
            Clause: row.Map.Text("clause")!,
            CalorificValueFactor: row.Map.Number("calorific_value"),
            RelativeDensityFactor: row.Map.Number("relative_density"),
            AirDensityRatio: numbers.Find("constants.air_density")?.Value / row.Map.Number("air_density")
        );

    private static CountryConditions Country(Entry entry)
    {
        var conditions = ((ListNode)entry.Value).Items.Select(item => ReferenceConditions.Parse(item.AsText()));
        return new CountryConditions(entry.Name, [.. conditions]);
    }

    private static Replacement Replacement(MapNode replaced) =>
        new(replaced.Text("by")!, replaced.Text("since")!, replaced.Text("order"), replaced.Text("nearest"));

    private static Erratum Erratum(string place, MapNode erratum) =>
        new(place, erratum.Text("copy"), erratum.Flag("inferred"), erratum.Text("reason")!);
}
