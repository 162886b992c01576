using System.Globalization;
using System.Text.RegularExpressions;
using GasStandards.Model.Tables;
using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Proofreading;

/// <summary>The numbers of one source file, in order. Comments, prose and the indices of arrays are left out.</summary>
internal sealed partial class ScannedFile
{
    // Bounds the memory that repeat counts can take.
    private const int MostRepeated = 200_000;

    private readonly string _name;
    private readonly string _text;
    private readonly Language? _language;
    private int[] _scales = [];
    private bool _startsStatement;

    public ScannedFile(ProgramFile file)
    {
        _name = file.Name;
        _text = file.Text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        _language = Language.Of(file.Name);
        string code = _language is null ? AsData(_text) : _language.Code(_text, keepsData: true);

        // Copying from a PDF brings other dashes for the minus.
        code = code.Replace('−', '-').Replace('–', '-').Replace('‐', '-');
        Scan(_language is null ? code : Index().Replace(code, Language.Blank));
        Literals = _language is null ? Literals : IndexedArrays.Gather(code, Literals);
    }

    public List<Literal> Literals { get; } = [];

    private int[] LineStarts => field ??= [0, .. _text.Index().Where(c => c.Item == '\n').Select(c => c.Index + 1)];

    public string TextAt(int start, int length) => _text.Substring(start, length);

    public ReadOnlySpan<char> LineAt(int start)
    {
        int line = PositionAt(start, 0).Line;
        return _text.AsSpan(LineStarts[line - 1]..(line < LineStarts.Length ? LineStarts[line] : _text.Length));
    }

    public Position PositionAt(int start, int length)
    {
        int found = Array.BinarySearch(LineStarts, start);
        int line = found >= 0 ? found : ~found - 1;
        return new Position(_name, line + 1, start - LineStarts[line] + 1, length);
    }

    /// <summary>Each division of two whole numbers that loses a remainder.</summary>
    public IEnumerable<SourceFinding> IntegerDivisions()
    {
        if (_language is not { Truncates: true })
        {
            yield break;
        }

        foreach (Match division in WholeDivision().Matches(_language.Code(_text, keepsData: false)))
        {
            int dividend = Whole(division.Groups["dividend"].Value);
            int divisor = Whole(division.Groups["divisor"].Value);
            if (divisor != 0 && dividend % divisor != 0)
            {
                string description = $"a division of whole numbers, which gives {Wording.Whole(dividend / divisor)}";
                var position = PositionAt(division.Index, division.Length);
                yield return new SourceFinding(position, division.Value, SlipKind.IntegerDivision, description);
            }
        }
    }

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    // A tab parts cells, so a dash before it is an empty cell. A comma is the decimal mark if most numbers have one.
    private static string AsData(string text)
    {
        bool hasDecimalComma = DecimalComma().Count(text) > DecimalPoint().Count(text);
        string data = HyphenatedName().Replace(text, Language.Blank);
        return (hasDecimalComma ? DecimalComma().Replace(data, ".") : data).Replace('\t', ';');
    }

    private void Scan(string code)
    {
        var signs = new SignTracker();
        int at = 0;
        while (at < code.Length)
        {
            if (at == 0 || code[at - 1] == '\n')
            {
                _scales = ScalesOfLine(code, at);
            }

            bool startsFraction = code[at] == '.' && at + 1 < code.Length && char.IsAsciiDigit(code[at + 1]);
            if (startsFraction && at > 0 && char.IsAsciiDigit(code[at - 1]))
            {
                // Its first digits were the end of a name, as in F1.0046, so it is no number of its own.
                at = EndOfName(code, at + 1);
            }
            else if (char.IsAsciiDigit(code[at]) || startsFraction)
            {
                at = ReadNumber(code, at, signs);
            }
            else if (char.IsLetter(code[at]))
            {
                signs.Operand();
                at = EndOfName(code, at);
            }
            else
            {
                signs.Mark(code[at]);
                at++;
            }
        }
    }

    // A type before a number, as in LREAL#1.5, is passed with its mark.
    private static int EndOfName(string code, int at)
    {
        while (at < code.Length && (char.IsLetterOrDigit(code[at]) || code[at] is '_' or '#'))
        {
            at++;
            if (code[at - 1] == '#')
            {
                break;
            }
        }

        return at;
    }

    /// <summary>Adds the number at a place, and gives the place after it.</summary>
    private int ReadNumber(string code, int at, SignTracker signs)
    {
        int repeats = 1;
        if (_language is { HasRepeatCounts: true } && RepeatCount().Match(code, at) is { Success: true } count)
        {
            repeats = Literals.Count < MostRepeated ? Whole(count.Groups["count"].Value) : 1;
            at += count.Length;
            if (count.Value.EndsWith('-'))
            {
                signs.Mark('-');
            }
        }

        var number = Number().Match(code, at);
        int PowerIn(string group) =>
            number.Groups[group] is { Success: true } power ? Whole(power.Value.Replace(" ", "")) : 0;

        string mantissa = number.Groups["mantissa"].Value.Replace("_", "").Replace("'", "");
        var figures = Figures.Of(mantissa, PowerIn("exponent") + PowerIn("power"));
        var sign = signs.Operand();
        int start = at > 0 && code[at - 1] == '-' ? at - 1 : at;
        int end = at + number.Length;
        int gapStart = Literals.Count == 0 ? 0 : Literals[^1].Start + Literals[^1].Length;
        var gap = code.AsSpan(gapStart..start);
        var literal = new Literal(start, end - start, figures, sign)
        {
            Scales = _scales,
            Gap = KindOf(gap),
            IsItem = IsListMark(gap.TrimEnd(" \t&+-")) && !code.AsSpan(end).TrimStart(' ').StartsWith('*'),
        };
        Literals.Add(literal);
        Literals.AddRange(Enumerable.Repeat(literal with { Gap = Gap.None }, Math.Max(0, repeats - 1)));
        return end;
    }

