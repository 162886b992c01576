using System.Runtime.CompilerServices;
using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Schema;

namespace GasStandards.Model.Equations;

/// <summary>
/// Declares the blocks of a table, each as a record whose members are its keys or columns. The property that takes a
/// block gives it its name. Without formulas it only lists their shapes, for the validator; with them it reads them.
/// </summary>
internal sealed class Blocks(Formulas? formulas)
{
    public List<Field> Fields { get; } = [];

    /// <summary>For the blocks under <c>settings</c>, and not <c>coefficients</c>.</summary>
    public Blocks Settings => field ??= new(formulas);

    /// <summary>A block of named numbers.</summary>
    public T Values<T>([CallerMemberName] string name = "")
    {
        string block = Names.Snake(name);
        if (formulas is null)
        {
            return Declare<T>(BlockShapes.Values(block, Records.Keys(typeof(T))));
        }

        return (T)Records.Read(typeof(T), formulas, block);
    }

    /// <summary>A printed table with fixed rows: a record whose members are rows.</summary>
    public T NamedRows<T>(string unit, [CallerMemberName] string name = "")
    {
        string block = Names.Snake(name);
        if (formulas is null)
        {
            var columns = Records.Columns(Records.FirstMemberType(typeof(T)));
            return Declare<T>(BlockShapes.Rows(block, unit, columns, Records.Keys(typeof(T)), TableRule.UnknownKey));
        }

        return (T)Records.Read(typeof(T), formulas, block);
    }

    /// <summary>A printed table with one row for each of some components.</summary>
    public Rows<T> ComponentRows<T>(
        IEnumerable<string> keys,
        string? unit = null,
        [CallerMemberName] string name = ""
    ) =>
        Rows<T>(name, block =>
            BlockShapes.Rows(block, unit, Records.Columns(typeof(T)), keys, TableRule.UnknownComponent)
        );

    /// <summary>A table of components that an amendment may lengthen, each of which joins one of some others.</summary>
    public Rows<T> JoiningRows<T>(
        IEnumerable<Component> mainComponents,
        ChoiceShape key,
        string? unit = null,
        [CallerMemberName] string name = ""
    ) =>
        Rows<T>(name, block =>
            BlockShapes.CountedRows(
                block,
                unit,
                Records.Columns(typeof(T), BlockShapes.Components(mainComponents)),
                key
            )
        );

    /// <summary>The terms of a series, by default under their numbers. No two have the same cells.</summary>
    public Rows<T> Terms<T>(TextShape? key = null, [CallerMemberName] string name = "") =>
        Rows<T>(name, block => BlockShapes.Terms(block, Records.Columns(typeof(T)), key ?? BlockShapes.TermNumber));

    /// <summary>Binary parameters, keyed <c>methane+ethane</c>.</summary>
    public Rows<T> Pairs<T>(IEnumerable<Component> components, [CallerMemberName] string name = "") =>
        Rows<T>(name, block => BlockShapes.Pairs(block, Records.Columns(typeof(T)), components));

    private Rows<T> Rows<T>(string name, Func<string, Field> shape) =>
        formulas is null ? Declare<Rows<T>>(shape(Names.Snake(name))) : new Rows<T>(formulas, Names.Snake(name));

    private T Declare<T>(Field block)
    {
        Fields.Add(block);
        return default!;
    }
}
