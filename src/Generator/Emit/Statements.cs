using GasStandards.Kernels;
using GasStandards.Model.Equations.Graphs;

namespace GasStandards.Generator.Emit;

/// <summary>
/// Writes a schedule as the statements of one method. A node gets a variable when it has a name, is used twice, or
/// must stay outside a loop; the others are written where they are used, so that a formula stays in one piece.
/// </summary>
internal sealed class Statements
{
    private const int LongestOperand = 90;

    private readonly CodeWriter _code;
    private readonly Dialect _dialect;
    private readonly Members _members;
    private readonly Schedule _schedule;
    private readonly NameTable _names = new(
        "inputs",
        "worst",
        "result",
        "stands",
        "values",
        "block",
        "count",
        "point",
        "at",
        "pending",
        "unconverged",
        "running"
    );
    private readonly Dictionary<Expr, string> _variables = [];
    private readonly HashSet<Expr> _inline;
    private string? _section;

    /// <summary>Prepares the statements. Each of <paramref name="results"/> gets a variable.</summary>
    public Statements(CodeWriter code, Dialect dialect, Members members, Schedule schedule, IEnumerable<Expr> results)
    {
        (_code, _dialect, _members, _schedule) = (code, dialect, members, schedule);
        var loopOperands = schedule.Nodes.Select(Schedule.LoopAt).OfType<Loop>().SelectMany(loop => loop.Operands);
        var uses = schedule
            .Nodes.SelectMany(user => user.Args.Select(arg => (Arg: arg, User: user)))
            .ToLookup(use => use.Arg, use => use.User);
        _inline =
        [
            .. schedule.Nodes.Where(node =>
                node.Args.Length > 0
                && node.Name is null
                && uses[node].Count() == 1
                && uses[node].First().Scope == node.Scope
            ),
        ];
        _inline.ExceptWith(results.Concat(loopOperands));
    }

    /// <summary>The stage of the method. Anything earlier is read from a member.</summary>
    public required Stage Stage { get; init; }

    /// <summary>Whether the gas's fields are assigned as their values are computed.</summary>
    public bool KeepsFields { get; init; }

    /// <summary>How to fetch a node that an earlier pass computed, or an input when there is no analysis to read.</summary>
    public Func<Expr, string>? Load { get; init; }

    /// <summary>Called after each node's statement, with its variable.</summary>
    public Action<Expr, string>? Computed { get; init; }

    /// <summary>Says that a node is a parameter of the method.</summary>
    public void Parameter(Expr node) => _variables[node] = _names.Take(Members.NameOf(node), "v");

    public string Value(Expr node) => Operand(node).Text;

    /// <summary>Writes the nodes of one loop's body, or those outside all loops.</summary>
    public void Write(Loop? scope = null)
    {
        foreach (
            var node in _schedule
                .In(scope)
                .Where(node => node.Op is Op.Input or Op.Given or Op.ByVolume && !_variables.ContainsKey(node))
        )
        {
            Declare(
                node,
                Kept(
                    node,
                    Load is not null ? Load(node)
                        : node.Input is null ? "inputs.IsByVolume"
                        : $"Slots.{(node.Op == Op.Input ? "Value" : "Has")}(in inputs, {Literals.Whole(Slots.Of(node.Input))})"
                )
            );
        }

        foreach (
            var node in _schedule.In(scope).Where(node => !_inline.Contains(node) && !_variables.ContainsKey(node))
        )
        {
            Section(node.Section);
            if (Schedule.LoopAt(node) is { } loop)
            {
                Write(loop, _names.Take("steps", "v"));
            }
            else
            {
                string variable = Declare(node, Kept(node, Formula(node).Text));
                Computed?.Invoke(node, variable);
            }
        }
    }

    public void Section(string text)
    {
        if (text != _section)
        {
            _code.Blank();
            _code.Comment(_section = text);
        }
    }

    private string Declare(Expr node, string value) => _variables[node] = Declare(node, Members.NameOf(node), value);

    private string Declare(Expr node, string? wanted, string value)
    {
        string name = _names.Take(wanted, "v");
        _code.Line($"{_dialect.TypeOf(node)} {name} = {value};");
        return name;
    }

    private string Kept(Expr node, string value) =>
        KeepsFields && _members.FieldOf(node) is { } field ? $"{field} = {value}" : value;

    private void Write(Loop loop, string counter)
    {
        var variables = loop
            .Variables.Select(
                (variable, index) => _variables[loop.Results[index]] = Declare(variable, Value(loop.Start[index]))
            )
            .ToList();
        _code.Block($"for (int {counter} = 1; {(loop.OnlyIf is null ? "" : Value(loop.OnlyIf))}; {counter}++)", () =>
        {
            Write(loop);
            _code.Blank();

            // A next value that is itself a variable of the loop is copied before that is overwritten.
            var next = loop
                .Next.Select(node => loop.Variables.Contains(node) ? Declare(node, null, Value(node)) : Value(node))
                .ToList();
            _code.Lines(variables.Select((variable, index) => $"{variable} = {next[index]};"));
            _code.Line($"if ({Dialect.Prefix("!", Operand(loop.Again)).Text}) break;");
            _code.Line(
                $"if ({counter} == {Literals.Whole(Loop.MostSteps)}) {{ {string.Join(" = ", variables)} = double.NaN; break; }}"
            );
        });
        _section = null;
        _code.Lines(
            loop.Results.Where(result => Kept(result, "").Length > 0)
                .Select(result => Kept(result, _variables[result]) + ";")
        );
    }

    private Code Operand(Expr node)
    {
        if (node.Stage < Stage)
        {
            return _dialect.Uniform(_members.Read(node), node.IsCondition);
        }

        if (_variables.TryGetValue(node, out string? variable))
        {
            return new(variable);
        }

        if (!_inline.Contains(node))
        {
            return new(Declare(node, Load!(node)));
        }

        var formula = Formula(node);
        return formula.Text.Length > LongestOperand ? new(Declare(node, null, formula.Text)) : formula;
    }

    private Code Formula(Expr node)
    {
        bool IsFusable(Expr arg) => _dialect.Fuses && arg.Op == Op.Multiply && _inline.Contains(arg);
        Code Fused(Expr product, bool negateProduct, Code addend)
        {
            Code first = Operand(product.Args[0]),
                second = Operand(product.Args[1]);
            return Dialect.Call(
                "MultiplyAddEstimate",
                [first, negateProduct ? Dialect.Prefix("-", second) : second, addend]
            );
        }

        return node switch
        {
            { Op: Op.Add or Op.Subtract, Args: [var left, var right] } when IsFusable(right) => Fused(
                right,
                node.Op == Op.Subtract,
                Operand(left)
            ),
            { Op: Op.Add, Args: [var left, var right] } when IsFusable(left) => Fused(left, false, Operand(right)),
            { Op: Op.Subtract, Args: [var left, var right] } when IsFusable(left) => Fused(
                left,
                false,
                Dialect.Prefix("-", Operand(right))
            ),
            _ => _dialect.Apply(node.Op, [.. node.Args.Select(Operand)]),
        };
    }
}
