namespace GasStandards.Model.Graphs;

/// <summary>
/// A series Σ t(d) with t(d) = w x^d, and its moments Σ C(d, n) t(d), of which its derivatives are made. Each moment is
/// a running sum of the one before, so it needs no multiplication and no register for a constant.
/// </summary>
/// <param name="variable">The x.</param>
/// <param name="terms">By power, from the constant on.</param>
internal sealed class Moments(Expr variable, Expr[] terms)
{
    public Expr Variable => variable;

    /// <summary>The moment of an order. That of order zero is the series.</summary>
    public Expr Of(int order)
    {
        var moment = From(0, order);
        moment.MomentOf ??= (this, order);
        return moment;
    }

    private Expr From(int power, int order)
    {
        if (power == terms.Length)
        {
            return variable.Graph.Zero;
        }

        var higher = From(power + 1, order);
        if (order == 0)
        {
            return higher + terms[power];
        }

        var lower = From(power + 1, order - 1);
        return variable.Graph.Beside(lower, () => higher + lower);
    }
}
