using System.Globalization;
using System.Text.RegularExpressions;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables.Schema;

/// <summary>Checks between the rows of a printed table, for the slips of copying one.</summary>
internal static class RowChecks
{
    private static readonly Regex NumberInKey = new("[0-9]{1,4}", RegexOptions.CultureInvariant);

    public static void Count(MapNode block, Faults faults)
    {
        if (block.Number("count") is not { } count || block["rows"] is not MapNode rows || rows.Entries.Count == count)
        {
            return;
        }

        var rule = rows.Entries.Count < count ? TableRule.MissingTerm : TableRule.RepeatedTerm;
        string gap = FirstGap(rows) is { } key ? $" Row '{key}' seems to be lost." : "";
        string fault = $"There are {rows.Entries.Count} rows, and 'count' says {Faults.Show(count)}.{gap}";
        faults.Add(rule, block.Find("rows")!.Key, fault + " Mend the rows, or the count if the standard changed.");
    }

    /// <summary>Two terms of a series never have the same numbers; a copy that repeats a row does.</summary>
    public static void Distinct(MapNode rows, Faults faults)
    {
        Dictionary<string, string> keyOfCells = [];
        foreach (var entry in rows.Entries)
        {
            var cells = rows.Items(entry.Name).OfType<ScalarNode>().ToList();
            if (entry.Value is not ListNode || cells.FirstOrDefault()?.Number is null or 0)
            {
                continue;
            }

            string text = string.Join(" ", cells.Select(cell => cell.Text));
            if (keyOfCells.TryGetValue(text, out string? earlier))
            {
                string message = $"This row repeats row {Faults.Quote(earlier)}. Copy it from the printed table again.";
                faults.Add(TableRule.RepeatedTerm, entry.Key, message);
            }

            keyOfCells[text] = entry.Name;
        }
    }

    public static void Pairs(MapNode rows, ChoiceShape component, Faults faults)
    {
        HashSet<string> seen = [];
        foreach (var entry in rows.Entries)
        {
            if (entry.Name.Split('+') is not [var first, var second])
            {
                continue;
            }

            component.Check(new ScalarNode(entry.Key.Position, first, isQuoted: true), faults);
            component.Check(new ScalarNode(entry.Key.Position, second, isQuoted: true), faults);
            string reversed = second + "+" + first;
            if (first == second)
            {
                faults.Add(
                    TableRule.ConflictingPair,
                    entry.Key,
                    "A component has no parameters with itself. Remove the row."
                );
            }
            else if (seen.Contains(reversed))
            {
                string message = $"This pair also stands as {Faults.Quote(reversed)}. Keep one row, in that order.";
                faults.Add(TableRule.ConflictingPair, entry.Key, message);
            }

            seen.Add(entry.Name);
        }
    }

    // Keys such as 17, methane_3 or k4_l2: a neighbour whose first number is two higher shows where a row was lost.
    private static string? FirstGap(MapNode rows)
    {
        var before = rows.Entries.FirstOrDefault(row => !rows.Has(Shift(row.Name, 1)) && rows.Has(Shift(row.Name, 2)));
        return before is null ? null : Shift(before.Name, 1);
    }

    private static string Shift(string key, int by)
    {
        var invariant = CultureInfo.InvariantCulture;
        return NumberInKey.Replace(key, number => (int.Parse(number.Value, invariant) + by).ToString(invariant), 1);
    }
}
