using System.CommandLine;
using System.Text.Json;
using GasStandards.Validation;

namespace GasStandards.Cli.Checks;

/// <summary><c>gasstd check</c>: does another program follow the standard?</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var method = new MethodArgument();
        var format = new FormatOption();
        var command = new ToolCommand(
            "check",
            "Compare another program's results with the standard's. Exits with 1 unless they conform.",
            "gasstd check sgerg88 theirs.csv",
            "gasstd check sgerg88 --run \"python3 theirs.py\"",
            "gasstd check vnic theirs.xlsx --tolerance 0.1% --report check.html"
        );
        command.Add(method);
        var tolerance = command.Add<string>(
            "--tolerance X%",
            "How far a value may differ, in place of its rounding plus the agreement limit."
        );
        var report = command.Add<string>("--report OUT.html", "Also write a report with plots, as one HTML file.");
        command.Add(format);
        var answerOptions = new AnswerOptions(command);
        command.SetAction(call =>
        {
            string methodName = call.GetRequiredValue(method);
            double? percent = call.GetValue(tolerance) is { } text ? ParsePercent(text) : null;
            var program = answerOptions.Bind(call, methodName, terminal, percent);
            var settings = program.Settings;
            string? reportPath = call.GetValue(report);
            if (OutputFile.Replaces(reportPath, settings.Path) || OutputFile.Replaces(reportPath, methodName))
            {
                throw new UserException($"The report would replace the input '{reportPath}'. Give it another name.");
            }

            var result = program.Judge(answers =>
                program.Reference.Check(answers, mayBeReported: reportPath is not null)
            );
            if (format.IsJson(call))
            {
                Json.Write(terminal.Output, json => WriteJson(json, result, program.Sha256));
            }
            else
            {
                terminal.Out.WriteLine(result);
                terminal.Out.Flush();
            }

            if (reportPath is not null)
            {
                string name = program.Command?.Name ?? Path.GetFileName(settings.Name);
                string subject = string.Join(' ', [name, .. settings.Assignments]);
                terminal.WriteFile(reportPath, stream =>
                {
                    using var html = new StreamWriter(stream, Terminal.Utf8, leaveOpen: true) { NewLine = "\n" };
                    result.WriteHtml(html, subject, program.Sha256);
                });
            }

            return result.Conforms ? ExitCode.Ok : ExitCode.Finding;
        });
        return command;
    }

    // Without its sign, 0.001 could as well be a share as a percentage.
    private static double ParsePercent(string text) =>
        Numeral.Scan(text) is { IsPercent: true, Value: >= 0 and <= double.MaxValue and var percent }
            ? percent
            : throw new UserException($"--tolerance takes a percentage with its sign, such as 0.1%, not '{text}'.");

    private static void WriteJson(Utf8JsonWriter json, CheckResult result, string? sha256)
    {
        json.WriteStartObject();
        json.WriteString("verdict", result.Verdict.InSnakeCase());
        json.WriteString("summary", result.Summary);
        json.WriteEdition(result.Edition);
        json.WriteString("sha256", sha256);
        json.WriteNumber("rows", result.RowCount);
        json.WriteNumberOrNull("tolerance_percent", result.TolerancePercent);
        json.WriteStrings("warnings", result.Warnings);
        json.WriteObjects("properties", result.Properties, check =>
        {
            json.WriteString("property", check.Property.Name);
            json.WriteString("unit", check.Property.Unit);
            json.WriteNumber("count", check.Count);
            json.WriteNumber("beyond", check.Beyond);
            json.WriteNumberOrNull("systematic_percent", check.SystematicPercent);
            json.WriteNumberOrNull("standard_deviation_percent", check.StandardPercent);
            json.WriteNumberOrNull("method_percent", check.MethodPercent);
            json.WriteNumberOrNull("combined_percent", check.CombinedPercent);
            json.WriteObjects("worst", check.Worst, row =>
            {
                json.WriteNumber("line", row.Line);
                json.WriteNumberOrNull("pressure", row.Pressure.Megapascals);
                json.WriteNumberOrNull("temperature", row.Temperature.Kelvin);
                json.WriteNumberOrNull("theirs", row.Theirs);
                json.WriteNumberOrNull("standard", row.Standard);
                json.WriteNumberOrNull("deviation_percent", row.Percent);
                json.WriteNumberOrNull("allowed", row.Allowed);
                json.WriteBoolean("beyond", row.IsBeyond);
            });
        });
        json.WriteObjects("steps", result.Steps, check =>
        {
            json.WriteStep(check.Step);
            json.WriteNumber("count", check.Count);
            json.WriteNumber("beyond", check.Beyond);
            json.WriteNumber("line", check.Worst.Line);
            json.WriteNumberOrNull("theirs", check.Worst.Theirs);
            json.WriteNumberOrNull("standard", check.Worst.Standard);
        });
        json.WriteString("first_differing_step", result.Steps.FirstOrDefault(check => check.Beyond > 0)?.Step.Name);
        WriteRows(json, "refused", result.Refused);
        WriteRows(json, "blank", result.Blank);
        WriteRows(json, "not_a_number", result.NotANumber);
        WriteRows(json, "unreadable", result.Unreadable);
        json.WriteEndObject();
    }

    private static void WriteRows(Utf8JsonWriter json, string name, RowList list)
    {
        json.WriteStartObject(name);
        json.WriteNumber("count", list.Count);
        json.WriteObjects("rows", list.First, row =>
        {
            json.WriteNumber("line", row.Line);
            json.WriteString("reason", row.Reason);
        });
        json.WriteEndObject();
    }
}
