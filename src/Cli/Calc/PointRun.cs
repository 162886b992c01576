namespace GasStandards.Cli;

/// <summary>calc at one point: a table of one row, whose own columns repeat the arguments.</summary>
internal static class PointRun
{
    public static int Run(
        Request request,
        ReadingSettings settings,
        List<Source> arguments,
        Destination destination,
        Terminal terminal
    )
    {
        request = request with { WithDetails = true };
        var layout = new Layout(new Header(0, []), arguments, request.Demand, settings);
        var sources = layout.Sources;
        var job = new Job(request, layout, new RowReader(layout, sources, sources.Count), "the call");

        var top = new RowBlock();
        sources.ForEach(source => top.AddCell(source.Heading.ToString()));
        top.EndRow(1);
        var batch = new Batch(job);
        sources.ForEach(source => AddValue(batch.Readings.Rows, source));
        batch.Readings.Rows.EndRow(2);

        var table = new OutputTable(job, top, new Header(0, top.Cells(0)), sources) { IsPoint = true };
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

    private static void AddValue(RowBlock row, Source argument)
    {
        if (Assignments.IsNumeric(argument))
        {
            row.AddCell(Rounding.Exact(argument.Constant), CellKind.Number);
        }
        else
        {
            row.AddCell(argument.ValueText, CellKind.Text);
        }
    }
}
