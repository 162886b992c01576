using System.Text.RegularExpressions;

namespace GasStandards.Tests.Cli;

/// <summary>The folders of the reader, the tool and Metering, in the order of each project's README.</summary>
public partial class StageTests
{
    private const string OfFiles = ". Notation Grids Records Bindings Readings Writing";
    private const string OfCalc = "Frame Inputs Calc/Phases Calc/Computing Calc/Writers Calc";

    [Theory]
    [InlineData("Files", OfFiles)]
    [InlineData("Cli", OfCalc + " Methods CrossCheck Tables .")]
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
    [InlineData("Cli", OfCalc)]
    public void Each_folder_has_its_namespace(string project, string order) =>
        Assert.All(FoldersOf(project, order), folder =>
            Assert.All(SourcesIn(folder), code =>
                Assert.Contains($"namespace GasStandards.{folder.Replace('/', '.')};", code)
            )
        );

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
