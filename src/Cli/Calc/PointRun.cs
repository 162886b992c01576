using GasStandards.Cli.Calc.Computing;
using GasStandards.Cli.Calc.Writers;
using GasStandards.Files.Bindings;
using GasStandards.Files.Records;

namespace GasStandards.Cli.Calc;

/// <summary>calc at one point: a table of one row, whose own columns repeat the arguments.</summary>
internal static class PointRun
{
    public static int Run(
        Request request,
        ReadingSettings settings,
        List<Binding> arguments,
        Destination destination,
        Terminal terminal
    )
    {
        request = request with { WithDetails = true, IsPoint = true };
        var bindings = BindingSet.Of(new RecordSet(settings), arguments, request.Needs);
        if (bindings.Own.Count == 0)
        {
            throw new UserException("The file of --gas has all the inputs. Give it as FILE, without --gas.");
        }

        var job = new Job(request, bindings, new RowReader(bindings), "the call");

        var top = new RowBlock();
        bindings.Own.ForEach(binding => top.AddCell(binding.Meaning.ToString()));
        top.EndRow(1);
        var batch = new Batch(job);
        foreach (var argument in bindings.Own)
        {
            string text = argument.Constant is { } number ? Rounding.Exact(number) : argument.ValueText;
            batch.Readings.Rows.AddCell(text, argument.Constant is null ? CellKind.Text : CellKind.Number);
        }

        batch.Readings.Rows.EndRow(2);

        var table = new OutputTable(job, top, new Header(0, top.Cells(0)));
        var writer = destination.WriterFor(table, Dialect.Chosen(settings), isTyped: true);
        batch.Compute();
        job.Tally.Add(batch);
        writer.Prepare(batch);
        destination.Write(stream => writer.Write(stream, [batch]));

        // Every form of the result has the message, so it is repeated only for someone who does not see that.
        var status = batch.Statuses[0];
        bool isText = writer is PointWriter;
        if (!isText)
        {
            Summary.WriteNotes(terminal.Error, job);
        }

        if (!destination.IsWithErrors && (status == Status.Refused || (status == Status.Warning && !isText)))
        {
            terminal.Error.WriteLine($"{status.Name}: {batch.Remarks[0]?.Message}");
        }

        job.WriteReport(terminal, "one point");
        return status == Status.Refused ? ExitCode.Finding : ExitCode.Ok;
    }
}
