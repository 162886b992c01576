using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>The most that a change moves any result, and whether a check would fail with it.</summary>
internal readonly record struct Effect(double Percent, bool IsBeyondLimit);

/// <summary>What other values of coefficients do to the results of the test vectors.</summary>
internal sealed class Effects(CrossCheck reference, int vectorCount = 100)
{
    private readonly List<GasProperty> _properties = [.. reference.Edition.Properties.Select(rules => rules.Property)];
    private readonly Dictionary<OtherValue, Effect> _known = [];

    private List<TestPoint> Points => field ??= [.. reference.Vectors(vectorCount).Select(vector => vector.Point)];

    private Trial Trial => field ??= Subject.TrialOf(reference.Table, Points, _properties);

    private List<double[]> Right => field ??= Results([]);

    private double[] Largest =>
        field ??= [.. _properties.Select((_, column) => Right.Max(row => Math.Abs(row[column])))];

    public Effect Of(Coefficient coefficient, double value)
    {
        var cause = new OtherValue(coefficient, value);
        if (_known.TryGetValue(cause, out var effect))
        {
            return effect;
        }

        foreach (var (right, changed) in Right.Zip(Results(cause.ChangesTo(Trial.Program))))
        {
            foreach (var (column, gasProperty) in _properties.Index())
            {
                // A result that passes through zero is measured against its largest size.
                double size = gasProperty.MayBeNegative ? Largest[column] : right[column];
                double change = double.IsNaN(changed[column])
                    ? double.PositiveInfinity
                    : Math.Abs(changed[column] - right[column]);
                bool isBeyond = change > Agreement.Of(reference.Edition, column, right);
                effect = new Effect(
                    double.MaxNumber(effect.Percent, 100 * change / size),
                    effect.IsBeyondLimit || isBeyond
                );
            }
        }

        _known[cause] = effect;
        return effect;
    }

    private List<double[]> Results(IEnumerable<Change> changes)
    {
        Trial.Evaluate(changes);
        return [.. Points.Select((_, row) => _properties.Select(result => Trial[result][row]).ToArray())];
    }
}
