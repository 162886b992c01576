namespace GasStandards.Model.Graphs;

/// <summary>Makes the nodes of one equation, and hands back the old node when asked for an equal one.</summary>
internal sealed class Graph
{
    private readonly Dictionary<(Op, int, int, int), Expr> _operations = [];
    private readonly Dictionary<(long, string?), Expr> _literals = [];
    private readonly Dictionary<(Expr, string, string), Expr> _marked = [];
    private readonly Dictionary<string, Expr> _latestSteps = [];
    private Expr? _beside;

    public int Count { get; private set; }

    /// <summary>Whether code is written from it, so that <see cref="Fitting"/> may replace functions.</summary>
    public bool IsForGeneratedCode { get; init; }

    /// <summary>Whether its setup serves one point only, so that <see cref="Regrouping"/> would not pay.</summary>
    public bool IsSingleUse { get; init; }

    /// <summary>Whether formulas keep the form in which they were written, and each step has a node.</summary>
    public bool IsAsWritten { get; init; }

    /// <summary>Whether new nodes must keep their form. A derivative was never written, so it is simplified.</summary>
    public bool KeepsForm => IsAsWritten && _beside is null;

    /// <summary>The nodes of all steps, in the order of their making.</summary>
    public List<Expr> Steps { get; } = [];

    /// <summary>The heading that new nodes come under.</summary>
    public string Section { get; private set; } = "";

    /// <summary>The loop that is being built.</summary>
    public Loop? OpenLoop { get; set; }

    public Expr Zero => Literal(0);

    public Expr One => Literal(1);

    public Expr NaN => Literal(double.NaN, "double.NaN");

    /// <summary>The whole powers that exist so far of each base, for the next to be built from.</summary>
    public Dictionary<Expr, SortedDictionary<int, Expr>> WholePowers { get; } = [];

    /// <summary>The exponentials that were written as products so far, for later sums to share.</summary>
    public Dictionary<Expr, Expr> FactoredExponentials { get; } = [];

    /// <summary>The derivatives taken so far.</summary>
    public Dictionary<(Expr Function, Expr Variable, bool IsLogarithmic), Expr> Derivatives { get; } = [];

    /// <summary>Starts a group of formulas. Generated code shows the text above them.</summary>
    public void Heading(string clause) => Section = clause;

    /// <summary>See <see cref="Markings"/>.</summary>
    public Expr Mark(Expr value, Notation step, string member)
    {
        if (value.Step?.Notation.Name == step.Name)
        {
            return value;
        }

        if (!_marked.TryGetValue((value, step.Name, member), out var node))
        {
            node = Create(Op.Step, [value]).Named(Names.Camel(step.Name));
            node.Step = new Marking(step, member, [.. _latestSteps.Values]);
            _marked.Add((value, step.Name, member), node);
            Steps.Add(node);
        }

        if (member.Length == 0)
        {
            _latestSteps[step.Name] = node;
        }

        return node;
    }

    /// <summary>A number that a table leaves out. As written, it keeps its place among the listed ones.</summary>
    public Expr Unlisted(double value) => Literal(value, IsAsWritten ? "" : null);

    public Expr Literal(double value, string? text = null)
    {
        // Adding zero makes -0 and 0 one number.
        value += 0.0;
        var key = (BitConverter.DoubleToInt64Bits(value), text);
        if (!_literals.TryGetValue(key, out var literal))
        {
            literal = new Expr(this, Count++, Op.Constant, []) { Value = value, Text = text };
            _literals.Add(key, literal);
        }

        return literal;
    }

    /// <summary>A table's number, which is never folded into another.</summary>
    public Expr Number(string path, double value) =>
        new(this, Count++, Op.Constant, []) { Value = value, Source = path };

    /// <summary>A number that the caller supplies.</summary>
    public Expr Input(string name, Stage stage) => Leaf(Op.Input, stage, null, null).Named(name);

    /// <summary>A condition that the caller supplies once for many points.</summary>
    public Expr Flag(string name) => Leaf(Op.Flag, Stage.Setup, null, null).Named(name);

    public Expr Leaf(Op op, Stage stage, Loop? scope, (Loop, int)? variable) =>
        new(this, Count++, op, [])
        {
            Stage = stage,
            Scope = scope,
            Section = Section,
            Variable = variable,
        };

    /// <summary>An operation as it stands. <see cref="Algebra"/> simplifies first.</summary>
    public Expr Node(Op op, params Expr[] args)
    {
        var key = (op, args[0].Id, args.Length > 1 ? args[1].Id : -1, args.Length > 2 ? args[2].Id : -1);
        if (!_operations.TryGetValue(key, out var node))
        {
            node = Create(op, args);
            _operations.Add(key, node);
        }

        return node;
    }

    /// <summary>Builds nodes that are computed right after another one, while its operands are still at hand.</summary>
    public Expr Beside(Expr neighbour, Func<Expr> build)
    {
        var outer = _beside;
        _beside = neighbour;
        var built = build();
        _beside = outer;
        return built;
    }

    private Expr Create(Op op, Expr[] args)
    {
        var stage = Stage.Constant;
        Loop? scope = null;
        int rank = _beside?.Rank ?? Count;
        foreach (var arg in args)
        {
            stage = arg.Stage > stage ? arg.Stage : stage;
            scope = (arg.Scope?.Depth ?? 0) > (scope?.Depth ?? 0) ? arg.Scope : scope;

            // A literal needs no computing, however late it was first written.
            rank = arg.Op == Op.Constant ? rank : Math.Max(rank, arg.Rank);
        }

        return new Expr(this, Count++, op, args)
        {
            Rank = rank,
            Stage = stage,
            Scope = scope,
            Section = _beside?.Section ?? Section,
        };
    }
}
