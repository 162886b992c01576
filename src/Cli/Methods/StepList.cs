using GasStandards.Model.Steps;
using GasStandards.Model.Tables;

namespace GasStandards.Cli.Methods;

/// <summary>An edition's formulas as they are computed, in the standard's symbols, for an auditor.</summary>
internal static class StepList
{
    public static void Write(Terminal terminal, Table table, bool isJson)
    {
        var steps = new Worksheet(table).Steps;
        if (isJson)
        {
            Json.Write(terminal.Output, json =>
            {
                json.WriteStartObject();
                json.WriteString("method", table.Edition.Id);
                json.WriteObjects("steps", steps, step =>
                {
                    json.WriteStep(step);
                    json.WriteString("formula", step.Formula);
                });
                json.WriteEndObject();
            });
            return;
        }

        terminal.Out.WriteLine($"{table.Edition.Designation}, in the order of computing");
        foreach (var step in steps)
        {
            terminal.Out.WriteLine($"\n{ColumnName.Of(step.Name, step.Unit)}, {step.Clause}");
            TextTable.WriteWrapped(terminal.Out, $"{step.Symbol} = {step.Formula}", "  ", "      ");
        }
    }
}
