using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>Runs a table's own examples through the interpreter, so that a slip stops the build.</summary>
internal static class ExampleRunner
{
    // One slip can spoil every value of a group; more messages than this would only bury the other faults.
    private const int MostPerGroup = 3;

    public static void Report(Table table, string file, Faults faults)
    {
        var method = table.ToMethod();
        var misses = table
            .Examples.GroupBy(example => example.Name)
            .SelectMany(group =>
            {
                var gas = method.Prepare(group.First().Gas, group.First().Options);
                return group.SelectMany(example => Misses(gas, example));
            });

        // Regression points catch the smallest change, so they all fail together and count as one group.
        foreach (
            var group in misses.GroupBy(miss =>
                (
                    Path: miss.Example.IsPrinted ? miss.Example.Name : ExampleReader.Regression,
                    IsOwn: miss.Value.Position.File == file
                )
            )
        )
        {
            var (isOwn, isPrinted) = (group.Key.IsOwn, group.First().Example.IsPrinted);
            string path = group.Select(miss => miss.Example.Name).Distinct().ToList() is [var only]
                ? only
                : group.Key.Path;
            int shown = isOwn && isPrinted ? MostPerGroup : 1;
            string others =
                group.Count() > shown
                    ? FormattableString.Invariant($" In all, {group.Count()} values of {path} miss.")
                    : "";
            string mend =
                !isOwn
                    ? $"If the amendment changes results on purpose, replace the example, or write 'waive: {{{path}: <reason>}}'."
                : !isPrinted ? "Proofread the coefficients; if one was changed on purpose, compute these points again."
                : "Proofread the coefficients and this value.";
            foreach (var miss in group.OrderByDescending(miss => miss.Tolerances).Take(shown))
            {
                faults.Add(TableRule.ExampleFails, miss.Value.Position, $"{miss.Message}{others} {mend}");
            }
        }
    }

    private static IEnumerable<Miss> Misses(PreparedGas gas, Example example)
    {
        double[] results = new double[gas.Edition.Properties.Count];
        bool refused = gas.Compute(example.Pressure, example.Temperature, results) == Status.Refused;
        foreach (var value in example.Values)
        {
            double computed = results[gas.Edition.IndexOf(value.Property)];
            if (!value.Accepts(computed))
            {
                string outcome = refused
                    ? "the table refuses it: "
                        + gas.Explain(example.Pressure, example.Temperature)
                            .FirstOrDefault(finding => finding.Status == Status.Refused)
                    : FormattableString.Invariant(
                        $"the table gives {computed:G10}, more than {value.Tolerance:G2} away."
                    );
                yield return new Miss(
                    example,
                    value,
                    refused ? double.MaxValue : Math.Abs(computed - value.Value) / value.Tolerance,
                    $"{example.Name} ({example.Clause}) has {value.Property} {value.Text} at {example.Pressure} and {example.Temperature}, and {outcome}"
                );
            }
        }
    }

    private sealed record Miss(Example Example, ExampleValue Value, double Tolerances, string Message);
}
