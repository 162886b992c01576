using GasStandards.Cli.Calc.Computing;
using GasStandards.Cli.Calc.Writers;

namespace GasStandards.Cli.Calc;

/// <summary>calc on a file: reads on this thread, computes and formats on all cores, and writes in order.</summary>
internal static class FileRun
{
    // Enough to keep the cores busy. Memory is this many batches, however long the file is.
    private static readonly int InFlight = Math.Min(2 * Environment.ProcessorCount, 8);

    public static int Run(Request request, ReadingSettings settings, Destination destination, Terminal terminal)
    {
        using var file = InputFile.Open(settings, request.Needs, terminal);
        ReadingNotes.Write(terminal.Error, file);
        if (file.IsWorkbook || file.Records.Certificate is not null)
        {
            string lost = file.IsWorkbook ? "its other sheets and its formatting" : "its other lines";
            destination.RequireApartFrom(settings.Path, lost);
        }

        request = request with { WithDetails = request.WithDetails || destination.IsJson };
        var job = new Job(request, file.Bindings, file.Reader, file.Name);
        var table = new OutputTable(job, file.Records.Sample, file.Records.Header);
        var writer = destination.WriterFor(table, file.Dialect, file.IsWorkbook);
        using (var progress = new ProgressBar(terminal, destination.IsQuiet))
        {
            Batch Counted(Batch batch)
            {
                job.Tally.Add(batch);
                progress.Show(file.Progress, job.Tally.Rows);
                return batch;
            }

            var batches = Batches(file, job, writer, terminal.Cancellation).Select(Counted);
            destination.Write(stream => writer.Write(stream, batches));
        }

        Summary.Write(terminal.Error, job);
        job.WriteReport(terminal, Path.GetFileName(file.Name));
        return job.Tally[Status.Refused] > 0 ? ExitCode.Finding : ExitCode.Ok;
    }

    // Each batch is valid until the next one is asked for.
    private static IEnumerable<Batch> Batches(GasFile file, Job job, ResultWriter writer, CancellationToken stop)
    {
        Queue<Task<Batch>> working = [];
        var batch = new Batch(job);
        while (file.Fill(batch.Readings))
        {
            stop.ThrowIfCancellationRequested();
            working.Enqueue(Start(batch, writer));
            if (working.Count < InFlight)
            {
                batch = new Batch(job);
                continue;
            }

            batch = working.Dequeue().GetAwaiter().GetResult();
            yield return batch;
        }

        while (working.Count > 0)
        {
            yield return working.Dequeue().GetAwaiter().GetResult();
        }
    }

    private static Task<Batch> Start(Batch batch, ResultWriter writer) =>
        Task.Run(() =>
        {
            batch.Compute();
            batch.Bytes.ResetWrittenCount();
            writer.Prepare(batch);
            return batch;
        });
}
