using System.Text.RegularExpressions;

namespace GasStandards.Model;

/// <summary>Turns the names of tables into those of C#, and back. Only ASCII letters and digits get through.</summary>
internal static class Names
{
    private static readonly Regex Word = new("[A-Za-z0-9]+", RegexOptions.CultureInvariant);
    private static readonly Regex InnerCapital = new("(?<!^)[A-Z]", RegexOptions.CultureInvariant);

    public static string Pascal(string name) =>
        string.Concat(Word.Matches(name).Cast<Match>().Select(word => Capitalised(word.Value)));

    public static string Camel(string name)
    {
        string pascal = Pascal(name);
        return pascal.Length == 0 ? "" : char.ToLowerInvariant(pascal[0]) + pascal.Substring(1);
    }

    public static string Snake(string pascal) => InnerCapital.Replace(pascal, "_$0").ToLowerInvariant();

    public static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name.Substring(1);
}
