using System.CommandLine;
using System.Text.Json;
using GasStandards.Cli.Checks;
using GasStandards.Model.Tables;
using GasStandards.Validation;
using GasStandards.Validation.Diagnosing;
using static GasStandards.Validation.Wording;

namespace GasStandards.Cli.Tables;

/// <summary><c>gasstd validate</c>: the build's check of a table, and a search for slips if it fails.</summary>
internal static class ValidateCommand
{
    private const int MostSuspects = 5;

    public static Command Create(Terminal terminal)
    {
        var tables = new Argument<string[]>("TABLE")
        {
            Description = TableArgument.Description,
            Arity = ArgumentArity.OneOrMore,
        };
        var format = new FormatOption();
        var command = new ToolCommand(
            "validate",
            "Check tables and run their examples, as a build does.",
            "gasstd validate my-amendment.yaml",
            "gasstd validate vnic --coverage"
        );
        command.Add(tables);
        var coverage = command.Add<bool>(
            "--coverage",
            "Say how many digits of each coefficient the examples pin down."
        );
        command.Add(format);
        command.SetAction(call =>
        {
            var reports = call.GetRequiredValue(tables)
                .Select(name => Report.Of(name, call.GetValue(coverage)))
                .ToList();
            if (format.IsJson(call))
            {
                Json.Write(terminal.Output, json => WriteJson(json, reports));
            }
            else
            {
                reports.ForEach(report => WriteText(terminal.Out, report));
            }

            return reports.TrueForAll(report => report.Result.Table is not null) ? ExitCode.Ok : ExitCode.Finding;
        });
        return command;
    }

    public static void WriteWaivers(Utf8JsonWriter json, Table? table) =>
        json.WriteObjects("waivers", table?.Waivers ?? [], waiver =>
        {
            json.WriteString("path", waiver.Path);
            json.WriteString("reason", waiver.Reason);
        });

    private static int CountValues(Table table, bool isPrinted) =>
        table.Examples.Where(example => example.IsPrinted == isPrinted).Sum(example => example.Values.Count);

    private static void WriteText(TextWriter output, Report report)
    {
        TableArgument.WriteFaults(output, report.Result);
        if (report.Result.Table is not { } table)
        {
            WriteSuspects(output, report.Diagnosis);
            output.WriteLine($"{report.Name}: invalid, {Counted(report.Result.Diagnostics.Count, "fault")}.");
            return;
        }

        output.WriteLine($"{report.Name}: valid; {TableArgument.Identity(table.Edition)}");
        if (report.Warning is { } warning)
        {
            output.WriteLine($"{report.Name}: warning: {warning}");
        }
        else
        {
            string printed = Counted(CountValues(table, isPrinted: true), "printed value");
            string computed = Counted(CountValues(table, isPrinted: false), "regression value");
            output.WriteLine($"  It reproduces {printed} and {computed}.");
        }

        foreach (var waiver in table.Waivers)
        {
            output.WriteLine(Quoting.Printable($"  Waived {waiver.Path}: {waiver.Reason}"));
        }

        if (report.Coverage is { } coverage)
        {
            WriteCoverage(output, coverage);
        }
    }

    private static void WriteSuspects(TextWriter output, Diagnosis? diagnosis)
    {
        // The equation agrees with an example that a limit refuses, and the fault has said which limit.
        if (diagnosis is null || diagnosis.Conclusion == Conclusion.Agrees)
        {
            return;
        }

        if (diagnosis.Named.Count == 0)
        {
            output.WriteLine("No coefficient can be blamed. Proofread the example and the other changes too.");
        }
        else if (diagnosis.Conclusion != Conclusion.OneCause)
        {
            output.WriteLine(diagnosis.Summary);
        }

        foreach (var suspect in diagnosis.Named.Take(MostSuspects))
        {
            output.WriteLine(Quoting.Printable($"{suspect.Coefficient.Position}: suspect: {suspect}"));
        }
    }

    private static void WriteCoverage(TextWriter output, IReadOnlyList<CoefficientCoverage> coverage)
    {
        string[] Summary(string by, Func<CoefficientCoverage, int> pinned) =>
            [
                by,
                $"{coverage.Sum(pinned)} of {coverage.Sum(number => number.Digits)}",
                $"{coverage.Count(number => pinned(number) == number.Digits)} of {coverage.Count}",
                $"{coverage.Count(number => pinned(number) == 0)}",
            ];

        static string[] Row(CoefficientCoverage number) =>
            [
                number.Coefficient.Path,
                number.Coefficient.Text,
                $"{number.Digits}",
                $"{number.PinnedByPrinted}",
                $"{number.Pinned}",
            ];

        string[] headings = ["coefficient", "value", "digits", "pinned by printed", "with regression"];
        string[][] totals =
        [
            ["pinned by", "digits", "whole coefficients", "not at all"],
            Summary("printed examples", number => number.PinnedByPrinted),
            Summary("with regression", number => number.Pinned),
        ];
        output.WriteLine();
        TextTable.Write(output, [headings, .. coverage.Select(Row)], "  ");
        output.WriteLine();
        TextTable.Write(output, totals, "  ");
    }

    private static void WriteJson(Utf8JsonWriter json, List<Report> reports)
    {
        json.WriteStartObject();
        json.WriteObjects("tables", reports, report =>
        {
            var table = report.Result.Table;
            json.WriteString("table", report.Name);
            json.WriteBoolean("valid", table is not null);
            json.WriteString("edition", table?.Edition.Id);
            json.WriteString("fingerprint", table?.Edition.Fingerprint);
            json.WriteNumberOrNull("printed_values", table is null ? null : CountValues(table, isPrinted: true));
            json.WriteNumberOrNull("regression_values", table is null ? null : CountValues(table, isPrinted: false));
            WriteWaivers(json, table);
            json.WriteStrings("warnings", report.Warning is null ? [] : [report.Warning]);
            json.WriteObjects("diagnostics", report.Result.Diagnostics, fault =>
            {
                json.WriteString("id", fault.Rule.Id);
                json.WritePosition(fault.Position);
                json.WriteString("message", fault.Message);
            });
            if (report.Diagnosis is { } diagnosis)
            {
                DiagnoseCommand.WriteMembers(json, diagnosis);
            }

            if (report.Coverage is { } coverage)
            {
                json.WriteObjects("coverage", coverage, number =>
                {
                    json.WriteString("coefficient", number.Coefficient.Path);
                    json.WriteNumber("table_value", number.Coefficient.Value);
                    json.WriteNumber("digits", number.Digits);
                    json.WriteNumber("pinned_by_printed", number.PinnedByPrinted);
                    json.WriteNumber("pinned", number.Pinned);
                });
            }
        });
        json.WriteEndObject();
    }

    /// <summary>What was found out about one table. A part is null when it was not looked for.</summary>
    private sealed record Report(
        string Name,
        TableResult Result,
        Diagnosis? Diagnosis,
        IReadOnlyList<CoefficientCoverage>? Coverage
    )
    {
        public string? Warning =>
            Result.Table is { } table && table.Examples.All(example => example.Values.Count == 0)
                ? "No example is left, so nothing checks this table's numbers. Add examples of your own."
                : null;

        public static Report Of(string name, bool withCoverage)
        {
            var result = TableArgument.Read(name);
            var diagnosis = result.FailingItsExamples is { } failing ? Diagnoser.OfExamples(failing) : null;
            var coverage = withCoverage && result.Table is { } table ? Validation.Coverage.Of(table) : null;
            return new(name, result, diagnosis, coverage);
        }
    }
}
