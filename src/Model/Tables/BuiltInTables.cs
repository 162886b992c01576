using System.Collections.Concurrent;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>The tables of the built-in editions, which any table can extend.</summary>
public static class BuiltInTables
{
    private const string Extension = ".yaml";

    private static readonly ConcurrentDictionary<string, Table> Read = new();

    private static readonly Lazy<Dictionary<string, string?>> Aliases = new(() =>
        Ids.ToDictionary(id => id, id => YamlTree.Parse(Load(id), new Faults())?.Text("alias"))
    );

    /// <summary>The id of each built-in edition.</summary>
    public static IReadOnlyList<string> Ids { get; } =
    [
        .. typeof(BuiltInTables)
            .Assembly.GetManifestResourceNames()
            .Select(name => name.Remove(name.Length - Extension.Length))
            .OrderBy(id => id, StringComparer.Ordinal),
    ];

    /// <summary>The table with this id or alias, or null.</summary>
    public static Table? Find(string idOrAlias) => IdOf(idOrAlias) is { } id ? Read.GetOrAdd(id, ReadTrusted) : null;

    /// <summary>The YAML of the table with this id or alias, or null.</summary>
    public static TableSource? Source(string idOrAlias) => IdOf(idOrAlias) is { } id ? Load(id) : null;

    private static string? IdOf(string name) =>
        Ids.Contains(name) ? name : Aliases.Value.FirstOrDefault(pair => pair.Value == name).Key;

    // The build has run their examples already.
    private static Table ReadTrusted(string id) =>
        TableReader.Read(Load(id), _ => null, runExamples: false) is var result && result.Table is { } table
            ? table
            : throw new InvalidOperationException(string.Join("\n", result.Diagnostics));

    private static TableSource Load(string id)
    {
        using var reader = new StreamReader(typeof(BuiltInTables).Assembly.GetManifestResourceStream(id + Extension));
        return new TableSource(id + Extension, reader.ReadToEnd());
    }
}
