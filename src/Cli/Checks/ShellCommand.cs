using System.Diagnostics;

namespace GasStandards.Cli.Checks;

/// <summary>A command line that the system's shell runs as a filter: bytes in, bytes out, within a time.</summary>
internal sealed class ShellCommand(string line, TimeSpan timeout, CancellationToken cancellation)
{
    private const int MostErrorLines = 10;

    // Filled in, the vectors are a few times as long as blank. A program in a loop would print without end.
    private const int MostGrowth = 100;
    private const int Leeway = FileLimits.Megabyte;

    public string Name => $"'{Quoting.Printable(line)}'";

    /// <exception cref="UserException">It fails, prints without end, or does not end in time.</exception>
    public MemoryStream Run(byte[] input)
    {
        using var process = Process.Start(StartInfo())!;
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(timeout);
        try
        {
            return Exchange(process, input).WaitAsync(deadline.Token).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            string seconds = Rounding.Short(timeout.TotalSeconds);
            throw new UserException($"{Name} has not ended within {seconds} s, and was stopped. See --timeout.");
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }

    private static void Feed(Stream stream, byte[] input)
    {
        try
        {
            using (stream)
            {
                stream.Write(input);
            }
        }
        catch (IOException)
        {
            // It has stopped reading. Its exit code or its output will say more.
        }
    }

    private static async Task<string> LastLines(StreamReader errors)
    {
        Queue<string> last = [];
        while (await errors.ReadLineAsync() is { } text)
        {
            last.Enqueue("\n  " + Quoting.Printable(text));
            if (last.Count > MostErrorLines)
            {
                last.Dequeue();
            }
        }

        return string.Concat(last);
    }

    private ProcessStartInfo StartInfo()
    {
        var start = OperatingSystem.IsWindows()
            ? new ProcessStartInfo("cmd.exe", $"/d /s /c \"{line}\"")
            : new ProcessStartInfo("/bin/sh", ["-c", line]);
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        return start;
    }

    private async Task<MemoryStream> Exchange(Process process, byte[] input)
    {
        _ = Task.Run(() => Feed(process.StandardInput.BaseStream, input), CancellationToken.None);
        var errors = LastLines(process.StandardError);
        var output = await Collect(process.StandardOutput.BaseStream, ((long)MostGrowth * input.Length) + Leeway);
        await process.WaitForExitAsync(cancellation);
        return process.ExitCode == 0
            ? output
            : throw new UserException($"{Name} failed with exit code {process.ExitCode}.{await errors}");
    }

    private async Task<MemoryStream> Collect(Stream printed, long mostBytes)
    {
        var output = new MemoryStream();
        byte[] buffer = new byte[Leeway];
        int count = await printed.ReadAsync(buffer, cancellation);
        while (count > 0 && output.Length <= mostBytes)
        {
            output.Write(buffer, 0, count);
            count = await printed.ReadAsync(buffer, cancellation);
        }

        output.Position = 0;
        return count == 0
            ? output
            : throw new UserException($"{Name} printed far more than the vectors, and was stopped.");
    }
}
