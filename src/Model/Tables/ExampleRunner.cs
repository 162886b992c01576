using GasStandards.Model.Equations;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>Runs a table's own examples through the interpreter, so that a slip stops the build.</summary>
internal static class ExampleRunner
{
    // One slip can spoil every value of a group; more messages than this would only bury the other faults.
    private const int MostPerGroup = 3;

    public static void Report(Table table, string file, Faults faults, CancellationToken cancellation)
    {
        var method = table.ToMethod();
        List<Miss> misses = [];
        foreach (var group in table.Examples.GroupBy(example => example.Name))
        {
            cancellation.ThrowIfCancellationRequested();
            var gas = method.Prepare(group.First().Gas, group.First().Options);
            misses.AddRange(group.SelectMany(example => Misses(gas, example)));
        }

        foreach (var group in misses.GroupBy(miss => (miss.Group, IsOwn: miss.Value.Position.File == file)))
        {
            ReportGroup([.. group], group.Key.IsOwn, faults);
        }
    }

    private static void ReportGroup(List<Miss> misses, bool isOwn, Faults faults)
    {
        var first = misses[0];
        bool isOneExample = misses.TrueForAll(miss => miss.Example.Name == first.Example.Name);
        string path = isOneExample ? first.Example.Name : first.Group;
        int shown = isOwn && first.Example.IsPrinted ? MostPerGroup : 1;
        string others = misses.Count > shown ? $" In all, {misses.Count} values of {path} miss." : "";
        string mend = (isOwn, first.Example.IsPrinted) switch
        {
            (true, true) => "Proofread the coefficients and this value.",
            (true, false) => "Proofread the coefficients; if one was changed on purpose, compute these points again.",
            (false, _) => "If the amendment changes results on purpose, replace the example, "
                + $"or write 'waive: {{{path}: <reason>}}'.",
        };
        foreach (var miss in misses.OrderByDescending(miss => miss.Tolerances).Take(shown))
        {
            faults.Add(TableRule.ExampleFails, miss.Value.Position, $"{miss.Message}{others} {mend}");
        }
    }

    private static IEnumerable<Miss> Misses(PreparedGas gas, Example example)
    {
        double[] results = new double[gas.Edition.Properties.Count];
        bool isRefused = gas.Compute(example.Pressure, example.Temperature, results) == Status.Refused;
        string? refusal = isRefused ? gas.Explain(example.Pressure, example.Temperature)[0].Message : null;
        string state = gas.Edition.TakesState ? $" at {example.Pressure} and {example.Temperature}" : "";
        string Expected(string what) => $"{example.Name} ({example.Clause}) has {what}{state}";
        foreach (var value in example.Values)
        {
            int index = gas.Edition.IndexOf(value.Property);
            if (!value.Accepts(results[index]))
            {
                yield return new(example, value, Expected($"{value.Property} {value.Text}"), results[index], refusal);
            }
            else if (value.Uncertainty is { } printed)
            {
                var (percent, reason) = CombinedPercent(gas, example, index);
                double computed = Math.Abs(results[index]) * percent / Units.Percent;
                string expected = Expected($"an uncertainty of {value.Property} of {printed.Text}");
                if (!printed.Accepts(computed))
                {
                    yield return new(example, printed, expected, computed, reason);
                }
            }
        }
    }

    /// <summary>A property's uncertainty, or NaN with the reason that there is none.</summary>
    private static (double Percent, string? Reason) CombinedPercent(PreparedGas gas, Example example, int index)
    {
        try
        {
            var uncertainty = gas.UncertaintyAt(example.Pressure, example.Temperature, example.Errors)[index];
            return uncertainty.CombinedPercent is { } percent ? (percent, null) : (double.NaN, uncertainty.Basis);
        }
        catch (ArgumentException unfitError)
        {
            return (double.NaN, unfitError.Message);
        }
    }

    private sealed record Miss(Example Example, ExampleValue Value, string Expected, double Computed, string? Refusal)
    {
        public double Tolerances =>
            Refusal is null ? Math.Abs(Computed - Value.Value) / Value.Tolerance : double.MaxValue;

        public string Message =>
            Refusal is null
                ? $"{Expected}, and the table gives {Faults.Show(Computed, "G10")}, "
                    + $"more than {Faults.Show(Value.Tolerance, "G2")} away."
                : $"{Expected}, and the table refuses it: {Refusal}";

        // Regression points catch the smallest change, so they all fail together and count as one group.
        public string Group => Example.IsPrinted ? Example.Name : ExampleReader.Regression;
    }
}
