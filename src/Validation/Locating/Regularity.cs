using GasStandards.Model.Graphs;
using GasStandards.Validation.Fitting;

namespace GasStandards.Validation.Locating;

/// <summary>
/// Tells apart steps that fit the results equally, as all do that enter just one result. The error of the wrong step
/// comes from a formula, so it follows the step's own parts and the earlier steps more closely than another's does.
/// </summary>
internal static class Regularity
{
    private const int MostColumns = 16;

    /// <summary>The length of a description in which the error is a sum of those, a product, or a factor.</summary>
    public static double LengthOf(FreedomFit fit, Subject subject)
    {
        // A step that is vast enough no longer moves the results, which then tell no error to compare.
        var groups = Array.FindAll(fit.Groups, group => group.Sensitivity > 0);
        if (groups.Length == 0 || fit.Freedom.Unknowns is not [[var node, ..]])
        {
            return fit.Length;
        }

        double[] ByGroup(double[] byRow) => Array.ConvertAll(groups, group => byRow[group.Rows[0]]);

        var earlier = Ingredients(fit.Freedom, subject).Where(other => other.Id <= node.Id);
        double[][] known = Array.ConvertAll(subject.ValuesOf(earlier, []), ByGroup);
        double[] ours = ByGroup(fit.Ours[0]);
        double[] errors = Array.ConvertAll(groups, group => group.Offsets[0]);
        double[] weights = Array.ConvertAll(groups, group => group.Sensitivity);
        double asSum = LengthLeft(errors, known, weights);

        double AsProduct(double[] logs, double[] values) =>
            LengthLeft(logs, known.Select(Logs), [.. weights.Zip(values, (weight, value) => weight * value)]);

        double asTerm = AsProduct(Logs(errors), errors);
        double[] theirs = [.. ours.Zip(errors, (value, error) => value + error)];
        double asFactor = AsProduct(Logs([.. theirs.Zip(ours, (their, our) => their / our)]), theirs);
        double[] lengths = [asSum, asTerm, asFactor];
        return Math.Min(fit.Length, fit.LengthOfMisses + lengths.Min());
    }

    /// <summary>Its formula's parts, and the inputs, steps and derivatives that vary no more than it does.</summary>
    private static IEnumerable<Expr> Ingredients(Freedom freedom, Subject subject)
    {
        var parts = freedom.Steps[0].Formula.PlacesAlongside.Where(place => place.Shown == 1);
        var steps = subject.Program.Steps.Where(step => step.IsListed && freedom.Dependence.HasFlag(step.Dependence));
        var values = steps.SelectMany(step => step.Own).ToList();
        return values
            .Concat(values.SelectMany(subject.Program.DerivativesOf))
            .Concat(subject.Program.Formulas.GasInputs.Values)
            .Union(parts.Select(place => place.Nodes[0]))
            .Where(subject.DependsOn);
    }

    private static double[] Logs(double[] values) => Array.ConvertAll(values, value => Math.Log(Math.Abs(value)));

    /// <summary>The digits that the most telling columns leave. Each column costs those of its factor.</summary>
    private static double LengthLeft(double[] target, IEnumerable<double[]> columns, double[] weights)
    {
        double[] Weighted(double[] column) =>
            [.. column.Zip(weights, (value, weight) => double.IsFinite(value * weight) ? value * weight : 0)];

        double[] whole = Weighted(target);
        double ofFactor = RowGroup.Digits(Columns.Length(whole));
        double LengthWith(List<double[]> some) =>
            Columns.Apart(whole, Columns.Basis(some)).Sum(RowGroup.Digits) + (some.Count * ofFactor);

        var ordered = MostTellingFirst(whole, Weighted([.. target.Select(_ => 1.0)]), [.. columns.Select(Weighted)]);
        var taken = Enumerable.Range(0, ordered.Count + 1).Select(count => ordered[..count]).MinBy(LengthWith)!;

        // Later columns may have made an early one idle.
        foreach (double[] column in ordered)
        {
            var fewer = taken.FindAll(other => other != column);
            taken = LengthWith(fewer) < LengthWith(taken) ? fewer : taken;
        }

        return LengthWith(taken);
    }

    private static List<double[]> MostTellingFirst(double[] target, double[] constant, List<double[]> columns)
    {
        List<double[]> ordered = [constant];
        while (ordered.Count < Math.Min(MostColumns, 1 + columns.Count))
        {
            var basis = Columns.Basis(ordered);
            double[] left = Columns.Apart(target, basis);
            double Likeness(double[] column) => Math.Abs(Columns.Dot(Columns.Unit(Columns.Apart(column, basis)), left));
            ordered.Add(columns.Except(ordered).MaxBy(Likeness)!);
        }

        return ordered;
    }
}
