using GasStandards.Model.Graphs;
using GasStandards.Model.Steps;
using GasStandards.Validation.Fitting;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Locating;

/// <summary>Says which steps some causes make wrong, by how much, and for which gases.</summary>
internal static class StepText
{
    // The chance that all gases that disagree have a component, if it has nothing to do with it.
    private const double LeastChance = 0.01;

    /// <summary>The steps whose formulas a cause changes.</summary>
    public static IEnumerable<WrongStep> Of(Cause cause, Subject subject)
    {
        var nodes = cause.ChangesTo(subject.Program).Select(change => change.Node).ToList();
        var steps = subject.Program.Steps.Where(step => nodes.Exists(step.HasInFormula));
        string? what = cause switch
        {
            OtherFormula formula => formula.Description,
            OtherValue slip => $"It reads {slip.Coefficient.Path}.",
            _ => null,
        };
        WrongStep Wrong(StepNodes step) => Of(step, step.Own, [cause], subject, what);

        // An iteration has no formula to look into.
        var iterated = subject.Program.Steps.Where(step => step.IsIterated && step.Dependence == Dependence.Gas);
        return steps.Any()
            ? steps.Select(Wrong)
            : iterated.Select(Wrong).Where(wrong => wrong.Line is not null).Take(1);
    }

    public static IEnumerable<WrongStep> Of(FreedomFit fit, Subject subject)
    {
        Expr[] moved = [.. fit.Freedom.Unknowns.Select(nodes => nodes[0])];
        Expr[] Shown(StepNodes step) =>
            step.IsListed ? Array.FindAll(moved, node => step.Own.Contains(StepNodes.Origin(node))) : moved;

        return fit.Freedom.Steps.Select(step => Of(step, Shown(step), fit.Causes, subject, null));
    }

    /// <summary>A result that differs while all the others agree.</summary>
    public static WrongStep OfResult(StepNodes step, IReadOnlyList<Observation> rows)
    {
        var cells = rows.SelectMany(
            row => row.Cells.Where(cell => cell.Disagrees),
            (row, cell) => (row.Line, Cell: cell)
        );
        var (line, worst) = cells.MaxBy(each => Math.Abs(each.Cell.Residual));
        return Worded(step, step.Step.Symbol, (line, worst.Theirs, worst.Ours), rows, null);
    }

    private static WrongStep Of(StepNodes step, Expr[] shown, Cause[] causes, Subject subject, string? what)
    {
        shown = Array.FindAll(shown, subject.DependsOn);
        double[][] ours = subject.ValuesOf(shown, []);
        double[][] theirs = subject.ValuesOf(shown, causes);

        // The row with the largest disagreement shows a step most sharply.
        var (row, observation) = subject
            .Rows.Index()
            .MaxBy(each => each.Item.Cells.Max(cell => Math.Abs(cell.Residual)));
        double Share(int node) =>
            Math.Abs(theirs[node][row] - ours[node][row]) / (Math.Abs(theirs[node][row]) + Math.Abs(ours[node][row]));
        var differing = Enumerable
            .Range(0, shown.Length)
            .Where(node => Share(node) > 0)
            .OrderBy(node => shown[node].Step is null)
            .ThenByDescending(Share)
            .ToList();
        if (differing.Count == 0)
        {
            return Worded(step, "", null, subject.Rows, what);
        }

        int most = differing[0];
        var sample = (observation.Line, theirs[most][row], ours[most][row]);
        return Worded(step, FormulaText.SymbolOf(shown[most]), sample, subject.Rows, what);
    }

    private static WrongStep Worded(
        StepNodes step,
        string symbol,
        (long Line, double Theirs, double Ours)? sample,
        IReadOnlyList<Observation> rows,
        string? what
    )
    {
        string? when = When(rows);
        List<string> sentences = [];
        if (sample is var (line, theirs, ours))
        {
            sentences.Add(Beside(symbol, line, theirs, ours));
        }

        if (when is not null)
        {
            sentences.Add($"It is wrong {when}.");
        }

        string values = string.Join(' ', sentences);
        string description = $"{what ?? Title(step.Step) + " is wrong."} {values}".Trim();
        return new WrongStep(step.Step, description, sample?.Line, sample?.Theirs, sample?.Ours, when)
        {
            Values = values,
            Point = rows.FirstOrDefault(row => row.Line == sample?.Line)?.Point,
        };
    }

    private static string? When(IReadOnlyList<Observation> rows)
    {
        var gases = rows.GroupBy(row => row.Point.Gas)
            .Select(same => (Gas: same.Key, Disagrees: same.Any(row => row.Disagrees)))
            .ToList();
        var wrong = gases.FindAll(each => each.Disagrees);
        bool IsNeeded(Component component)
        {
            double share = gases.Count(each => each.Gas[component] > 0) / (double)gases.Count;
            return wrong.TrueForAll(each => each.Gas[component] > 0) && Math.Pow(share, wrong.Count) < LeastChance;
        }

        var needed = wrong.Take(1).SelectMany(each => each.Gas.Given).OfType<Component>().Where(IsNeeded).ToList();
        var names = needed.Select(component => component.Name.Replace('_', ' '));
        return needed.Count == 0 ? null : "only with " + string.Join(" and ", names);
    }
}
