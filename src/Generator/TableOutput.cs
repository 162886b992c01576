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
    public static TableOutput Of(Sequence<TableSource> chain)
    {
        var source = chain.Items[0];
        try
        {
            var result = TableReader.Read(source, id =>
                chain.Items.FirstOrDefault(other => TableFile.IdOf(other) == id)
            );
            return result.Table is { } table
                ? new(
                    new GeneratedType(
                        table.Namespace,
                        table.TypeName,
                        table.Edition.Id,
                        table.Edition.Alias,
                        table.Root["id"]!.Position
                    ),
                    new([.. SourceEmitter.Emit(table)]),
                    new([])
                )
                : new(null, new([]), new([.. result.Diagnostics]));
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // An exception that reached the compiler would discard the output of every table.
            string message = Faults.OneLine(
                $"This is a fault of the generator; please report it with the table. {error.GetType().Name}: {error.Message}"
            );
            return new(
                null,
                new([]),
                new([new TableDiagnostic(TableRule.Failure, new Position(source.Path, 1, 1), message)])
            );
        }
    }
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
            var names = new[] { "type " + type.FullName, "name " + type.Id, "name " + (type.Alias ?? type.Id) }
                .Distinct()
                .ToList();
            if (names.Find(owners.ContainsKey) is { } taken)
            {
                yield return type.Clash(
                    $"{owners[taken].Position.File} already has the {taken}. Give this table its own id, alias and type."
                );
            }
            else if (
                types.FirstOrDefault(other =>
                    other.FullName.StartsWith(type.FullName + ".", StringComparison.Ordinal)
                ) is
                { } inner
            )
            {
                yield return type.Clash(
                    $"{inner.Position.File} has {type.FullName} as a namespace. Give this table another type."
                );
            }
            else
            {
                names.ForEach(name => owners.Add(name, type));
            }
        }
    }

    private TableDiagnostic Clash(string message) => new(TableRule.NameTaken, Position, message);
}

/// <summary>A list that compares by its items, as the caching between a generator's steps needs.</summary>
internal sealed record Sequence<T>(IReadOnlyList<T> Items)
{
    public bool Equals(Sequence<T>? other) => other is not null && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Count;
}
