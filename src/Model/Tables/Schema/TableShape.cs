using GasStandards.Model.Equations;
using GasStandards.Model.Tables.Syntax;
using static GasStandards.Model.Tables.Schema.BlockShapes;

namespace GasStandards.Model.Tables.Schema;

/// <summary>The table format: every key that a resolved table may have, for one equation.</summary>
internal static class TableShape
{
    private const string Identifier = "[A-Z][A-Za-z0-9]{0,63}";

    private static readonly TextShape Text = new();
    private static readonly TextShape Name = new(
        "a name of lower-case letters, digits and underscores",
        "^[a-z][a-z0-9_]{0,63}$"
    );
    private static readonly TextShape Conditions = new(
        "reference conditions, like 15C/15C or 60F/60F/101.560kPa",
        @"^-?[0-9]{1,3}(\.[0-9]{1,6})?[CF]/-?[0-9]{1,3}(\.[0-9]{1,6})?[CF](/[0-9]{1,3}(\.[0-9]{1,6})?kPa)?$"
    );
    private static readonly NumberShape Size = new(MayBeNegative: false);
    private static readonly NumberShape Positive = Size with { MayBeZero = false };
    private static readonly NumberShape Whole = new(MayBeNegative: false, IsWhole: true);
    private static readonly ChoiceShape Flag = Choice("true", "false");

    public static TextShape Id { get; } =
        new("lower-case letters, digits, dots and hyphens", "^[a-z0-9][a-z0-9.-]{0,63}$");

    /// <summary>The keys that say how a file relates to its base. They are gone from the resolved table.</summary>
    public static IReadOnlyList<Field> Amendment { get; } =
    [
        new(
            "extends",
            Id,
            "The id of the table that this one amends: a file of that name beside it, or a built-in edition."
        ),
        new("drop", new ListShape(Text), "Dotted paths of inherited entries to remove."),
        new(
            "waive",
            new EitherShape(Text, new DictionaryShape(Text, Text)),
            "Why the inherited examples and regression points no longer hold; or paths of some, each with its reason."
        ),
    ];

    public static ChoiceShape EquationName { get; } =
        new("a known equation", [.. Equation.All.Select(equation => equation.Name)], TableRule.WrongValue);

    public static RecordShape For(Equation equation) =>
        new([
            new("format", Whole, "The version of the table format."), // Each file must have it, so it is checked before the base is read.
            Required("id", Id, "The edition's id, which is also the file's name."),
            new("alias", Id, "A short name for the edition."),
            new(
                "type",
                new TextShape("a C# name that starts with a capital, in letters and digits", $"^{Identifier}$"),
                "The generated type's name. By default it comes from the id."
            ),
            new(
                "namespace",
                new TextShape(
                    "a C# namespace whose parts start with a capital, in letters and digits",
                    $@"^(?!.{{129}}){Identifier}(\.{Identifier})*$"
                ),
                "The generated type's namespace."
            ),
            Required(
                "designation",
                Text,
                "The standard's designation, as messages cite it. An amendment's default names its base and its own id."
            ),
            Required("title", Text, "What the method is, in a line."),
            Required("equation", EquationName, "The equation that reads this table."),
            .. Amendment,
            Required("inputs", Inputs(equation), "How the method takes a gas."),
            Required(
                "properties",
                new RecordShape([
                    .. equation.Properties.Select(result =>
                        Required(result.Name, PropertyShape(), "How this result is reported and compared.")
                    ),
                ]),
                "The results."
            ),
            Required("coefficients", new RecordShape(equation.Coefficients), "The fitted numbers of the equation."),
            Required("settings", new RecordShape(equation.Settings), "Reference states, thresholds and stop criteria."),
            Required(
                "limits",
                new DictionaryShape(Name, LimitShape(equation))
                {
                    Also = (limits, faults) => RangeChecks.Limits(limits, equation, faults),
                },
                "The range of the method."
            ),
            new(
                "uncertainty",
                new DictionaryShape(Name, BandShape(equation)),
                "The method's own uncertainty. The first band that fits applies."
            ),
            new(
                "typical_errors",
                Cited(new DictionaryShape(Inputs(Input.All), Size)),
                "The standard's typical absolute errors of the inputs."
            ),
            .. !equation.InputSets[0].Required.Contains(Input.CalorificValue)
                ? []
                : new Field[]
                {
                    new(
                        "reference_conditions",
                        new DictionaryShape(Conditions, ConversionShape()),
                        "The conditions that inputs may be stated at, the edition's own first."
                    ),
                    new(
                        "countries",
                        Cited(new DictionaryShape(Name, new ListShape(Conditions))),
                        "The reference conditions of each country."
                    ),
                },
            new(
                "test_mixtures",
                Cited(
                    new DictionaryShape(
                        Text,
                        new DictionaryShape(
                            AnyComponent,
                            new RowShape([Size, Size]) { Also = RangeChecks.LeastAndMost }
                        )
                    )
                ),
                "Least and most mole percent of mixtures for attesting other methods."
            ),
            new(
                "examples",
                new DictionaryShape(Name, ExampleShape(equation)),
                "The standard's printed examples. They run at build time."
            ),
            new(
                "regression",
                new DictionaryShape(Name, ExampleShape(equation)),
                "Computed points that pin what the printed examples do not."
            ),
            new(
                "errata",
                new DictionaryShape(
                    Text,
                    new RecordShape([
                        new("copy", Text, "What the source copy shows."),
                        new("inferred", Flag, "True when no printed example settles the value."),
                        Required("reason", Text, "The evidence."),
                    ])
                ),
                "Each corrected or inferred value, keyed by its path."
            ),
        ]);

