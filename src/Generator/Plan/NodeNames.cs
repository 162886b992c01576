using GasStandards.Model;
using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Plan;

/// <summary>
/// Finds a telling name for a node that the equation did not name: what it is made of, if that is short, and else the
/// named value that it is a part of.
/// </summary>
internal sealed class NodeNames
{
    // A longer one, such as that of a third derivative of a part of a sum, tells a reader nothing.
    private const int LongestName = 32;
    private const string Nameless = "t";

    private readonly Dictionary<Expr, string> _partOf = [];

    public NodeNames(IEnumerable<Schedule> schedules)
    {
        // Users come after their operands, so the earliest user has the last word.
        var nodes = schedules.SelectMany(schedule => schedule.Nodes).OrderByDescending(node => node.Order);
        foreach (var node in nodes)
        {
            string whole = node.Name ?? WholeOf(node);
            var loop = Schedule.LoopAt(node);
            foreach (var operand in loop is null ? node.Args : loop.Entry.Concat(loop.Update))
            {
                _partOf[operand] = whole;
            }
        }
    }

    public static bool HasName(Expr node) => Short(node.Name) is not null;

    /// <summary>For code that no one reads, where long names would only slow the build.</summary>
    public static string Brief(Expr node) => node.Args.Length == 0 ? node.Name! : Nameless;

    public string Of(Expr node) =>
        (node.Args.Length == 0 ? node.Name : Short(node.Name))
        ?? Short(Description(node))
        ?? Short(WholeOf(node) + "Part")
        ?? Nameless;

    private static string? Short(string? name) => name?.Length <= LongestName ? name : null;

    private static string? Description(Expr node)
    {
        if (node.Args is not [var left, var right] || Word(left) is not { } first || Word(right) is not { } second)
        {
            return null;
        }

        return node.Op switch
        {
            Op.Multiply when left == right => first + "Squared",
            Op.Multiply when left.IsLiteral => second + "Times" + first,
            Op.Multiply => first + "Times" + Names.Capitalised(second),
            Op.Divide when !left.IsLiteral => first + "Over" + Names.Capitalised(second),
            Op.Add when left.IsOne => "onePlus" + Names.Capitalised(second),
            Op.Subtract when left.IsOne => "oneMinus" + Names.Capitalised(second),
            _ => null,
        };
    }

    private static string? Word(Expr node) => node.IsLiteral ? Powers.Suffix(node.Value) : node.Name;

    private string WholeOf(Expr node) => _partOf.TryGetValue(node, out string? whole) ? whole : "result";
}
