using System.CommandLine;

namespace GasStandards.Cli;

/// <summary>The arguments and options of every command that reads gases and states.</summary>
internal sealed class ReadingOptions
{
    private readonly Argument<string[]> _operands = new("FILE NAME=VALUE")
    {
        Description =
            "A CSV, TSV or xlsx file, or - for standard input; and values that hold for every row, such as pressure=60bar.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> _reference = new("--reference")
    {
        HelpName = "25C/20C|COUNTRY",
        Description = "The reference conditions of the calorific value and the relative density.",
    };
    private readonly Option<bool> _percent = new("--percent")
    {
        Description = "Components without a unit are in percent, not in parts of one.",
    };
    private readonly Option<bool> _byVolume = new("--volume-fractions")
    {
        Description = "The components are by volume, not by mole.",
    };
    private readonly Option<bool> _normalise = new("--normalise", "--normalize")
    {
        Description = "Divide the fractions by their sum, however far it is from 1.",
    };
    private readonly Option<bool> _methaneBalance = new("--methane-balance")
    {
        Description = "Take methane as what the other components leave.",
    };
    private readonly Option<string[]> _columns = new("--column")
    {
        HelpName = "HEADER=NAME",
        Description =
            "Say what a column holds: \"Inlet=pressure [bar]\", or \"D=ignore\" by its letter. May be repeated.",
    };
    private readonly Option<string> _sheet = new("--sheet")
    {
        HelpName = "NAME|NUMBER",
        Description = "The sheet of a workbook.",
    };
    private readonly Option<string> _encoding = new("--encoding")
    {
        HelpName = "NAME",
        Description = "utf-8, utf-16, windows-1251, cp866, windows-1252, gb18030 or another. Detected if left out.",
    };
    private readonly Option<string> _delimiter = new("--delimiter")
    {
        HelpName = "comma|semicolon|tab",
        Description = "What stands between cells. Detected if left out.",
    };
    private readonly Option<string> _decimal = new("--decimal")
    {
        HelpName = "comma|point",
        Description = "The decimal mark, which settles what 1,234 means.",
    };

    /// <summary>Adds them to a command, after the arguments that it already has.</summary>
    public ReadingOptions(Command command)
    {
        command.Add(_operands);
        foreach (
            var option in new Option[]
            {
                _reference,
                _percent,
                _byVolume,
                _normalise,
                _methaneBalance,
                _columns,
                _sheet,
                _encoding,
                _delimiter,
                _decimal,
            }
        )
        {
            command.Add(option);
        }
    }

    public ReadingSettings Bind(ParseResult call)
    {
        var isFile = (call.GetValue(_operands) ?? []).ToLookup(operand =>
            !operand.Contains('=') || File.Exists(operand)
        );
        if (isFile[true].Skip(1).Any())
        {
            throw new UserException(
                $"Give one file, not {string.Join(" and ", isFile[true].Select(path => $"'{path}'"))}. A value is written without spaces, as in pressure=60bar."
            );
        }

        return new ReadingSettings
        {
            Path = isFile[true].FirstOrDefault(),
            Assignments = call.GetValue(_reference) is { } reference
                ? [.. isFile[false], $"{Field.Reference.Name}={reference}"]
                : [.. isFile[false]],
            Mappings = call.GetValue(_columns) ?? [],
            Encoding = call.GetValue(_encoding),
            Sheet = call.GetValue(_sheet),
            InPercent = call.GetValue(_percent),
            ByVolume = call.GetValue(_byVolume),
            Delimiter = call.GetValue(_delimiter)?.ToLowerInvariant() switch
            {
                null => null,
                "comma" => ',',
                "semicolon" => ';',
                "tab" or "\\t" => '\t',
                [var sign]
                    when sign is < '\x7F' and not ('"' or '.' or '-' or '\r' or '\n') && !char.IsLetterOrDigit(sign) =>
                    sign,
                var other => throw new UserException(
                    $"--delimiter takes comma, semicolon, tab or one sign, not '{other}'."
                ),
            },
            DecimalMark = call.GetValue(_decimal)?.ToLowerInvariant() switch
            {
                null => Marks.None,
                "comma" or "," => Marks.Comma,
                "point" or "dot" or "." => Marks.Point,
                var other => throw new UserException($"--decimal takes comma or point, not '{other}'."),
            },
            SumRule = (call.GetValue(_normalise), call.GetValue(_methaneBalance)) switch
            {
                (true, true) => throw new UserException("Give --normalise or --methane-balance, not both."),
                (true, _) => SumRule.Normalise,
                (_, true) => SumRule.MethaneBalance,
                _ => SumRule.Refuse,
            },
        };
    }
}