    private static Field Required(string name, Shape shape, string description) =>
        new(name, shape, description, TableRule.MissingKey);

    private static ChoiceShape Choice(params string[] words) => new("an allowed word", words, TableRule.WrongValue);

    private static ChoiceShape Inputs(IEnumerable<Input> inputs) =>
        new("an input", [.. inputs.Select(input => input.Name)], TableRule.UnknownComponent);

    private static RecordShape Cited(Shape values) =>
        new([Clause, Required("values", values, "The entries, by name.")]);

    private static RecordShape Inputs(Equation equation) =>
        new([
            Clause,
            .. equation.TakesComposition
                ? new[]
                {
                    Required(
                        "sum_tolerance",
                        Size,
                        "How far from 1 the fractions may sum and still be normalised unasked."
                    ),
                    Required("noticeable_gap", Size, "The distance from 1 above which normalising gives a warning."),
                }
                : [],
            .. equation.VolumeFractionRules.Count > 0
                ? new[]
                {
                    Required(
                        "volume_fractions",
                        Choice([.. equation.VolumeFractionRules]),
                        "How volume fractions become mole fractions."
                    ),
                }
                : [],
        ]);

    private static RecordShape PropertyShape() =>
        new([
            Clause,
            new("decimals", Whole, "How many decimals a report shows."),
            new(
                "digits",
                Whole with
                {
                    MayBeZero = false,
                },
                "How many significant digits a report shows. It wins over 'decimals'."
            ),
            new(
                "agreement",
                Size,
                "The absolute difference that the standard allows between programs. Without it, 1e-5 of the value."
            ),
        ]);

    private static Field[] Bounds(Shape bound) =>
        [
            new("min", bound, "The lowest value that is inside."),
            new("above", bound, "The value must be greater than this."),
            new("max", bound, "The highest value that is inside."),
            new("below", bound, "The value must be less than this."),
        ];

    private static RecordShape LimitShape(Equation equation) =>
        new([
            new(
                "of",
                new EitherShape(QuantityName(equation), new ListShape(AnyComponent)),
                "The quantity, or the components whose sum is meant. By default, the limit's own key."
            ),
            .. Bounds(new BoundShape(QuantityName(equation))),
            new("unit", Text, "The unit of the bounds. A pure number has none."),
            new(
                "outside",
                Choice("refuse", "warn", "impossible"),
                "refuse (the default) yields to extrapolation; impossible never does."
            ),
            Clause,
            new("advice", Text, "What a user outside the limit should know or do."),
        ])
        {
            Also = RangeChecks.Ends,
        };

    private static ChoiceShape QuantityName(Equation equation) =>
        new("a quantity of this equation", [.. equation.KnownQuantities.Keys], TableRule.UnknownQuantity);

