using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>The most that a change moves any result, and whether a check would fail with it.</summary>
internal readonly record struct Effect(double Percent, bool IsBeyondLimit);

/// <summary>What other values of coefficients do to the results of the test vectors.</summary>
internal sealed class Effects(CrossCheck reference)
{
    private const int VectorCount = 64;

    private readonly Dictionary<(Coefficient, double), Effect> _known = [];

    private Trial Trial =>
        field ??= Subject.TrialOf(reference.Table, reference.Vectors(VectorCount).Select(vector => vector.Point));

    public Effect Of(Coefficient coefficient, double value)
    {
        if (_known.TryGetValue((coefficient, value), out var effect))
        {
            return effect;
        }

        var edition = reference.Edition;
        int width = edition.Properties.Count;
        double[] right = new double[Trial.Count * width];
        double[] changed = new double[right.Length];
        Trial.Evaluate(right);
        Trial.Evaluate(coefficient, value, changed);
        for (int place = 0; place < right.Length; place++)
        {
            int column = place % width;
            double change = double.IsNaN(changed[place])
                ? double.PositiveInfinity
                : Math.Abs(changed[place] - right[place]);
            double percent = edition.Properties[column].Property.MayBeNegative ? 0 : 100 * change / right[place];
            bool isBeyond = change > Agreement.Of(edition, column, right.AsSpan(place - column, width));
            effect = new Effect(double.MaxNumber(effect.Percent, percent), effect.IsBeyondLimit || isBeyond);
        }

        _known[(coefficient, value)] = effect;
        return effect;
    }
}
