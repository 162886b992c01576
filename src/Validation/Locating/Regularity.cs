using GasStandards.Model.Graphs;
using GasStandards.Validation.Fitting;

namespace GasStandards.Validation.Locating;

/// <summary>
/// Tells apart steps that fit the results equally, as all do that enter just one result. The error of the wrong step
/// comes from a formula, so it follows the step's own parts and the earlier steps more closely than another's does.
/// </summary>
internal static class Regularity
{
    /// <summary>The length of a description in which a sum or a product of those stands for the error.</summary>
    public static double LengthOf(FreedomFit fit, Subject subject)
    {
        if (fit.Freedom.Unknowns is not [[var node, ..]])
        {
            return fit.Length;
        }

        var groups = Array.FindAll(fit.Groups, group => group.Sensitivity > 0);
        double[] ByGroup(double[] byRow) => Array.ConvertAll(groups, group => byRow[group.Rows[0]]);

        var earlier = Ingredients(fit.Freedom, subject).Where(other => other.Id <= node.Id);
        double[][] known = Array.ConvertAll(subject.ValuesOf(earlier, []), ByGroup);
        double[] ours = ByGroup(fit.Ours[0]);
        double[] errors = Array.ConvertAll(groups, group => group.Offsets[0]);
        double[] weights = Array.ConvertAll(groups, group => group.Sensitivity);
        double asSum = LengthLeft(errors, known, weights);

        double[] ratios = [.. errors.Zip(ours, (error, value) => 1 + (error / value))];
        double[] relativeWeights = [.. weights.Select((weight, group) => weight * (ours[group] + errors[group]))];
        double asProduct = LengthLeft(Logs(ratios), known.Select(Logs), relativeWeights);
        return Math.Min(fit.Length, fit.LengthOfMisses + Math.Min(asSum, asProduct));
    }

    /// <summary>The parts of its formula, and the steps and derivatives that vary no more than it does.</summary>
    private static IEnumerable<Expr> Ingredients(Freedom freedom, Subject subject)
    {
        var parts = freedom.Steps[0].Formula.PlacesAlongside.Where(place => place.Shown == 1);
        var steps = subject.Program.Steps.Where(step => step.IsListed && freedom.Dependence.HasFlag(step.Dependence));
        var values = steps.SelectMany(step => step.Own).ToList();
        return values
            .Concat(values.SelectMany(subject.Program.DerivativesOf))
            .Union(parts.Select(place => place.Nodes[0]))
            .Where(subject.DependsOn);
    }

    private static double[] Logs(double[] values) => Array.ConvertAll(values, value => Math.Log(Math.Abs(value)));

    /// <summary>Takes out one column after another, the most telling first. Each costs the digits of its factor.</summary>
    private static double LengthLeft(double[] target, IEnumerable<double[]> columns, double[] weights)
    {
        double[] Weighted(double[] column) =>
            [.. column.Zip(weights, (value, weight) => double.IsFinite(value * weight) ? value * weight : 0)];

        double[] left = Weighted(target);
        double ofFactor = RowGroup.Digits(Columns.Length(left));
        double shortest = left.Sum(RowGroup.Digits);
        double[] constant = Array.ConvertAll(target, _ => 1.0);
        var others = columns.Prepend(constant).Select(Weighted).ToList();
        for (int taken = 1; taken <= others.Count; taken++)
        {
            double[] best = others.Select(Columns.Unit).MaxBy(unit => Math.Abs(Columns.Dot(unit, left)))!;
            left = Columns.Apart(left, [best]);
            others = others.ConvertAll(other => Columns.Apart(other, [best]));
            shortest = Math.Min(shortest, left.Sum(RowGroup.Digits) + (taken * ofFactor));
        }

        return shortest;
    }
}
