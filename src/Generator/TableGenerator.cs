using GasStandards.Generator.Emit;
using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GasStandards.Generator;

/// <summary>
/// Turns each table among a project's <c>AdditionalFiles</c> into a type. An edit reruns that table and those that
/// extend it.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class TableGenerator : IIncrementalGenerator
{
    /// <summary>The tracking name of the step that validates and emits one table.</summary>
    public const string EmitStep = "Emit";

    private const string CatalogProperty = "build_property.GasStandardsCatalog";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context
            .AdditionalTextsProvider.Where(file => TableFile.HasTableExtension(file.Path))
            .Select((file, cancel) => TableFile.Of(file.Path, file.GetText(cancel)))
            .Where(TableFile.IsTable);
        var outputs = files
            .Combine(files.Collect())
            .Select((pair, _) => TableFile.WithBases(file: pair.Left, all: pair.Right))
            .Select(TableOutput.Of)
            .WithTrackingName(EmitStep);
        var types = outputs
            .Select((output, _) => output.Type)
            .Collect()
            .Select((all, _) => new Sequence<GeneratedType>([.. all.OfType<GeneratedType>()]));

        // Two files with one hint name would make the compiler discard the output of every table.
        var clashes = types.Select((all, _) => new Sequence<TableDiagnostic>([.. GeneratedType.Clashes(all.Items)]));
        var symbols = context.ParseOptionsProvider.Select(
            (options, _) => new Sequence<string>([.. options.PreprocessorSymbolNames])
        );
        context.RegisterSourceOutput(outputs.Combine(clashes.Combine(symbols)), (output, pair) =>
            Write(output, pair.Left, clashes: pair.Right.Left.Items, symbols: pair.Right.Right.Items)
        );

        var catalog = context.AnalyzerConfigOptionsProvider.Select(
            (options, _) => options.GlobalOptions.TryGetValue(CatalogProperty, out string? name) ? name : ""
        );
        context.RegisterSourceOutput(catalog.Combine(types), (output, pair) =>
            WriteCatalog(output, pair.Left, pair.Right.Items)
        );
    }

    private static void Write(
        SourceProductionContext context,
        TableOutput output,
        IReadOnlyList<TableDiagnostic> clashes,
        IReadOnlyList<string> symbols
    )
    {
        var ownClashes = clashes.Where(clash => clash.Position == output.Type?.Position);
        List<TableDiagnostic> faults = [.. output.Diagnostics.Items, .. ownClashes];
        if (faults.Count > 0)
        {
            faults.ForEach(fault => context.ReportDiagnostic(RoslynDiagnostics.From(fault)));
            return;
        }

        foreach (var file in output.Files.Items.Where(file => file.IsFor(symbols)))
        {
            Add(context, file);
        }
    }

    private static void WriteCatalog(SourceProductionContext context, string name, IReadOnlyList<GeneratedType> types)
    {
        if (name.Length == 0)
        {
            return;
        }

        var clashing = GeneratedType.Clashes(types).Select(clash => clash.Position).ToList();
        Add(context, CatalogEmitter.Emit(name, types.Where(type => !clashing.Contains(type.Position))));
    }

    private static void Add(SourceProductionContext context, SourceFile file) =>
        context.AddSource(file.Name, SourceText.From(file.Text, System.Text.Encoding.UTF8));
}
