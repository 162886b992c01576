namespace GasStandards.Model.Equations.Graphs;

/// <summary>Symbolic derivatives, so that no derivative of an equation of state is ever typed.</summary>
internal static class Calculus
{
    /// <summary>The partial derivative by any node, which counts as an independent variable.</summary>
    public static Expr Derivative(Expr function, Expr variable)
    {
        var graph = function.Graph;

        // Operands come before what is made of them, so an older node cannot depend on the variable.
        if (function.Id <= variable.Id || function.Stage < variable.Stage || function.Args.Length == 0)
        {
            return function == variable ? graph.One : graph.Zero;
        }

        if (!graph.Derivatives.TryGetValue((function, variable), out var derivative))
        {
            int firstNew = graph.Count;
            graph.Derivatives[(function, variable)] = derivative = Derive(function, arg => Derivative(arg, variable));
            if (derivative.Id >= firstNew)
            {
                derivative.NamedAfter(function, "By" + Names.Pascal(variable.Name ?? "variable"));
            }
        }

        return derivative;
    }

    private static Expr Derive(Expr function, Func<Expr, Expr> by) =>
        function switch
        {
            { PowerOf: var (value, exponent) } when value.Op == Op.Exp && by(value) == value * by(value.Args[0]) =>
                exponent * by(value.Args[0]) * function,
            { PowerOf: var (value, exponent) } => exponent * by(value) * Algebra.Power(value, exponent - 1),
            { Op: Op.Add, Args: [var left, var right] } => by(left) + by(right),
            { Op: Op.Subtract, Args: [var left, var right] } => by(left) - by(right),
            { Op: Op.Multiply, Args: [var left, var right] } => (by(left) * right) + (left * by(right)),
            { Op: Op.Divide, Args: [var left, var right] } => (by(left) - (function * by(right))) / right,
            { Op: Op.Negate, Args: [var value] } => -by(value),
            { Op: Op.Sqrt, Args: [var value] } => by(value) / (2 * function),
            { Op: Op.Cbrt, Args: [var value] } => by(value) / (3 * function * function),
            { Op: Op.Exp, Args: [var value] } => by(value) * function,
            { Op: Op.Log, Args: [var value] } => by(value) / value,
            { Op: Op.Abs, Args: [var value] } => Algebra.Select(value < 0, -by(value), by(value)),
            { Op: Op.Select, Args: [var condition, var then, var otherwise] } => Algebra.Select(
                condition,
                by(then),
                by(otherwise)
            ),
            _ => throw new InvalidOperationException($"{function.Op} is a condition and has no derivative."),
        };
}
