using BenchmarkDotNet.Attributes;
using GasStandards.Generator;
using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace GasStandards.Benchmarks;

/// <summary>The generator on the built-in tables, in a process that has run it before.</summary>
public class GeneratorBenchmarks
{
    private readonly CSharpCompilation _compilation = CSharpCompilation.Create("Consumer");
    private GeneratorDriver _finished = null!;

    [GlobalSetup]
    public void Setup() => _finished = AllTables();

    [Benchmark(Baseline = true)]
    public GeneratorDriver AllTables() =>
        CSharpGeneratorDriver
            .Create(
                [new TableGenerator().AsSourceGenerator()],
                BuiltInTables.Ids.Select(id => new TableText(BuiltInTables.Source(id)!))
            )
            .RunGenerators(_compilation);

    [Benchmark]
    public GeneratorDriver NoTableChanged() => _finished.RunGenerators(_compilation.WithAssemblyName("Edited"));

    private sealed class TableText(TableSource source) : AdditionalText
    {
        public override string Path => source.Path;

        public override SourceText GetText(CancellationToken cancellationToken = default) =>
            SourceText.From(source.Text);
    }
}
