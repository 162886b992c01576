using GasStandards.Model.Equations;
using GasStandards.Model.Tables.Schema;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>What reading a table gave.</summary>
/// <param name="Table">The table; null when it has any fault.</param>
/// <param name="Diagnostics">Every fault, in the order of the file.</param>
public sealed record TableResult(Table? Table, IReadOnlyList<TableDiagnostic> Diagnostics)
{
    /// <summary>The table when nothing but its examples is wrong with it, so that the cause can be looked for.</summary>
    public Table? FailingItsExamples { get; internal init; }
}

/// <summary>The one validator: the generator and the command line both read tables through it.</summary>
public static class TableReader
{
    /// <summary>The version of the table format that this release reads.</summary>
    public const int FormatVersion = 1;

    /// <summary>Reads a table file and runs its examples. Its base may lie beside it or be built in.</summary>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be read.</exception>
    public static TableResult ReadFile(string path) => Read(TableSource.Load(path), id =>
        {
            string stem = Path.Combine(Path.GetDirectoryName(path) ?? "", id);
            return new[] { stem + ".yaml", stem + ".yml" }.FirstOrDefault(File.Exists) is { } found
                ? TableSource.Load(found)
                : null;
        });

    /// <summary>Reads a table and runs its examples.</summary>
    /// <param name="source">The table's text.</param>
    /// <param name="findBase">Finds the table with an id, for <c>extends</c>. The built-in tables are tried after it.</param>
    public static TableResult Read(TableSource source, Func<string, TableSource?>? findBase = null) =>
        Read(source, findBase ?? (_ => null), runExamples: true);

    internal static TableResult Read(TableSource source, Func<string, TableSource?> findBase, bool runExamples)
    {
        var faults = new Faults();
        var inheritance = new Inheritance(findBase, faults);
        var table = inheritance.Resolve(source) is { } root ? Check(root, inheritance.Waivers, faults) : null;
        if (table is not null && runExamples)
        {
            ExampleRunner.Report(table, source.Path, faults);
        }

        // An author can only mend the file in hand, so a fault that shows in its base is reported where the base is named.
        var diagnostics = faults
            .All.Select(fault =>
                fault.Position.File == source.Path || inheritance.Extends is null
                    ? fault
                    : fault with
                    {
                        Position = inheritance.Extends,
                        Message = $"In the base, at {fault.Position}: {fault.Message}",
                    }
            )
            .Distinct()
            .OrderBy(fault => fault.Position.Line)
            .ThenBy(fault => fault.Position.Column)
            .ToList();
        return diagnostics.Count == 0
            ? new TableResult(table, [])
            : new TableResult(null, diagnostics) { FailingItsExamples = table };
    }

    private static Table? Check(MapNode root, IReadOnlyList<Waiver> waivers, Faults faults)
    {
        // A misspelt equation is a fault of its own, and need not hide the others.
        string? name = Spelling.Nearest(root.Text("equation") ?? "", TableShape.EquationName.Words);
        if (Equation.All.FirstOrDefault(known => known.Name == name) is not { } equation)
        {
            ReportEquation(root, faults);
            return null;
        }

        var shape = TableShape.For(equation);
        shape.Check(root, faults);
        GeneratedNames.Check(root, equation, faults);
        CrossChecks.Conditions(root, faults);
        CrossChecks.Errata(root, faults);
        if (
            root["uncertainty"] is not null
            && (faults.Count == 0 || (IsSound(root, shape, "limits") && IsSound(root, shape, "uncertainty")))
        )
        {
            RangeChecks.Gaps(
                root.Find("uncertainty")!.Key,
                EditionReader.Bands(root),
                EditionReader.Limits(root),
                faults
            );
        }

        if (
            waivers.All(waiver => !waiver.Path.StartsWith(ExampleReader.Printed, StringComparison.Ordinal))
            && !root.Map(ExampleReader.Printed).Children.Any(example => ExampleReader.HasValues(example.Map))
        )
        {
            faults.Add(
                TableRule.NoExamples,
                root[ExampleReader.Printed] ?? root,
                $"The table has no examples, so nothing would catch a slip. Add the standard's printed ones under 'examples'."
            );
        }

        if (faults.Count > 0)
        {
            return null;
        }

        try
        {
            var table = new Table(root, equation, waivers);
            CrossChecks.TypicalErrors(root, table.Edition, faults);
            return faults.Count == 0 ? table : null;
        }
        catch (TableFaultException fault)
        {
            faults.Add(fault.Diagnostic);
            return null;
        }
    }

    private static void ReportEquation(MapNode root, Faults faults)
    {
        if (root["equation"] is { } name)
        {
            TableShape.EquationName.Check(name, faults);
        }
        else if (
            root.Entries.FirstOrDefault(entry => Spelling.Nearest(entry.Name, ["equation", "extends"]) is not null) is
            { } misspelt
        )
        {
            Spelling.ReportWord(misspelt.Key, ["equation", "extends"], TableRule.UnknownKey, "known here", faults);
        }
        else
        {
            faults.Add(
                TableRule.MissingKey,
                root,
                $"The table names no equation and no base. Add 'extends: <id>', or 'equation:' with one of {string.Join(", ", TableShape.EquationName.Words)}."
            );
        }
    }

    private static bool IsSound(MapNode root, RecordShape shape, string section)
    {
        var faults = new Faults();
        return root[section] is MapNode node
            && shape.Fields.First(known => known.Name == section).Shape.TryCheck(node, faults)
            && faults.Count == 0;
    }
}
