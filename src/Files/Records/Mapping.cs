using System.Globalization;
using GasStandards.Files.Grids;

namespace GasStandards.Files.Records;

/// <summary>One <c>--column HEADER=NAME</c>.</summary>
/// <param name="Column">The column's header, letter or number.</param>
/// <param name="Target">What it holds, written as a header.</param>
/// <param name="Meaning">The same understood, or null for <c>ignore</c>.</param>
internal sealed record Mapping(string Column, string Target, Meaning? Meaning)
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
        bool ignores = target.Equals("ignore", StringComparison.OrdinalIgnoreCase);
        var meaning = ignores ? null : Meaning.Require(target, $"--column \"{text}\"");
        return new Mapping(text[..sign].Trim(), target, meaning);
    }

    /// <summary>The columns that an option means: by exact header, or a like one, or by letter or number.</summary>
    public static List<int> Find(string wanted, string[] headers, string option)
    {
        var all = Enumerable.Range(0, headers.Length).ToList();
        var named = all.FindAll(column => headers[column].Trim() == wanted);
        named = named.Count > 0 ? named : all.FindAll(column => IsLike(wanted, headers[column]));
        int position = PositionOf(wanted);
        bool isPosition = position >= 0 && position < headers.Length;
        if (named.Count == 0)
        {
            return isPosition
                ? [position]
                : throw new FileException(
                    $"{option}: there is no column '{wanted}'. The headers are {Quoting.List(headers)}."
                );
        }

        if (isPosition && !named.Contains(position) && wanted.All(char.IsAsciiLetterUpper))
        {
            throw new FileException(
                $"{option}: '{wanted}' is the letter of column {position + 1} and the header of column {named[0] + 1}. "
                    + "Give the number instead."
            );
        }

        return named;
    }

    /// <summary>Whether a header is this one, with or without its unit.</summary>
    public bool Names(string header) => IsLike(Column, header);

    private static bool IsLike(string wanted, string header)
    {
        string key = Words.Key(wanted);
        var words = Words.Split(header);
        return key.Length > 0 && (key == Words.Join(words) || key == Words.Join(words.Where(word => !word.IsAside)));
    }

    private static int PositionOf(string wanted)
    {
        if (int.TryParse(wanted, CultureInfo.InvariantCulture, out int number))
        {
            return number - 1;
        }

        return wanted.All(char.IsAsciiLetter) ? Grid.ColumnOf(wanted) : -1;
    }
}
