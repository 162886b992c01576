using System.Text;
using GasStandards.Generator;
using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace GasStandards.Tests.Generator;

/// <summary>A table as the compiler hands it to a generator.</summary>
internal sealed class TableText(string path, SourceText text) : AdditionalText
{
    public TableText(TableSource source)
        : this(source.Path, SourceText.From(source.Text, Encoding.UTF8)) { }

    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => text;
}

/// <summary>Runs the generator in an old compiler, at the oldest language version that it supports.</summary>
internal static class Compiler
{
    private static readonly CSharpParseOptions Language = new(
        LanguageVersion.CSharp10,
        DocumentationMode.Diagnose,
        preprocessorSymbols: ["NET", "NET8_0_OR_GREATER", "NET10_0_OR_GREATER"]
    );

    public static CSharpCompilation Consumer { get; } =
        CSharpCompilation.Create(
            "Consumer",
            references: References(),
            options: new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                warningLevel: 9999,
                concurrentBuild: false
            )
        );

    public static GeneratorDriver Driver(params IEnumerable<AdditionalText> files) =>
        CSharpGeneratorDriver.Create(
            [new TableGenerator().AsSourceGenerator()],
            files,
            Language,
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)
        );

    public static GeneratorRunResult Generate(params IEnumerable<TableSource> tables) =>
        Generate(tables.Select(table => new TableText(table)));

    public static GeneratorRunResult Generate(IEnumerable<AdditionalText> files) =>
        Driver(files).RunGenerators(Consumer).Result();

    public static GeneratorRunResult Result(this GeneratorDriver driver)
    {
        var result = driver.GetRunResult().Results.Single();
        Assert.Null(result.Exception);
        return result;
    }

    public static Dictionary<string, string> Files(this GeneratorRunResult result) =>
        result.GeneratedSources.ToDictionary(source => source.HintName, source => source.SourceText.ToString());

    public static IEnumerable<SyntaxNode> Nodes(this GeneratorRunResult result) =>
        result.GeneratedSources.SelectMany(source => source.SyntaxTree.GetRoot().DescendantNodes());

    public static CSharpCompilation Compilation(this GeneratorRunResult result, string ownCode = "")
    {
        var generated = result.GeneratedSources.Select(source => source.SyntaxTree);
        return Consumer.AddSyntaxTrees([.. generated, CSharpSyntaxTree.ParseText(ownCode, Language)]);
    }

    public static void AssertCompiles(this GeneratorRunResult result, string ownCode = "")
    {
        Assert.Empty(result.Diagnostics);
        Assert.NotEmpty(result.GeneratedSources);
        var diagnostics = result.Compilation(ownCode).GetDiagnostics();
        var faults = diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToList();
        Assert.True(faults.Count == 0, string.Join("\n", faults));
    }

    private static IEnumerable<MetadataReference> References()
    {
        string framework = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        var managed = Directory.GetFiles(framework, "System*.dll").Where(path => !path.Contains("Native"));
        return managed
            .Append(typeof(PreparedGas).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path));
    }
}
