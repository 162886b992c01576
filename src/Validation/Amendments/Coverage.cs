using GasStandards.Model.Tables;
using GasStandards.Validation.Diagnosing;
using GasStandards.Validation.Fitting;
using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation;

/// <summary>How well a table's examples guard one coefficient.</summary>
/// <param name="Coefficient">The coefficient.</param>
/// <param name="Digits">How many significant digits it is written with; 1 for a zero.</param>
/// <param name="PinnedByPrinted">How many of them, from the left, the standard's printed examples pin.</param>
/// <param name="Pinned">The same with the regression points.</param>
public sealed record CoefficientCoverage(Coefficient Coefficient, int Digits, int PinnedByPrinted, int Pinned);

/// <summary>Finds the slips that a table's own examples would let through.</summary>
public static class Coverage
{
    /// <summary>
    /// For each coefficient, the digits that are pinned: one more and one less in that place each fail an example.
    /// </summary>
    public static IReadOnlyList<CoefficientCoverage> Of(Table table)
    {
        var printed = new Guard(table, table.Examples.Where(example => example.IsPrinted));
        var computed = new Guard(table, table.Examples.Where(example => !example.IsPrinted));
        CoefficientCoverage Cover(Coefficient coefficient)
        {
            int digits = Figures.Of(coefficient.Text).Printed;
            double lastPlace = ExampleReader.UnitOfLastDigit(coefficient.Text);
            int Pinned(Func<double, bool> catches) =>
                Enumerable
                    .Range(1, digits)
                    .Select(digit => lastPlace * Math.Pow(10, digits - digit))
                    .TakeWhile(step => catches(step) && catches(-step))
                    .Count();

            var byPrinted = printed.Against(coefficient);
            var byComputed = computed.Against(coefficient);
            return new(coefficient, digits, Pinned(byPrinted), Pinned(step => byComputed(step) || byPrinted(step)));
        }

        return [.. table.Coefficients.Select(Cover)];
    }

    /// <summary>Some examples. One slope for each coefficient answers for most of its digits.</summary>
    private sealed class Guard
    {
        private const double Probe = 1e-6;

        // Up to this share of a coefficient its effect is in proportion; beyond, a slope decides only by a wide margin.
        private const double SmallStep = 1e-3;
        private const double WideMargin = 100;

        private readonly Cell[] _cells;
        private readonly Residuals _residualsOf;
        private readonly double[] _unchanged;

        public Guard(Table table, IEnumerable<Example> examples)
        {
            var subject = new Subject(table, Evidence.OfExamples(table, examples), isPinned: true);
            _cells = subject.Cells;
            _residualsOf = subject.TangentAt([]);
            _unchanged = _residualsOf([]);
        }

        /// <summary>Tells whether a step from a coefficient's value fails an example.</summary>
        public Func<double, bool> Against(Coefficient coefficient)
        {
            double[] With(double step) => _residualsOf([new OtherValue(coefficient, coefficient.Value + step)]);

            double size = coefficient.Value == 0 ? 1 : Math.Abs(coefficient.Value);
            double[] slopes =
            [
                .. With(Probe * size).Zip(_unchanged, (moved, still) => (moved - still) / (Probe * size)),
            ];
            return step =>
            {
                if (Math.Abs(step) <= SmallStep * size)
                {
                    return Fails(cell => step * slopes[cell]);
                }

                if (Fails(cell => step * slopes[cell] / WideMargin))
                {
                    return true;
                }

                double[] residuals = With(step);
                return Fails(cell => residuals[cell] - _unchanged[cell]);
            };
        }

        // The table's own misses are known exactly, and the tangent tells only how they change.
        private bool Fails(Func<int, double> change)
        {
            bool Holds(Cell cell, int index) =>
                double.IsNaN(_unchanged[index])
                || Math.Abs(cell.Residual + change(index)) * cell.Sigma <= cell.Rounding;

            return !_cells.Select(Holds).All(holds => holds);
        }
    }
}
