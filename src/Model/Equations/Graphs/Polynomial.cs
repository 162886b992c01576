namespace GasStandards.Model.Equations.Graphs;

/// <summary>
/// A polynomial whose coefficients are expressions. Mixing polynomials in temperature mixes their coefficients, once
/// for each gas, and leaves one Horner scheme for each state.
/// </summary>
internal sealed class Polynomial
{
    private readonly Expr _variable;
    private readonly Expr[] _coefficients;

    /// <summary>From its coefficients, the constant term first.</summary>
    public Polynomial(Expr variable, IEnumerable<Expr> coefficients)
    {
        _variable = variable;
        _coefficients = [.. coefficients];
    }

    /// <summary>Its value, in Horner form.</summary>
    public Expr Value =>
        Enumerable
            .Reverse(_coefficients)
            .Aggregate(_variable.Graph.Zero, (inner, coefficient) => coefficient + (_variable * inner));

    /// <summary>A variable as a polynomial. A constant has no powers to collect, so it stays a plain number.</summary>
    public static Polynomial Of(Expr variable) =>
        new(variable, variable.Stage == Stage.Constant ? [variable] : [variable.Graph.Zero, variable.Graph.One]);

    public static Polynomial operator +(Polynomial left, Polynomial right) =>
        new(
            left._variable,
            Enumerable
                .Range(0, Math.Max(left._coefficients.Length, right._coefficients.Length))
                .Select(power => left.At(power) + right.At(power))
        );

    public static Polynomial operator +(Expr constant, Polynomial right) =>
        new Polynomial(right._variable, [constant]) + right;

    public static Polynomial operator *(Expr factor, Polynomial right) =>
        new(right._variable, right._coefficients.Select(coefficient => factor * coefficient));

    public static Polynomial operator *(Polynomial left, Polynomial right) =>
        new(
            left._variable,
            Enumerable
                .Range(0, left._coefficients.Length + right._coefficients.Length - 1)
                .Select(power =>
                    Enumerable
                        .Range(0, power + 1)
                        .Select(part => left.At(part) * right.At(power - part))
                        .Sum(left._variable.Graph)
                )
        );

    /// <summary>Its derivative. The powers go into the coefficients, which costs nothing at each state when those depend on the gas alone.</summary>
    public Polynomial Derivative() =>
        new(_variable, _coefficients.Skip(1).Select((coefficient, power) => (power + 1) * coefficient));

    /// <summary>Names the coefficients after the powers that they multiply.</summary>
    public Polynomial Named(string name)
    {
        for (int power = 0; power < _coefficients.Length; power++)
        {
            _coefficients[power]
                .Named(_coefficients.Length == 1 ? name : FormattableString.Invariant($"{name}Order{power}"));
        }

        return this;
    }

    private Expr At(int power) => power < _coefficients.Length ? _coefficients[power] : _variable.Graph.Zero;
}
