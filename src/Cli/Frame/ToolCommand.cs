using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace GasStandards.Cli.Frame;

/// <summary>A command whose help ends with examples.</summary>
internal sealed class ToolCommand(string name, string description, params string[] examples)
    : Command(name, description)
{
    public IReadOnlyList<string> Examples { get; } = examples;
}

internal static class CommandExtensions
{
    /// <summary>Adds an option, given as the help shows it: its names, and then what its value looks like.</summary>
    public static Option<T> Add<T>(this Command command, string usage, string description)
    {
        string[] parts = usage.Split(' ');
        string[] names = Array.FindAll(parts, part => part.StartsWith('-'));
        var option = new Option<T>(names[0], names[1..])
        {
            HelpName = parts.Except(names).SingleOrDefault(),
            Description = description,
        };
        command.Add(option);
        return option;
    }
}

/// <summary>The usual help, and then the command's examples.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    private const string CommandsTitle = "Commands:";
    private const string Indent = "      ";

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var command = (ToolCommand)parseResult.CommandResult.Command;
        var output = parseResult.InvocationConfiguration.Output;

        // The library's own list of commands shows every argument as required.
        using var usual = new StringWriter();
        parseResult.InvocationConfiguration.Output = usual;
        new HelpAction().Invoke(parseResult);
        output.Write(usual.ToString().Split(CommandsTitle)[0]);
        if (command.Subcommands.Count > 0)
        {
            output.WriteLine(CommandsTitle);
            foreach (var each in command.Subcommands)
            {
                output.WriteLine($"  {each.Name} {string.Join(' ', each.Arguments.Select(Usage))}");
                TextTable.WriteWrapped(output, each.Description ?? "", Indent, Indent);
            }

            output.WriteLine();
        }

        output.WriteLine(command.Examples.Count == 1 ? "Example:" : "Examples:");
        TextTable.Write(output, command.Examples.Select(example => new[] { example }), "  ");
        return ExitCode.Ok;
    }

    private static string Usage(Argument argument)
    {
        string shown = argument.Arity.MaximumNumberOfValues > 1 ? $"<{argument.Name}>..." : $"<{argument.Name}>";
        return argument.Arity.MinimumNumberOfValues == 0 ? $"[{shown}]" : shown;
    }
}
