using System.CommandLine;
using System.Text;
using GasStandards.Generator.Emit;

namespace GasStandards.Cli;

/// <summary><c>gasstd generate</c>: a table's C#, exactly as a build makes it.</summary>
internal static class GenerateCommand
{
    public static Command Create(Terminal terminal)
    {
        var table = new Argument<string>("TABLE") { Description = TableArgument.Description };
        var output = new Option<string>("--output", "-o")
        {
            Description = "The folder to write to. It is made if need be.",
            HelpName = "DIR",
            Required = true,
        };
        var command = new ToolCommand(
            "generate",
            "Write the C# that a build generates from a table.",
            "gasstd generate my-amendment.yaml -o Generated"
        )
        {
            table,
            output,
        };
        command.SetAction(call => Run(call.GetRequiredValue(table), call.GetRequiredValue(output), terminal));
        return command;
    }

    private static int Run(string name, string folder, Terminal terminal)
    {
        if (folder.Length == 0 || File.Exists(folder))
        {
            throw new UserException($"Cannot write to '{folder}': give the name of a folder.");
        }

        var result = TableArgument.Read(name);
        if (result.Table is not { } table)
        {
            TableArgument.WriteFaults(terminal.Error, result);
            return ExitCode.Finding;
        }

        Directory.CreateDirectory(folder);
        foreach (var file in SourceEmitter.Emit(table))
        {
            string path = Path.Combine(folder, file.Name);

            // With a byte-order mark, as the compiler writes them.
            byte[] bytes = [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(file.Text)];
            terminal.WriteFile(path, stream => stream.Write(bytes));
            terminal.Out.WriteLine(path);
        }

        return ExitCode.Ok;
    }
}
