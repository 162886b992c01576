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
            Text = Edits.OrderByDescending(edit => edit.Start).Aggregate(Original.Text, Apply),
        };

    public override string ToString() => Original.Path + string.Concat(Edits.Select(Describe));

    private static string Apply(string text, Edit edit)
    {
        int end = Math.Min(text.Length, edit.Start + edit.Length);
        return text[..edit.Start] + edit.Replacement + text[end..];
    }

    private string Describe(Edit edit)
    {
        int line = Original.Text.AsSpan(0, edit.Start).Count('\n') + 1;
        return $"\n  line {line}: '{Original.Text.Substring(edit.Start, edit.Length)}' to '{edit.Replacement}'";
    }
}

/// <summary>Generators of damaged tables.</summary>
internal static partial class Mutants
{
    private static readonly string[] Numbers =
        "0 1 -1 2 0.5 -0.0 -3 64 65 1e308 -1e308 5e-324 1. +.5E+1 007 0e999".Split(' ');

    private static readonly string[] Fragments =
    [
        .. new[] { "", "~", "[]", "{}", "[[1]]", "{a: 1}", "[", "]", "{", "}", ":", ": ", ",", "- ", "? ", "#" },
        .. new[] { "\"", "'", "\\", "\t", "\n", "\n  ", "\r", "\n---\n", "|", ">", "%", "@" },
        .. new[] { "&a ", "*a", "!!x ", "<<: ", "\"\\U99999999\"", "\"\\ud800\"" },
        .. new[] { "\0", "\u0001", "\u0085", "\u2028", "\uFEFF", "\ud800", "\u2212", "\u0435" },
        .. ".nan true null methane pressure hexanes_plus z min rows 25C/0C -999C/0C/0kPa".Split(' '),
        .. Numbers,
    ];

    private static readonly string[] BreakingText =
    [
        .. new[] { "\"", "\\", "\\u0022", "\n", "\r", "\u0085", "\u2028", "\u2029", "\0", "\u202E", "\uFFFE" },
        .. new[] { "*/", "/*", "//", "///", "\n#error x\n", "<", "&", "]]>", "</summary>", "{0}", "{", "$", "@" },
        .. new[] { "\"); class X { //", "Б", "气", "\U0001F600", " " },
    ];

    public static Gen<Mutant> Damaged { get; } = Damage(Samples.SmallIds);

    public static Gen<Mutant> DamagedLarge { get; } = Damage(Samples.LargeIds);

    /// <summary>
    /// An amendment that waives its examples and restates its base's numbers, many as values that make terms vanish or
    /// overflow.
    /// </summary>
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
        Gen.Elements(BreakingText).ListOf(6).Select(parts => "x" + string.Concat(parts));

    /// <summary>Checks a property on a fixed sequence of values. GASSTD_FUZZ=N tries N times as many.</summary>
    public static void Check<T>(Gen<T> values, int count, Action<T> property)
    {
        bool isFuzzing = int.TryParse(Environment.GetEnvironmentVariable("GASSTD_FUZZ"), out int times);
        var seeded = Config.QuickThrowOnFailure.WithReplay(2026, 5).WithQuietOnSuccess(true);
        Prop.ForAll(values.ToArbitrary(), property).Check(seeded.WithMaxTest(isFuzzing ? count * times : count));
    }

    /// <summary>Up to three words, lines or characters of one of these tables, replaced, lost or repeated.</summary>
    private static Gen<Mutant> Damage(string[] ids) => Gen.OneOf(ids.Select(Samples.BuiltIn).Select(Damage).ToArray());

    private static Gen<Mutant> Damage(TableSource table)
    {
        var edit = Gen.OneOf(
            Replace(table, Word(), Gen.Elements(Fragments)),
            Replace(table, Word(), Piece(table, Word())),
            OfLine(table),
            OfCharacter(table)
        );
        return Gen.Elements(1, 1, 2, 3)
            .SelectMany(count => edit.ListOf(count))
            .Select(edits => new Mutant(table, edits));
    }

    private static TableSource Restated(string id)
    {
        string text = Samples.BuiltIn(id).Text;
        int start = text.IndexOf("\ncoefficients:", StringComparison.Ordinal);
        int end = text.IndexOf("\nlimits:", StringComparison.Ordinal);
        return Samples.Amendment(id, "waive: a test" + text[start..end]).At(id + "-restated.yaml");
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
