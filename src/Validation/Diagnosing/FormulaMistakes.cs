using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>
/// The ways to get an equation's formulas wrong, read off its graph. What a table's number can do alone, such as a term
/// that is left out with its factor, is left to the coefficients.
/// </summary>
internal sealed class FormulaMistakes(Table table)
{
    // Each mistake costs an evaluation, and the sums of a large equation come from its table anyway.
    private const int MostOfAKind = 400;
    private const int MostRootsSingly = 12;

    private readonly OpenProgram _program = OpenProgram.Of(table);

    public IEnumerable<OtherFormula> All =>
        [.. ZeroExponents(), .. RulesLeftOut(), .. JoinsLeftOut(), .. RowsLeftOut(), .. TermsLeftOut()];

    private IReadOnlyList<Expr> Nodes => _program.ResultNodes;

    private static string Where(Expr node) => node.Section.Length == 0 ? "" : $" The step is \"{node.Section}\".";

    /// <summary>A node in a few words, by the names that generated code has.</summary>
    private static string Words(Expr node, int depth = 2)
    {
        string? name = node.Source ?? node.Name ?? (node.Op == Op.Constant ? Wording.Number(node.Value) : null);
        if (name is not null || depth == 0)
        {
            return name ?? "...";
        }

        string[] args = [.. node.Args.Select(arg => Words(arg, depth - 1))];
        return node.Op switch
        {
            Op.Add => $"({args[0]} + {args[1]})",
            Op.Subtract => $"({args[0]} - {args[1]})",
            Op.Multiply => $"{args[0]} * {args[1]}",
            Op.Divide => $"{args[0]} / {args[1]}",
            _ => $"{node.Op.ToString().ToLowerInvariant()}({Wording.Listed(args)})",
        };
    }

    private static string? RootKind(Expr node) =>
        node.Op switch
        {
            Op.Sqrt => "square root",
            Op.Cbrt => "cube root",
            Op.Exp when node.PowerOf is { Exponent: > 0 and < 1 } => "fractional power",
            _ => null,
        };

    private static bool HasOwnNumber(Expr term) =>
        term.Source is not null || (term.Op is Op.Multiply or Op.Negate && term.Args.Any(HasOwnNumber));

    // As 1/3 in C: for all roots of a kind, for those of one step, and for each alone.
    private IEnumerable<OtherFormula> ZeroExponents()
    {
        OtherFormula Zero(string which, IEnumerable<Expr> roots, string where = "") =>
            new(
                "zero_exponent",
                $"A fractional exponent became zero, as 1/3 does in a division of whole numbers: {which} is 1.{where}",
                [.. roots.Select(root => Change.To(root, root.Graph.One))]
            );

        foreach (var kind in Nodes.Where(node => RootKind(node) is not null).GroupBy(RootKind))
        {
            yield return Zero($"every {kind.Key}", kind);
            foreach (var step in kind.GroupBy(root => root.Section))
            {
                if (step.Count() < kind.Count())
                {
                    yield return Zero($"every {kind.Key} of one step", step, Where(step.First()));
                }

                bool areFew = step.Count() is > 1 and <= MostRootsSingly;
                foreach (var root in step.Where(_ => areFew))
                {
                    yield return Zero($"the {kind.Key} of {Words(root.Args[0])}", [root], Where(root));
                }
            }
        }
    }

    // A choice that depends on the gas and on a number of the table is a rule of the standard.
    private IEnumerable<OtherFormula> RulesLeftOut()
    {
        static bool ReadsTable(Expr condition) =>
            condition.Args.Any(arg => arg.IsCondition ? ReadsTable(arg) : HasOwnNumber(arg));

        var choices = Nodes.Where(node =>
            node is { Op: Op.Select, Stage: Stage.Setup, Scope: null } && ReadsTable(node.Args[0])
        );
        foreach (var rule in choices.GroupBy(choice => choice.Args[0]))
        {
            string where = Where(rule.First());
            yield return new(
                "rule_left_out",
                $"A rule is left out: {Words(rule.Key)} never holds.{where}",
                [.. rule.Select(choice => Change.To(choice, choice.Args[2]))]
            );
            yield return new(
                "rule_left_out",
                $"A rule's condition is left out: {Words(rule.Key)} always holds.{where}",
                [.. rule.Select(choice => Change.To(choice, choice.Args[1]))]
            );
        }
    }

    // A sum of bare fractions adds the components that the equation lacks to one that it has.
    private IEnumerable<OtherFormula> JoinsLeftOut()
    {
        var inputs = _program
            .Formulas.GasInputs.Where(input => input.Key.Input is Component)
            .Select(input => input.Value)
            .ToHashSet();
        bool IsFraction(Expr node) => node.Op == Op.Select ? IsFraction(node.Args[2]) : inputs.Contains(node);
        bool IsJoin(Expr node) =>
            node.Op == Op.Add && IsFraction(node.Args[1]) && (IsFraction(node.Args[0]) || IsJoin(node.Args[0]));

        var steps = Nodes.Where(IsJoin).GroupBy(join => join.Section).Where(step => step.Count() > 1);
        return steps.Select(step => new OtherFormula(
            "rule_left_out",
            $"A rule is left out: no component is joined to another.{Where(step.First())}",
            [.. step.Select(join => Change.To(join, join.Args[0]))]
        ));
    }

    // A row of corrections near one is left out by making them one.
    private IEnumerable<OtherFormula> RowsLeftOut()
    {
        var rows = table.Coefficients.Where(number => !new TableCell(number).IsNamedValue).GroupBy(TableLayout.RowOf);
        foreach (var row in rows.Where(row => row.Count(number => number.Value is not (0 or 1)) > 1).Take(MostOfAKind))
        {
            double value = row.All(number => number.Value is > 0.5 and < 1.5) ? 1 : 0;
            var changes = row.SelectMany(number => new OtherValue(number, value).ChangesTo(_program));

            // In a row with exponents, the factor alone leaves the term out.
            bool hasExponents = row.Any(number => Figures.Of(number.Text).IsWhole && number.Value is not (0 or 1));
            if (!hasExponents)
            {
                yield return new(
                    "term_left_out",
                    $"A row is left out: {row.Key}, of {row.First().Clause}.",
                    [.. changes]
                );
            }
        }
    }

    private List<OtherFormula> TermsLeftOut()
    {
        OtherFormula Without(Expr sum, int term) =>
            new(
                "term_left_out",
                $"A term is left out of a sum: {Words(sum.Args[term])}.{Where(sum)}",
                [Change.To(sum, sum.Args[1 - term])]
            );

        // The first operand of a long sum is all that came before, and no term.
        var terms =
            from sum in Nodes
            let isDerivative = sum.Rank != sum.Id
            where sum.Op is Op.Add or Op.Subtract && !isDerivative
            let startsSum = sum.Op == Op.Add && sum.Args[0].Op is not (Op.Add or Op.Subtract)
            from term in Enumerable.Range(0, 2)
            where term == 1 || startsSum
            where !HasOwnNumber(sum.Args[term])
            orderby sum.Stage == Stage.Constant
            select Without(sum, term);
        return [.. terms.Take(MostOfAKind)];
    }
}
