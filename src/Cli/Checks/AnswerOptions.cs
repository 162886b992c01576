using System.CommandLine;

namespace GasStandards.Cli.Checks;

/// <summary>The options that say where another program's answers come from: a file, or a command to run.</summary>
internal sealed class AnswerOptions
{
    private const double MostSeconds = 86_400;

    private readonly Option<string> _run;
    private readonly Option<double> _timeout;
    private readonly VectorOptions _vectors;
    private readonly ReadingOptions _reading;

    public AnswerOptions(Command command)
    {
        _run = command.Add<string>(
            "--run COMMAND",
            "In place of a file: a command that reads blank vectors as CSV, and prints them filled in."
        );
        _timeout = command.Add<double>("--timeout SECONDS", "How long that command may take.");
        _timeout.DefaultValueFactory = _ => 60;
        _vectors = new VectorOptions(command);
        _reading = new ReadingOptions(command);
    }

    public OtherProgram Bind(ParseResult call, string method, Terminal terminal, double? tolerancePercent = null)
    {
        var settings = _reading.Bind(call);
        var reference = _vectors.ReferenceFor(call, method, tolerancePercent);
        if (call.GetValue(_run) is not { } line)
        {
            var stray = _vectors
                .All.Append(_timeout)
                .FirstOrDefault(option => call.GetResult(option)?.Implicit == false);
            return stray is null
                ? new OtherProgram(reference, settings, terminal)
                : throw new UserException($"{stray.Name} is for a command that is run, so it needs --run.");
        }

        if (settings.Path is not null)
        {
            throw new UserException($"Give --run or the file '{settings.Path}', not both. Put a command in quotes.");
        }

        double seconds = call.GetValue(_timeout);
        if (seconds is not (> 0 and <= MostSeconds))
        {
            throw new UserException($"--timeout takes a number of seconds above 0, up to {MostSeconds}.");
        }

        return new OtherProgram(reference, settings with { Path = "its output" }, terminal)
        {
            Command = new ShellCommand(line, TimeSpan.FromSeconds(seconds), terminal.Cancellation),
            Vectors = _vectors.Vectors(call, reference),
            WithSteps = _vectors.WithSteps(call),
        };
    }
}
