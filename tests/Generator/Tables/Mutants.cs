using System.Text.RegularExpressions;
using FsCheck;
using FsCheck.Fluent;
using GasStandards.Model.Tables;

namespace GasStandards.Tests.Generator;

/// <summary>One edit of a table's text.</summary>
internal sealed record Edit(int Start, int Length, string Replacement);

/// <summary>A table after some edits. A failing property prints them.</summary>
internal sealed record Mutant(TableSource Original, IReadOnlyList<Edit> Edits)
{
    public TableSource Source =>
        Original with
        {
            Text = Edits
                .OrderByDescending(edit => edit.Start)
                .Aggregate(Original.Text, (text, edit) =>
                    text[..edit.Start] + edit.Replacement + text[Math.Min(text.Length, edit.Start + edit.Length)..]
                ),
        };

    public override string ToString() =>
        Original.Path
        + string.Concat(
            Edits.Select(edit =>
                $"\n  line {Original.Text.AsSpan(0, edit.Start).Count('\n') + 1}: '{Original.Text.Substring(edit.Start, edit.Length)}' to '{edit.Replacement}'"
            )
        );
}

/// <summary>Generators of damaged tables.</summary>
internal static partial class Mutants
{
    private static readonly string[] Numbers =
    [
        "0",
        "1",
        "-1",
        "2",
        "0.5",
        "-0.0",
        "-3",
        "64",
        "65",
        "1e308",
        "-1e308",
        "5e-324",
        "1.",
        "+.5E+1",
        "007",
        "0e999",
    ];

    private static readonly string[] Fragments =
    [
        "",
        "~",
        "[]",
        "{}",
        "[[1]]",
        "{a: 1}",
        "[",
        "]",
        "{",
        "}",
        ":",
        ": ",
        ",",
        "- ",
        "? ",
        "#",
        "\"",
        "'",
        "\\",
        "\t",
        "\n",
        "\n  ",
        "\r",
        "\n---\n",
        "|",
        ">",
        "%",
        "@",
        "&a ",
        "*a",
        "!!x ",
        "<<: ",
        "\"\\U99999999\"",
        "\"\\ud800\"",
        "\0",
        "\u0001",
        "\u0085",
        "\u2028",
        "\uFEFF",
        "\ud800",
        "\u2212",
        "\u0435",
        ".nan",
        "true",
        "null",
        "methane",
        "pressure",
        "hexanes_plus",
        "z",
        "min",
        "rows",
        "25C/0C",
        "-999C/0C/0kPa",
        .. Numbers,
    ];

    /// <summary>Up to three words, lines or characters of any built-in table, replaced, lost or repeated.</summary>
    public static Gen<Mutant> Damaged { get; } =
        from original in Gen.Elements(BuiltInTables.Ids.Select(Samples.BuiltIn))
        from count in Gen.Elements(1, 1, 2, 3)
        from edits in Gen.OneOf(
                Replace(original, Word(), Gen.Elements(Fragments)),
                Replace(original, Word(), Piece(original, Word())),
                OfLine(original),
                OfCharacter(original)
            )
            .ListOf(count)
        select new Mutant(original, edits);

    /// <summary>An amendment that waives its examples and restates its base's numbers, many as values that make terms vanish or overflow.</summary>
    public static Gen<Mutant> Renumbered { get; } =
        from original in Gen.Elements(new[] { Samples.Sgerg, Samples.Gerg, Samples.Vnic, Samples.Lng }.Select(Restated))
        from count in Gen.Elements(3, 30, 300, 3000)
        from choices in Gen.Elements<string[]>(Numbers, ["0"], ["0", "1"])
        from edits in Replace(original, Number(), Gen.Elements(choices)).ListOf(count)
        select new Mutant(original, [.. edits.DistinctBy(edit => edit.Start)]);

    /// <summary>Pieces of YAML in any order.</summary>
    public static Gen<string> Scrambled { get; } =
        from count in Gen.Choose(1, 12)
        from parts in Gen.Elements([.. Fragments.Except(Numbers), "extends: ", "a: ", "a", " "]).ListOf(count)
        select "format: 1\nextends: " + string.Concat(parts);

    /// <summary>Text that would end a comment, a string or a line, or be read as XML.</summary>
    public static Gen<string> Text { get; } =
        Gen.Elements(
                "\"",
                "\\",
                "\\u0022",
                "\n",
                "\r",
                "\u0085",
                "\u2028",
                "\u2029",
                "\0",
                "\u202E",
                "\uFFFE",
                "*/",
                "/*",
                "//",
                "///",
                "\n#error x\n",
                "<",
                "&",
                "]]>",
                "</summary>",
                "{0}",
                "{",
                "$",
                "@",
                "\"); class X { //",
                "Б",
                "气",
                "\U0001F600",
                " "
            )
            .ListOf(6)
            .Select(parts => "x" + string.Concat(parts));

    /// <summary>Checks a property on a fixed sequence of values. GASSTD_FUZZ=N tries N times as many.</summary>
    public static void Check<T>(Gen<T> values, int count, Action<T> property) =>
        Prop.ForAll(values.ToArbitrary(), property)
            .Check(
                Config
                    .QuickThrowOnFailure.WithReplay(2026, 5)
                    .WithQuietOnSuccess(true)
                    .WithMaxTest(
                        count
                            * (
                                int.TryParse(Environment.GetEnvironmentVariable("GASSTD_FUZZ"), out int times)
                                    ? times
                                    : 1
                            )
                    )
            );

    private static TableSource Restated(string id)
    {
        string text = Samples.BuiltIn(id).Text;
        return Samples.Amendment(
            id,
            "waive: a test"
                + text[
                    text.IndexOf("\ncoefficients:", StringComparison.Ordinal)..text.IndexOf(
                        "\nlimits:",
                        StringComparison.Ordinal
                    )
                ]
        ) with
        {
            Path = id + "-restated.yaml",
        };
    }

    private static Gen<string> Piece(TableSource table, Regex pieces) =>
        Gen.Elements(pieces.Matches(table.Text).Select(match => match.Value).ToArray());

    private static Gen<Edit> Replace(TableSource table, Regex pieces, Gen<string> replacements) =>
        from piece in Gen.Elements<Match>(pieces.Matches(table.Text))
        from replacement in replacements
        select new Edit(piece.Index, piece.Length, replacement);

    private static Gen<Edit> OfLine(TableSource table) =>
        from line in Gen.Elements<Match>(Line().Matches(table.Text))
        from replacement in Gen.OneOf(
            Gen.Elements("", line.Value + line.Value, " " + line.Value, line.Value.TrimStart(' ')),
            Piece(table, Line())
        )
        select new Edit(line.Index, line.Length, replacement);

    private static Gen<Edit> OfCharacter(TableSource table) =>
        from start in Gen.Choose(0, table.Text.Length - 1)
        from length in Gen.Choose(0, 1)
        from replacement in Gen.Elements(Fragments)
        select new Edit(start, length, replacement);

    [GeneratedRegex(@"\[[^\[\]\n]*\](?=\n)|[\w.+/-]+|\{[^{}\n]*\}(?=[,}])")]
    private static partial Regex Word();

    [GeneratedRegex(@".*\n")]
    private static partial Regex Line();

    [GeneratedRegex(@"(?<=[\[,:] *)(?<!(count|format|clause|unit):.*)-?[0-9][0-9.e-]*(?=[\]},\n]| +#)")]
    private static partial Regex Number();
}
