namespace GasStandards.Model.Graphs;

/// <summary>A node of an expression graph. Equal expressions are the same node, so each is computed once.</summary>
internal sealed class Expr
{
    private string? _name;
    private (Expr Origin, string Suffix)? _namedAfter;

    /// <summary>Only <see cref="Graphs.Graph"/> and <see cref="Loose"/> make nodes.</summary>
    public Expr(Graph graph, int id, Op op, Expr[] args)
    {
        Graph = graph;
        Id = id;
        Rank = id;
        Op = op;
        Args = args;
    }

    public Graph Graph { get; }

    /// <summary>Its place in the order of creation, which follows the formulas and puts operands first.</summary>
    public int Id { get; }

    /// <summary>The id of the node that it is computed beside: its own, or for a derivative the function's.</summary>
    public int Rank { get; init; }

    /// <summary>Its place in the order of computing.</summary>
    public long Order => ((long)Rank << 32) + Id;

    public Op Op { get; }

    public Expr[] Args { get; }

    public Stage Stage { get; init; }

    /// <summary>
    /// The innermost loop whose variables it depends on. Anything else is computed outside that loop.
    /// </summary>
    public Loop? Scope { get; init; }

    /// <summary>The heading that it comes under, for the comments of generated code.</summary>
    public string Section { get; init; } = "";

    public string? Name
    {
        get
        {
            if (_name is null && _namedAfter is var (origin, suffix) && origin.Name is { } stem)
            {
                return stem + suffix;
            }

            return _name;
        }
    }

    public double Value { get; init; }

    /// <summary>How a constant is written, where that is not simply its value.</summary>
    public string? Text { get; init; }

    /// <summary>The path of the table's number that a constant stands for.</summary>
    public string? Source { get; init; }

    /// <summary>The loop of a loop variable or result, and which of its variables this is.</summary>
    public (Loop Loop, int Index)? Variable { get; init; }

    /// <summary>Set on a power, however it is computed, so that its derivative is one term.</summary>
    public (Expr Base, double Exponent)? PowerOf { get; set; }

    /// <summary>Set on a polynomial, so that its derivative is one too. The constant comes first.</summary>
    public (Expr Base, Expr[] Weights)? PolynomialOf { get; set; }

    /// <summary>Set on a sum of <see cref="Moments"/>, so that its derivative takes the next one.</summary>
    public (Moments Series, int Order)? MomentOf { get; set; }

    /// <summary>Set on an exponential, however it is computed: its exponent.</summary>
    public Expr? Logarithm { get; set; }

    /// <summary>Set on a step's node.</summary>
    public Marking? Step { get; set; }

    /// <summary>Set on the derivative of a step, or of such a derivative.</summary>
    public (Expr Function, Expr Variable, bool IsLogarithmic)? DerivativeOf { get; set; }

    /// <summary>Set on a sum over components, pairs or rows, in a graph as written: its sign and its terms.</summary>
    public (string Sign, Expr[] Terms)? SeriesOf { get; set; }

    /// <summary>Set on a sum that was regrouped: the sum as written.</summary>
    public Expr? Written { get; set; }

    /// <summary>See <see cref="Calculus.Independent"/>.</summary>
    public bool IsIndependent { get; set; }

    /// <summary>Set on a mole fraction that mixing rules read. It is never negative.</summary>
    public bool IsFraction { get; set; }

    public bool IsCondition => Op is Op.Flag or >= Op.Less;

    /// <summary>A number that is not from a table, and so may be folded away.</summary>
    public bool IsLiteral => Op == Op.Constant && Source is null && Text is null;

    public bool IsZero => IsLiteral && Value == 0;

    public bool IsOne => IsLiteral && Value == 1;

    public static Expr operator +(Expr left, Expr right) => Algebra.Add(left, right);

    public static Expr operator +(double left, Expr right) => right.Graph.Literal(left) + right;

    public static Expr operator -(Expr left, Expr right) => Algebra.Subtract(left, right);

    public static Expr operator -(double left, Expr right) => right.Graph.Literal(left) - right;

    public static Expr operator -(Expr left, double right) => left - left.Graph.Literal(right);

    public static Expr operator -(Expr value) => Algebra.Negate(value);

    public static Expr operator *(Expr left, Expr right) => Algebra.Multiply(left, right);

    public static Expr operator *(double left, Expr right) => right.Graph.Literal(left) * right;

    public static Expr operator /(Expr left, Expr right) => Algebra.Divide(left, right);

    public static Expr operator /(double left, Expr right) => right.Graph.Literal(left) / right;

    public static Expr operator /(Expr left, double right) => left / left.Graph.Literal(right);

    public static Expr operator <(Expr left, Expr right) => left.Graph.Node(Op.Less, left, right);

    public static Expr operator >(Expr left, Expr right) => right < left;

    public static Expr operator <(Expr left, double right) => left < left.Graph.Literal(right);

    public static Expr operator >(Expr left, double right) => left > left.Graph.Literal(right);

    public static Expr operator <=(Expr left, Expr right) => left.Graph.Node(Op.LessOrEqual, left, right);

    public static Expr operator >=(Expr left, Expr right) => right <= left;

    public static Expr operator <=(Expr left, double right) => left <= left.Graph.Literal(right);

    public static Expr operator >=(Expr left, double right) => left >= left.Graph.Literal(right);

    public static Expr operator &(Expr left, Expr right) => left.Graph.Node(Op.And, left, right);

    public static Expr operator |(Expr left, Expr right) => left.Graph.Node(Op.Or, left, right);

    public static Expr operator !(Expr condition) => condition.Graph.Node(Op.Not, condition);

    /// <summary>An operation that stays outside the graph, for a machine to put in a node's place.</summary>
    public static Expr Loose(Op op, params Expr[] args) => new(args[0].Graph, id: -1, op, args);

    /// <summary>A number that stays outside the graph.</summary>
    public static Expr LooseNumber(Graph graph, double value) => new(graph, id: -1, Op.Constant, []) { Value = value };

    /// <summary>Gives the node a variable of its own in generated code. The first name stays.</summary>
    public Expr Named(string name)
    {
        if (Op != Op.Constant)
        {
            _name ??= name;
        }

        return this;
    }

    /// <summary>Lends it the name that another node has or will get, unless it gets one of its own.</summary>
    public Expr NamedAfter(Expr origin, string suffix)
    {
        if (Args.Length > 0 && !origin.IsNamedAfter(this))
        {
            _namedAfter ??= (origin, suffix);
        }

        return this;
    }

    private bool IsNamedAfter(Expr other) => this == other || _namedAfter?.Origin.IsNamedAfter(other) == true;
}
