using System.CommandLine;
using System.Text.Json;
using GasStandards.Validation;

namespace GasStandards.Cli.Checks;

/// <summary><c>gasstd diagnose</c>: why does another program disagree?</summary>
internal static class DiagnoseCommand
{
    public static Command Create(Terminal terminal)
    {
        var method = new MethodArgument();
        var format = new FormatOption();
        var command = new ToolCommand(
            "diagnose",
            "Name the step, slip or mistake that explains another program's results. Exits with 1 unless they agree.",
            "gasstd diagnose sgerg88 theirs.csv",
            "gasstd diagnose sgerg88 --run \"python3 theirs.py\""
        )
        {
            method,
            format,
        };
        var answerOptions = new AnswerOptions(command);
        command.SetAction(call =>
        {
            var program = answerOptions.Bind(call, call.GetRequiredValue(method), terminal);
            var reference = program.Reference;
            var diagnosis = program.Judge(answers =>
                reference.Diagnose(answers, program.Command is null ? null : program.Ask)
            );
            if (format.IsJson(call))
            {
                Json.Write(terminal.Output, json =>
                {
                    json.WriteStartObject();
                    json.WriteEdition(reference.Edition);
                    WriteMembers(json, diagnosis);
                    json.WriteEndObject();
                });
            }
            else
            {
                terminal.Out.WriteLine(diagnosis);
            }

            return diagnosis.Conclusion == Conclusion.Agrees ? ExitCode.Ok : ExitCode.Finding;
        });
        return command;
    }

    /// <summary>Writes a diagnosis into an open JSON object.</summary>
    public static void WriteMembers(Utf8JsonWriter json, Diagnosis diagnosis)
    {
        json.WriteString("conclusion", diagnosis.Conclusion.InSnakeCase());
        json.WriteString("summary", diagnosis.Summary);
        json.WriteObjects("suspects", diagnosis.Suspects, suspect => WriteMembers(json, suspect));
        json.WriteObjects("slips", diagnosis.Slips, slip => WriteMembers(json, slip));
        json.WriteObjects("mistakes", diagnosis.Mistakes, mistake =>
        {
            json.WriteString("mistake", mistake.Id);
            json.WriteString("description", mistake.Description);
            json.WriteNumberOrNull("unexplained", mistake.Unexplained);
        });
        json.WriteObjects("steps", diagnosis.Steps, wrong =>
        {
            json.WriteStep(wrong.Step);
            json.WriteString("description", wrong.Description);
            json.WriteString("formula", wrong.Step.Formula);
            json.WriteNumberOrNull("line", wrong.Line);
            json.WriteNumberOrNull("theirs", wrong.Theirs);
            json.WriteNumberOrNull("standard", wrong.Standard);
            json.WriteString("when", wrong.When);
        });
    }

    private static void WriteMembers(Utf8JsonWriter json, Suspect suspect)
    {
        json.WriteString("coefficient", suspect.Coefficient.Path);
        json.WriteNumber("table_value", suspect.Coefficient.Value);
        json.WriteNumberOrNull("fitted_value", suspect.FittedValue);
        json.WriteNumberOrNull("precision", suspect.Precision);
        json.WriteString("slip", suspect.Slip?.Kind.InSnakeCase());
        json.WriteNumberOrNull("slip_value", suspect.Slip?.Value);
        json.WriteString("slip_description", suspect.Slip?.Description);
        json.WriteNumberOrNull("unexplained", suspect.Unexplained);
        json.WriteString("clause", suspect.Coefficient.Clause);
        json.WritePosition(suspect.Coefficient.Position);
        json.WriteStrings("alternatives", suspect.Alternatives.Select(other => other.Path));
    }
}
