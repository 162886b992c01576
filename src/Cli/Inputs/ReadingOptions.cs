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
    private readonly Option<string> _reference = new("--reference")
    {
        HelpName = "25C/20C|COUNTRY",
        Description = "The reference conditions: the temperatures of combustion and of metering.",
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
    private readonly Option<string> _within = new("--normalise-within", "--normalize-within")
    {
        HelpName = "0.5%",
        Description = "The same where the sum is this near to the whole. Other rows are refused.",
    };
    private readonly Option<bool> _methaneBalance = new("--methane-balance")
    {
        Description = "Take methane as what the other components leave.",
    };
    private readonly Option<string[]> _values = new("--values")
    {
        HelpName = "COLUMN",
        Description = "The column of a certificate that holds the analysis. May be repeated.",
    };
    private readonly FormOptions _form;

    /// <summary>Adds them to a command, after the arguments that it already has.</summary>
    public ReadingOptions(Command command)
    {
        command.Add(_operands);
        Option[] options = [_reference, _percent, _byVolume, _normalise, _within, _methaneBalance, _values];
        Array.ForEach(options, command.Add);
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
