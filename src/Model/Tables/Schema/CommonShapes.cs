namespace GasStandards.Model.Tables.Schema;

/// <summary>The small shapes that the sections of the table format are made of.</summary>
internal static class CommonShapes
{
    private const string Decimal = @"[0-9]{1,3}(\.[0-9]{1,6})?";

    public static TextShape Text { get; } = new();

    public static TextShape Name { get; } =
        new("a name of lower-case letters, digits and underscores", "^[a-z][a-z0-9_]{0,63}$");

    public static TextShape Conditions { get; } =
        new(
            "reference conditions, like 15C/15C or 60F/60F/101.560kPa",
            $"^-?{Decimal}[CF]/-?{Decimal}[CF](/{Decimal}kPa)?$"
        );

    public static NumberShape Number { get; } = new();

    public static NumberShape NotNegative { get; } = new(MayBeNegative: false);

    public static NumberShape Positive { get; } = NotNegative with { MayBeZero = false };

    public static NumberShape Whole { get; } = NotNegative with { IsWhole = true };

    public static ChoiceShape Flag { get; } = Choice("true", "false");

    public static Field Clause { get; } =
        new(
            "clause",
            Text,
            "The clause, formula or table of the standard that this comes from.",
            TableRule.MissingCitation
        );

    public static ChoiceShape AnyComponent { get; } = AnyComponentBut([]);

    public static ChoiceShape AnyComponentBut(Component[] others) =>
        Components(Component.All.Except([Component.HexanesPlus, .. others]));

    public static ChoiceShape Components(IEnumerable<Component> components) =>
        new("a component that can stand here", [.. components.Select(each => each.Name)], TableRule.UnknownComponent);

    public static Field Required(string name, Shape shape, string description) =>
        new(name, shape, description, TableRule.MissingKey);

    public static ChoiceShape Choice(params string[] words) => new("an allowed word", words, TableRule.WrongValue);

    public static ChoiceShape InputName(IEnumerable<Input> inputs) =>
        new("an input", [.. inputs.Select(input => input.Name)], TableRule.UnknownComponent);

    /// <summary>A mapping from names that the author chooses to entries of one shape.</summary>
    public static DictionaryShape Named(Shape entry) => new(Name, entry);
}
