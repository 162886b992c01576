using System.CommandLine;
using System.Text.RegularExpressions;

namespace GasStandards.Cli.Inputs;

/// <summary>The options that say how one file is written. Those for a second file have a prefix.</summary>
internal sealed partial class FormOptions
{
    private readonly string _prefix;
    private readonly Option<string[]> _columns;
    private readonly Option<string> _sheet;
    private readonly Option<string> _encoding;
    private readonly Option<string> _delimiter;
    private readonly Option<string> _decimal;

    public FormOptions(Command command, string prefix = "--")
    {
        Option<T> Add<T>(string usage, string description)
        {
            var option = command.Add<T>(prefix + usage, description);
            option.Hidden = prefix != "--";
            return option;
        }

        _prefix = prefix;
        _columns = Add<string[]>(
            "column HEADER=NAME",
            "What a column holds: \"Inlet=pressure [bar]\", or \"D=ignore\". May be repeated."
        );
        _sheet = Add<string>("sheet NAME|NUMBER", "The sheet of a workbook.");
        _encoding = Add<string>("encoding NAME", "Such as utf-8, windows-1251 or gb18030. Detected if left out.");
        _delimiter = Add<string>("delimiter comma|semicolon|tab", "What stands between cells. Detected if left out.");
        _decimal = Add<string>("decimal comma|point", "The decimal mark, which settles what 1,234 means.");
    }

    public ReadingSettings Bind(ParseResult call, ReadingSettings settings) =>
        settings with
        {
            Mappings = call.GetValue(_columns) ?? [],
            Sheet = call.GetValue(_sheet),
            Encoding = call.GetValue(_encoding),
            Delimiter = ParseDelimiter(call.GetValue(_delimiter)),
            DecimalMark = ParseMark(call.GetValue(_decimal)),
        };

    /// <summary>A message of the reader, with these options in place of the usual ones.</summary>
    public string Reword(string message) => UsualOption().Replace(message, _prefix);

    [GeneratedRegex(@"--(?=(column|sheet|encoding|delimiter|decimal)\b)")]
    private static partial Regex UsualOption();

    private static bool MayDelimit(char sign) =>
        char.IsAscii(sign) && !char.IsLetterOrDigit(sign) && sign is not ('"' or '.' or '-' or '\r' or '\n');

    private char? ParseDelimiter(string? text) =>
        text?.ToLowerInvariant() switch
        {
            null => null,
            "comma" => ',',
            "semicolon" => ';',
            "tab" or "\\t" => '\t',
            [var sign] when MayDelimit(sign) => sign,
            _ => throw new UserException($"{_delimiter.Name} takes comma, semicolon, tab or one sign, not '{text}'."),
        };

    private Marks ParseMark(string? text) =>
        text?.ToLowerInvariant() switch
        {
            null => Marks.None,
            "comma" or "," => Marks.Comma,
            "point" or "dot" or "." => Marks.Point,
            _ => throw new UserException($"{_decimal.Name} takes comma or point, not '{text}'."),
        };
}
