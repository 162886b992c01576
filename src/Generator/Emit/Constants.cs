using GasStandards.Generator.Plan;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;

namespace GasStandards.Generator.Emit;

/// <summary>
/// How code reads what follows from the table's numbers alone. A little plain arithmetic stays where it is used, with
/// those numbers in view. Anything longer is computed here, and gets a name.
/// </summary>
/// <param name="layout">The table's layout.</param>
/// <param name="dialect">The spelling of numbers.</param>
/// <param name="readNumber">How code reads a number of the table.</param>
/// <param name="nameDerived">Gives a computed constant a name like the wanted one.</param>
internal sealed class Constants(
    Layout layout,
    Dialect dialect,
    Func<Coefficient, string> readNumber,
    Func<string, string> nameDerived
)
{
    private const int DeepestArithmetic = 2;

    private readonly Dictionary<Expr, string> _derived = [];

    /// <summary>The computed constants that have been read so far, in the order of the formulas.</summary>
    public IEnumerable<(string Name, string Value, string Section)> Derived =>
        _derived
            .OrderBy(each => each.Key.Order)
            .Select(each => (each.Value, dialect.Number(layout.ValueOf(each.Key)), each.Key.Section));

    /// <summary>The numbers of a table, block by block.</summary>
    public static IEnumerable<IGrouping<string, Coefficient>> Blocks(Table table) =>
        table.Coefficients.Concat(table.Settings).GroupBy(number => number.Path.Split('.')[0]);

    /// <summary>The row that a number stands in; a number of its own is its own row.</summary>
    public static string RowOf(Coefficient number) => number.Path.Split('.')[1];

    public Code Read(Expr node)
    {
        if (node.Source is { } path)
        {
            return new(readNumber(layout.Table.Numbers.Find(path)!));
        }

        if (node.Op == Op.Constant)
        {
            string text = dialect.Literal(node);
            return new(text, text[0] == '-' ? Binding.Unary : Binding.Primary);
        }

        if (IsPlain(node, DeepestArithmetic))
        {
            return Dialect.Scalar.Apply(node.Op, [.. node.Args.Select(Read)]);
        }

        if (!_derived.TryGetValue(node, out string? name))
        {
            name = nameDerived(layout.Names.Of(node));
            _derived.Add(node, name);
        }

        return new(name);
    }

    // Python raises an error on a division by zero, so a divisor must be seen to be none.
    private static bool IsPlain(Expr node, int depth) =>
        node.Op switch
        {
            Op.Constant => true,
            Op.Divide when node.Args[1].Op != Op.Constant || node.Args[1].Value == 0 => false,
            Op.Add or Op.Subtract or Op.Multiply or Op.Divide or Op.Negate => depth > 0
                && node.Args.All(operand => IsPlain(operand, depth - 1)),
            _ => false,
        };
}
