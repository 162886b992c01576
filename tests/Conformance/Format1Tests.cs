using GasStandards.Model.Tables;

namespace GasStandards.Tests.Conformance;

/// <summary>
/// The folder Format1 holds each table as it was first released, and what that release gave for it with
/// <c>gasstd vectors ID --count 24</c>. The folder Released holds the code that each release generated for one of them,
/// in a namespace of its own. Users have such files, so nothing in those folders is ever edited.
/// </summary>
public class Format1Tests
{
    private static readonly string Folder = Repository.PathOf("tests/Conformance/Format1");

    [Theory]
    [InlineData("aga8-detail-2017", "fc0705f29b48341e")]
    [InlineData("gb-t-17747.3-2011", "85822d6876b2e5ae")]
    [InlineData("gerg-2008", "9ad6398423aa8daa")]
    [InlineData("gost-30319.2-2015", "0c0a91237465b8ed")]
    [InlineData("gost-30319.3-96-amd1", "861a96e5d97a215c")]
    [InlineData("gost-30319.3-96", "3cc03b5c36d1fccd")]
    [InlineData("gost-r-56851-2016", "4e3dc83589726738")]
    [InlineData("gost-r-8.769-2011", "12d630d3c85da6be")]
    [InlineData("iso-6976-2016", "91f372ef0eb3cd81")]
    public void A_released_table_loads_whole_and_gives_the_released_results(string id, string fingerprint)
    {
        var (table, faults) = TableReader.ReadFile(Frozen(id));

        Assert.Empty(faults);
        Assert.Equal(fingerprint, table!.Edition.Fingerprint);
        AssertGivesReleasedResults(table.ToMethod());
    }

    [Theory]
    [InlineData(Chinese)]
    [InlineData(Amended)]
    public void A_released_amendment_still_fits_the_built_in_base(string id)
    {
        var (table, faults) = TableReader.Read(new TableSource("amendment.yaml", File.ReadAllText(Frozen(id))));

        Assert.Empty(faults);
        AssertGivesReleasedResults(table!.ToMethod());
    }

    [Fact]
    public void The_built_in_editions_give_the_released_results() =>
        Assert.All(BuiltInMethods.All, AssertGivesReleasedResults);

    [Fact]
    public void Code_that_earlier_releases_generated_runs_on_this_runtime() =>
        Assert.All(
            [FirstRelease.Gost30319Part2.Method, SecondRelease.Gost30319Part2.Method],
            AssertGivesReleasedResults
        );

    private static string Frozen(string id) => Path.Combine(Folder, id + ".yaml");

    private static void AssertGivesReleasedResults(Method method) =>
        Assert.Empty(ReleasedResults.Misses(method, Folder));
}
