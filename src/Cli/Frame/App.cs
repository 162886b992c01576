using System.CommandLine;
using System.CommandLine.Help;

namespace GasStandards.Cli;

/// <summary>The entry point: finds the command, runs it, and turns a user's mistake into a message and an exit code.</summary>
internal static class App
{
    private const int BrokenPipe = 32; // EPIPE

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        try
        {
            int code = Dispatch(arguments, terminal);
            terminal.Out.Flush();
            return code;
        }
        catch (Exception error) when (error is OperationCanceledException or IOException { HResult: BrokenPipe })
        {
            // Whoever stopped the run, or its reader, needs no message.
            return ExitCode.WrongCall;
        }
        catch (Exception error) when (error is UserException or FileException || OutputFile.IsFileFault(error))
        {
            terminal.Error.WriteLine($"gasstd: {error.Message}");
            return (error as UserException)?.Code ?? ExitCode.WrongCall;
        }
    }

    /// <summary>Every command, in the order of the help.</summary>
    private static Command[] Commands(Terminal terminal) =>
        [
            MethodsCommand.Create(terminal),
            CalcCommand.Create(terminal),
            ValidateCommand.Create(terminal),
            GenerateCommand.Create(terminal),
            DiffCommand.Create(terminal),
            VectorsCommand.Create(terminal),
            CheckCommand.Create(terminal),
            DiagnoseCommand.Create(terminal),
            ProofreadCommand.Create(terminal),
        ];

    private static int Dispatch(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var root = new ToolCommand(
            "gasstd",
            "Properties of natural gas and LNG by SGERG-88, GOST 30319.2, GOST 30319.3 and GOST R 56851.",
            "gasstd methods",
            "gasstd calc sgerg88 pressure=60bar temperature=-3.15C calorific_value=40.66 relative_density=0.581 carbon_dioxide=0.006"
        )
        {
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption { Action = new ShowVersion() },
        };
        foreach (var command in Commands(terminal))
        {
            root.Add(command);
        }

        var call = root.Parse(
            arguments.Count == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (call.Errors.Count > 0)
        {
            var command = call.CommandResult.Command;
            throw new UserException(
                command == root
                    ? $"'{arguments[0]}' is not a command.{Spelling.Hint(arguments[0], root.Subcommands.Select(other => other.Name))} See 'gasstd --help'."
                    : $"{string.Join(" ", call.Errors.Select(error => error.Message))} See 'gasstd {command.Name} --help'."
            );
        }

        RefuseUnknownOptions(call);
        var output = arguments.Count == 0 ? terminal.Error : terminal.Out;
        int code = call.Invoke(
            new InvocationConfiguration
            {
                Output = output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            }
        );
        return arguments.Count == 0 ? ExitCode.WrongCall : code;
    }

    // The parser hands a mistyped option to the next argument, where it would pass for a file's name.
    private static void RefuseUnknownOptions(ParseResult call)
    {
        var command = call.CommandResult.Command;
        var values = command
            .Arguments.SelectMany(argument => call.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value);
        if (values.FirstOrDefault(value => value is ['-', _, ..] && !File.Exists(value)) is { } unknown)
        {
            string hint = Spelling.Hint(unknown, command.Options.Select(option => option.Name));
            throw new UserException(
                $"'{unknown}' is not an option of {command.Name}.{hint} See 'gasstd {command.Name} --help'."
            );
        }
    }
}
