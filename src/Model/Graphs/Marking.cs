namespace GasStandards.Model.Graphs;

/// <summary>How a text names and numbers a value that it computes.</summary>
internal sealed record Notation(string Name, string Symbol, string Unit, string Clause);

/// <summary>What makes a node a step.</summary>
/// <param name="Notation">The step.</param>
/// <param name="Member">Which of its values, if it has one for each component, pair or term.</param>
/// <param name="Earlier">The other steps that were at hand where it was written.</param>
internal sealed record Marking(Notation Notation, string Member, Expr[] Earlier);

/// <summary>Declares steps. Only a graph that <see cref="Graph.IsAsWritten"/> gives them nodes of their own.</summary>
internal static class Markings
{
    public static Expr Is(this Expr value, string name, string symbol, string unit, string clause) =>
        value.Is(new Notation(name, symbol, unit, clause));

    public static Expr Is(this Expr value, Notation step, string member = "")
    {
        if (value.Graph.IsAsWritten)
        {
            return value.Graph.Mark(value, step, member);
        }

        return member.Length == 0 ? value.Named(Names.Camel(step.Name)) : value;
    }

    /// <summary>A formula as printed, or where speed and rounding count, the same value in another form.</summary>
    public static Expr OrRearranged(this Expr printed, Expr rearranged) =>
        printed.Graph.IsAsWritten ? printed : rearranged;

    /// <summary>A formula that is shown as printed, and computed in a form that keeps its digits.</summary>
    public static Expr ComputedAs(this Expr printed, Expr exact)
    {
        exact.Written = printed;
        return exact;
    }
}
