using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;
using GasStandards.Validation.Checking;

namespace GasStandards.Validation.Proofreading;

/// <summary>The most that a change moves any result, and whether a check would fail with it.</summary>
internal readonly record struct Effect(double Percent, bool IsBeyondLimit);

/// <summary>What other values of coefficients do to the results of the test vectors.</summary>
internal sealed class Effects(CrossCheck reference, int vectorCount = 100)
{
    private readonly List<GasProperty> _properties = [.. reference.Edition.Properties.Select(rules => rules.Property)];
    private readonly Dictionary<(Coefficient, double), Effect> _known = [];

    private List<TestPoint> Points => field ??= [.. reference.Vectors(vectorCount).Select(vector => vector.Point)];

    private Trial Trial => field ??= NewTrial();

    private List<double[]> Right => field ??= Results([]);

    private double[] Largest =>
        field ??= [.. _properties.Select((_, column) => Right.Max(row => Math.Abs(row[column])))];

    public Effect Of(Coefficient coefficient, double value)
    {
        if (_known.TryGetValue((coefficient, value), out var effect))
        {
            return effect;
        }

        Change[] changes = Trial.Program.Formulas.LeafOf(coefficient) is { } leaf ? [new Change(leaf, value)] : [];
        foreach (var (right, changed) in Right.Zip(Results(changes)))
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

        _known[(coefficient, value)] = effect;
        return effect;
    }

    private Trial NewTrial()
    {
        var program = OpenProgram.Of(reference.Table);
        var points = Points.Select(at => TrialPoint.Of(reference.Table, at.Gas, at.Pressure, at.Temperature));
        return new Trial(program, [.. points], [.. _properties.Select(result => program.Formulas[result])], false);
    }

    private List<double[]> Results(IEnumerable<Change> changes)
    {
        Trial.Evaluate(changes);
        return [.. Points.Select((_, row) => _properties.Select(result => Trial[result][row]).ToArray())];
    }
}
