using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>The tables of the built-in editions, which any table can extend.</summary>
public static class BuiltInTables
{
    private const string Extension = ".yaml";

    private static readonly Regex AliasLine = new(@"^alias: (\S+)", RegexOptions.Multiline);
    private static readonly ConcurrentDictionary<string, ParsedFile> Files = new();
    private static readonly ConcurrentDictionary<string, Table> Tables = new();

    /// <summary>The id of each built-in edition.</summary>
    public static IReadOnlyList<string> Ids { get; } =
    [
        .. typeof(BuiltInTables)
            .Assembly.GetManifestResourceNames()
            .Select(name => name.Remove(name.Length - Extension.Length))
            .OrderBy(id => id, StringComparer.Ordinal),
    ];

    /// <summary>The table with this id or alias, or null.</summary>
    public static Table? Find(string idOrAlias) => IdOf(idOrAlias) is { } id ? Tables.GetOrAdd(id, ReadTrusted) : null;

    /// <summary>The YAML of the table with this id or alias, or null.</summary>
    public static TableSource? Source(string idOrAlias) => File(idOrAlias)?.Source;

    internal static ParsedFile? File(string idOrAlias) => IdOf(idOrAlias) is { } id ? Files.GetOrAdd(id, Load) : null;

    private static string? IdOf(string name) =>
        Ids.Contains(name) ? name : Ids.FirstOrDefault(id => HasAlias(id, name));

    // Finding one table must not cost the parsing of them all.
    private static bool HasAlias(string id, string alias)
    {
        var line = AliasLine.Match(Source(id)!.Text);
        return line.Success && line.Groups[1].Value == alias;
    }

    // The build has run their examples already.
    private static Table ReadTrusted(string id)
    {
        var result = TableReader.Read(File(id)!, findBase: _ => null, runExamples: false);
        return result.Table ?? throw new InvalidOperationException(string.Join("\n", result.Diagnostics));
    }

    private static ParsedFile Load(string id)
    {
        using var reader = new StreamReader(typeof(BuiltInTables).Assembly.GetManifestResourceStream(id + Extension));
        return new ParsedFile(new TableSource(id + Extension, reader.ReadToEnd()));
    }
}
