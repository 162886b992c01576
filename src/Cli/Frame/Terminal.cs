using System.Text;
using Microsoft.Win32.SafeHandles;

namespace GasStandards.Cli.Frame;

/// <summary>The standard streams of one run. Results go to the output, and everything else to the error.</summary>
internal sealed class Terminal(Stream input, Stream output, TextWriter error)
{
    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public Stream Input { get; } = input;

    /// <summary>Standard output as bytes. A command writes either here or to <see cref="Out"/>.</summary>
    public Stream Output { get; } = output;

    /// <summary>Standard output as UTF-8 text. It is flushed when the command returns.</summary>
    public TextWriter Out { get; } = new StreamWriter(output, Utf8, leaveOpen: true);

    public TextWriter Error { get; } = error;

    public bool InputIsScreen { get; init; }

    public bool OutputIsScreen { get; init; }

    /// <summary>True when another program reads the output, and may be using the screen.</summary>
    public bool OutputIsPipe { get; init; }

    public bool ErrorIsScreen { get; init; }

    /// <summary>True when both streams end in one place: a screen, or one pipe or file.</summary>
    public bool OutputIsWithErrors
    {
        get => field || (OutputIsScreen && ErrorIsScreen);
        init;
    }

    /// <summary>Cancelled by Ctrl-C.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Writes a file whole or not at all.</summary>
    public void WriteFile(string path, Action<Stream> write) => OutputFile.Write(path, write, Cancellation);

    public static Terminal OfProcess(CancellationToken cancellation)
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = Utf8;
        }

        var output = OpenOutput();
        var error = new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true };
        return new(Console.OpenStandardInput(), output, error)
        {
            InputIsScreen = !Console.IsInputRedirected,
            OutputIsScreen = !Console.IsOutputRedirected,
            OutputIsPipe = output is FileStream,
            ErrorIsScreen = !Console.IsErrorRedirected,
            OutputIsWithErrors = OperatingSystem.IsLinux() && TargetOf(1) is { } target && target == TargetOf(2),
            Cancellation = cancellation,
        };
    }

    private static string? TargetOf(int descriptor) => new FileInfo($"/dev/fd/{descriptor}").LinkTarget;

    // The console's stream hides a closed pipe, so `| head` would wait for the whole file. A file stream reports it,
    // but keeps its own position, which is wrong for a file that the shell shares between commands.
    private static Stream OpenOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            var pipe = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!pipe.CanSeek)
            {
                return pipe;
            }
        }

        return Console.OpenStandardOutput();
    }
}
