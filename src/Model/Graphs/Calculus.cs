using static GasStandards.Model.Graphs.Algebra;

namespace GasStandards.Model.Graphs;

/// <summary>Symbolic derivatives, so that no derivative of an equation is ever typed.</summary>
internal static class Calculus
{
    /// <summary>Makes a computed value a variable in its own right: derivatives by any other hold it fixed.</summary>
    public static Expr Independent(Expr value)
    {
        value.IsIndependent = value.Args.Length > 0;
        return value;
    }

    /// <summary>∂f/∂x, where x is an input, a loop's variable or result, or <see cref="Independent"/>.</summary>
    public static Expr Derivative(Expr function, Expr variable) => Of(function, variable, isLogarithmic: false);

    /// <summary>x ∂f/∂x, which turns a power of x into a multiple of itself.</summary>
    public static Expr LogDerivative(Expr function, Expr variable) => Of(function, variable, isLogarithmic: true);

    private static Expr Of(Expr function, Expr variable, bool isLogarithmic)
    {
        var graph = function.Graph;
        if (function == variable)
        {
            return isLogarithmic ? variable : graph.One;
        }

        if (IsHeld(function, variable))
        {
            return graph.Zero;
        }

        var key = (function, variable, isLogarithmic);
        if (!graph.Derivatives.TryGetValue(key, out var derivative))
        {
            int firstNew = graph.Count;
            derivative = graph.Beside(function, () => ByRule(function, variable, isLogarithmic));
            graph.Derivatives.Add(key, derivative);
            if (derivative.Id >= firstNew && variable.Name is { } name)
            {
                derivative.NamedAfter(function, (isLogarithmic ? "ByLog" : "By") + Names.Pascal(name));
            }
        }

        return derivative;
    }

    private static Expr ByRule(Expr function, Expr variable, bool isLogarithmic)
    {
        Expr By(Expr operand) => Of(operand, variable, isLogarithmic);

        // A term w x^d stays whole in each derivative, so that a long sum needs no register for each d x^d.
        double? Degree(Expr operand) => isLogarithmic ? DegreeOf(operand, variable) : null;
        bool isProduct = function.PowerOf is not null || function.Op is Op.Multiply or Op.Negate;
        if (isProduct && Degree(function) is { } degree)
        {
            return degree * function;
        }

        if (function.PowerOf is var (root, exponent) && (root == variable || function.Logarithm is null))
        {
            var inner = By(root);
            return inner.IsZero ? inner : exponent * inner * Powers.Pow(root, exponent - 1);
        }

        if (isLogarithmic && function.MomentOf is var (series, order) && series.Variable == variable)
        {
            return order * function + (order + 1) * series.Of(order + 1);
        }

        if (function.PolynomialOf is var (argument, coefficients))
        {
            return By(argument) * Powers.Polynomial(argument, [.. coefficients.Select((each, n) => n * each).Skip(1)]);
        }

        if (function.Logarithm is { } logarithm)
        {
            return By(logarithm) * function;
        }

        var first = function.Args[0];
        var last = function.Args[function.Args.Length - 1];
        return function.Op switch
        {
            Op.Add => By(first) + By(last),
            Op.Subtract => By(first) - By(last),
            Op.Multiply when IsExponential(first) => first * (By(last) + By(first.Logarithm!) * last),
            Op.Multiply when IsExponential(last) => last * (By(first) + By(last.Logarithm!) * first),
            Op.Multiply when Degree(first) is { } power => first * (By(last) + power * last),
            Op.Multiply when Degree(last) is { } power => last * (By(first) + power * first),
            Op.Multiply => By(first) * last + first * By(last),
            Op.Divide => (By(first) - function * By(last)) / last,
            Op.Negate => -By(first),
            Op.Sqrt => By(first) / (2 * function),
            Op.Cbrt => By(first) / (3 * function * function),
            Op.Log => By(first) / first,
            Op.Power => By(first) * last * function / first,
            Op.Abs => Select(first < 0, -By(first), By(first)),
            Op.Select => Select(first, By(function.Args[1]), By(last)),
            Op.When => When(first, By(last)),
            Op.Step => OfStep(By(first), (function, variable, isLogarithmic)),
            _ => throw new InvalidOperationException($"{function.Op} is a condition and has no derivative."),
        };
    }

    // A wrong step has wrong derivatives too, so each needs a node that can be changed.
    private static Expr OfStep(Expr derivative, (Expr Function, Expr Variable, bool IsLogarithmic) origin)
    {
        if (derivative.IsZero)
        {
            return derivative;
        }

        var node = derivative.Graph.Node(Op.Step, derivative);
        node.DerivativeOf ??= origin;
        return node;
    }

    // Operands come before what is made of them, so an older node cannot depend on the variable.
    private static bool IsHeld(Expr node, Expr variable) =>
        node.Id < variable.Id || node.Stage < variable.Stage || node.IsIndependent || node.Args.Length == 0;

    /// <summary>The d of a node that is w x^d; null for any other.</summary>
    private static double? DegreeOf(Expr node, Expr variable)
    {
        if (node == variable || IsHeld(node, variable))
        {
            return node == variable ? 1 : 0;
        }

        if (node.PowerOf is var (root, exponent))
        {
            return exponent * DegreeOf(root, variable);
        }

        return node.Op switch
        {
            Op.Negate => DegreeOf(node.Args[0], variable),
            Op.Multiply => DegreeOf(node.Args[0], variable) + DegreeOf(node.Args[1], variable),
            _ => LogDerivative(node, variable).IsZero ? 0 : null,
        };
    }

    // An exponential stays outside the brackets of every derivative, which saves a product each time.
    private static bool IsExponential(Expr factor) =>
        factor.Logarithm is not null && factor.PowerOf is null && !factor.IsIndependent;
}
