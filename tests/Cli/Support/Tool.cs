using System.Text;
using System.Text.Json;
using GasStandards.Cli;

namespace GasStandards.Tests.Cli;

/// <summary>What one run of the tool left behind.</summary>
internal sealed record ToolResult(int ExitCode, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public JsonElement Json => JsonDocument.Parse(Bytes).RootElement;
}

/// <summary>Runs gasstd inside the test's process.</summary>
internal static class Tool
{
    public static ToolResult Run(params string[] arguments) => Pipe([], arguments);

    /// <summary>Runs a call whose arguments have no spaces in them, on some standard input.</summary>
    public static ToolResult Call(string call, string input = "") => Pipe(input, call.Split(' '));

    public static ToolResult Pipe(string input, params string[] arguments) =>
        Pipe(Encoding.UTF8.GetBytes(input), arguments);

    public static ToolResult Pipe(byte[] input, params string[] arguments) => Run(input, onScreen: false, arguments);

    /// <summary>Runs it as if a person sat at a terminal.</summary>
    public static ToolResult OnScreen(params string[] arguments) => Run([], onScreen: true, arguments);

    private static ToolResult Run(byte[] input, bool onScreen, string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        int code = App.Run(
            arguments,
            new Terminal(new Unseekable(input), output, error)
            {
                InputIsScreen = onScreen,
                OutputIsScreen = onScreen,
                ErrorIsScreen = onScreen,
            }
        );
        return new ToolResult(code, output.ToArray(), error.ToString());
    }

    private sealed class Unseekable(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;
    }
}

/// <summary>A folder for one test's files, removed afterwards.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("gasstd-").FullName;

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
