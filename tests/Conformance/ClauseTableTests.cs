using System.Text.RegularExpressions;

namespace GasStandards.Tests.Conformance;

public partial class ClauseTableTests
{
    private static string[] Table => File.ReadAllLines(Repository.PathOf("docs/clauses.md"));

    // The tests are in several projects, so they are looked up in the source.
    [Fact]
    public void Every_test_that_the_table_names_exists()
    {
        var files = Directory
            .EnumerateFiles(Repository.PathOf("tests"), "*Tests.cs", SearchOption.AllDirectories)
            .ToLookup(Path.GetFileNameWithoutExtension);
        var names = Table.SelectMany(line => TestName().Matches(line)).ToList();

        Assert.NotEmpty(names);
        Assert.All(names, name =>
            Assert.Contains(files[name.Groups[1].Value], file =>
                File.ReadAllText(file).Contains($" {name.Groups[2].Value}(", StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public void Every_clause_has_a_test_or_a_reason() =>
        Assert.All(
            Table
                .Where(line => line.StartsWith('|'))
                .Skip(2)
                .Where(line => !line.StartsWith("| **", StringComparison.Ordinal)),
            row => Assert.True(TestName().IsMatch(row) || row.EndsWith(". |", StringComparison.Ordinal), row)
        );

    [GeneratedRegex(@"`(\w+Tests)\.(\w+)`")]
    private static partial Regex TestName();
}
