using System.CommandLine;
using GasStandards.Validation;

namespace GasStandards.Cli;

/// <summary><c>gasstd vectors</c>: test points for another implementation.</summary>
internal static class VectorsCommand
{
    private const int MostVectors = 10_000_000;

    public static Command Create(Terminal terminal)
    {
        var method = new MethodArgument();
        var count = new Option<int>("--count")
        {
            HelpName = "N",
            Description = "How many points in all.",
            DefaultValueFactory = _ => CrossCheck.DefaultCount,
        };
        var seed = new Option<int>("--seed")
        {
            HelpName = "S",
            Description = "Chooses another sample. The same seed gives the same points.",
        };
        var blank = new Option<bool>("--blank")
        {
            Description = "Leave the outputs empty, for the other side to fill in.",
        };
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "OUT",
            Description = "Write to this file, not to standard output.",
        };
        var format = new FormatOption();
        var command = new ToolCommand(
            "vectors",
            "Write test points with the standard's results, as CSV: printed examples, limits and an even sample.",
            "gasstd vectors sgerg88 --count 200 --blank -o points.csv"
        )
        {
            method,
            count,
            seed,
            blank,
            output,
            format,
        };
        command.SetAction(call =>
        {
            int wanted = call.GetValue(count);
            if (wanted is < 1 or > MostVectors)
            {
                throw new UserException($"--count takes a number from 1 to {MostVectors}.");
            }

            string? path = call.GetValue(output);
            if (Path.GetExtension(path)?.ToLowerInvariant() is ".xlsx" or ".xls")
            {
                throw new UserException(
                    "Vectors are written as CSV, which a spreadsheet opens. Give a name that ends in .csv."
                );
            }

            var reference = AnswerFile.ReferenceFor(call.GetRequiredValue(method));
            var sheet = new VectorSheet(
                reference,
                wanted,
                call.GetValue(seed),
                call.GetValue(blank),
                terminal.Cancellation
            );
            Action<Stream> write = format.IsJson(call) ? stream => Json.Write(stream, sheet.WriteJson) : sheet.WriteCsv;
            if (path is null or "-")
            {
                write(terminal.Output);
            }
            else
            {
                terminal.WriteFile(path, write);
            }

            return sheet.Written == wanted
                ? ExitCode.Ok
                : throw new UserException(
                    $"The table's limits leave room for only {sheet.Written} points.",
                    ExitCode.Finding
                );
        });
        return command;
    }
}
