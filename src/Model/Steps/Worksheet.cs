using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;

namespace GasStandards.Model.Steps;

/// <summary>A quantity that a standard computes on the way from its inputs to its results, or a result.</summary>
/// <param name="Name">Its name as a column, such as <c>second_virial</c>.</param>
/// <param name="Symbol">The standard's symbol.</param>
/// <param name="Unit">Its unit; empty for a pure number.</param>
/// <param name="Clause">The number of its formula, or where else it comes from.</param>
/// <param name="Formula">How it follows from the inputs, the table's numbers and the steps before it.</param>
public sealed record StepDefinition(string Name, string Symbol, string Unit, string Clause, string Formula);

/// <summary>One line of a worked calculation.</summary>
/// <param name="Step">The step.</param>
/// <param name="Value">Its value, in its unit.</param>
public sealed record StepValue(StepDefinition Step, double Value);

/// <summary>Works a method out step by step, from the formulas as printed and not as arranged for speed.</summary>
public sealed class Worksheet
{
    private readonly Table _table;
    private readonly OpenProgram _program;

    /// <summary>The worksheet of a table, such as one from <see cref="BuiltInTables.Find"/>.</summary>
    public Worksheet(Table table)
    {
        _table = table;
        _program = OpenProgram.Of(table);
    }

    /// <summary>Every step, in the order of computing. One for each component, pair or term stands here once.</summary>
    public IReadOnlyList<StepDefinition> Steps => field ??= [.. _program.Steps.Select(step => step.Step)];

    /// <summary>The steps that <see cref="At"/> gives values of.</summary>
    public IReadOnlyList<StepDefinition> Lines => field ??= [.. Listed.Select(line => line.Step)];

    private List<(StepDefinition Step, Expr Node)> Listed =>
        field ??= [.. _program.Steps.Where(step => step.IsListed).SelectMany(LinesOf)];

    /// <summary>The worked calculation of one point. A method without a state ignores the state.</summary>
    /// <exception cref="RefusedException">The method refuses the gas or the state.</exception>
    public IReadOnlyList<StepValue> At(
        GasAnalysis gas,
        Pressure pressure,
        Temperature temperature,
        GasOptions? options = null
    )
    {
        var prepared = _table.ToMethod().Prepare(gas, options);
        if (prepared.Compute(pressure, temperature, new double[_table.Edition.Properties.Count]) == Status.Refused)
        {
            throw new RefusedException(prepared.Explain(pressure, temperature));
        }

        double[] values = Values([TrialPoint.Of(prepared, pressure, temperature)]).Single();
        return [.. Lines.Zip(values, (step, value) => new StepValue(step, value))];
    }

    /// <summary>For each point, the value of each of <see cref="Lines"/>. It reads a block of points ahead.</summary>
    internal IEnumerable<double[]> Values(IEnumerable<TrialPoint> points)
    {
        Trial? trial = null;
        using var rest = points.GetEnumerator();
        while (NextBlock(rest) is { Length: > 0 } block)
        {
            trial =
                trial?.Points.Length == block.Length
                    ? trial
                    : new Trial(_program, block, [.. Listed.Select(line => line.Node)], isPinned: false);
            trial.Load(block);
            trial.Evaluate([]);
            for (int lane = 0; lane < block.Length; lane++)
            {
                yield return [.. Listed.Select(line => trial[line.Node][lane])];
            }
        }
    }

    private static TrialPoint[] NextBlock(IEnumerator<TrialPoint> points)
    {
        List<TrialPoint> block = [];
        while (block.Count < Kernels.Block.Length && points.MoveNext())
        {
            block.Add(points.Current);
        }

        return [.. block];
    }

    private static IEnumerable<(StepDefinition, Expr)> LinesOf(StepNodes step)
    {
        StepDefinition OfMember(Expr node) =>
            step.Step with
            {
                Name = $"{step.Notation.Name}_{node.Step!.Member}",
                Symbol = FormulaText.SymbolOf(node),
            };
        return step.Own.Select(node => (step.Own.Length == 1 ? step.Step : OfMember(node), node));
    }
}
