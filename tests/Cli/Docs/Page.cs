using System.Text.RegularExpressions;

namespace GasStandards.Tests.Cli;

/// <summary>A fenced block of a page.</summary>
/// <param name="Place">The page and the line, for messages.</param>
/// <param name="Language">The word after the fence.</param>
/// <param name="Lines">Its lines.</param>
internal sealed partial record Block(string Place, string Language, string[] Lines)
{
    /// <summary>The file that a first line such as <c># my.yaml</c> or <c>// src/My.cs</c> names.</summary>
    public string? FileName =>
        Lines is [var first, ..] && NamingComment().Match(first) is { Success: true } match
            ? match.Groups[1].Value
            : null;

    /// <summary>True when it shows a part of a committed file.</summary>
    public bool IsExcerpt => FileName?.Contains('/') == true;

    public string Text => string.Join("\n", Lines) + "\n";

    [GeneratedRegex(@"^(?:#|//|<!--) ([\w./-]+\.(?:yaml|cs|csproj))(?: -->)?$")]
    private static partial Regex NamingComment();
}

/// <summary>The Markdown files of the repository.</summary>
internal static partial class Page
{
    private static readonly string[] Built = ["bin", "obj", "artifacts", "BenchmarkDotNet.Artifacts", "TestResults"];

    public static TheoryData<string> All =>
        [
            .. Under(Repository.Root)
                .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];

    public static string Text(string page) => File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");

    public static IEnumerable<Block> Blocks(string page)
    {
        string text = Text(page);
        Block BlockOf(Match fence)
        {
            int line = text.AsSpan(0, fence.Index).Count('\n') + 1;
            int indent = fence.Groups["indent"].Length;
            string[] lines = fence.Groups["body"].Value.TrimEnd('\n').Split('\n');
            var unindented = lines.Select(each => each[Math.Min(each.Length, indent)..]);
            return new Block($"{page}({line})", fence.Groups["language"].Value, [.. unindented]);
        }

        return Fence().Matches(text).Select(BlockOf);
    }

    public static string Prose(string page) => Fence().Replace(Text(page), "");

    /// <summary>
    /// The first shown line that no output has, in order; null when all are there. Spacing does not count, and
    /// <c>...</c> stands for lines, or for a part of one.
    /// </summary>
    public static string? FirstMissing(IEnumerable<string> shown, params string[] outputs)
    {
        var rests = outputs.Select(output => output.Split('\n').Select(Squeezed).ToList()).ToList();
        foreach (string line in shown.Select(Squeezed).Where(line => line is not ("" or "...")))
        {
            var parts = line.Split("...").Select(part => Regex.Escape(part.Trim()));
            var pattern = new Regex($"^{string.Join(".*", parts)}$");
            if (rests.Find(lines => lines.Exists(pattern.IsMatch)) is not { } rest)
            {
                return line;
            }

            rest.RemoveRange(0, rest.FindIndex(pattern.IsMatch) + 1);
        }

        return null;
    }

    private static string Squeezed(string line) =>
        string.Join(
            ' ',
            line.Replace('\\', '/').Split([' ', '\t', '\r', '\uFEFF'], StringSplitOptions.RemoveEmptyEntries)
        );

    private static IEnumerable<string> Under(string folder)
    {
        static bool IsSource(string name) => !name.StartsWith('.') && !Built.Contains(name);
        var inner = Directory.GetDirectories(folder).Where(path => IsSource(Path.GetFileName(path)));
        return Directory.GetFiles(folder, "*.md").Concat(inner.SelectMany(Under));
    }

    [GeneratedRegex(
        @"^(?<indent> *)```(?<language>\w*)\n(?<body>.*?)^ *```$",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex Fence();
}
