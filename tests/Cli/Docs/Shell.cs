using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GasStandards.Cli;

namespace GasStandards.Tests.Cli;

/// <summary>
/// As much of a shell as the docs use, so that their commands run on any system: gasstd, cat, head, echo $?, | and
/// &gt;.
/// </summary>
internal sealed partial class Shell
{
    private int _lastExitCode;

    /// <summary>Runs a command line in the current folder.</summary>
    /// <param name="line">What follows the prompt.</param>
    /// <param name="onScreen">Whether its last command writes to a terminal.</param>
    public ToolResult Run(string line, bool onScreen)
    {
        List<List<string>> commands =
        [
            [],
        ];
        foreach (string word in Word().Matches(line).Select(match => match.Value).TakeWhile(word => word[0] != '#'))
        {
            if (word is "|" or ">")
            {
                commands.Add(word == ">" ? [word] : []);
            }
            else
            {
                commands[^1].AddRange(Expanded(word));
            }
        }

        var result = new ToolResult(0, [], "");
        foreach (var command in commands)
        {
            var next = Run(command, result, onScreen && command == commands[^1]);
            result = next with
            {
                Error = result.Error + next.Error,
                ExitCode = Math.Max(result.ExitCode, next.ExitCode),
            };
        }

        _lastExitCode = result.ExitCode;
        return result;
    }

    private static IEnumerable<string> Expanded(string word) =>
        word.Contains('*') && !Quoted().IsMatch(word)
            ? Directory
                .GetFiles(Path.GetDirectoryName(word) is { Length: > 0 } folder ? folder : ".", Path.GetFileName(word))
                .Order(StringComparer.Ordinal)
            : [Quoted().Replace(word, match => match.Value[1..^1])];

    private static ToolResult Text(string text) => new(0, Encoding.UTF8.GetBytes(text), "");

    private static ToolResult Head(string text, string count) =>
        Text(
            string.Concat(
                text.Split('\n').Take(int.Parse(count, CultureInfo.InvariantCulture)).Select(line => line + "\n")
            )
        );

    private static ToolResult Redirect(byte[] bytes, string path)
    {
        File.WriteAllBytes(path, bytes);
        return Text("");
    }

    private static ToolResult Gasstd(List<string> arguments, byte[] input, bool onScreen)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        int code = App.Run(
            arguments,
            new Terminal(new MemoryStream(input), output, error)
            {
                InputIsScreen = input.Length == 0,
                OutputIsScreen = onScreen,
            }
        );
        return new ToolResult(code, output.ToArray(), error.ToString());
    }

    [GeneratedRegex("""(?:[^\s'"]|'[^']*'|"[^"]*")+""")]
    private static partial Regex Word();

    [GeneratedRegex("'[^']*'|\"[^\"]*\"")]
    private static partial Regex Quoted();

    private ToolResult Run(List<string> command, ToolResult input, bool onScreen) =>
        command switch
        {
            ["gasstd", .. var arguments] => Gasstd(arguments, input.Bytes, onScreen),
            ["dotnet", "run", .. var rest] when rest.Contains("src/Cli") && rest.Contains("--") => Gasstd(
                rest[(rest.IndexOf("--") + 1)..],
                input.Bytes,
                onScreen
            ),
            ["cat", var path] => new ToolResult(0, File.ReadAllBytes(path), ""),
            ["head", "-n", var count] => Head(input.Output, count),
            ["head", "-n", var count, var path] => Head(File.ReadAllText(path), count),
            ["head", ['-', .. var count]] => Head(input.Output, count),
            ["head", ['-', .. var count], var path] => Head(File.ReadAllText(path), count),
            ["echo", "$?"] => Text(_lastExitCode.ToString(CultureInfo.InvariantCulture)),
            [">", var path] => Redirect(input.Bytes, path),
            _ => throw new NotSupportedException(
                $"The docs' tests cannot run '{string.Join(' ', command)}'. Put it in a ```sh block."
            ),
        };
}
