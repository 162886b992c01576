namespace GasStandards.Cli;

/// <summary>Reads on the caller's thread, computes and formats on all cores, and hands the batches back in order.</summary>
internal static class Pipeline
{
    // Enough to keep the cores busy. Memory is this many batches, however long the file is.
    private static readonly int InFlight = Math.Min(2 * Environment.ProcessorCount, 8);

    /// <summary>Each batch is valid until the next one is asked for.</summary>
    public static IEnumerable<Batch> Run(
        GasFile file,
        Request request,
        ResultWriter writer,
        CancellationToken cancellation
    )
    {
        Queue<Task<Batch>> working = [];
        for (var batch = new Batch(request, file.Reader); file.Read(batch.Rows); )
        {
            cancellation.ThrowIfCancellationRequested();
            working.Enqueue(Start(batch, writer));
            if (working.Count < InFlight)
            {
                batch = new Batch(request, file.Reader);
            }
            else
            {
                yield return batch = working.Dequeue().GetAwaiter().GetResult();
            }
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
