using System.Collections.Immutable;
using System.Text;
using System.Text.RegularExpressions;
using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GasStandards.Generator;

/// <summary>Finds the tables among a project's files, and the files that each builds on.</summary>
internal static class TableFile
{
    private const string Blanks = @"[ \t]{0,8}";
    private const string KeyStart = $@"(^|[\r\n{{,\uFEFF]){Blanks}[""']?";
    private const string KeyEnd = $@"[""']?{Blanks}:";

    private static readonly char[] Separators = ['/', '\\'];

    // A project may have other YAML among its additional files. A damaged table still has one of these keys.
    private static readonly Regex TableKey = new(
        $"{KeyStart}(format{KeyEnd}{Blanks}[0-9]|(extends|equation|coefficients){KeyEnd})",
        RegexOptions.CultureInvariant
    );

    public static bool HasTableExtension(string path) =>
        path.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".yml", StringComparison.OrdinalIgnoreCase);

    public static ParsedFile Of(string path, SourceText? content) => new(new TableSource(path, Decoded(content)));

    /// <summary>
    /// An empty file counts, and so does UTF-16 that was taken for UTF-8, so that both get their fault.
    /// </summary>
    public static bool IsTable(ParsedFile file) =>
        string.IsNullOrWhiteSpace(file.Source.Text) || TableKey.IsMatch(file.Source.Text.Replace("\0", ""));

    /// <summary>The id that other tables extend a file by: its name without the extension.</summary>
    public static string IdOf(ParsedFile file)
    {
        string name = file.Path.Split(Separators).Last();
        return name.Remove(name.LastIndexOf('.'));
    }

    /// <summary>A file and the project's files that it builds on: all that its output depends on.</summary>
    public static Sequence<ParsedFile> WithBases(ParsedFile file, ImmutableArray<ParsedFile> all)
    {
        List<ParsedFile> chain = [];
        for (var link = file; link is not null && !chain.Contains(link); link = BaseOf(link, all))
        {
            chain.Add(link);
        }

        return new(chain);
    }

    private static string Decoded(SourceText? content)
    {
        string text = content?.ToString() ?? "";
        if (content?.Encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding)
        {
            return text;
        }

        // The compiler guesses a code page for bytes that are not UTF-8, and a guess would garble a clause in silence.
        const char LastAscii = '\u007F';
        const char Unreadable = '\uFFFD';
        return new string([.. text.Select(letter => letter <= LastAscii ? letter : Unreadable)]);
    }

    // Of two files with the base's name, the one in the same folder wins.
    private static ParsedFile? BaseOf(ParsedFile file, ImmutableArray<ParsedFile> all)
    {
        string? extends = file.Root?.Text("extends");
        var named = all.Where(other => IdOf(other) == extends).ToList();
        return named.Find(other => FolderOf(other) == FolderOf(file)) ?? named.FirstOrDefault();
    }

    private static string FolderOf(ParsedFile file) => file.Path.Substring(0, file.Path.LastIndexOfAny(Separators) + 1);
}
