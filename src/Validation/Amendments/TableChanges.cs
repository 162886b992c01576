using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Validation;

/// <summary>One entry that two tables do not share.</summary>
/// <param name="Path">Its place, such as <c>limits.pressure.max</c> or <c>coefficients.shape_factors.propane.a6</c>.</param>
/// <param name="Old">What the old table has there; null when the entry was added.</param>
/// <param name="New">What the new table has there; null when the entry was removed.</param>
public sealed record TableChange(string Path, string? Old, string? New);

/// <summary>Compares two resolved tables entry by entry.</summary>
internal static class TableChanges
{
    public static IEnumerable<TableChange> Between(Table old, Table changed) =>
        Between("", old.Root, changed.Root).OrderBy(change => change.Path.Contains('.'));

    private static IEnumerable<TableChange> Between(string path, Node? old, Node? changed)
    {
        // A whole section that comes or goes is still listed entry by entry.
        bool isSection = !path.Contains('.') && (old ?? changed) is MapNode && (old is null || changed is null);
        if (!isSection && (old is not MapNode || changed is not MapNode))
        {
            return AreSame(old, changed, digitsCount: IsExample(path)) ? [] : [new(path, Show(old), Show(changed))];
        }

        Dictionary<string, Node> before = Entries(old as MapNode),
            after = Entries(changed as MapNode);
        var changes = after
            .Keys.Union(before.Keys)
            .SelectMany(key =>
                Between(
                    path.Length == 0 ? key : $"{path}.{key}",
                    before.GetValueOrDefault(key),
                    after.GetValueOrDefault(key)
                )
            );

        // The first band that fits applies, so their order is a part of the table.
        return
            path is "uncertainty" or "reference_conditions"
            && !before.Keys.Intersect(after.Keys).SequenceEqual(after.Keys.Intersect(before.Keys))
            ? changes.Append(new(path, string.Join(", ", before.Keys), string.Join(", ", after.Keys)))
            : changes;
    }

    private static bool IsExample(string path) =>
        path.Split('.')[0] is ExampleReader.Printed or ExampleReader.Regression;

    /// <summary>A mapping's entries, with 'values' and 'rows' opened, so that each cell is found by its row and column.</summary>
    private static Dictionary<string, Node> Entries(MapNode? map)
    {
        Dictionary<string, Node> entries = [];
        var columns = map?.Items("columns").OfType<ScalarNode>().ToList() ?? [];
        MapNode Cells(Node row) =>
            new(row.Position, [.. columns.Zip(((ListNode)row).Items, (column, cell) => new Entry(column, cell))]);
        foreach (
            var (name, value) in (map?.Entries ?? []).SelectMany(entry =>
                entry switch
                {
                    { Name: "values", Value: MapNode values } when map!.Text("clause") is not null =>
                        values.Entries.Select(inner => (inner.Name, inner.Value)),
                    { Name: "rows", Value: MapNode rows } when columns.Count > 0 => rows.Entries.Select(row =>
                        (row.Name, (Node)Cells(row.Value))
                    ),
                    { Name: "rows", Value: ListNode rows } when columns.Count > 0 => rows.Items.Select(
                        (row, index) => (FormattableString.Invariant($"row_{index + 1}"), (Node)Cells(row))
                    ),
                    _ => [(entry.Name, entry.Value)],
                }
            )
        )
        {
            entries[name] = value;
        }

        return entries;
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
            MapNode map => "{"
                + string.Join(", ", map.Entries.Select(entry => $"{entry.Name}: {Show(entry.Value)}"))
                + "}",
            ListNode list => "[" + string.Join(", ", list.Items.Select(Show)) + "]",
            ScalarNode scalar => scalar.IsBlank ? "~" : scalar.Text,
            _ => null,
        };
}
