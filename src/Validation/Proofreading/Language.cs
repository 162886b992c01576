using System.Text.RegularExpressions;

namespace GasStandards.Validation.Proofreading;

/// <summary>As much of a language as proofreading needs: where its code is, and how it divides.</summary>
/// <param name="Extensions">Those of its files, with spaces between.</param>
/// <param name="Comments">A pattern for its comments.</param>
/// <param name="Strings">A pattern for its strings.</param>
internal sealed record Language(string Extensions, string Comments, string Strings)
{
    private const string Slashes = @"//.*|/\*(?s:.*?)(?:\*/|\z)";
    private const string Stars = @"\(\*(?s:.*?)(?:\*\)|\z)";
    private const string DoubleQuoted = @"""(?:[^""\\\n]|\\.)*""";
    private const string SingleQuoted = @"'[^'\n]*'";
    private const string Quoted = DoubleQuoted + "|" + SingleQuoted;
    private const string LongQuoted = "\"\"\"(?s:.*?)(?:\"\"\"|\\z)|'''(?s:.*?)(?:'''|\\z)";

    // A comment line, or the label and the continuation mark in the first six columns.
    private const string FixedForm = @"^[cC*].*|^ {5}[^ \n]|^[ 0-9]{5} ";

    private static readonly Language[] Known =
    [
        new("c h cc cpp cxx hpp hxx ino cs java kt go rs", Slashes, DoubleQuoted) { Truncates = true },
        new("js mjs ts tsx jsx php dart", Slashes, Quoted),
        new("f90 f95 f03 f08", "!.*", Quoted) { Truncates = true, HasRepeatCounts = true },
        new("f for ftn f77", "!.*|" + FixedForm, Quoted) { Truncates = true, HasRepeatCounts = true },
        new("m", @"^\s*%\{(?s:.*?)(?:%\}|\z)|%.*", DoubleQuoted),
        new("py pyx r jl rb yaml yml toml", "#.*", LongQuoted + "|" + Quoted),
        new("vb bas cls frm vba vbs", @"'.*|\b(?i:rem) .*", DoubleQuoted),
        new("pas pp dpr", @"//.*|\{[^}]*\}?|" + Stars, SingleQuoted),
        new("st scl tcpou", Slashes + "|" + Stars, SingleQuoted) { Truncates = true },
        new("sql", @"--.*|/\*(?s:.*?)(?:\*/|\z)", SingleQuoted) { Truncates = true },
    ];

    /// <summary>Whether it drops the remainder when it divides one whole number by another.</summary>
    public bool Truncates { get; private init; }

    /// <summary>Whether a list may say 3*0 for three zeros.</summary>
    public bool HasRepeatCounts { get; private init; }

    private Regex NotCode => field ??= new Regex($"(?<string>{Strings})|{Comments}", RegexOptions.Multiline);

    /// <summary>Null for CSV and any other text, all of which is read.</summary>
    public static Language? Of(string fileName)
    {
        string extension = Path.GetExtension(fileName).TrimStart('.').ToLowerInvariant();
        return Array.Find(Known, language => language.Extensions.Split(' ').Contains(extension));
    }

    /// <summary>Spaces in place of a text, which keep all that follows on its line and column.</summary>
    public static string Blank(Match match) => string.Concat(match.Value.Select(c => c == '\n' ? c : ' '));

    /// <summary>The text with comments and strings blanked. A string that is mostly digits may be kept.</summary>
    public string Code(string text, bool keepsData) => NotCode.Replace(text, match =>
        {
            bool isData =
                match.Groups["string"].Success && match.Value.Count(char.IsDigit) > match.Value.Count(char.IsLetter);
            return keepsData && isData ? match.Value : Blank(match);
        });
}
