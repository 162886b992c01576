using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GasStandards.Tests.Cli;

/// <summary>Compiles a block of C# as a new console project would, and runs it.</summary>
internal static class Snippet
{
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading.Tasks; global using GasStandards;";

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Returns what it wrote. A block of declarations alone is only compiled.</summary>
    public static string Run(Block block)
    {
        var tree = CSharpSyntaxTree.ParseText(block.Text);
        var kind = tree.GetRoot().ChildNodes().Any(node => node is GlobalStatementSyntax)
            ? OutputKind.ConsoleApplication
            : OutputKind.DynamicallyLinkedLibrary;
        using var image = new MemoryStream();
        var errors = CSharpCompilation
            .Create(
                "Snippet",
                [CSharpSyntaxTree.ParseText(Usings), tree],
                References,
                new CSharpCompilationOptions(kind, nullableContextOptions: NullableContextOptions.Enable)
            )
            .Emit(image)
            .Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .ToList();
        Assert.True(errors.Count == 0, $"{block.Place} does not compile:\n{string.Join("\n", errors)}");

        var (console, culture) = (Console.Out, CultureInfo.CurrentCulture);
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        try
        {
            Console.SetOut(output);
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            Assembly.Load(image.ToArray()).EntryPoint?.Invoke(null, [Array.Empty<string>()]);
        }
        catch (TargetInvocationException thrown)
        {
            Assert.Fail($"{block.Place} throws {thrown.InnerException}");
        }
        finally
        {
            Console.SetOut(console);
            CultureInfo.CurrentCulture = culture;
        }

        return output.ToString();
    }
}
