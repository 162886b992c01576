using System.CommandLine;

namespace GasStandards.Cli.Checks;

/// <summary><c>gasstd vectors</c>: test points for another implementation.</summary>
internal static class VectorsCommand
{
    public static Command Create(Terminal terminal)
    {
        var method = new MethodArgument();
        var format = new FormatOption();
        var command = new ToolCommand(
            "vectors",
            "Write test points with the standard's results, as CSV: printed examples, limits and an even sample.",
            "gasstd vectors sgerg88 --count 200 --blank -o points.csv",
            "gasstd vectors detail --components methane,ethane,N2,CO2 --isotherms --steps"
        );
        command.Add(method);
        var blank = command.Add<bool>("--blank", "Leave the outputs empty, for the other side to fill in.");
        var output = command.Add<string>("--output -o OUT", "Write to this file, not to standard output.");
        command.Add(format);
        var options = new VectorOptions(command);
        command.SetAction(call =>
        {
            string? path = call.GetValue(output);
            if (Path.GetExtension(path)?.ToLowerInvariant() is ".xlsx" or ".xls")
            {
                throw new UserException(
                    "Vectors are written as CSV, which a spreadsheet opens. Give a name that ends in .csv."
                );
            }

            var reference = options.ReferenceFor(call, call.GetRequiredValue(method));
            var sheet = new VectorSheet(reference, options.Vectors(call, reference), terminal.Cancellation)
            {
                IsBlank = call.GetValue(blank),
                WithSteps = options.WithSteps(call),
            };
            void WriteJson(Stream stream) => Json.Write(stream, json => sheet.WriteJson(json, options.Seed(call)));
            Action<Stream> write = format.IsJson(call) ? WriteJson : sheet.WriteCsv;
            if (path is null or "-")
            {
                write(terminal.Output);
            }
            else
            {
                terminal.WriteFile(path, write);
            }

            return sheet.Written == options.Count(call)
                ? ExitCode.Ok
                : throw new UserException(
                    $"The table's limits leave room for only {sheet.Written} points.",
                    ExitCode.Finding
                );
        });
        return command;
    }
}
