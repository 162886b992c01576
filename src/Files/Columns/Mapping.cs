using System.Globalization;

namespace GasStandards.Files;

/// <summary>One <c>--column HEADER=NAME</c>.</summary>
/// <param name="Column">The column's header, letter or number.</param>
/// <param name="Target">What it holds, written as a header.</param>
/// <param name="Heading">The same understood, or null for <c>ignore</c>.</param>
internal sealed record Mapping(string Column, string Target, Heading? Heading)
{
    public static Mapping Parse(string text)
    {
        int sign = text.LastIndexOf('=');
        if (sign < 1)
        {
            throw new FileException(
                $"--column takes HEADER=NAME, as in --column \"Inlet=pressure [bar]\", not '{text}'."
            );
        }

        string target = text[(sign + 1)..].Trim();
        return new Mapping(
            text[..sign].Trim(),
            target,
            target.Equals("ignore", StringComparison.OrdinalIgnoreCase)
                ? null
                : Heading.Require(target, $"--column \"{text}\"")
        );
    }

    /// <summary>Whether a header is this one, with or without its unit.</summary>
    public bool Names(string header) =>
        Words.Key(Column) is { Length: > 0 } key
        && (
            key == Words.Key(header)
            || key == string.Concat(Words.Split(header).Where(word => !word.IsAside).Select(word => word.Text))
        );

    /// <summary>The columns that it means: by the exact header, else by a like one, else by letter or number.</summary>
    public List<int> Find(string[] headers)
    {
        var all = Enumerable.Range(0, headers.Length).ToList();
        var named = all.FindAll(column => headers[column].Trim() == Column) is { Count: > 0 } exact
            ? exact
            : all.FindAll(column => Names(headers[column]));
        int position =
            int.TryParse(Column, CultureInfo.InvariantCulture, out int number) ? number - 1
            : Column.All(char.IsAsciiLetter) ? Sheet.ColumnOf(Column)
            : -1;
        bool isPosition = position >= 0 && position < headers.Length;
        if (isPosition && named.Count > 0 && !named.Contains(position) && Column.All(char.IsAsciiLetterUpper))
        {
            throw new FileException(
                $"--column: '{Column}' is the letter of column {position + 1} and the header of column {named[0] + 1}. Give the number instead."
            );
        }

        return named.Count > 0 ? named
            : isPosition ? [position]
            : throw new FileException(
                $"--column: there is no column '{Column}'. The headers are {Quoting.List(headers)}."
            );
    }
}
