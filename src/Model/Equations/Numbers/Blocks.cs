using System.Runtime.CompilerServices;
using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Schema;
using static GasStandards.Model.Tables.Schema.CommonShapes;

namespace GasStandards.Model.Equations;

/// <summary>
/// Declares the blocks of a table, each as a record whose members are its keys or columns. The property that takes a
/// block gives it its name. Without formulas it only lists their shapes, for the validator; with them it reads them.
/// </summary>
internal sealed class Blocks(Formulas? formulas)
{
    private static readonly TextShape TermNumber = new("the number of a term", "^[0-9]{1,3}$");
    private static readonly TextShape PairKey = new("two components, like methane+ethane", @"^[^+]+\+[^+]+$");

    public List<Field> Fields { get; } = [];

    /// <summary>For the blocks under <c>settings</c>, and not <c>coefficients</c>.</summary>
    public Blocks Settings => field ??= new(formulas);

    /// <summary>A block of named numbers.</summary>
    public T Values<T>([CallerMemberName] string name = "")
    {
        var numbers = Records.Keys(typeof(T)).Select(key => Term(key, Number, "A number, with its printed digits."));
        var values = Required("values", new RecordShape([.. numbers]), "The numbers, by name.");
        string block = Declare(name, new RecordShape([Clause, values]));
        return formulas is null ? default! : Records.Read<T>(formulas, block);
    }

    /// <summary>A printed table whose rows the equation fixes.</summary>
    public Rows<T> NamedRows<T>(IEnumerable<string> keys, string unit, [CallerMemberName] string name = "") =>
        FixedRows<T>(name, unit, keys, TableRule.UnknownKey);

    /// <summary>A printed table with one row for each of some components.</summary>
    public Rows<T> ComponentRows<T>(
        IEnumerable<string> keys,
        string? unit = null,
        [CallerMemberName] string name = ""
    ) => FixedRows<T>(name, unit, keys, TableRule.UnknownComponent);

    /// <summary>A table of components that an amendment may lengthen, each of which joins one of some others.</summary>
    public Rows<T> JoiningRows<T>(
        IEnumerable<Component> mainComponents,
        ChoiceShape key,
        string? unit = null,
        [CallerMemberName] string name = ""
    ) => CountedRows<T>(name, unit, new(key, Records.Row<T>(Components(mainComponents))));

    /// <summary>The terms of a series, by default under their numbers. No two have the same cells.</summary>
    public Rows<T> Terms<T>(TextShape? key = null, [CallerMemberName] string name = "") =>
        CountedRows<T>(name, unit: null, new(key ?? TermNumber, Records.Row<T>()) { Also = RowChecks.Distinct });

    /// <summary>Binary parameters, keyed <c>methane+ethane</c>.</summary>
    public Rows<T> Pairs<T>(IEnumerable<Component> components, [CallerMemberName] string name = "")
    {
        var component = Components(components);
        var pairs = new DictionaryShape(PairKey, Records.Row<T>())
        {
            Also = (rows, faults) => RowChecks.Pairs(rows, component, faults),
        };
        return CountedRows<T>(name, unit: null, pairs);
    }

    private static Field Term(string key, Shape shape, string description) =>
        new(key, shape, description, TableRule.MissingTerm);

    private static Field[] Heading(string? unit)
    {
        if (unit is null)
        {
            return [Clause];
        }

        var choice = new ChoiceShape("the unit that the equation takes", [unit], TableRule.WrongUnit);
        return [Clause, new("unit", choice, $"The unit of the numbers, which must be '{unit}'.", TableRule.WrongUnit)];
    }

    private static Field[] Body<T>(Shape rows)
    {
        var names = Records.Keys(typeof(T));
        var header = names.Select(name => new ChoiceShape("the name of this column", [name], TableRule.WrongValue));
        return
        [
            Required("columns", new RowShape([.. header]), $"[{string.Join(", ", names)}]"),
            Required("rows", rows, "One row for each term, with its printed digits."),
        ];
    }

    private Rows<T> FixedRows<T>(string name, string? unit, IEnumerable<string> keys, TableRule whenUnknown)
    {
        var row = Records.Row<T>();
        var fields = keys.Select(key => Term(key, row, "One row of the printed table."));
        var rows = new RecordShape([.. fields]) { WhenUnknown = whenUnknown };
        return Rows<T>(name, new([.. Heading(unit), .. Body<T>(rows)]));
    }

    // An amendment may lengthen or shorten such a table, so its count shows a lost row.
    private Rows<T> CountedRows<T>(string name, string? unit, DictionaryShape rows)
    {
        var count = Required("count", Whole, "How many rows the printed table has.");
        return Rows<T>(name, new([.. Heading(unit), count, .. Body<T>(rows)]) { Also = RowChecks.Count });
    }

    private Rows<T> Rows<T>(string name, RecordShape shape)
    {
        string block = Declare(name, shape);
        return formulas is null ? null! : new Rows<T>(formulas, block);
    }

    /// <summary>Lists a block, and returns its key in the table.</summary>
    private string Declare(string name, RecordShape shape)
    {
        string block = Names.Snake(name);
        Fields.Add(Required(block, shape, "A block of the equation's numbers."));
        return block;
    }
}
