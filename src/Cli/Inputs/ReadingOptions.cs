using System.CommandLine;

namespace GasStandards.Cli.Inputs;

/// <summary>The arguments and options of every command that reads gases and states.</summary>
internal sealed class ReadingOptions
{
    private readonly Argument<string[]> _operands = new("FILE NAME=VALUE")
    {
        Description = "A CSV file or a workbook, or - for standard input; and values for every row, like p=60bar.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> _reference;
    private readonly Option<bool> _percent;
    private readonly Option<bool> _byVolume;
    private readonly Option<bool> _normalise;
    private readonly Option<string> _within;
    private readonly Option<bool> _methaneBalance;
    private readonly Option<string[]> _values;
    private readonly FormOptions _form;

    /// <summary>Adds them to a command, after the arguments that it already has.</summary>
    public ReadingOptions(Command command)
    {
        command.Add(_operands);
        _reference = command.Add<string>("--reference 25C/20C|COUNTRY", "The temperatures of combustion and metering.");
        _percent = command.Add<bool>("--percent", "Components without a unit are in percent, not in parts of one.");
        _byVolume = command.Add<bool>("--volume-fractions", "The components are by volume, not by mole.");
        _normalise = command.Add<bool>("--normalise --normalize", "Divide the fractions by their sum, whatever it is.");
        _within = command.Add<string>(
            "--normalise-within --normalize-within 0.5%",
            "Normalise a sum that is this near to the whole, and refuse the other rows."
        );
        _methaneBalance = command.Add<bool>("--methane-balance", "Take methane as what the other components leave.");
        _values = command.Add<string[]>("--values COLUMN", "A certificate's column of values. May be repeated.");
        _form = new FormOptions(command);
    }

    public ReadingSettings Bind(ParseResult call)
    {
        static bool IsFile(string operand) => !operand.Contains('=') || File.Exists(operand);
        string[] operands = call.GetValue(_operands) ?? [];
        var files = operands.Where(IsFile).ToList();
        if (files.Count > 1)
        {
            throw new UserException(
                $"Give one file, not {string.Join(" and ", files.Select(path => $"'{path}'"))}. "
                    + "A value is written without spaces, as in pressure=60bar."
            );
        }

        var assignments = operands.Where(operand => !IsFile(operand)).ToList();
        if (call.GetValue(_reference) is { } reference)
        {
            assignments.Add($"{Field.Reference}={reference}");
        }

        var settings = new ReadingSettings
        {
            Path = files.FirstOrDefault(),
            Assignments = assignments,
            ValueColumns = call.GetValue(_values) ?? [],
            InPercent = call.GetValue(_percent),
            ByVolume = call.GetValue(_byVolume),
            Options = OptionsOf(call),
        };
        return _form.Bind(call, settings);
    }

    private static double ParseBound(string text) =>
        Numeral.Scan(text) is { IsPercent: true, Value: >= 0 and < 100 and var percent }
            ? percent / 100
            : throw new UserException($"--normalise-within takes a percentage below 100, as in 0.5%, not '{text}'.");

    private GasOptions OptionsOf(ParseResult call) =>
        (call.GetValue(_normalise), call.GetValue(_within), call.GetValue(_methaneBalance)) switch
        {
            (false, null, true) => new() { SumRule = SumRule.MethaneBalance },
            (_, _, true) => throw new UserException("Give --normalise or --methane-balance, not both."),
            (_, { } bound, _) => new() { SumTolerance = ParseBound(bound) },
            (true, _, _) => new() { SumRule = SumRule.Normalise },
            _ => GasOptions.Default,
        };
}
