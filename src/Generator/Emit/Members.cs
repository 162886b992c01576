using GasStandards.Model;
using GasStandards.Model.Equations;
using GasStandards.Model.Equations.Graphs;

namespace GasStandards.Generator.Emit;

/// <summary>The values that outlive a method: fields for what a gas keeps, and constants for what a table's numbers make.</summary>
internal sealed class Members
{
    public const string ConstantsClass = "Table";

    private readonly Dictionary<Expr, string> _fields = [];
    private readonly Dictionary<Expr, string> _constants = [];
    private readonly HashSet<Expr> _needsRunTime = [];

    public Members(EquationProgram program)
    {
        var fieldNames = new NameTable();
        Fields =
        [
            .. program
                .State.Known.Concat(program.GasQuantities)
                .Where(node => node.Stage == Stage.Gas)
                .Distinct()
                .OrderBy(node => node.Id),
        ];
        foreach (var node in Fields)
        {
            _fields[node] = "_" + fieldNames.Take(NameOf(node), "g");
        }

        var constantNames = new NameTable(ConstantsClass);
        var uses = program.Constants.Nodes.SelectMany(node => node.Args).ToLookup(arg => arg);
        var read = new HashSet<Expr>(program.Gas.Known);
        foreach (var node in program.Constants.Nodes.Where(node => node.Op != Op.Constant))
        {
            if (node.Op is Op.Abs or Op.Sqrt or Op.Cbrt or Op.Exp or Op.Log || node.Args.Any(_needsRunTime.Contains))
            {
                _needsRunTime.Add(node);
            }

            // Plain arithmetic stays where it is used, with the printed digits in view; the compiler folds it.
            if (
                node.Name is not null
                || uses[node].Count() > 1
                || (_needsRunTime.Contains(node) && read.Contains(node))
            )
            {
                _constants[node] = constantNames.Take(node.Name is null ? null : Names.Pascal(node.Name), "K");
            }
        }

        Constants = [.. _constants.Keys.OrderBy(node => node.Id)];
    }

    public IReadOnlyList<Expr> Fields { get; }

    public IReadOnlyList<Expr> Constants { get; }

    public static string? NameOf(Expr node) =>
        node.Op switch
        {
            Op.Input => Names.Camel(node.Input!.Name),
            Op.Given => "has" + Names.Pascal(node.Input!.Name),
            Op.ByVolume => "byVolume",
            _ => node.Name,
        };

    public string? FieldOf(Expr node) => _fields.TryGetValue(node, out string? name) ? name : null;

    /// <summary>How later stages read a node of an earlier one.</summary>
    public Code Read(Expr node) => node.Stage == Stage.Gas ? new(_fields[node]) : Constant(node, ConstantsClass + ".");

    public string Declaration(Expr constant) =>
        $"public {(_needsRunTime.Contains(constant) ? "static readonly" : "const")} {Dialect.Scalar.TypeOf(constant)} {_constants[constant]} = {Formula(constant, "").Text};";

    private Code Constant(Expr node, string qualifier) =>
        _constants.TryGetValue(node, out string? name) ? new(qualifier + name) : Formula(node, qualifier);

    private Code Formula(Expr node, string qualifier)
    {
        if (node.Op != Op.Constant)
        {
            return Dialect.Scalar.Apply(node.Op, [.. node.Args.Select(arg => Constant(arg, qualifier))]);
        }

        string text = node.Source is not null
            ? Literals.Printed(node.Source.Text)
            : node.Text ?? Literals.Number(node.Value);
        return new(text, text[0] == '-' ? Binding.Unary : Binding.Primary);
    }
}
