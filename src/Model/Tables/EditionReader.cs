using GasStandards.Model.Equations;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>Reads everything but the equation's numbers and the examples from a table that has the right shape.</summary>
internal static class EditionReader
{
    // Where a standard names no agreement between programs, this share of the value serves.
    private const double DefaultAgreement = 1e-5;
    private const int DefaultDigits = 5;

    public static Edition Read(MapNode root, Equation equation, TableNumbers numbers)
    {
        var limits = Limits(root);
        var bands = Bands(root);
        var sums = Sums(root);
        var ranges = limits.Select(limit => limit.Range).Concat(bands.SelectMany(band => band.Where)).ToList();
        var named = ranges
            .SelectMany(range => new[] { range.Quantity, range.Lower?.Quantity, range.Upper?.Quantity })
            .OfType<string>()
            .ToList();
        var quantities = equation
            .GasQuantities.Concat(equation.StateQuantities)
            .Where(quantity => quantity.Kind == QuantityKind.Characteristic)
            .Select(quantity => quantity.Name)
            .Concat([Input.Pressure.Name, Input.Temperature.Name])
            .Concat(named)
            .Distinct()
            .Select(name =>
                sums.ContainsKey(name)
                    ? new Quantity(name, "", name, QuantityKind.Given)
                    : equation.KnownQuantities[name]
            )
            .ToList();
        var inputs = root.Map("inputs");

        // A component that a limit names is taken, and checked, even where the equation does not need it.
        var taken = equation
            .Inputs(numbers)
            .Concat(
                equation.TakesComposition
                    ? []
                    : named.Select(Input.Find).OfType<Component>().Concat(sums.Values.SelectMany(sum => sum))
            )
            .ToList();
        return new Edition(
            root.Text("id")!,
            root.Text("alias"),
            root.Text("designation")!,
            root.Text("title")!,
            Fingerprint.Of(root),
            inputs.Text("clause")!,
            [
                .. Input.All.Where(input =>
                    taken.Contains(input) || (input == Component.HexanesPlus && taken.Contains(Component.NHexane))
                ),
            ],
            equation.InputSets,
            equation.TakesComposition
                ? new CompositionRules(
                    inputs.Number("sum_tolerance")!.Value,
                    inputs.Number("noticeable_gap")!.Value,
                    numbers.VolumeFractionRule is not null
                )
                : null,
            [.. equation.Properties.Select(result => Rules(result, root.Map("properties").Map(result.Name)))],
            quantities.FindAll(quantity => !equation.IsOfState(quantity.Name)),
            quantities.FindAll(quantity => equation.IsOfState(quantity.Name)),
            limits,
            bands,
            [
                .. root.Map("typical_errors")
                    .Map("values")
                    .Entries.Select(entry => new TypicalError(
                        Input.Find(entry.Name)!,
                        ((ScalarNode)entry.Value).Number!.Value
                    )),
            ],
            [.. root.Map("reference_conditions").Children.Select(row => Conversion(row.Key, row.Map, numbers))],
            [
                .. root.Map("countries")
                    .Map("values")
                    .Entries.Select(entry => new CountryConditions(
                        entry.Name,
                        [
                            .. ((ListNode)entry.Value).Items.Select(item =>
                                ReferenceConditions.Parse(((ScalarNode)item).Text)
                            ),
                        ]
                    )),
            ],
            [
                .. root.Map("errata")
                    .Children.Select(erratum => new Erratum(
                        erratum.Key.Text,
                        erratum.Map.Text("copy"),
                        erratum.Map.Flag("inferred"),
                        erratum.Map.Text("reason")!
                    )),
            ]
        );
    }

    public static List<Limit> Limits(MapNode root) =>
        [
            .. root.Map("limits")
                .Children.Select(limit => new Limit(
                    limit.Key.Text,
                    Range(
                        limit.Map["of"] is ListNode sum ? SumName(sum) : limit.Map.Text("of") ?? limit.Key.Text,
                        limit.Map
                    ),
                    limit.Map.Text("outside") switch
                    {
                        "warn" => Severity.Warning,
                        "impossible" => Severity.Impossible,
                        _ => Severity.OutOfRange,
                    },
                    limit.Map.Text("clause")!,
                    limit.Map.Text("advice")
                )),
        ];

    public static List<UncertaintyBand> Bands(MapNode root) =>
        [
            .. root.Map("uncertainty")
                .Children.Select(band => new UncertaintyBand(
                    [.. band.Map.Map("where").Children.Select(range => Range(range.Key.Text, range.Map))],
                    [
                        .. band
                            .Map.Map("percent")
                            .Entries.Select(entry => new BandFigure(
                                GasProperty.Find(entry.Name)!,
                                ((ScalarNode)entry.Value).Number
                            )),
                    ],
                    band.Map.Text("clause")!,
                    band.Map.Text("note")
                )),
        ];

    /// <summary>The sums of components that limits are on, by the name that they have as quantities.</summary>
    public static Dictionary<string, Component[]> Sums(MapNode root) =>
        root.Map("limits")
            .Children.Select(limit => limit.Map["of"])
            .OfType<ListNode>()
            .Where(sum => sum.Items.Count > 1)
            .GroupBy(SumName)
            .ToDictionary(
                same => same.Key,
                same => same.First().Items.Select(item => (Component)Input.Find(((ScalarNode)item).Text)!).ToArray()
            );

    private static string SumName(ListNode sum) =>
        string.Join(" + ", sum.Items.Select(item => ((ScalarNode)item).Text));

    private static Interval Range(string quantity, MapNode range)
    {
        Bound? End(string key, bool isInclusive) =>
            range[key] is not ScalarNode end ? null
            : end.Number is { } value ? new Bound(value, isInclusive)
            : new Bound(double.NaN, isInclusive, end.Text);
        return new Interval(quantity, End("min", true) ?? End("above", false), End("max", true) ?? End("below", false));
    }

    private static PropertyRules Rules(GasProperty result, MapNode rules) =>
        new(
            result,
            rules.Text("clause")!,
            (int)Math.Min(15, rules.Number("digits") ?? rules.Number("decimals") ?? DefaultDigits),
            DigitsAreSignificant: rules["digits"] is not null || rules["decimals"] is null,
            rules.Number("agreement") ?? DefaultAgreement,
            AgreementIsRelative: rules["agreement"] is null
        );

    private static ReferenceConversion Conversion(ScalarNode conditions, MapNode row, TableNumbers numbers) =>
        new(
            ReferenceConditions.Parse(conditions.Text),
            row.Text("clause")!,
            row.Number("calorific_value"),
            row.Number("relative_density"),
            numbers.Find("constants.air_density")?.Value / row.Number("air_density")
        );
}
