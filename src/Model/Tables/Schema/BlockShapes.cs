using System.Globalization;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables.Schema;

/// <summary>The shapes that an equation uses to say which blocks of numbers it reads.</summary>
internal static class BlockShapes
{
    public static NumberShape Number { get; } = new();

    public static TextShape TermNumber { get; } = new("the number of a term", "^[0-9]{1,3}$");

    public static Field Clause { get; } =
        new(
            "clause",
            new TextShape(),
            "The clause, formula or table of the standard that this comes from.",
            TableRule.MissingCitation
        );

    public static ChoiceShape AnyComponent { get; } =
        Components(Component.All.Where(component => component != Component.HexanesPlus));

    public static ChoiceShape Components(IEnumerable<Component> components) =>
        new(
            "a component that can stand here",
            [.. components.Select(component => component.Name)],
            TableRule.UnknownComponent
        );

    public static IEnumerable<(string Name, Shape Shape)> Numbers(string names) =>
        names.Split(' ').Select(name => (name, (Shape)Number));

    /// <summary>A block of named numbers.</summary>
    public static Field Values(string name, string keys) =>
        Block(
            name,
            new RecordShape([
                Clause,
                new(
                    "values",
                    new RecordShape([
                        .. keys.Split(' ')
                            .Select(key => new Field(
                                key,
                                Number,
                                "A number, with its printed digits.",
                                TableRule.MissingTerm
                            )),
                    ]),
                    "The numbers, by name.",
                    TableRule.MissingKey
                ),
            ])
        );

    /// <summary>A printed table whose rows the equation fixes.</summary>
    public static Field Rows(
        string name,
        string? unit,
        IEnumerable<(string Name, Shape Shape)> columns,
        IEnumerable<string> keys,
        TableRule? whenUnknown = null
    ) =>
        Table(name, unit, [.. columns], [], null, row => new RecordShape([
            .. keys.Select(key => new Field(key, row, "One row of the printed table.", TableRule.MissingTerm)),
        ])
        {
            WhenUnknown = whenUnknown ?? TableRule.UnknownKey,
        });

    /// <summary>A printed table that an amendment may lengthen or shorten. It states its count, so a lost row shows.</summary>
    public static Field CountedRows(
        string name,
        string? unit,
        IEnumerable<(string Name, Shape Shape)> columns,
        Shape key,
        Action<MapNode, Faults>? alsoOnRows = null
    ) =>
        Table(
            name,
            unit,
            [.. columns],
            [
                new(
                    "count",
                    new NumberShape(MayBeNegative: false, IsWhole: true),
                    "How many rows the printed table has.",
                    TableRule.MissingKey
                ),
            ],
            CheckCount,
            row => new DictionaryShape(key, row) { Also = alsoOnRows }
        );

    /// <summary>A table of binary parameters, keyed <c>methane+ethane</c>.</summary>
    public static Field Pairs(string name, string columns, IEnumerable<Component> components) =>
        CountedRows(
            name,
            null,
            Numbers(columns),
            new TextShape("two components, like methane+ethane", @"^[^+]+\+[^+]+$"),
            (rows, faults) => CheckPairs(rows, Components(components), faults)
        );

    /// <summary>Two terms of a series never have the same numbers; a copy that repeats a row does.</summary>
    public static void CheckDistinct(MapNode rows, Faults faults)
    {
        var seen = new Dictionary<string, Entry>();
        foreach (var entry in rows.Entries)
        {
            if (entry.Value is ListNode { Items: [ScalarNode { Number: not (null or 0) }, ..] } row)
            {
                string cells = string.Join(" ", row.Items.Select(cell => (cell as ScalarNode)?.Text));
                if (seen.TryGetValue(cells, out var earlier))
                {
                    faults.Add(
                        TableRule.RepeatedTerm,
                        entry.Key,
                        $"This row repeats row {Faults.Quote(earlier.Name)}. Copy it from the printed table again."
                    );
                }

                seen[cells] = entry;
            }
        }
    }

    private static Field Block(string name, Shape shape) =>
        new(name, shape, "A block of the equation's numbers.", TableRule.MissingKey);

    private static Field Table(
        string name,
        string? unit,
        (string Name, Shape Shape)[] columns,
        Field[] more,
        Action<MapNode, Faults>? also,
        Func<RowShape, Shape> rows
    ) =>
        Block(
            name,
            new RecordShape([
                Clause,
                .. unit is null
                    ? []
                    : new Field[]
                    {
                        new(
                            "unit",
                            new ChoiceShape("the unit that the equation takes", [unit], TableRule.WrongUnit),
                            $"The unit of the numbers, which must be '{unit}'.",
                            TableRule.WrongUnit
                        ),
                    },
                .. more,
                new(
                    "columns",
                    new RowShape([
                        .. columns.Select(column => new ChoiceShape(
                            "the name of this column",
                            [column.Name],
                            TableRule.WrongValue
                        )),
                    ]),
                    $"[{string.Join(", ", columns.Select(column => column.Name))}]",
                    TableRule.MissingKey
                ),
                new(
                    "rows",
                    rows(new RowShape([.. columns.Select(column => column.Shape)])),
                    "One row for each term, with its printed digits.",
                    TableRule.MissingKey
                ),
            ])
            {
                Also = also,
            }
        );

    private static void CheckCount(MapNode block, Faults faults)
    {
        if (block.Number("count") is { } count && block["rows"] is MapNode rows && rows.Entries.Count != count)
        {
            string gap = FirstGap(rows) is { } key ? $" Row '{key}' seems to be lost." : "";
            faults.Add(
                rows.Entries.Count < count ? TableRule.MissingTerm : TableRule.RepeatedTerm,
                block.Find("rows")!.Key,
                $"There are {rows.Entries.Count} rows, and 'count' says {count}.{gap} Mend the rows, or the count if the standard changed."
            );
        }
    }

    // Keys such as 17, methane_3 or k4_l2: a neighbour whose first number is two higher shows where a row was lost.
    private static string? FirstGap(MapNode rows) =>
        rows
            .Entries.Select(entry => (Next: Shift(entry.Name, 1), After: Shift(entry.Name, 2)))
            .FirstOrDefault(keys => rows[keys.Next] is null && rows[keys.After] is not null)
            .Next;

    private static string Shift(string key, int by) =>
        new System.Text.RegularExpressions.Regex("[0-9]{1,4}").Replace(
            key,
            number =>
                (int.Parse(number.Value, CultureInfo.InvariantCulture) + by).ToString(CultureInfo.InvariantCulture),
            1
        );

    private static void CheckPairs(MapNode rows, ChoiceShape component, Faults faults)
    {
        var seen = new HashSet<string>();
        foreach (var entry in rows.Entries)
        {
            if (entry.Name.Split('+') is not [var first, var second])
            {
                continue;
            }

            component.Check(new ScalarNode(entry.Key.Position, first, isQuoted: true), faults);
            component.Check(new ScalarNode(entry.Key.Position, second, isQuoted: true), faults);
            if (first == second || seen.Contains(second + "+" + first))
            {
                faults.Add(
                    TableRule.ConflictingPair,
                    entry.Key,
                    $"{(first == second ? "A component has no parameters with itself. Remove the row." : $"This pair also stands as {Faults.Quote(second + "+" + first)}. Keep one row, in that order.")}"
                );
            }

            seen.Add(entry.Name);
        }
    }
}
