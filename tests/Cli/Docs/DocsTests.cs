using System.Text.RegularExpressions;
using GasStandards.Model.Tables;

namespace GasStandards.Tests.Cli;

/// <summary>These tests change the process's folder and console, so nothing runs beside them.</summary>
[CollectionDefinition(nameof(RunsAlone), DisableParallelization = true)]
public sealed class RunsAlone;

/// <summary>
/// Runs what the README and the docs show. Each page starts in a fresh copy of the repository's data.
/// </summary>
[Collection(nameof(RunsAlone))]
public sealed partial class DocsTests : IDisposable
{
    private static readonly string[] DataFolders =
    [
        "data/coefficients",
        "samples/data",
        "samples/Amendment/coefficients",
    ];

    private readonly Scratch _scratch = new();
    private readonly string _folderBefore = Environment.CurrentDirectory;

    public void Dispose()
    {
        Environment.CurrentDirectory = _folderBefore;
        _scratch.Dispose();
    }

    [Theory]
    [MemberData(nameof(Page.All), MemberType = typeof(Page))]
    public void Commands_code_and_tables_do_what_the_page_shows(string page)
    {
        static string[] FilesIn(string folder) =>
            Directory.GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories);

        foreach (string file in DataFolders.SelectMany(FilesIn))
        {
            string copy = _scratch.PathOf(Path.GetRelativePath(Repository.Root, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }

        Environment.CurrentDirectory = _scratch.Folder;
        var shell = new Shell();
        var problems = Page.Blocks(page)
            .SelectMany(block => Problems(block, shell).Select(problem => $"{block.Place}: {problem}"))
            .ToList();
        Assert.True(problems.Count == 0, string.Join("\n\n", problems));
    }

    [Theory]
    [MemberData(nameof(Page.All), MemberType = typeof(Page))]
    public void Links_lead_somewhere(string page)
    {
        string folder = Path.GetDirectoryName(Repository.PathOf(page))!;
        Assert.All(Link().Matches(Page.Prose(page)), link =>
            Assert.True(Path.Exists(Path.Combine(folder, link.Groups[1].Value)), $"{page} has a dead link: {link}")
        );
    }

    [Fact]
    public void Every_diagnostic_has_its_section() =>
        Assert.Equal(
            TableRule.All.Select(rule => $"## {rule.Id}: {rule.Title}"),
            Page.Text("docs/reference/diagnostics.md")
                .Split('\n')
                .Where(line => line.StartsWith("## GAS", StringComparison.Ordinal))
        );

    [Theory]
    [InlineData("a\n...\nc d", null)]
    [InlineData("a\nwarned\nc ...", null)]
    [InlineData("c d\na", "a")]
    [InlineData("c", "c")]
    public void Shown_lines_must_come_whole_and_in_order(string shown, string? missing) =>
        Assert.Equal(missing, Page.FirstMissing(shown.Split('\n'), "a\nb\nc   d", "warned"));

    private static IEnumerable<string> Problems(Block block, Shell shell)
    {
        switch (block)
        {
            case { IsExcerpt: true, FileName: { } file }:
                return Page.FirstMissing(block.Lines.Skip(1), Page.Text(file)) is { } line
                    ? [$"{file} has no line '{line}'."]
                    : [];
            case { Language: "yaml", FileName: { } name }:
                File.WriteAllText(name, block.Text);
                return [];
            case { Language: "yaml" }:
                var tables = BuiltInTables.Ids.Select(id => BuiltInTables.Source(id)!.Text);
                return tables.Any(table => Page.FirstMissing(block.Lines, table) is null)
                    ? []
                    : ["No built-in table has these lines. Start the block with '# name.yaml' and validate that file."];
            case { Language: "csharp" }:
                string output = Snippet.Run(block);
                return ShownNumber()
                    .Matches(block.Text)
                    .Select(match => match.Groups[1].Value)
                    .Where(number => !output.Contains(number, StringComparison.Ordinal))
                    .Select(number => $"It does not write {number}, but:\n{output}");
            case { Language: "console" }:
                var exchanges = ("\n" + Continuation().Replace(block.Text, " ")).Split("\n$ ").Skip(1);
                return [.. exchanges.Select(exchange => Problem(exchange.Split('\n'), shell)).OfType<string>()];
            default:
                return [];
        }
    }

    // A page may show either form of the output: that on a screen, or that in a pipe.
    private static string? Problem(string[] exchange, Shell shell)
    {
        string? problem = null;
        foreach (bool onScreen in new[] { true, false })
        {
            var run = shell.Run(exchange[0], onScreen);
            string? missing =
                run.ExitCode == 2 && !exchange.Any(line => line.StartsWith("gasstd:", StringComparison.Ordinal))
                    ? "a result"
                    : Page.FirstMissing(exchange.Skip(1), run.Output, run.Error);
            if (missing is null)
            {
                return null;
            }

            problem ??= $"'{exchange[0]}' does not give\n{missing}\nbut\n{Start(run.Error + run.Output)}";
        }

        return problem;
    }

    private static string Start(string output) => string.Join('\n', output.Split('\n').Take(60));

    [GeneratedRegex(@"\]\((?![a-z]+:)([^)#\s]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"Console\.WriteLine.*; *// *(-?[0-9]+(?:\.[0-9]+)?)")]
    private static partial Regex ShownNumber();

    [GeneratedRegex(@" \\\n *")]
    private static partial Regex Continuation();
}
