using GasStandards.Model.Equations;
using static GasStandards.Model.Tables.Schema.CommonShapes;

namespace GasStandards.Model.Tables.Schema;

/// <summary>The table format: every key that a resolved table may have, for one equation.</summary>
internal static class TableShape
{
    private const string Identifier = "[A-Z][A-Za-z0-9]{0,63}";
    private const string Date = "[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])";

    private static readonly TextShape TypeName = new(
        "a C# name that starts with a capital, in letters and digits",
        $"^{Identifier}$"
    );

    private static readonly TextShape Namespace = new(
        "a C# namespace whose parts start with a capital, in letters and digits",
        $@"^(?!.{{129}}){Identifier}(\.{Identifier})*$"
    );

    private static readonly RecordShape Property = new([
        Clause,
        new("decimals", Whole, "How many decimals a report shows."),
        new(
            "digits",
            Positive with
            {
                IsWhole = true,
            },
            "How many significant digits a report shows. It wins over 'decimals'."
        ),
        new(
            "agreement",
            NotNegative,
            "The absolute difference that the standard allows between programs. Without it, 1e-5 of the value."
        ),
    ]);

    private static readonly RecordShape Conversion = new([
        Clause,
        new("calorific_value", Positive, "The factor for the calorific value."),
        new("relative_density", Positive, "The factor for the relative density."),
        new(
            "air_density",
            Positive,
            "In place of factors: the density of air at these conditions, in kg/m3, to derive them with."
        ),
    ]);

    private static readonly RecordShape Erratum = new([
        new("copy", Text, "What the source copy shows."),
        new("inferred", Flag, "True when no printed example settles the value."),
        Required("reason", Text, "The evidence."),
    ]);

