namespace GasStandards.Tests.Conformance;

/// <summary>AGA8 DETAIL and GERG-2008 against values from NIST's reference code, which defines them.</summary>
public class NistTests
{
    private const double Relative = 1e-8;
    private const double NearZero = 1e-6;

    [DataTheory]
    [InlineData(Detail, "nist-detail.csv", 200)]
    [InlineData(Gerg08, "nist-gerg2008.csv", 299)]
    public void Every_path_agrees_with_the_reference_code(string id, string file, int count)
    {
        var rows = Csv.ReadData(file);
        var states = rows.ConvertAll(row => (row["pressure"], row["temperature"]));
        var together = Generated(id).Batch([.. rows.Select(row => row.Gas())], states);

        Assert.Equal(count, rows.Count);
        foreach (var (row, (pressure, temperature), ofAllGases) in rows.Zip(states, together))
        {
            var gas = Generated(id).Prepare(row.Gas());
            Assert.All(gas.BothPaths(pressure, temperature), outcome => AssertAgrees(row, outcome));
            AssertAgrees(row, ofAllGases);
            AssertAgrees(row, Interpreted(id).Prepare(row.Gas()).Scalar(pressure, temperature));
        }
    }

    [DataFact]
    public void GERG_2008_answers_for_every_gas_that_industry_sampled()
    {
        var gases = Csv.ReadData("nist-gases.csv").Select(row => Gerg2008.Method.Prepare(row.Gas())).ToList();

        Assert.Equal(200, gases.Count);
        Assert.All(gases, gas => Assert.Equal(Status.Ok, gas.Scalar(6, 400).Status));
    }

    private static void AssertAgrees(Dictionary<string, double> row, Outcome outcome)
    {
        var properties = outcome.Edition.Properties.Select(rules => rules.Property);
        foreach (var property in properties.Except([GasProperty.CompressibilityRatio]))
        {
            double expected = row[property.Name];
            double tolerance = Math.Max(Relative * Math.Abs(expected), property.MayBeNegative ? NearZero : 0);
            Expect.Within(expected, outcome[property.Name], tolerance, $"{property} of {row.Show()}");
        }
    }
}
