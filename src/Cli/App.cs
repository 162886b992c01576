using System.CommandLine;
using System.CommandLine.Help;
using GasStandards.Cli.Calc;
using GasStandards.Cli.Checks;
using GasStandards.Cli.Methods;
using GasStandards.Cli.Tables;

namespace GasStandards.Cli;

/// <summary>Finds the command, runs it, and turns a user's mistake into a message and an exit code.</summary>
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

    private static int Dispatch(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var root = new ToolCommand(
            "gasstd",
            "Properties of natural gas and LNG by the metering standards, and checks of other programs against them.",
            "gasstd methods",
            CalcCommand.FirstExample,
            CalcCommand.ArchiveExample
        )
        {
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption(),
            MethodsCommand.Create(terminal),
            CalcCommand.Create(terminal),
            ValidateCommand.Create(terminal),
            GenerateCommand.Create(terminal),
            DiffCommand.Create(terminal),
            VectorsCommand.Create(terminal),
            CheckCommand.Create(terminal),
            DiagnoseCommand.Create(terminal),
            ProofreadCommand.Create(terminal),
        };

        // Without arguments the help is shown, but as the answer to a wrong call.
        bool isEmpty = arguments.Count == 0;
        var call = root.Parse(isEmpty ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        if (call.Errors.Count > 0 && call.CommandResult.Command == root)
        {
            string hint = Spelling.Hint(arguments[0], root.Subcommands.Select(command => command.Name));
            throw new UserException($"'{arguments[0]}' is not a command.{hint} See 'gasstd --help'.");
        }

        if (call.Errors.Count > 0)
        {
            throw WrongCall(call, string.Join(" ", call.Errors.Select(error => error.Message)));
        }

        RefuseUnknownOptions(call);
        var configuration = call.InvocationConfiguration;
        configuration.Output = isEmpty ? terminal.Error : terminal.Out;
        configuration.Error = terminal.Error;
        configuration.EnableDefaultExceptionHandler = false;
        configuration.ProcessTerminationTimeout = null;
        int code = call.Invoke(configuration);
        return isEmpty ? ExitCode.WrongCall : code;
    }

    // The parser hands a mistyped option to the next argument, where it would pass for a file's name.
    private static void RefuseUnknownOptions(ParseResult call)
    {
        var command = call.CommandResult.Command;
        var tokens = command.Arguments.SelectMany(argument => call.GetResult(argument)?.Tokens ?? []);
        static bool LooksLikeOption(string value) => value.Length > 1 && value[0] == '-' && !File.Exists(value);
        if (tokens.Select(token => token.Value).FirstOrDefault(LooksLikeOption) is { } unknown)
        {
            string hint = Spelling.Hint(unknown, command.Options.Select(option => option.Name));
            throw WrongCall(call, $"'{unknown}' is not an option of {command.Name}.{hint}");
        }
    }

    private static UserException WrongCall(ParseResult call, string fault) =>
        new($"{fault} See 'gasstd {call.CommandResult.Command.Name} --help'.");
}
