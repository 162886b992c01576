using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables.Schema;

/// <summary>Checks that one section of a table fits another. They pass over whatever has the wrong shape.</summary>
internal static class CrossChecks
{
    private static readonly string[] Containers = ["rows", "values"];

    /// <summary>An erratum whose key has no space must name a place. An inherited one may outlive its place.</summary>
    public static void Errata(MapNode root, Faults faults)
    {
        // The place may be the very key that is misspelt or missing.
        if (faults.All.Any(fault => fault.Rule == TableRule.UnknownKey || fault.Rule == TableRule.MissingKey))
        {
            return;
        }

        foreach (var key in root.Map("errata").Entries.Select(entry => entry.Key))
        {
            bool isOwn = key.Position.File == root.Position.File;
            bool isPath = !key.Text.Contains(' ');
            if (isOwn && isPath && !Has(root, key.Text, columns: []))
            {
                faults.Add(
                    TableRule.UnknownQuantity,
                    key,
                    $"The table has nothing at {Faults.Quote(key.Text)}. "
                        + "Write a path like limits.pressure or coefficients.BLOCK.ROW.COLUMN, "
                        + "or words like 'formula (6)'."
                );
            }
        }
    }

    /// <summary>
    /// The first row is the edition's own conditions, every other says how to get there, and each country has its rows.
    /// </summary>
    public static void Conditions(MapNode root, Faults faults)
    {
        if (root["reference_conditions"] is MapNode { Entries.Count: 0 } empty)
        {
            faults.Add(
                TableRule.MissingKey,
                empty,
                "There are no reference conditions here. "
                    + "Add the edition's own as the first row, or remove the section."
            );
        }

        List<ReferenceConditions> known = [];
        foreach (var (key, row) in root.Map("reference_conditions").Children)
        {
            if (ReferenceConditions.TryParse(Spelling.ToLatin(key.Text), out var conditions))
            {
                CheckConversion(key, row, conditions, known, faults);
                known.Add(conditions);
            }
        }

        var countries = root.Map("countries").Map("values");
        var ofCountries = countries.Entries.SelectMany(country => countries.Items(country.Name));
        foreach (var item in ofCountries.OfType<ScalarNode>())
        {
            if (ReferenceConditions.TryParse(item.Text, out var conditions) && !known.Contains(conditions))
            {
                faults.Add(
                    TableRule.UnknownQuantity,
                    item,
                    $"{Faults.Quote(item.Text)} has no row under 'reference_conditions', "
                        + "so nothing could convert it. Add that row."
                );
            }
        }
    }

    /// <summary>A table needs a printed example, unless it says why it sets the inherited ones aside.</summary>
    public static void HasExamples(MapNode root, IReadOnlyList<Waiver> waivers, Faults faults)
    {
        bool isWaived = waivers.Any(waiver => waiver.Path.StartsWith(ExampleReader.Printed, StringComparison.Ordinal));
        bool hasOne = root.Map(ExampleReader.Printed).Children.Any(group => ExampleReader.HasValues(group.Map));
        if (!isWaived && !hasOne)
        {
            faults.Add(
                TableRule.NoExamples,
                root[ExampleReader.Printed] ?? root,
                "The table has no examples, so nothing would catch a slip. "
                    + "Add the standard's printed ones under 'examples'."
            );
        }
    }

    /// <summary>An error of an input that the method does not take could never be propagated.</summary>
    public static void TypicalErrors(MapNode root, Edition edition, Faults faults)
    {
        foreach (var entry in root.Map("typical_errors").Map("values").Entries)
        {
            if (Input.Find(entry.Name) is { DescribesGas: true } input && !edition.Inputs.Contains(input))
            {
                faults.Add(
                    TableRule.UnknownQuantity,
                    entry.Key,
                    $"This method does not take {input}. Remove its error."
                );
            }
        }
    }

    private static void CheckConversion(
        ScalarNode key,
        MapNode row,
        ReferenceConditions conditions,
        List<ReferenceConditions> earlier,
        Faults faults
    )
    {
        bool hasFactor = row.Has("calorific_value") || row.Has("relative_density");
        bool isDerived = row.Has("air_density");
        if (earlier.Contains(conditions))
        {
            faults.Add(
                TableRule.DuplicateKey,
                key,
                $"An earlier row has the same conditions, {conditions}. Keep one of the two."
            );
        }
        else if (earlier.Count == 0 && (hasFactor || isDerived))
        {
            faults.Add(
                TableRule.WrongValue,
                key,
                "The first row is the edition's own conditions, which need no conversion. "
                    + "Put those first, with a clause alone."
            );
        }
        else if (earlier.Count > 0 && hasFactor == isDerived)
        {
            faults.Add(
                hasFactor ? TableRule.WrongValue : TableRule.MissingKey,
                key,
                "Give either the printed factors (calorific_value, relative_density) or air_density."
            );
        }
        else if (isDerived && conditions.Combustion != earlier[0].Combustion)
        {
            faults.Add(
                TableRule.WrongValue,
                key,
                $"air_density cannot convert another combustion temperature than that of {earlier[0]}. "
                    + "Give the printed factors."
            );
        }
    }

    // Keys may hold dots themselves, and a path may skip 'rows' and 'values' and end in the name of a column.
    private static bool Has(Node node, string path, IReadOnlyList<Node> columns)
    {
        if (node is not MapNode map)
        {
            return node is ListNode && columns.Any(column => (column as ScalarNode)?.Text == path);
        }

        if (map.Has(path))
        {
            return true;
        }

        var nearestColumns = map.Has("columns") ? map.Items("columns") : columns;
        foreach (var entry in map.Entries)
        {
            string? rest = entry.RestOf(path);
            bool isUnderKey = rest is not null && Has(entry.Value, rest, nearestColumns);
            bool isUnderSkippedKey = Containers.Contains(entry.Name) && Has(entry.Value, path, nearestColumns);
            if (isUnderKey || isUnderSkippedKey)
            {
                return true;
            }
        }

        return false;
    }
}
