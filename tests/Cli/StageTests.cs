using System.Text.RegularExpressions;

namespace GasStandards.Tests.Cli;

/// <summary>The stages of the file reader and of calc, as docs/architecture.md has them.</summary>
public partial class StageTests
{
    [Theory]
    [InlineData("Files", ". Notation Grids Records Bindings Readings Writing")]
    [InlineData("Cli", "Inputs Calc/Phases Calc/Computing Calc/Writers Calc")]
    public void Each_folder_has_its_namespace_and_knows_no_later_one(string project, string order)
    {
        string[] folders = [.. order.Split(' ').Select(folder => $"{project}/{folder}".Replace("/.", ""))];
        foreach (var (index, folder) in folders.Index())
        {
            var later = folders.Skip(index + 1).SelectMany(SourcesIn).SelectMany(code => Declared().Matches(code));
            string[] laterTypes = [.. later.Select(match => match.Groups["name"].Value)];

            Assert.NotEmpty(SourcesIn(folder));
            Assert.All(SourcesIn(folder), code =>
            {
                Assert.Contains($"namespace GasStandards.{folder.Replace('/', '.')};", code);
                Assert.Empty(
                    Mentioned().Matches(code).Select(match => match.Groups["name"].Value).Intersect(laterTypes)
                );
            });
        }
    }

    private static IEnumerable<string> SourcesIn(string folder) =>
        Directory.GetFiles(Repository.PathOf("src/" + folder), "*.cs").Select(File.ReadAllText);

    [GeneratedRegex(@"(?m)^internal [\w ]*(class|record|struct|enum) (?<name>[A-Z]\w+)")]
    private static partial Regex Declared();

    // A name outside comments and strings, that is no member of something else and no member's own name.
    [GeneratedRegex(@"//.*|""(\\.|[^""\\\n])*""|(?<![.\w])(?<name>[A-Z]\w+)\b(?! \{ get| =[ >]|\))")]
    private static partial Regex Mentioned();
}
