using GasStandards.Model.Tables;

namespace GasStandards.Tests.Conformance;

/// <summary>
/// The folder Format1 holds the tables of release 0.1.0, and what that release gave for each with
/// <c>gasstd vectors ID --count 24</c>. Users have such files, so nothing in that folder is ever edited.
/// </summary>
public class Format1Tests
{
    // The order of operations may change between releases.
    private const double Rounding = 1e-10;

    [Theory]
    [InlineData("gb-t-17747.3-2011", "85822d6876b2e5ae")]
    [InlineData("gost-30319.2-2015", "0c0a91237465b8ed")]
    [InlineData("gost-30319.3-96-amd1", "861a96e5d97a215c")]
    [InlineData("gost-30319.3-96", "3cc03b5c36d1fccd")]
    [InlineData("gost-r-56851-2016", "4e3dc83589726738")]
    [InlineData("gost-r-8.769-2011", "12d630d3c85da6be")]
    public void A_released_table_loads_whole_and_gives_the_released_results(string id, string fingerprint)
    {
        var (table, faults) = TableReader.ReadFile(Frozen(id, "yaml"));

        Assert.Empty(faults);
        Assert.Equal(fingerprint, table!.Edition.Fingerprint);
        AssertGivesReleasedResults(table.ToMethod());
    }

    [Theory]
    [InlineData(Chinese)]
    [InlineData(Amended)]
    public void A_released_amendment_still_fits_the_built_in_base(string id)
    {
        var (table, faults) = TableReader.Read(new TableSource("amendment.yaml", File.ReadAllText(Frozen(id, "yaml"))));

        Assert.Empty(faults);
        AssertGivesReleasedResults(table!.ToMethod());
    }

    [Fact]
    public void The_built_in_editions_give_the_released_results() =>
        Assert.All([Sgerg, Chinese, Gerg91, Vnic, Amended, Lng], id => AssertGivesReleasedResults(Generated(id)));

    private static string Frozen(string id, string extension) =>
        Repository.PathOf($"tests/Conformance/Format1/{id}.{extension}");

    private static void AssertGivesReleasedResults(Method method)
    {
        var rows = Csv.Read(Frozen(method.Edition.Id, "csv"));

        Assert.Equal(24, rows.Count);
        foreach (var row in rows)
        {
            var outcome = method.Prepare(row.Gas()).Scalar(row["pressure"], row["temperature"]);
            foreach (string property in method.Edition.Properties.Select(rules => rules.Property.Name))
            {
                Expect.Close(row[property], outcome[property], Rounding, property);
            }
        }
    }
}
