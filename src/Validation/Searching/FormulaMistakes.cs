using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;
using GasStandards.Validation.Fitting;
using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Searching;

/// <summary>
/// The mistakes that are not in one place of one step: a root, a rule or a row that is lost wherever it is used.
/// </summary>
internal sealed class FormulaMistakes(Table table)
{
    // Each mistake costs an evaluation.
    private const int MostRows = 400;

    private readonly OpenProgram _program = OpenProgram.Of(table);

    public IEnumerable<OtherFormula> All =>
        [.. ZeroExponents(), .. RulesLeftOut(), .. JoinsLeftOut(), .. RowsLeftOut()];

    private IReadOnlyList<Expr> Nodes => _program.ResultNodes;

    /// <summary>The table's numbers of another kind that have a value which no slip explains.</summary>
    public IEnumerable<OtherFormula> Borrowed(Accusation accused)
    {
        if (accused is not { Oddness.Kind: Oddness.NoSlip, IsSharp: true, Suspect: { } suspect })
        {
            return [];
        }

        var own = suspect.Coefficient;
        double reach = Explanation.Reach * suspect.Precision;
        var numbers = table.Coefficients.Concat(table.Numbers.Settings);
        var alike = numbers.Where(other => Math.Abs(other.Value - suspect.FittedValue) <= reach);

        // A number from another row of its own column is a slip in copying the table.
        return alike
            .Where(other => !double.IsInteger(other.Value) && other.ColumnPath() != own.ColumnPath())
            .Select(other => new OtherFormula(
                "wrong_variable",
                $"It has {other.Text}, which is {other.Path}, in place of {own.Text}, which is {own.Path}.",
                [.. new OtherValue(own, other.Value).ChangesTo(_program)]
            ));
    }

    private static string Where(Expr node) => node.Section.Length == 0 ? "" : $" The part is \"{node.Section}\".";

    private static string NameOf(Expr condition) => condition.Name ?? "its condition";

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

    // As 1/3 in C.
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
            foreach (var part in kind.GroupBy(root => root.Section).Where(part => part.Count() < kind.Count()))
            {
                yield return Zero($"every {kind.Key} of one part", part, Where(part.First()));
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
                $"A rule is left out: {NameOf(rule.Key)} never holds.{where}",
                [.. rule.Select(choice => Change.To(choice, choice.Args[2]))]
            );
            yield return new(
                "rule_left_out",
                $"A rule's condition is left out: {NameOf(rule.Key)} always holds.{where}",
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
        bool IsFraction(Expr node) =>
            node.Op is Op.Select or Op.Step ? IsFraction(node.Args[^1]) : inputs.Contains(node);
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
        var rows = table.Coefficients.Where(number => !number.IsNamedValue()).GroupBy(CoefficientPaths.RowPath);
        foreach (var row in rows.Where(row => row.Count(number => number.Value is not (0 or 1)) > 1).Take(MostRows))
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
}
