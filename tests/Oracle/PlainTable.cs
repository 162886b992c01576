using System.Globalization;
using YamlDotNet.Serialization;
using Map = System.Collections.Generic.Dictionary<object, object?>;

namespace GasStandards.Oracle;

/// <summary>A table file, or a part of one, read without the product's reader. It validates nothing.</summary>
public sealed class PlainTable
{
    private readonly object? _node;

    private PlainTable(object? node) => _node = node;

    /// <summary>The ids of the built-in editions.</summary>
    public static IReadOnlyList<string> Ids { get; } =
    [.. typeof(PlainTable).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal)];

    /// <summary>False for an absent key and for <c>~</c>.</summary>
    public bool Exists => _node is not null;

    public bool IsMap => _node is Map;

    public string Text => _node as string ?? throw new InvalidOperationException("The table has no single value here.");

    public double Number => double.Parse(Text, CultureInfo.InvariantCulture);

    public IEnumerable<PlainTable> Items => (_node as List<object?> ?? []).Select(item => new PlainTable(item));

    public IEnumerable<(string Key, PlainTable Value)> Entries =>
        (_node as Map ?? []).Select(entry => ((string)entry.Key, new PlainTable(entry.Value)));

    /// <summary>
    /// The rows of a block that has <c>columns</c> and <c>rows</c>, each as a map from column to cell.
    /// </summary>
    public IEnumerable<(string Key, PlainTable Cells)> Rows =>
        this["rows"].Entries.Select(row => (row.Key, ByColumn(row.Value)));

    public PlainTable this[string key] => new((_node as Map)?.GetValueOrDefault(key));

    public static PlainTable BuiltIn(string id) => Parse(TextOf(id));

    public static string TextOf(string id)
    {
        var stream = typeof(PlainTable).Assembly.GetManifestResourceStream(id)
            ?? throw new ArgumentException($"There is no built-in table {id}.", nameof(id));
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }

    /// <summary>Reads a table, which may extend a built-in one.</summary>
    public static PlainTable Parse(string yaml)
    {
        var own = new PlainTable(new DeserializerBuilder().Build().Deserialize<object>(yaml));
        if (!own["extends"].Exists)
        {
            return own;
        }

        var inherited = (Map)BuiltIn(own["extends"].Text)._node!;
        inherited.Remove("alias");
        foreach (var path in own["drop"].Items)
        {
            Drop(inherited, path.Text);
        }

        return new PlainTable(Merge(inherited, own._node));
    }

    /// <summary>One entry of a block that has <c>values</c>.</summary>
    public double Value(string name) => this["values"][name].Number;

    /// <summary>The number, or zero for a blank cell.</summary>
    public double NumberOrZero() => Exists ? Number : 0;

    /// <summary>Names the cells of one row by this block's <c>columns</c>.</summary>
    public PlainTable ByColumn(PlainTable row)
    {
        var cells = this["columns"].Items.Zip(row.Items);
        return row.IsMap ? row : new(cells.ToDictionary(cell => (object)cell.First.Text, cell => cell.Second._node));
    }

    // A key may itself hold dots, so the whole path is tried before its first step.
    private static void Drop(Map map, string path)
    {
        bool isDropped = map.Remove(path);
        string[] steps = path.Split('.', 2);
        if (!isDropped && steps.Length == 2 && map.GetValueOrDefault(steps[0]) is Map inner)
        {
            Drop(inner, steps[1]);
        }
    }

    private static object? Merge(object? inherited, object? own)
    {
        if (inherited is not Map old || own is not Map changes)
        {
            return own;
        }

        var merged = new Map(old);
        foreach (var (key, value) in changes)
        {
            merged[key] = Merge(old.GetValueOrDefault(key), value);
        }

        return merged;
    }
}
