using System.Text.RegularExpressions;

namespace GasStandards.Tests.Conformance;

public partial class ClauseTableTests
{
    private static string[] Table => File.ReadAllLines(Repository.PathOf("docs/reference/clauses.md"));

    // The tests are in several projects, so they are looked up in the source.
    [Fact]
    public void Every_test_that_the_table_names_exists()
    {
        var files = Directory
            .EnumerateFiles(Repository.PathOf("tests"), "*Tests.cs", SearchOption.AllDirectories)
            .ToLookup(Path.GetFileNameWithoutExtension);
        var names = Table.SelectMany(line => TestName().Matches(line)).ToList();

        Assert.NotEmpty(names);
        foreach (var name in names)
        {
            string declaration = $" {name.Groups["test"].Value}(";
            Assert.Contains(files[name.Groups["class"].Value], file => File.ReadAllText(file).Contains(declaration));
        }
    }

    [Fact]
    public void Every_clause_has_a_test_or_a_reason()
    {
        const int HeaderLines = 2;
        var rows = Table.Where(line => line.StartsWith('|')).Skip(HeaderLines);
        var clauses = rows.Where(row => !row.StartsWith("| **", StringComparison.Ordinal));

        Assert.All(clauses, row =>
            Assert.True(TestName().IsMatch(row) || row.EndsWith(". |", StringComparison.Ordinal), row)
        );
    }

    [GeneratedRegex(@"`(?<class>\w+Tests)\.(?<test>\w+)`")]
    private static partial Regex TestName();
}
