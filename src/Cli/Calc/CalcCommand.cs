using System.CommandLine;

namespace GasStandards.Cli;

/// <summary><c>gasstd calc</c>: the properties at one point, or at every row of a file.</summary>
internal static class CalcCommand
{
    public static Command Create(Terminal terminal)
    {
        var method = new MethodArgument();
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "OUT",
            Description = "Write to this file, in the format of its extension. It is replaced only on success.",
        };
        var format = new Option<string>("--format")
        {
            Description =
                "The form of the result. Left out, it is text for one point in a terminal, and otherwise CSV like the input.",
        };
        format.AcceptOnlyFromAmong("text", "csv", "tsv", "xlsx", "json");
        var uncertainty = new Option<bool>("--uncertainty")
        {
            Description =
                "Add each property's uncertainty. Give the inputs' errors like u_pressure=0.25% or u_temperature=0.15K.",
        };
        var typical = new Option<bool>("--typical-errors")
        {
            Description = "Add the uncertainty, with the standard's typical errors for inputs that have none given.",
        };
        var extrapolate = new Option<bool>("--extrapolate")
        {
            Description = "Compute outside the standard's range too. Such a result is never ok.",
        };
        var details = new Option<bool>("--details")
        {
            Description = "Add what the method derives about each gas, such as its molar mass.",
        };
        var command = new ToolCommand(
            "calc",
            "Compute the properties at one point, or at every row of a file.",
            "gasstd calc sgerg88 pressure=60bar temperature=-3.15C calorific_value=40.66 relative_density=0.581 carbon_dioxide=0.006",
            "gasstd calc gerg91 readings.csv standard_density=0.7 nitrogen=0.3% carbon_dioxide=0.6% -o results.xlsx"
        )
        {
            method,
            output,
            format,
            uncertainty,
            typical,
            extrapolate,
            details,
        };
        var reading = new ReadingOptions(command);
        command.SetAction(call =>
        {
            var chosen = method.Resolve(call);
            var settings = reading.Bind(call);
            var given = Assignments.Parse(settings);
            var request = new Request(
                chosen,
                new GasOptions { Extrapolate = call.GetValue(extrapolate), SumRule = settings.SumRule }
            )
            {
                WithDetails = call.GetValue(details),
                Errors =
                    call.GetValue(typical) ? TypicalErrors(chosen.Edition)
                    : call.GetValue(uncertainty) || given.Exists(source => source.Heading.IsError) ? InputErrors.None
                    : null,
            };

            // Without a file, a state among the arguments means one point, and none means that states are piped in.
            bool isPoint =
                settings.Path is null
                && (
                    terminal.InputIsScreen
                    || given.Exists(source => source.Heading.Field.Input is { DescribesGas: false })
                );
            var destination = new Destination(call.GetValue(output), call.GetValue(format), terminal);
            return isPoint
                ? RunPoint(request, settings, given, destination, terminal)
                : RunFile(request, settings, destination, terminal);
        });
        return command;
    }

    private static InputErrors TypicalErrors(Edition edition) =>
        edition.TypicalErrors.Count > 0
            ? InputErrors.Typical(edition)
            : throw new UserException(
                $"{edition.Designation} gives no typical errors of its inputs. Give your own, like u_pressure=0.25% or u_temperature=0.15K."
            );

    // A point is a table of one row, whose own columns repeat the arguments.
    private static int RunPoint(
        Request request,
        ReadingSettings settings,
        List<Source> arguments,
        Destination destination,
        Terminal terminal
    )
    {
        var layout = new Layout(new Header(0, [], null), arguments, request.Method.Edition, settings, request.Extras);
        var sources = layout.Sources;
        var reader = new RowReader(sources, layout.IsByVolume, sources.Count, request.Method.Edition);
        var top = new RowBlock();
        sources.ForEach(source => top.AddCell(source.Heading.ToString()));
        top.EndRow(1);

        var batch = new Batch(request with { WithDetails = true }, reader);
        foreach (var source in sources)
        {
            bool isNumber = !source.Heading.IsError && source.Heading.Field != Field.Reference;
            batch.Rows.AddCell(
                isNumber ? Rounding.Exact(source.Constant) : source.ValueText,
                isNumber ? CellKind.Number : CellKind.Text
            );
        }

        batch.Rows.EndRow(2);
        var table = new OutputTable(batch.Request, reader, top, new Header(0, top.Cells(0), null), sources)
        {
            IsPoint = true,
        };
        var writer = destination.WriterFor(table, Dialect.Chosen(settings), isTyped: true);
        batch.Compute();
        writer.Prepare(batch);
        destination.Write(stream => writer.Write(stream, [batch]));
        if (batch.Statuses[0] == Status.Refused || (batch.Statuses[0] == Status.Warning && writer is not PointWriter))
        {
            terminal.Error.WriteLine($"{Batch.NameOf(batch.Statuses[0])}: {batch.Messages[0]}");
        }

        return batch.Statuses[0] == Status.Refused ? ExitCode.Finding : ExitCode.Ok;
    }

    private static int RunFile(Request request, ReadingSettings settings, Destination destination, Terminal terminal)
    {
        using var file = InputFile.Open(settings, request.Method.Edition, request.Extras, terminal);
        if (file.IsWorkbook && destination.Replaces(settings.Path))
        {
            throw new UserException(
                $"Writing over '{settings.Path}' would lose its other sheets and its formatting. Give -o another name."
            );
        }

        request = request with { WithDetails = request.WithDetails || destination.IsJson };
        var writer = destination.WriterFor(
            new OutputTable(request, file.Reader, file.Sample, file.Header, file.Sources),
            file.Dialect,
            file.IsWorkbook
        );
        var tally = new Tally();
        using (var progress = new ProgressBar(terminal, destination.IsQuiet))
        {
            destination.Write(stream =>
                writer.Write(
                    stream,
                    Pipeline
                        .Run(file, request, writer, terminal.Cancellation)
                        .Select(batch =>
                        {
                            tally.Add(batch);
                            progress.Show(file.Progress, tally.Rows);
                            return batch;
                        })
                )
            );
        }

        tally.Write(terminal.Error);
        return tally.Refused > 0 ? ExitCode.Finding : ExitCode.Ok;
    }
}
