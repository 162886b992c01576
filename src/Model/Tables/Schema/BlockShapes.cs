using GasStandards.Model.Tables.Syntax;
using static GasStandards.Model.Tables.Schema.CommonShapes;

namespace GasStandards.Model.Tables.Schema;

/// <summary>A column of a printed table.</summary>
internal sealed record Column(string Name, Shape Shape);

/// <summary>The shapes of the blocks of numbers that an equation reads.</summary>
internal static class BlockShapes
{
    public static NumberShape Number { get; } = new();

    public static TextShape TermNumber { get; } = new("the number of a term", "^[0-9]{1,3}$");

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

    /// <summary>A block of named numbers.</summary>
    public static Field Values(string name, IEnumerable<string> keys)
    {
        var numbers = keys.Select(key => Term(key, Number, "A number, with its printed digits."));
        var values = Required("values", new RecordShape([.. numbers]), "The numbers, by name.");
        return Block(name, new RecordShape([Clause, values]));
    }

    /// <summary>A printed table whose rows the equation fixes.</summary>
    public static Field Rows(
        string name,
        string? unit,
        Column[] columns,
        IEnumerable<string> keys,
        TableRule whenUnknown
    )
    {
        var row = Row(columns);
        var fields = keys.Select(key => Term(key, row, "One row of the printed table."));
        var rows = new RecordShape([.. fields]) { WhenUnknown = whenUnknown };
        return Block(name, new RecordShape([.. Heading(unit), .. Body(columns, rows)]));
    }

    /// <summary>A printed table that an amendment may lengthen or shorten. Its count shows a lost row.</summary>
    public static Field CountedRows(
        string name,
        string? unit,
        Column[] columns,
        Shape key,
        Action<MapNode, Faults>? checkRows = null
    )
    {
        var count = Required("count", Whole, "How many rows the printed table has.");
        var rows = new DictionaryShape(key, Row(columns)) { Also = checkRows };
        return Block(
            name,
            new RecordShape([.. Heading(unit), count, .. Body(columns, rows)]) { Also = RowChecks.Count }
        );
    }

    /// <summary>The terms of a series.</summary>
    public static Field Terms(string name, Column[] columns, Shape key) =>
        CountedRows(name, unit: null, columns, key, RowChecks.Distinct);

    /// <summary>A table of binary parameters, keyed <c>methane+ethane</c>.</summary>
    public static Field Pairs(string name, Column[] columns, IEnumerable<Component> components)
    {
        var key = new TextShape("two components, like methane+ethane", @"^[^+]+\+[^+]+$");
        var component = Components(components);
        return CountedRows(name, unit: null, columns, key, (rows, faults) => RowChecks.Pairs(rows, component, faults));
    }

    private static Field Block(string name, Shape shape) => Required(name, shape, "A block of the equation's numbers.");

    private static Field Term(string key, Shape shape, string description) =>
        new(key, shape, description, TableRule.MissingTerm);

    private static RowShape Row(Column[] columns) => new([.. columns.Select(column => column.Shape)]);

    private static Field[] Heading(string? unit)
    {
        if (unit is null)
        {
            return [Clause];
        }

        var choice = new ChoiceShape("the unit that the equation takes", [unit], TableRule.WrongUnit);
        return [Clause, new("unit", choice, $"The unit of the numbers, which must be '{unit}'.", TableRule.WrongUnit)];
    }

    private static Field[] Body(Column[] columns, Shape rows)
    {
        var names = columns.Select(column => column.Name).ToList();
        var header = names.Select(name => new ChoiceShape("the name of this column", [name], TableRule.WrongValue));
        return
        [
            Required("columns", new RowShape([.. header]), $"[{string.Join(", ", names)}]"),
            Required("rows", rows, "One row for each term, with its printed digits."),
        ];
    }
}