    private static bool IsListMark(ReadOnlySpan<char> before) => before.IsEmpty || ",;[{(/|\n".Contains(before[^1]);

    private Gap KindOf(ReadOnlySpan<char> gap)
    {
        // Where each line has a name and one number, as in JSON, the lines are one list.
        bool startedStatement = _startsStatement;
        _startsStatement = gap.Contains('\n') && Letter().IsMatch(gap);
        if (Literals.Count == 0 || gap.ContainsAny("[]{}") || (_startsStatement && !startedStatement))
        {
            return Gap.ListEnd;
        }

        return gap.Contains('\n') ? Gap.LineEnd : Gap.None;
    }

    private static int[] ScalesOfLine(string code, int start)
    {
        int end = code.IndexOf('\n', start);
        int length = (end < 0 ? code.Length : end) - start;
        if (!code.AsSpan(start, length).ContainsAny('*', '/'))
        {
            return [];
        }

        static int PowerOf(Match factor)
        {
            int power = Figures.Of(factor.Groups["factor"].Value.ToLowerInvariant().Replace('d', 'e')).Magnitude;
            return factor.Value.StartsWith('/') ? -power : power;
        }

        return [.. DecimalFactor().Matches(code.Substring(start, length)).Select(PowerOf).Distinct()];
    }

    [GeneratedRegex(
        """
            \G (?<mantissa> [0-9]+ (?:[_'][0-9]{3})* (?:\.(?!\.) (?:[0-9]{3} (?:[_'][0-9]+)+ | [0-9]*))? | \.[0-9]+ )
            (?: [eEdDqQеЕ] (?<exponent> [-+]?[0-9]{1,3}) )?  # the last two letters are Cyrillic
            (?: [fFdDmMlL] \b | _?f(?:32|64) | _[a-zA-Z]\w* | _[0-9]{1,2} | [\#!] )?  # its type
            (?: \s* [*×·] \s* (?:
                (?<open> \( [ ]* )? 10 (?:\.0*)? (?:[dD]0|\#)? \s* (?:\^|\*\*) \s*
                    (?: \( [ ]* (?<power> [-+]?[ ]?[0-9]{1,3}) (?:\.0*)? [ ]* \) | (?<power> [-+]?[0-9]{1,3}) )
                    (?(open) [ ]* \) )
                | [\w.:]* (?i:pow|power|expt) \s* \( \s* 10 (?:\.0*)? \s* , \s*
                (?<power> [-+]?[0-9]{1,3}) (?:\.0*)? \s* \)
            ) )?
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Number();

    [GeneratedRegex(
        """
            (?: [*/] [ ]* | (?<![\w.]) (?= [0-9.eEdD+-]+ [ ]* \*) )
            (?<factor> (?:10* (?:\.0*)? | 0\.0*1) (?:[eEdD][-+]?[0-9]{1,3})? ) (?![0-9.])
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex DecimalFactor();

    [GeneratedRegex(@"\G(?<=[,/][\s&]*)(?<count>[0-9]{1,3})\*-?(?=\.?[0-9])")]
    private static partial Regex RepeatCount();

    [GeneratedRegex(
        """
            (?<=[\w\]]) \[ [\w ,:+-]{1,20} \]
            | (?<=\w) \( [\w ,:+-]{1,20} \) (?= [ ]* = )
            | (?<=\w) \( [\w ,]{1,20} \) (?: [ ]* , [ ]* \w+ = [\w ,]{1,20} \) )+  # Fortran's implied loops
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Index();

    [GeneratedRegex(@",(?<=(?<![0-9,.])[0-9]{1,9},|[;\t]-?,)(?=[0-9]+(?![0-9,.]))")]
    private static partial Regex DecimalComma();

    // The digits in 2,2-dimethylbutane and helium-4 are no numbers.
    [GeneratedRegex(@"(?<![\w.])[0-9]{1,2}(,[0-9])?-(?=\p{L})|(?<=\p{L}{3})-[0-9](?![\w.])")]
    private static partial Regex HyphenatedName();

    [GeneratedRegex(@"\p{L}")]
    private static partial Regex Letter();

    [GeneratedRegex(@"[0-9]\.[0-9]")]
    private static partial Regex DecimalPoint();

    // After a factor, a power or a cast the dividend may be a real number.
    [GeneratedRegex(
        """
            \b (?<! \. | [*/^)] [\s&]* -? | [0-9.][eEdD][-+] )
            (?<dividend>[0-9]{1,9}) [ ]* / [ ]* (?<divisor>[0-9]{1,9})
            (?! [\w.] | \s*\*\* | :: )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex WholeDivision();
}
