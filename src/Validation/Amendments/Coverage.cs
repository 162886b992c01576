using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;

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
    /// <summary>For each coefficient, the digits that are pinned: one more and one less in that place each fail an example.</summary>
    public static IReadOnlyList<CoefficientCoverage> Of(Table table)
    {
        var printed = new Guard(table, [.. table.Examples.Where(example => example.IsPrinted)]);
        var computed = new Guard(table, [.. table.Examples.Where(example => !example.IsPrinted)]);
        return
        [
            .. table.Coefficients.Select(coefficient =>
            {
                int digits = Math.Max(
                    1,
                    coefficient
                        .Text.Split('e', 'E')[0]
                        .SkipWhile(letter => letter is < '1' or > '9')
                        .Count(char.IsAsciiDigit)
                );
                double lastPlace = ExampleReader.UnitOfLastDigit(coefficient.Text);
                int Pinned(int known, Func<double, bool> catches) =>
                    known
                    + Enumerable
                        .Range(known + 1, digits - known)
                        .Select(digit => lastPlace * Math.Pow(10, digits - digit))
                        .TakeWhile(step => catches(coefficient.Value + step) && catches(coefficient.Value - step))
                        .Count();

                int byPrinted = Pinned(0, value => printed.Catches(coefficient, value));
                return new CoefficientCoverage(
                    coefficient,
                    digits,
                    byPrinted,
                    Pinned(byPrinted, value =>
                        computed.Catches(coefficient, value) || printed.Catches(coefficient, value)
                    )
                );
            }),
        ];
    }

    private sealed class Guard(Table table, List<Example> examples)
    {
        private readonly Trial _trial = new(
            table,
            examples.Select(example => (example.Gas, example.Pressure, example.Temperature))
        );
        private readonly double[] _rows = new double[examples.Count * table.Edition.Properties.Count];

        public bool Catches(Coefficient coefficient, double value)
        {
            if (examples.Count == 0)
            {
                return false;
            }

            _trial.Evaluate(coefficient, value, _rows);
            int width = table.Edition.Properties.Count;
            return examples
                .Index()
                .Any(row =>
                    row.Item.Values.Any(expected =>
                        !expected.Accepts(_rows[(row.Index * width) + table.Edition.IndexOf(expected.Property)])
                    )
                );
        }
    }
}
