using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GasStandards.Tests.Conformance;

/// <summary>The layers of docs/development/architecture.md.</summary>
public partial class LayoutTests
{
    // Methods names the generator only as an analyzer, and the tool names it for `generate`.
    private static readonly Dictionary<string, string[]> MayReferTo = new()
    {
        ["Runtime"] = [],
        ["Model"] = ["Runtime"],
        ["Generator"] = ["Runtime", "Model"],
        ["Methods"] = ["Runtime", "Generator"],
        ["Metering"] = ["Runtime", "Methods"],
        ["Validation"] = ["Runtime", "Model", "Methods"],
        ["Files"] = ["Runtime", "Model", "Methods"],
        ["Cli"] = ["Runtime", "Model", "Generator", "Methods", "Metering", "Validation", "Files"],
    };

    [Fact]
    public void References_run_one_way()
    {
        string[] folders = Directory.GetDirectories(Repository.PathOf("src"));

        Assert.Equal(MayReferTo.Keys.Order(), folders.Select(Path.GetFileName).Order());
        Assert.All(folders, folder => Assert.Empty(ReferencesOf(folder).Except(MayReferTo[Path.GetFileName(folder)])));
    }

    [Fact]
    public void Graphs_know_no_gas()
    {
        // The kernels are plain mathematics, and Op.Input is the graph's own.
        var aboutGas = typeof(PreparedGas)
            .Assembly.GetExportedTypes()
            .Where(type => type.Namespace == nameof(GasStandards));
        var ofRuntime = aboutGas.Select(type => type.Name).Except([nameof(Input)]);
        string[] ofModel = ["Equations", "Tables", "Equation", "Formulas", "Table", "Coefficient"];

        Assert.Empty(WordsIn("src/Model/Graphs").Intersect([.. ofRuntime, .. ofModel]));
    }

    [Fact]
    public void Files_know_no_console() =>
        Assert.Empty(WordsIn("src/Files").Intersect(["Console", "Terminal", "CommandLine", "Cli"]));

    private static IEnumerable<string> ReferencesOf(string folder)
    {
        var project = XDocument.Load(Directory.GetFiles(folder, "*.csproj").Single());
        var paths = project.Descendants("ProjectReference").Attributes("Include").Select(include => include.Value);
        return paths.Select(path => path.Split('/')[^2]);
    }

    /// <summary>Every name in the code of a folder, without its comments and strings.</summary>
    private static HashSet<string> WordsIn(string folder)
    {
        string[] files = Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories);
        var code = files.Select(file => CommentOrString().Replace(File.ReadAllText(file), ""));
        HashSet<string> words = [.. code.SelectMany(text => Word().Matches(text)).Select(word => word.Value)];
        Assert.NotEmpty(words);
        return words;
    }

    [GeneratedRegex(@"//.*|""(\\.|[^""\\\n])*""")]
    private static partial Regex CommentOrString();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
