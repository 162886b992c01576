using System.Collections.Immutable;
using System.Text;
using System.Text.RegularExpressions;
using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GasStandards.Generator;

/// <summary>A YAML file of the project, with the name of the table that it extends.</summary>
internal sealed record TableFile(TableSource Source, string? Extends, bool IsTable)
{
    private static readonly char[] Separators = ['/', '\\'];

    // A project may have other YAML among its additional files. A damaged table still has one of these keys.
    private static readonly Regex TableKey = new(
        @"(^|[\r\n{,\uFEFF])[ \t]{0,8}[""']?(format[""']?[ \t]{0,8}:[ \t]{0,8}[0-9]|(extends|equation|coefficients)[""']?[ \t]{0,8}:)",
        RegexOptions.CultureInvariant
    );

    private string Folder => Source.Path.Substring(0, Source.Path.LastIndexOfAny(Separators) + 1);

    public static bool HasTableExtension(string path) =>
        path.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".yml", StringComparison.OrdinalIgnoreCase);

    public static TableFile Of(string path, SourceText? content)
    {
        var source = new TableSource(path, Decoded(content));
        bool isTable = string.IsNullOrWhiteSpace(source.Text) || TableKey.IsMatch(source.Text.Replace("\0", ""));
        return new TableFile(
            source,
            isTable && source.Text.Contains("extends") ? YamlTree.Parse(source, new Faults())?.Text("extends") : null,
            isTable
        );
    }

    /// <summary>The id that other tables extend a file by: its name without the extension.</summary>
    public static string IdOf(TableSource source) =>
        source.Path.Split(Separators).Last() is var name ? name.Remove(name.LastIndexOf('.')) : "";

    /// <summary>This file and the project's files that it builds on: all that its output depends on.</summary>
    public Sequence<TableSource> WithBases(ImmutableArray<TableFile> all)
    {
        List<TableSource> chain = [];
        for (var file = this; file is not null && !chain.Contains(file.Source); file = file.BaseAmong(all))
        {
            chain.Add(file.Source);
        }

        return new([.. chain]);
    }

    // The compiler guesses a code page for bytes that are not UTF-8, and a guess would garble a clause in silence.
    private static string Decoded(SourceText? content) =>
        content?.Encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding
            ? content?.ToString() ?? ""
            : new string([.. content.ToString().Select(letter => letter < 128 ? letter : '\uFFFD')]);

    private TableFile? BaseAmong(ImmutableArray<TableFile> all) =>
        all.Where(other => IdOf(other.Source) == Extends).OrderBy(other => other.Folder != Folder).FirstOrDefault();
}
