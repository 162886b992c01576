using Xunit.Abstractions;

namespace GasStandards.Tests.Conformance;

/// <summary>Agreement with GERG-2008, which is another equation: physical, not to the digit.</summary>
public class ReferenceDataTests(ITestOutputHelper output)
{
    private const string Composition = "gerg2008-composition.csv";

    // The figures are rounded, and depend a little on which rows count as in range.
    private const double Allowance = 1.1;

    [DataTheory]
    [InlineData(Sgerg, "gerg2008-calorific.csv", 666, "z=0.11")]
    [InlineData(Chinese, "gerg2008-calorific.csv", 666, "z=0.11")]
    [InlineData(Gerg91, "gerg2008-standard-density.csv", 666, "z=0.12 speed_of_sound=0.51 isentropic_exponent=1.05")]
    [InlineData(Vnic, Composition, 1233, "z=0.25 speed_of_sound=0.52 isentropic_exponent=0.83")]
    [InlineData(Amended, Composition, 1233, "z=0.25 speed_of_sound=0.52 isentropic_exponent=0.83")]
    [InlineData(Lng, "gerg2008-lng.csv", 346, "density=0.044 speed_of_sound=0.81 isentropic_exponent=1.6")]
    public void The_95th_percentile_of_the_deviation_from_GERG_2008_is_that_of_a_right_implementation(
        string id,
        string file,
        int comparable,
        string percents
    )
    {
        var all = Run(id, file).ToList();
        var rows = all.FindAll(row =>
            row.Outcome.Status != Status.Refused
            && row.Cells.GetValueOrDefault("water") + row.Cells.GetValueOrDefault("argon") == 0
        );
        int refused = all.Count(row => row.Outcome.Status == Status.Refused);
        output.WriteLine($"{id}: {all.Count} rows, {refused} refused, {rows.Count} compared");

        Assert.Equal(comparable, rows.Count);
        foreach (var (property, percent) in Inputs.Parse(percents))
        {
            var ratios = rows.Select(row => row.Outcome[property] / row.Cells[property]);
            double[] deviations = [.. ratios.Select(ratio => 100 * Math.Abs(ratio - 1)).Order()];
            double median = deviations[deviations.Length / 2];
            double percentile = deviations[(int)Math.Ceiling(0.95 * deviations.Length) - 1];
            output.WriteLine(
                $"  {property}: median {median:F3} %, 95th percentile {percentile:F3} %, "
                    + $"largest {deviations[^1]:F3} %"
            );
            Assert.InRange(percentile, 0, percent * Allowance);
        }
    }

    [DataTheory]
    [InlineData(Vnic)]
    [InlineData(Amended)]
    public void Every_refusal_of_a_real_gas_names_the_value_the_limit_the_clause_and_what_to_do(string id)
    {
        var findings = Run(id, Composition)
            .Where(row => row.Outcome.Status == Status.Refused)
            .SelectMany(row => row.Gas.FindingsAt(row.Cells["pressure"], row.Cells["temperature"]))
            .ToList();

        Assert.NotEmpty(findings);
        Assert.All(findings, finding =>
        {
            Assert.True(double.IsFinite(finding.Value) && double.IsFinite(finding.Bound), finding.Message);
            Assert.Matches(@"\(GOST 30319\.3-96.*\)\. \w", finding.Message);
        });
    }

    private static IEnumerable<(Dictionary<string, double> Cells, PreparedGas Gas, Outcome Outcome)> Run(
        string id,
        string file
    )
    {
        foreach (var rows in Csv.ReadData(file).GroupBy(row => row["gas"]))
        {
            var gas = Generated(id).Prepare(rows.First().Gas());
            var outcomes = gas.Batch([.. rows.Select(row => (row["pressure"], row["temperature"]))]);
            foreach (var (row, outcome) in rows.Zip(outcomes))
            {
                yield return (row, gas, outcome);
            }
        }
    }
}
