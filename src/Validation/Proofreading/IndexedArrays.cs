using System.Globalization;
using System.Text.RegularExpressions;
using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Proofreading;

/// <summary>
/// Gathers assignments such as <c>e[1][2] = 0.97164</c> into their arrays, so that they read as if they had been
/// written as lists: in the order of their indices, with a blank for each element that is not assigned.
/// </summary>
internal static partial class IndexedArrays
{
    // An array's size is not known, and its last elements may be blank. No column has more zeros at its end.
    private const int BlanksAtEnd = 60;

    // Bounds the memory that a source of many sparse arrays can take.
    private const int MostBlanks = 200_000;

    private static readonly Figures Zero = Figures.Of("0");

    /// <summary>The numbers of a source, with each array in the place of its first element.</summary>
    public static List<Literal> Gather(string code, List<Literal> literals)
    {
        var arrayOf = ArraysByLiteral(code, literals);
        List<Literal> gathered = new(literals.Count);
        HashSet<Elements> written = [];
        foreach (var literal in literals)
        {
            bool hasRoom = gathered.Count < literals.Count + MostBlanks;
            if (!arrayOf.TryGetValue(literal.Start, out var array) || array.Count == 1)
            {
                gathered.Add(literal);
            }
            else if (written.Add(array))
            {
                gathered.AddRange(hasRoom ? InOrder(array, literal) : array.Values);
            }
        }

        return gathered;
    }

    private static Dictionary<int, Elements> ArraysByLiteral(string code, List<Literal> literals)
    {
        Dictionary<int, Match> assignmentByEnd = [];
        foreach (Match assignment in Assignment().Matches(code))
        {
            assignmentByEnd[assignment.Index + assignment.Length] = assignment;
        }

        Dictionary<string, Elements> byName = [];
        Dictionary<int, Elements> byLiteral = [];
        foreach (var literal in literals)
        {
            if (!assignmentByEnd.Remove(literal.Start + literal.Length, out var assignment))
            {
                continue;
            }

            string name = assignment.Groups["array"].Value;
            var place = (IndexIn(assignment.Groups["row"]), IndexIn(assignment.Groups["column"]));

            // An element that is assigned again belongs to another branch of the program, or another fluid.
            if (!byName.TryGetValue(name, out var array) || array.ContainsKey(place))
            {
                array = [];
                byName[name] = array;
            }

            array[place] = literal;
            byLiteral[literal.Start] = array;
        }

        return byLiteral;
    }

    private static int IndexIn(Group index) => index.Success ? int.Parse(index.Value, CultureInfo.InvariantCulture) : 0;

    private static IEnumerable<Literal> InOrder(Elements array, Literal first)
    {
        int firstRow = array.Keys.Min(place => place.Row);
        int lastRow = array.Keys.Max(place => place.Row);
        int firstColumn = Math.Min(1, array.Keys.Min(place => place.Column));
        int lastColumn = array.Keys.Max(place => place.Column);
        var blank = new Literal(first.Start, 0, Zero, WrittenSign.Unclear);
        for (int row = firstRow; row <= lastRow; row++)
        {
            int end = row == lastRow ? lastColumn + BlanksAtEnd : lastColumn;
            for (int column = firstColumn; column <= end; column++)
            {
                var element = array.GetValueOrDefault((row, column), blank);
                blank = blank with { Start = element.Start };
                yield return element with
                {
                    Gap = column == firstColumn ? Gap.ListEnd : Gap.None,
                    IsItem = true,
                };
            }
        }

        yield return blank with
        {
            Gap = Gap.ArrayEnd,
        };
    }

    // Indices before the last two, and any that are no numbers, count as part of the name.
    [GeneratedRegex(
        """
            (?<![\w.]) (?<array> (?>[\w.]+) [\[(] (?: [ ]* \w+ [ ]* (?: , | \]\[ ) ){0,3}? ) [ ]*
            (?: (?<row> [0-9]{1,2}) [ ]* (?: , | \]\[ ) [ ]* )? (?<column> [0-9]{1,3}) [ ]* [\])]
            [ ]* :?= [ ]* [-+]? [ ]* (?> [0-9.] (?: [eEdD][-+] | [\w.\#!] )* ) (?= [ \t]* (?: [;:,}\n] | \z ) )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Assignment();

    private sealed class Elements : Dictionary<(int Row, int Column), Literal>;
}