    private static RecordShape BandShape(Equation equation) =>
        new([
            Clause,
            new(
                "where",
                new DictionaryShape(
                    QuantityName(equation),
                    new RecordShape(Bounds(Number)) { Also = RangeChecks.Ends }
                ),
                "The ranges that must all hold, in the units of the limits."
            ),
            Required(
                "percent",
                new DictionaryShape(
                    Choice([.. equation.Properties.Select(result => result.Name)]),
                    Size with
                    {
                        MayBeBlank = true,
                    }
                ),
                "The uncertainty of each property; ~ where the standard gives none."
            ),
            new("note", Text, "A condition that the inputs cannot show, or why there is no figure."),
        ]);

    private static RecordShape ConversionShape() =>
        new([
            Clause,
            new("calorific_value", Positive, "The factor for the calorific value."),
            new("relative_density", Positive, "The factor for the relative density."),
            new(
                "air_density",
                Positive,
                "In place of factors: the density of air at these conditions, in kg/m3, to derive them with."
            ),
        ]);

    private static RecordShape ExampleShape(Equation equation) =>
        new([
            Clause,
            Required(
                "gas",
                new DictionaryShape(Inputs(Input.All.Where(input => input.DescribesGas)), Number),
                "The inputs that describe the gas."
            ),
            new("reference", Conditions, "The reference conditions, where they are not the edition's own."),
            new("by_volume", Flag, "True when the components are volume fractions."),
            new("extrapolate", Flag, "True when the example lies outside the edition's range."),
            new("within", Size, "The tolerance of every value, in units of its last digit. By default, 0.5."),
            new(
                "units",
                new RecordShape([
                    .. ExampleUnits.All.Select(pair => new Field(
                        pair.Key,
                        new ChoiceShape("a unit that can stand here", [.. pair.Value.Keys], TableRule.WrongUnit),
                        "The printed unit."
                    )),
                ]),
                "The printed units, where they are not MPa, K and parts of one."
            ),
            Required(
                "columns",
                new ListShape(
                    Choice([
                        Input.Pressure.Name,
                        Input.Temperature.Name,
                        .. equation.Properties.Select(result => result.Name),
                    ])
                ),
                "Pressure, temperature and the printed results, in the printed order."
            ),
            Required(
                "rows",
                new ListShape(new AnyRowShape()),
                "One row for each state. A result must agree to half a unit of its last digit."
            ),
        ])
        {
            Also = CheckExampleRows,
        };

    private static void CheckExampleRows(MapNode example, Faults faults)
    {
        if (example["columns"] is not ListNode header)
        {
            return;
        }

        var names = header.Items.Select(column => (column as ScalarNode)?.Text).ToList();
        bool IsState(string? name) => name == Input.Pressure.Name || name == Input.Temperature.Name;
        bool isMisspelt = names.Any(name => !IsState(name) && GasProperty.Find(name ?? "") is null);
        if (!isMisspelt && (names.Distinct().Count(IsState) != 2 || names.TrueForAll(IsState)))
        {
            faults.Add(
                TableRule.WrongValue,
                header,
                $"The columns must be pressure, temperature and at least one result. Add what is missing."
            );
            return;
        }

        var loose = new RecordShape([
            Required("value", Number, "The printed value."),
            Required("within", Size, "Its tolerance, in units of its last digit."),
        ]);
        var row = new RowShape([
            .. names.Select(name =>
                IsState(name) ? Number : (Shape)new EitherShape(Number, loose) { MayBeBlank = true }
            ),
        ]);
        foreach (var cells in example.Items("rows").OfType<ListNode>())
        {
            row.Check(cells, faults);
        }
    }
}

/// <summary>A number, or the name of a quantity that supplies it.</summary>
internal sealed record BoundShape(ChoiceShape Quantity) : Shape
{
    public override string Expected => "a number or the name of a quantity";

    public override bool TryCheck(Node node, Faults faults) =>
        (
            node is ScalarNode { Text: [>= 'a' and <= 'z', _, _, _, ..] and not "infinity" } ? Quantity : (Shape)Number
        ).TryCheck(node, faults);
}

/// <summary>A row of an example, whose cells are checked once its columns are known.</summary>
internal sealed record AnyRowShape : Shape
{
    public override string Expected => "a row in square brackets";

    public override bool TryCheck(Node node, Faults faults) => node is ListNode;
}
