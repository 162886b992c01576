using GasStandards.Model.Tables;

namespace GasStandards.Model.Equations.Graphs;

internal enum Op
{
    // Leaves.
    Constant,
    Input,
    Given,
    ByVolume,
    LoopVariable,
    LoopResult,

    // Numbers.
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Abs,
    Sqrt,
    Cbrt,
    Exp,
    Log,
    Select,

    // Conditions. A comparison with NaN is false.
    Less,
    LessOrEqual,
    And,
    Or,
    Not,
}

/// <summary>When a value can first be computed, which is also how often it is.</summary>
internal enum Stage
{
    Constant,
    Gas,
    State,
}

/// <summary>A node of an expression graph. Equal expressions are the same node, so each is computed once.</summary>
internal sealed class Expr
{
    /// <summary>Only <see cref="Graphs.Graph"/> makes nodes.</summary>
    public Expr(Graph graph, int id, Op op, Expr[] args, Stage stage, Loop? scope, string section)
    {
        Graph = graph;
        Id = id;
        Op = op;
        Args = args;
        Stage = stage;
        Scope = scope;
        Section = section;
        ReadsGas =
            stage == Stage.Gas || op is Op.LoopVariable or Op.LoopResult || Array.Exists(args, arg => arg.ReadsGas);
    }

    public Graph Graph { get; }

    /// <summary>Its place in the order of creation, which follows the standard and puts operands first.</summary>
    public int Id { get; }

    public Op Op { get; }

    public Expr[] Args { get; }

    public Stage Stage { get; }

    /// <summary>False for what depends on pressure, temperature and the table alone.</summary>
    public bool ReadsGas { get; }

    /// <summary>The innermost loop whose variables it depends on. Anything else is computed outside that loop.</summary>
    public Loop? Scope { get; }

    /// <summary>The clause that it belongs to, for the comments of generated code.</summary>
    public string Section { get; }

    public string? Name { get; private set; }

    public double Value { get; init; }

    /// <summary>How a constant is written, where that is not simply its value.</summary>
    public string? Text { get; init; }

    /// <summary>The table's number that a constant stands for.</summary>
    public Coefficient? Source { get; init; }

    public Input? Input { get; init; }

    /// <summary>The loop of a loop variable or result, and which of its variables this is.</summary>
    public (Loop Loop, int Index)? Variable { get; init; }

    /// <summary>Set on a product that is a whole power, so that its derivative is one term.</summary>
    public (Expr Base, int Exponent)? PowerOf { get; set; }

    public bool IsCondition => Op is Op.Given or Op.ByVolume or >= Op.Less;

    /// <summary>A number that is not from a table, and so may be folded away.</summary>
    public bool IsLiteral => Op == Op.Constant && Source is null && Text is null;

    public bool IsZero => IsLiteral && Value == 0;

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

    public static Expr operator &(Expr left, Expr right) => left.Graph.Node(Op.And, left, right);

    public static Expr operator |(Expr left, Expr right) => left.Graph.Node(Op.Or, left, right);

    public static Expr operator !(Expr condition) => condition.Graph.Node(Op.Not, condition);

    /// <summary>Gives the node a variable of its own in generated code. The first name stays.</summary>
    public Expr Named(string name)
    {
        Name ??= Op == Op.Constant ? null : name;
        return this;
    }
}
