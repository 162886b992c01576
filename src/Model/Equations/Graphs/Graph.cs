using GasStandards.Model.Tables;

namespace GasStandards.Model.Equations.Graphs;

/// <summary>Makes the nodes of one equation, and hands back the old node when asked for an equal one.</summary>
/// <param name="openRow">The path, with its last dot, of a row whose numbers all get a leaf, so that a fit can vary them.</param>
internal sealed class Graph(string? openRow = null)
{
    private readonly Dictionary<(Op, int, int, int), Expr> _operations = [];
    private readonly Dictionary<(long, string?), Expr> _literals = [];
    private readonly Dictionary<string, Expr> _numbers = [];
    private readonly Dictionary<(Op, Input?), Expr> _inputs = [];
    private readonly HashSet<string> _structural = [];
    private Loop? _openLoop;
    private string _section = "";

    public int Count { get; private set; }

    public Expr Zero => Literal(0);

    public Expr One => Literal(1);

    public Expr NaN => Literal(double.NaN, "double.NaN");

    /// <summary>Whether the components are volume fractions.</summary>
    public Expr ByVolume => Leaf(Op.ByVolume, null);

    /// <summary>The powers that exist so far of each base, for the next to be built from.</summary>
    public Dictionary<Expr, SortedDictionary<int, Expr>> Powers { get; } = [];

    /// <summary>The derivatives taken so far, by function and variable.</summary>
    public Dictionary<(Expr, Expr), Expr> Derivatives { get; } = [];

    /// <summary>Starts a block of formulas. Generated code shows the text above them.</summary>
    public void Section(string clause) => _section = clause;

    public Expr Literal(double value, string? text = null) =>
        Once(_literals, (BitConverter.DoubleToInt64Bits(value + 0.0), text), () =>
            new Expr(this, Count++, Op.Constant, [], Stage.Constant, null, _section)
            {
                Value = value + 0.0,
                Text = text,
            }
        );

    /// <summary>A table's number. A zero or a one becomes a literal, so that its term or factor drops out.</summary>
    public Expr Number(Coefficient number) => number.Value is 0 or 1 ? Structural(number) : Leaf(number);

    /// <summary>A table's number that shapes the graph, such as an exponent.</summary>
    public Expr Structural(Coefficient number)
    {
        if (openRow is not null && number.Path.StartsWith(openRow, StringComparison.Ordinal))
        {
            return Leaf(number);
        }

        _structural.Add(number.Path);
        return Literal(number.Value);
    }

    /// <summary>The one node that a number enters by; null when another value would need another graph.</summary>
    public Expr? LeafOf(Coefficient number) =>
        !_structural.Contains(number.Path) && _numbers.TryGetValue(number.Path, out var leaf) ? leaf : null;

    /// <summary>An input in its own unit; zero when it was not given.</summary>
    public Expr Input(Input input) => Leaf(Op.Input, input);

    public Expr Given(Input input) => Leaf(Op.Given, input);

    /// <summary>An operation as it stands. <see cref="Algebra"/> simplifies first.</summary>
    public Expr Node(Op op, params Expr[] args)
    {
        var key = (op, args[0].Id, args.Length > 1 ? args[1].Id : -1, args.Length > 2 ? args[2].Id : -1);
        if (!_operations.TryGetValue(key, out var node))
        {
            var stage = Stage.Constant;
            Loop? scope = null;
            foreach (var arg in args)
            {
                stage = arg.Stage > stage ? arg.Stage : stage;
                scope = (arg.Scope?.Depth ?? 0) > (scope?.Depth ?? 0) ? arg.Scope : scope;
            }

            _operations.Add(key, node = new Expr(this, Count++, op, args, stage, scope, _section));
        }

        return node;
    }

    /// <summary>Builds a <see cref="Loop"/> and returns the last values of its variables.</summary>
    public Expr[] Iterate(
        Stage stage,
        string clause,
        (string Name, Expr Start)[] variables,
        Func<Expr[], (Expr[] Next, Expr Again)> step,
        Expr? onlyIf = null
    )
    {
        var loop = new Loop(_openLoop, clause)
        {
            Start = [.. variables.Select(variable => variable.Start)],
            OnlyIf = onlyIf,
        };
        Expr[] Make(Op op, Loop? scope) =>
            [
                .. variables.Select(
                    (variable, index) =>
                        new Expr(this, Count++, op, [], stage, scope, clause) { Variable = (loop, index) }.Named(
                            variable.Name
                        )
                ),
            ];

        Section(clause);
        _openLoop = loop;
        loop.Variables = Make(Op.LoopVariable, loop);
        (loop.Next, loop.Again) = step(loop.Variables);
        _openLoop = loop.Parent;
        return loop.Results = Make(Op.LoopResult, loop.Parent);
    }

    private static Expr Once<TKey>(Dictionary<TKey, Expr> known, TKey key, Func<Expr> make) =>
        known.TryGetValue(key, out var node) ? node : known[key] = make();

    private Expr Leaf(Coefficient number) => Once(_numbers, number.Path, () => new Expr(
                this,
                Count++,
                Op.Constant,
                [],
                Stage.Constant,
                null,
                _section
            )
            {
                Value = number.Value,
                Text = number.Text,
                Source = number,
            });

    private Expr Leaf(Op op, Input? input) =>
        Once(_inputs, (op, input), () =>
            new Expr(this, Count++, op, [], input is { DescribesGas: false } ? Stage.State : Stage.Gas, null, _section)
            {
                Input = input,
            }
        );
}
