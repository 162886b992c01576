// Visual Studio's compiler runs on .NET Framework, and cannot load an analyzer that asks for a newer library than
// it has. This holds every assembly of the packed generator against what Roslyn 4.8 brings.
using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

Dictionary<string, Version> available = new()
{
    ["netstandard"] = new(2, 0, 0, 0),
    ["Microsoft.CodeAnalysis"] = new(4, 8, 0, 0),
    ["Microsoft.CodeAnalysis.CSharp"] = new(4, 8, 0, 0),
    ["System.Buffers"] = new(4, 0, 3, 0),
    ["System.Collections.Immutable"] = new(7, 0, 0, 0),
    ["System.Memory"] = new(4, 0, 1, 2),
    ["System.Numerics.Vectors"] = new(4, 1, 4, 0),
    ["System.Runtime.CompilerServices.Unsafe"] = new(6, 0, 0, 0),
};
List<(string From, string To, Version Version)> references = [];
using var package = ZipFile.OpenRead(Environment.GetEnvironmentVariable("GENERATOR_PACKAGE")!);
foreach (var entry in package.Entries.Where(entry => entry.Name.EndsWith(".dll", StringComparison.Ordinal)))
{
    using var image = new MemoryStream();
    entry.Open().CopyTo(image);
    image.Position = 0;
    using var file = new PEReader(image);
    var metadata = file.GetMetadataReader();
    var own = metadata.GetAssemblyDefinition();
    available[metadata.GetString(own.Name)] = own.Version;
    foreach (var reference in metadata.AssemblyReferences.Select(metadata.GetAssemblyReference))
    {
        references.Add((entry.Name, metadata.GetString(reference.Name), reference.Version));
    }
}

var tooNew = references.FindAll(each => !available.TryGetValue(each.To, out var most) || each.Version > most);
tooNew.ForEach(each => Console.WriteLine($"{each.From} asks for {each.To} {each.Version}."));
Console.WriteLine($"loads in Roslyn 4.8: {references.Count > 0 && tooNew.Count == 0}");
