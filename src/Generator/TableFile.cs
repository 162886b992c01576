using System.Collections.Immutable;
using System.Text.RegularExpressions;
using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Generator;

/// <summary>A YAML file of the project, with the name of the table that it extends.</summary>
internal sealed record TableFile(TableSource Source, string? Extends, bool IsTable)
{
    // A project may have other YAML among its additional files. A damaged table still has one of these keys.
    private static readonly Regex TableKey = new(@"(^|[\n{,\uFEFF])[ \t]{0,8}[""']?(format[""']?[ \t]{0,8}:[ \t]{0,8}[0-9]|(extends|equation|coefficients)[""']?[ \t]{0,8}:)", RegexOptions.CultureInvariant);

    public static bool HasTableExtension(string path) =>
        path.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".yml", StringComparison.OrdinalIgnoreCase);

    public static TableFile Of(string path, string? text)
    {
        var source = new TableSource(path, text ?? "");
        bool isTable = string.IsNullOrWhiteSpace(text) || TableKey.IsMatch(source.Text);
        return new TableFile(source, isTable ? YamlTree.Parse(source, new Faults())?.Text("extends") : null, isTable);
    }

    /// <summary>The id that other tables extend a file by: its name without the extension.</summary>
    public static string IdOf(TableSource source) => source.Path.Split('/', '\\').Last() is var name ? name.Remove(name.LastIndexOf('.')) : "";

    /// <summary>This file and the project's files that it builds on: all that its output depends on.</summary>
    public Sequence<TableSource> WithBases(ImmutableArray<TableFile> all)
    {
        List<TableSource> chain = [];
        for (var file = this; file is not null && !chain.Contains(file.Source); file = all.FirstOrDefault(other => IdOf(other.Source) == file.Extends))
        {
            chain.Add(file.Source);
        }

        return new([.. chain]);
    }
}
