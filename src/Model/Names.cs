namespace GasStandards.Model;

/// <summary>Turns the names of tables into those of C#. Only ASCII letters and digits get through.</summary>
internal static class Names
{
    public static string Pascal(string name) =>
        string.Concat(
            new string([.. name.Select(letter => letter < 128 && char.IsLetterOrDigit(letter) ? letter : ' ')])
                .Split([' '], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1))
        );

    public static string Camel(string name) =>
        Pascal(name) is { Length: > 0 } pascal ? char.ToLowerInvariant(pascal[0]) + pascal.Substring(1) : "";
}