    private static readonly RecordShape Replacement = new([
        Required("by", Text, "The designation of the standard that replaced it."),
        Required("since", new TextShape("a date, like 2017-01-01", $"^{Date}$"), "The day from which that one holds."),
        new("order", Text, "The act that says so."),
        new("nearest", Text, "The id or alias of the built-in method that is nearest to the new standard."),
    ]);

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
            .. Identity(),
            .. Amendment,
            .. Numbers(equation),
            .. Range(equation),
            .. Conversions(equation),
            .. Evidence(equation),
        ]);

    private static Field[] Identity() =>
        [
            // Each file must have it, so it is checked before the base is read.
            new("format", Whole, "The version of the table format."),
            Required("id", Id, "The edition's id, which is also the file's name."),
            new("alias", Id, "A short name for the edition."),
            new("type", TypeName, "The generated type's name. By default it comes from the id."),
            new("namespace", Namespace, "The generated type's namespace."),
            Required(
                "designation",
                Text,
                "The standard's designation, as messages cite it. An amendment's default names its base and its own id."
            ),
            Required("title", Text, "What the method is, in a line."),
            new("replaced", Replacement, "Says that the standard is no longer in force. It changes no result."),
            Required("equation", EquationName, "The equation that reads this table."),
        ];

    private static Field[] Numbers(Equation equation)
    {
        var properties = equation.Properties.Select(result =>
            Required(result.Name, Property, "How this result is reported and compared.")
        );
        return
        [
            Required("inputs", Inputs(equation), "How the method takes a gas."),
            Required("properties", new RecordShape([.. properties]), "The results."),
            Required("coefficients", new RecordShape(equation.Coefficients), "The fitted numbers of the equation."),
            Required("settings", new RecordShape(equation.Settings), "Reference states, thresholds and stop criteria."),
        ];
    }

    private static Field[] Range(Equation equation)
    {
        var limits = Named(Limit(equation)) with
        {
            Also = (node, faults) => RangeChecks.Limits(node, equation, faults),
        };
        var typicalErrors = Cited(new DictionaryShape(InputName(Input.All), NotNegative));
        return
        [
            Required("limits", limits, "The range of the method."),
            new(
                "uncertainty",
                Named(Band(equation)),
                "The method's own uncertainty. The first band that fits applies."
            ),
            new("typical_errors", typicalErrors, "The standard's typical absolute errors of the inputs."),
        ];
    }

    // Only a calorific value that is an input has conditions to be converted from.
    private static Field[] Conversions(Equation equation)
    {
        if (!equation.InputSets[0].Required.Contains(Input.CalorificValue))
        {
            return [];
        }

        var rows = new DictionaryShape(Conditions, Conversion);
        return
        [
            new("reference_conditions", rows, "The conditions that inputs may be stated at, the edition's own first."),
            new("countries", Cited(Named(new ListShape(Conditions))), "The reference conditions of each country."),
        ];
    }

    private static Field[] Evidence(Equation equation)
    {
        var leastAndMost = new RowShape([NotNegative, NotNegative]) { Also = RangeChecks.LeastAndMost };
        var mixtures = Cited(new DictionaryShape(Text, new DictionaryShape(AnyComponent, leastAndMost)));
        var examples = Named(ExampleShape.For(equation));
        return
        [
            new("test_mixtures", mixtures, "Least and most mole percent of mixtures for attesting other methods."),
            new(ExampleReader.Printed, examples, "The standard's printed examples. They run at build time."),
            new(ExampleReader.Regression, examples, "Computed points that pin what the printed examples do not."),
            new("errata", new DictionaryShape(Text, Erratum), "Each corrected or inferred value, keyed by its path."),
        ];
    }

    private static RecordShape Cited(Shape values) =>
        new([Clause, Required("values", values, "The entries, by name.")]);

    private static RecordShape Inputs(Equation equation)
    {
        List<Field> fields = [Clause];
        if (equation.TakesComposition)
        {
            fields.AddRange([
                Required(
                    "sum_tolerance",
                    NotNegative,
                    "How far from 1 the fractions may sum and still be normalised unasked."
                ),
                Required("noticeable_gap", NotNegative, "The distance from 1 above which normalising gives a warning."),
            ]);
        }

        if (equation.VolumeFractionRules.Count > 0)
        {
            var rule = Choice([.. equation.VolumeFractionRules]);
            fields.Add(Required("volume_fractions", rule, "How volume fractions become mole fractions."));
        }

        return new RecordShape(fields);
    }

    private static Field[] Bounds(Shape bound) =>
        [
            new("min", bound, "The lowest value that is inside."),
            new("above", bound, "The value must be greater than this."),
            new("max", bound, "The highest value that is inside."),
            new("below", bound, "The value must be less than this."),
        ];

    private static ChoiceShape QuantityName(Equation equation) =>
        new("a quantity of this equation", [.. equation.KnownQuantities.Keys], TableRule.UnknownQuantity);

    private static RecordShape Limit(Equation equation)
    {
        var subject = new EitherShape(QuantityName(equation), new ListShape(AnyComponent));
        var outside = Choice("refuse", "warn", "impossible");
        Field[] fields =
        [
            new("of", subject, "The quantity, or the components whose sum is meant. By default, the limit's own key."),
            .. Bounds(new NumberOrQuantityShape(Number, QuantityName(equation))),
            new("unit", Text, "The unit of the bounds. A pure number has none."),
            new("outside", outside, "refuse (the default) yields to extrapolation; impossible never does."),
            new("voids_uncertainty", Flag, "True when a gas outside it has a warning and no method uncertainty."),
            Clause,
            new("advice", Text, "What a user outside the limit should know or do."),
        ];
        return new RecordShape(fields) { Also = RangeChecks.Ends };
    }

    private static RecordShape Band(Equation equation)
    {
        Field sum = new("of", new ListShape(AnyComponent), "The components whose sum is meant, in place of the key.");
        var range = new RecordShape([sum, .. Bounds(Number)]) { Also = RangeChecks.Ends };
        var where = Named(range) with { Also = (node, faults) => RangeChecks.Band(node, equation, faults) };
        var property = Choice([.. equation.Properties.Select(result => result.Name)]);
        var inPercent = equation
            .GasQuantities.Where(quantity => quantity.Unit == "%")
            .Select(quantity => quantity.Name);
        var computed = new ChoiceShape("a quantity in percent", [.. inPercent], TableRule.UnknownQuantity);
        Shape figure = computed.Words.Count == 0 ? NotNegative : new NumberOrQuantityShape(NotNegative, computed);
        var percent = new DictionaryShape(property, figure with { MayBeBlank = true });
        return new RecordShape([
            Clause,
            new("where", where, "The ranges that must all hold, in the units of the limits."),
            Required("percent", percent, "The uncertainty of each property; ~ where the standard gives none."),
            new("note", Text, "A condition that the inputs cannot show, or why there is no figure."),
        ]);
    }
}
