using System.Text.RegularExpressions;

namespace GasStandards.Tests.Cli;

/// <summary>The folders of a project, in the order of its README.</summary>
public partial class StageTests
{
    private const string OfFiles = ". Notation Grids Records Bindings Readings Writing";
    private const string OfCli = "Frame Inputs Calc/Phases Calc/Computing Calc/Writers Calc Methods Checks Tables";
    private const string OfValidation =
        "Mistyping Vectors Checking Fitting Proofreading Locating Searching Diagnosing Reports";

    [Theory]
    [InlineData("Files", OfFiles)]
    [InlineData("Cli", OfCli + " .")]
    [InlineData("Metering", "Phase .")]
    public void No_folder_knows_a_later_one(string project, string order)
    {
        string[] folders = FoldersOf(project, order);
        foreach (var (index, folder) in folders.Index())
        {
            var later = folders.Skip(index + 1).SelectMany(each => NamesIn(each, Declared()));

            Assert.NotEmpty(SourcesIn(folder));
            Assert.Empty(NamesIn(folder, Mentioned()).Intersect(later).Select(name => $"{folder} knows {name}"));
        }
    }

    [Theory]
    [InlineData("Files", OfFiles)]
    [InlineData("Cli", OfCli)]
    [InlineData("Validation", OfValidation)]
    public void Each_folder_has_its_namespace(string project, string order) =>
        Assert.All(FoldersOf(project, order), folder =>
            Assert.All(SourcesIn(folder), code =>
                Assert.Contains($"namespace GasStandards.{folder.Replace('/', '.')};", code)
            )
        );

    // It has no global using, so a file names each folder that it knows.
    [Fact]
    public void No_folder_of_the_cross_check_knows_a_later_one()
    {
        string[] folders = FoldersOf("Validation", OfValidation);
        var known =
            from folder in folders.Index()
            from later in folders.Skip(folder.Index + 1)
            where SourcesIn(folder.Item).Any(code => code.Contains(later.Replace('/', '.'), StringComparison.Ordinal))
            select $"{folder.Item} knows {later}";

        Assert.Empty(known);
    }

    private static string[] FoldersOf(string project, string order) =>
        [.. order.Split(' ').Select(folder => $"{project}/{folder}".Replace("/.", ""))];

    private static IEnumerable<string> SourcesIn(string folder) =>
        Directory.GetFiles(Repository.PathOf("src/" + folder), "*.cs").Select(File.ReadAllText);

    private static IEnumerable<string> NamesIn(string folder, Regex pattern) =>
        SourcesIn(folder).SelectMany(code => pattern.Matches(code)).Select(match => match.Groups["name"].Value);

    [GeneratedRegex(@"(?m)^(internal|public) [\w ]*(class|record|struct|enum) (?<name>[A-Z]\w+)")]
    private static partial Regex Declared();

    // A name outside comments and strings, that is no member of something else and no member's own name.
    [GeneratedRegex(@"//.*|""(\\.|[^""\\\n])*""|(?<![.\w])(?<name>[A-Z]\w+)\b(?! \{ get| =[ >]|\))")]
    private static partial Regex Mentioned();
}
