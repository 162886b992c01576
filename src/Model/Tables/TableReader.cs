using GasStandards.Model.Equations;
using GasStandards.Model.Tables.Schema;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>What reading a table gave.</summary>
/// <param name="Table">The table; null when it has any fault.</param>
/// <param name="Diagnostics">Every fault, in the order of the file.</param>
public sealed record TableResult(Table? Table, IReadOnlyList<TableDiagnostic> Diagnostics)
{
    /// <summary>
    /// The table when nothing but its examples is wrong with it, so that the cause can be looked for.
    /// </summary>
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
    public static TableResult ReadFile(string path) => Read(TableSource.Load(path), id => LoadBeside(path, id));

    /// <summary>Reads a table and runs its examples.</summary>
    /// <param name="source">The table's text.</param>
    /// <param name="findBase">
    /// Finds the table with an id, for <c>extends</c>. The built-in tables are tried after it.
    /// </param>
    public static TableResult Read(TableSource source, Func<string, TableSource?>? findBase = null) =>
        Read(new ParsedFile(source), id => findBase?.Invoke(id) is { } found ? new(found) : null, runExamples: true);

    internal static TableResult Read(
        ParsedFile file,
        Func<string, ParsedFile?> findBase,
        bool runExamples,
        CancellationToken cancellation = default
    )
    {
        var faults = new Faults();
        var inheritance = new Inheritance(findBase, faults);
        var root = inheritance.Resolve(file);
        cancellation.ThrowIfCancellationRequested();
        var table = root is null ? null : Check(root, inheritance.Waivers, faults);
        if (table is not null && runExamples)
        {
            ExampleRunner.Report(table, file.Path, faults, cancellation);
        }

        var diagnostics = faults
            .All.Select(fault => InFile(fault, file.Path, inheritance.Extends))
            .Distinct()
            .OrderBy(fault => fault.Position.Line)
            .ThenBy(fault => fault.Position.Column)
            .ToList();
        return diagnostics.Count == 0
            ? new TableResult(table, [])
            : new TableResult(null, diagnostics) { FailingItsExamples = table };
    }

    private static TableSource? LoadBeside(string path, string id)
    {
        string stem = Path.Combine(Path.GetDirectoryName(path) ?? "", id);
        string? found = new[] { stem + ".yaml", stem + ".yml" }.FirstOrDefault(File.Exists);
        return found is null ? null : TableSource.Load(found);
    }

    // An author can only mend the file in hand, so a fault that shows in its base is reported where the base is named.
    private static TableDiagnostic InFile(TableDiagnostic fault, string path, Position? extends) =>
        fault.Position.File == path || extends is null
            ? fault
            : new TableDiagnostic(fault.Rule, extends, $"In the base, at {fault.Position}: {fault.Message}");

    private static Table? Check(MapNode root, IReadOnlyList<Waiver> waivers, Faults faults)
    {
        // A misspelt equation is a fault of its own, and need not hide the others.
        string? name = Spelling.Nearest(root.Text("equation") ?? "", TableShape.EquationName.Words);
        var equation = Equation.All.FirstOrDefault(known => known.Name == name);
        if (equation is null)
        {
            ReportEquation(root, faults);
            return null;
        }

        var shape = TableShape.For(equation);
        shape.Check(root, faults);
        GeneratedNames.Check(root, equation, faults);
        CrossChecks.Conditions(root, faults);
        CrossChecks.Errata(root, faults);
        CheckBands(root, shape, faults);
        CrossChecks.HasExamples(root, waivers, faults);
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
            return;
        }

        string[] keys = ["equation", "extends"];
        var misspelt = root.Entries.FirstOrDefault(entry => Spelling.Nearest(entry.Name, keys) is not null);
        if (misspelt is not null)
        {
            Spelling.ReportWord(misspelt.Key, keys, TableRule.UnknownKey, "known here", faults);
            return;
        }

        faults.Add(
            TableRule.MissingKey,
            root,
            "The table names no equation and no base. Add 'extends: <id>', "
                + $"or 'equation:' with one of {string.Join(", ", TableShape.EquationName.Words)}."
        );
    }

    // A fault in another section need not hide a gap between the bands.
    private static void CheckBands(MapNode root, RecordShape shape, Faults faults)
    {
        var bands = root.Find("uncertainty");
        bool canBeRead = faults.Count == 0 || (IsSound(root, shape, "limits") && IsSound(root, shape, "uncertainty"));
        if (bands is not null && canBeRead)
        {
            BandGaps.Check(bands.Key, EditionReader.Bands(root), EditionReader.Limits(root), faults);
        }
    }

    private static bool IsSound(MapNode root, RecordShape shape, string section)
    {
        if (root[section] is not MapNode node)
        {
            return false;
        }

        var faults = new Faults();
        shape.Fields.First(known => known.Name == section).Shape.Check(node, faults);
        return faults.Count == 0;
    }
}
