using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Validation;

/// <summary>One entry that two tables do not share.</summary>
/// <param name="Path">Its place, such as <c>limits.pressure.max</c>.</param>
/// <param name="Old">What the old table has there; null when the entry was added.</param>
/// <param name="New">What the new table has there; null when the entry was removed.</param>
public sealed record TableChange(string Path, string? Old, string? New);

/// <summary>Compares two resolved tables entry by entry.</summary>
internal static class TableChanges
{
    public static IEnumerable<TableChange> Between(Table old, Table changed) =>
        Between("", old.Root, changed.Root).OrderBy(change => change.Path.Contains('.'));

    private static List<TableChange> Between(string path, Node? old, Node? changed)
    {
        // A whole section that comes or goes is still listed entry by entry.
        bool comesOrGoes = old is null || changed is null;
        bool isSection = !path.Contains('.') && (old ?? changed) is MapNode;
        bool hasEntries = (old is MapNode && changed is MapNode) || (isSection && comesOrGoes);
        if (!hasEntries)
        {
            return AreSame(old, changed, digitsCount: IsExample(path)) ? [] : [new(path, Show(old), Show(changed))];
        }

        var before = Entries(old as MapNode);
        var after = Entries(changed as MapNode);
        List<TableChange> changes = [];
        foreach (string key in after.Keys.Union(before.Keys))
        {
            string inner = path.Length == 0 ? key : $"{path}.{key}";
            changes.AddRange(Between(inner, before.GetValueOrDefault(key), after.GetValueOrDefault(key)));
        }

        // The first band that fits applies, so their order is a part of the table.
        bool orderCounts = path is "uncertainty" or "reference_conditions";
        if (orderCounts && !before.Keys.Intersect(after.Keys).SequenceEqual(after.Keys.Intersect(before.Keys)))
        {
            changes.Add(new(path, Wording.Listed(before.Keys), Wording.Listed(after.Keys)));
        }

        return changes;
    }

    private static bool IsExample(string path) =>
        path.Split('.')[0] is ExampleReader.Printed or ExampleReader.Regression;

    /// <summary>A mapping's entries, with 'values' and 'rows' opened, so that a cell has a row and a column.</summary>
    private static Dictionary<string, Node> Entries(MapNode? map)
    {
        Dictionary<string, Node> entries = [];
        foreach (var (name, value) in map?.Entries.SelectMany(entry => Opened(map, entry)) ?? [])
        {
            entries[name] = value;
        }

        return entries;
    }

    private static IEnumerable<(string Name, Node Value)> Opened(MapNode block, Entry entry)
    {
        var columns = block.Items("columns").OfType<ScalarNode>().ToList();
        Node Cells(Node row)
        {
            var cells = columns.Zip(((ListNode)row).Items, (column, cell) => new Entry(column, cell));
            return new MapNode(row.Position, [.. cells]);
        }

        bool isValues = entry.Name == "values" && block.Text("clause") is not null;
        bool isRows = entry.Name == "rows" && columns.Count > 0;
        return entry.Value switch
        {
            MapNode values when isValues => values.Entries.Select(inner => (inner.Name, inner.Value)),
            MapNode rows when isRows => rows.Entries.Select(row => (row.Name, Cells(row.Value))),
            ListNode rows when isRows => rows.Items.Select((row, index) => ($"row_{index + 1}", Cells(row))),
            _ => [(entry.Name, entry.Value)],
        };
    }

    // An example's trailing zero sets its tolerance; anywhere else 0.2 is 0.20.
    private static bool AreSame(Node? old, Node? changed, bool digitsCount) =>
        (old, changed) switch
        {
            (ScalarNode { Number: { } first }, ScalarNode { Number: { } second }) when !digitsCount => first == second,
            (ListNode first, ListNode second) => first.Items.Count == second.Items.Count
                && first.Items.Zip(second.Items).All(pair => AreSame(pair.First, pair.Second, digitsCount)),
            _ => Show(old) == Show(changed),
        };

    private static string? Show(Node? node) =>
        node switch
        {
            MapNode map => $"{{{Wording.Listed(map.Entries.Select(entry => $"{entry.Name}: {Show(entry.Value)}"))}}}",
            ListNode list => $"[{Wording.Listed(list.Items.Select(Show))}]",
            ScalarNode scalar => scalar.IsBlank ? "~" : scalar.Text,
            _ => null,
        };
}
