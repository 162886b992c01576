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
        foreach (var group in table.Examples.GroupBy(example => example.Name))
        {
            var gas = method.Prepare(group.First().Gas, group.First().Options);
            var misses = group.SelectMany(example => Misses(gas, example)).OrderByDescending(miss => miss.Tolerances).ToList();
            bool inherited = misses.Exists(miss => miss.Value.Position.File != file);
            int shown = inherited ? 1 : MostPerGroup;
            string others = misses.Count > shown ? FormattableString.Invariant($" In all, {misses.Count} values of {group.Key} miss.") : "";
            string mend = inherited ? "If the amendment changes results on purpose, replace the example or waive it with a reason." : "Proofread the coefficients and this value.";
            foreach (var (value, _, message) in misses.Take(shown))
            {
                faults.Add(TableRule.ExampleFails, value.Position, $"{message}{others} {mend}");
            }
        }
    }

    private static IEnumerable<(ExampleValue Value, double Tolerances, string Message)> Misses(PreparedGas gas, Example example)
    {
        double[] results = new double[gas.Edition.Properties.Count];
        bool refused = gas.Compute(example.Pressure, example.Temperature, results) == Status.Refused;
        foreach (var value in example.Values)
        {
            double computed = results[gas.Edition.IndexOf(value.Property)];
            double off = Math.Abs(computed - value.Value);
            if (refused || off > value.Tolerance)
            {
                string outcome = refused
                    ? "the table refuses it: " + gas.Explain(example.Pressure, example.Temperature)[0].Message
                    : FormattableString.Invariant($"the table gives {computed:G10}, more than {value.Tolerance:G2} away.");
                yield return (value, refused ? double.MaxValue : off / value.Tolerance,
                    $"{example.Name} ({example.Clause}) has {value.Property} {value.Text} at {example.Pressure} and {example.Temperature}, and {outcome}");
            }
        }
    }
}
