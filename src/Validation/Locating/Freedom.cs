using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Graphs;
using GasStandards.Model.Steps;
using GasStandards.Validation.Fitting;

namespace GasStandards.Validation.Locating;

/// <summary>Steps that may have any value: one for each gas, temperature or point, as they depend on those.</summary>
/// <param name="Steps">The steps that are to blame if it explains the values.</param>
/// <param name="Unknowns">The nodes that move. Those of one unknown are the same step at different states.</param>
/// <param name="Dependence">What its values may depend on.</param>
internal sealed record Freedom(StepNodes[] Steps, Expr[][] Unknowns, Dependence Dependence)
{
    // More would explain anything.
    private const int MostUnknowns = 9;

    public bool IsOfEachPoint => Dependence.HasFlag(Dependence.Pressure);

    /// <summary>False for several values at each point, which tell no more than the part of the equation.</summary>
    public bool IsNarrow => !IsOfEachPoint || Unknowns.Length == 1;

    /// <summary>The ways in which each step that the results depend on can go free.</summary>
    public static IEnumerable<Freedom> OfEachStep(OpenProgram program, Func<Expr, bool> matters)
    {
        IEnumerable<Expr> DerivativesOf(StepNodes step) => step.Own.SelectMany(program.DerivativesOf).Where(matters);

        Freedom Alone(StepNodes step)
        {
            Expr[] AtAllStates(Expr own) =>
                [own, .. step.Others.Where(other => other.Step!.Member == own.Step!.Member && matters(other))];
            return new Freedom([step], [.. step.Own.Where(matters).Select(AtAllStates)], step.Dependence);
        }

        // A step with a value for each pair or term has too many, and shows only through the steps that read it.
        Freedom Wholly(StepNodes step)
        {
            if (step.IsListed)
            {
                var ofDerivatives = DerivativesOf(step).Select(node => new[] { node });
                return new Freedom([step], [.. Alone(step).Unknowns, .. ofDerivatives], step.Dependence);
            }

            var readers = program.Steps.Where(reader => reader.Reads(step)).Select(Wholly);
            return Together(readers) with { Steps = [step] };
        }

        var alone = program.Steps.Where(step => step.IsListed && DerivativesOf(step).Any()).Select(Alone);
        return alone
            .Concat(program.Steps.Select(Wholly))
            .Where(free => free.Unknowns.Length is > 0 and <= MostUnknowns);
    }

    public static Freedom Together(IEnumerable<Freedom> freedoms)
    {
        var moving = freedoms.Where(free => free.Unknowns.Length > 0).ToList();
        return new Freedom(
            [.. moving.SelectMany(free => free.Steps).Distinct()],
            [.. moving.SelectMany(free => free.Unknowns).DistinctBy(nodes => nodes[0])],
            moving.Aggregate(Dependence.None, (all, free) => all | free.Dependence)
        );
    }

    /// <summary>Points with the same key share its values.</summary>
    public (GasAnalysis, double, double) KeyOf(TestPoint point) =>
        (
            Dependence.HasFlag(Dependence.Gas) ? point.Gas : default,
            Dependence.HasFlag(Dependence.Temperature) ? point.Temperature.Kelvin : 0,
            IsOfEachPoint ? point.Pressure.Megapascals : 0
        );
}

/// <summary>A step that is off by some amount in each row.</summary>
internal sealed record Shift(Expr[] Nodes, double[] Offsets) : Cause
{
    private readonly Change[] _changes = [.. Nodes.Select(node => new Change(node, 0, new(node.Args[0], Offsets)))];

    public override object Place => Nodes;

    public override IEnumerable<Change> ChangesTo(OpenProgram program) => _changes;
}
