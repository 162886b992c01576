using System.Globalization;
using System.Text.RegularExpressions;
using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>A number in a source.</summary>
/// <param name="Start">Where its text starts.</param>
/// <param name="Length">How long its text is.</param>
/// <param name="Figures">Its digits, with any power of ten that it is multiplied by.</param>
/// <param name="Sign">Its sign.</param>
internal readonly record struct Literal(int Start, int Length, Figures Figures, WrittenSign Sign)
{
    /// <summary>The powers of factors such as <c>/ 1000</c> on its line. Any may stand for its exponent.</summary>
    public int[] Scales { get; init; } = [];

    public bool IsNegative => Sign is WrittenSign.Minus or WrittenSign.Subtracted;
}

/// <summary>The numbers of one source file, in order. Comments, prose and the indices of arrays are left out.</summary>
internal sealed partial class ScannedFile
{
    // No table has a longer column, and a larger count would only cost memory.
    private const int MostRepeats = 100;

    private readonly string _name;
    private readonly string _text;
    private readonly Language? _language;
    private int[] _scales = [];

    public ScannedFile(ProgramFile file)
    {
        _name = file.Name;
        _text = file.Text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        _language = Language.Of(file.Name);
        string code = _language is null
            ? AsData(_text)
            : Index().Replace(_language.Code(_text, keepsData: true), Language.Blank);

        // Copying from a PDF brings other dashes for the minus.
        Scan(code.Replace('−', '-').Replace('–', '-').Replace('‐', '-'));
    }

    public List<Literal> Literals { get; } = [];

    private int[] LineStarts => field ??= [0, .. _text.Index().Where(c => c.Item == '\n').Select(c => c.Index + 1)];

    public string TextAt(int start, int length) => _text.Substring(start, length);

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
        return (hasDecimalComma ? DecimalComma().Replace(text, ".") : text).Replace('\t', ';');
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
            repeats = Math.Min(MostRepeats, Whole(count.Groups["count"].Value));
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
        var literal = new Literal(start, end - start, figures, sign) { Scales = _scales };
        Literals.AddRange(Enumerable.Repeat(literal, repeats));
        return end;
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
                10 (?:\.0*)? (?:[dD]0|\#)? \s* (?:\^|\*\*) \s*
                    (?: \( [ ]* (?<power> [-+]?[ ]?[0-9]{1,3}) (?:\.0*)? [ ]* \) | (?<power> [-+]?[0-9]{1,3}) )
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

    [GeneratedRegex(@"(?<=[\w\]])\[[\w ,:+-]{1,20}\]|(?<=\w)\([\w ,:+-]{1,20}\)(?= *=)")]
    private static partial Regex Index();

    [GeneratedRegex(@",(?<=(?<![0-9,.])[0-9]{1,9},|[;\t]-?,)(?=[0-9]+(?![0-9,.]))")]
    private static partial Regex DecimalComma();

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
