using GasStandards.Generator.Emit;
using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Generator;

/// <summary>What one table adds to a compilation: its files, or its faults.</summary>
internal sealed record TableOutput(
    GeneratedType? Type,
    Sequence<SourceFile> Files,
    Sequence<TableDiagnostic> Diagnostics
)
{
    /// <param name="chain">The table's file, then those that it builds on.</param>
    /// <param name="cancellation">An editor cancels at each keystroke.</param>
    public static TableOutput Of(Sequence<ParsedFile> chain, CancellationToken cancellation)
    {
        var file = chain.Items[0];
        ParsedFile? FindBase(string id) => chain.Items.FirstOrDefault(other => TableFile.IdOf(other) == id);
        try
        {
            var (table, faults) = TableReader.Read(file, FindBase, runExamples: true, cancellation);
            return table is null ? Failed(faults) : Emitted(table, cancellation);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // An exception that reached the compiler would discard the output of every table.
            string cause = Faults.OneLine($"{error.GetType().Name}: {error.Message}");
            string message = $"This is a fault of the generator; please report it with the table. {cause}";
            return Failed([new TableDiagnostic(TableRule.Failure, new Position(file.Path, 1, 1), message)]);
        }
    }

    private static TableOutput Emitted(Table table, CancellationToken cancellation)
    {
        var edition = table.Edition;
        var type = new GeneratedType(
            table.Namespace,
            table.TypeName,
            edition.Id,
            edition.Alias,
            table.Root["id"]!.Position
        );
        List<SourceFile> files = [];
        foreach (var file in SourceEmitter.OneByOne(table))
        {
            cancellation.ThrowIfCancellationRequested();
            files.Add(file);
        }

        return new(type, Files: new(files), Diagnostics: new([]));
    }

    private static TableOutput Failed(IReadOnlyList<TableDiagnostic> faults) =>
        new(Type: null, Files: new([]), Diagnostics: new(faults));
}

/// <summary>The names by which a table's type is known.</summary>
internal sealed record GeneratedType(string Namespace, string Name, string Id, string? Alias, Position Position)
{
    private string FullName => $"{Namespace}.{Name}";

    /// <summary>A fault for each table that takes a name of an earlier one.</summary>
    public static IEnumerable<TableDiagnostic> Clashes(IReadOnlyList<GeneratedType> types)
    {
        var owners = new Dictionary<string, GeneratedType>(StringComparer.OrdinalIgnoreCase);
        foreach (var type in types)
        {
            var names = type.NamesTaken();
            string? taken = names.Find(owners.ContainsKey);
            var inner = types.FirstOrDefault(other =>
                other.FullName.StartsWith(type.FullName + ".", StringComparison.Ordinal)
            );
            if (taken is not null)
            {
                string owner = owners[taken].Position.File;
                yield return type.Clash(
                    $"{owner} already has the {taken}. Give this table its own id, alias and type."
                );
            }
            else if (inner is not null)
            {
                string owner = inner.Position.File;
                yield return type.Clash($"{owner} has {type.FullName} as a namespace. Give this table another type.");
            }
            else
            {
                names.ForEach(name => owners.Add(name, type));
            }
        }
    }

    private List<string> NamesTaken()
    {
        List<string> names = [$"type {FullName}", $"name {Id}"];
        return Alias is null || Alias == Id ? names : [.. names, $"name {Alias}"];
    }

    private TableDiagnostic Clash(string message) => new(TableRule.NameTaken, Position, message);
}

/// <summary>A list that compares by its items, as the caching between a generator's steps needs.</summary>
internal sealed record Sequence<T>(IReadOnlyList<T> Items)
{
    public bool Equals(Sequence<T>? other) => other is not null && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Count;
}
