using System.CommandLine;
using GasStandards.Cli.Calc.Computing;
using GasStandards.Cli.Calc.Writers;
using GasStandards.Files.Bindings;
using GasStandards.Model.Steps;

namespace GasStandards.Cli.Calc;

/// <summary><c>gasstd calc</c>: the properties at one point, or at every row of a file.</summary>
internal static class CalcCommand
{
    public const string FirstExample = "gasstd calc sgerg88 p=60bar t=-3.15C Hs=40.66 relative_density=0.581 CO2=0.6%";
    public const string ArchiveExample = "gasstd calc gerg91 readings.csv --gas analyses.csv --base 20C";

    public static Command Create(Terminal terminal)
    {
        var method = new MethodArgument();
        var command = new ToolCommand(
            "calc",
            "Compute the properties at one point, or at every row of a file, and convert volumes.",
            FirstExample,
            ArchiveExample,
            "gasstd calc gerg91 readings.csv standard_density=0.7 nitrogen=0.3% carbon_dioxide=0.6% -o results.xlsx"
        )
        {
            method,
        };
        var output = command.Add<string>(
            "--output -o OUT",
            "Write to this file, in the format of its extension. It is replaced only on success."
        );
        var format = command.Add<string>("--format", "By default text for one point in a terminal, and otherwise CSV.");
        format.AcceptOnlyFromAmong("text", "csv", "tsv", "xlsx", "json");
        var steps = command.Add<bool>("--steps", "Show the worked calculation of one point.");
        var requestOptions = new RequestOptions(command);
        var analysisOptions = new AnalysisOptions(command);
        var readingOptions = new ReadingOptions(command);
        command.SetAction(call =>
        {
            var chosen = method.Resolve(call);
            var settings = analysisOptions.Bind(call, readingOptions.Bind(call));
            var arguments = Assignments.Parse(settings);
            var request = requestOptions.Bind(call, chosen, settings, arguments);
            var destination = new Destination(call.GetValue(output), call.GetValue(format), terminal);
            destination.RequireApartFrom(analysisOptions.Path(call), "its analyses");
            RequireNewFile(
                request.ReportPath,
                [settings.Path, analysisOptions.Path(call), call.GetValue(method), call.GetValue(output)]
            );
            request = request with { Analyses = analysisOptions.Read(call, settings, request.Needs, terminal) };
            bool isPoint = IsPoint(request, settings, arguments, terminal);
            if (call.GetValue(steps) && !isPoint)
            {
                throw new UserException("--steps works out one point. Give it as NAME=VALUE, or its gas with --gas.");
            }

            var worksheet = call.GetValue(steps) ? WorksheetOf(call.GetRequiredValue(method)) : null;
            request = request with { Worksheet = worksheet };
            return isPoint
                ? PointRun.Run(request, settings, arguments, destination, terminal)
                : FileRun.Run(request, settings, destination, terminal);
        });
        return command;
    }

    // Apart, so that other calls start without loading the table reader.
    private static Worksheet WorksheetOf(string method) => new(MethodArgument.ResolveTable(method));

    private static void RequireNewFile(string? report, string?[] others)
    {
        if (others.Any(other => OutputFile.Replaces(report, other)))
        {
            throw new UserException(
                $"The report would replace '{report}', which this call reads or writes. Give it another name."
            );
        }
    }

    // Without a file, a state among the arguments means one point, and none means that states are piped in.
    private static bool IsPoint(Request request, ReadingSettings settings, List<Binding> arguments, Terminal terminal)
    {
        bool hasPoint = request.Edition.TakesState
            ? arguments.Exists(binding => binding.Field.Input is { DescribesGas: false })
            : arguments.Exists(binding => binding.Meaning.IsFraction) || request.Analyses is not null;
        return settings.Path is null && (terminal.InputIsScreen || hasPoint);
    }
}
