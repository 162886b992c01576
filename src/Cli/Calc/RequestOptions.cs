using System.CommandLine;

namespace GasStandards.Cli;

/// <summary>The options that say what calc is to compute.</summary>
internal sealed class RequestOptions
{
    private readonly Option<string> _base = new("--base")
    {
        HelpName = "20C|60F/101.56kPa",
        Description = "Convert the column 'volume' to these base conditions, and to mass and energy.",
    };
    private readonly Option<bool> _phase = new("--phase")
    {
        Description = "Add the phase and the dew point, by GERG-2008. It needs a composition.",
    };
    private readonly Option<string> _report = new("--report")
    {
        HelpName = "OUT.html",
        Description = "With --phase, also draw the gas's envelope with the readings on it.",
    };
    private readonly Option<bool> _uncertainty = new("--uncertainty")
    {
        Description = "Add each result's uncertainty. Give the inputs' errors like u_pressure=0.25%.",
    };
    private readonly Option<bool> _typical = new("--typical-errors")
    {
        Description = "The same, with the standard's typical errors for inputs that have none given.",
    };
    private readonly Option<bool> _extrapolate = new("--extrapolate")
    {
        Description = "Compute outside the standard's range too. Such a result is never ok.",
    };
    private readonly Option<bool> _details = new("--details")
    {
        Description = "Add what the method derives about each gas, such as its molar mass.",
    };

    public RequestOptions(Command command)
    {
        Option[] options = [_base, _phase, _report, _uncertainty, _typical, _extrapolate, _details];
        Array.ForEach(options, command.Add);
    }

    public Request Bind(ParseResult call, Method method, ReadingSettings settings, List<Source> arguments)
    {
        var conditions = call.GetValue(_base) is { } text ? ParseBase(text) : null;
        bool checksPhase = call.GetValue(_phase);
        if (!method.Edition.TakesState && (conditions is not null || checksPhase))
        {
            string option = checksPhase ? _phase.Name : _base.Name;
            throw new UserException(
                $"{option} needs a pressure and a temperature, and {method.Edition.Designation} takes none."
            );
        }

        if (call.GetValue(_report) is not null && !checksPhase)
        {
            throw new UserException("--report draws the phase envelope, so it needs --phase.");
        }

        var options = new GasOptions { Extrapolate = call.GetValue(_extrapolate), SumRule = settings.SumRule };
        return new Request(new Meter(method, conditions, options) { ChecksPhase = checksPhase })
        {
            ReportPath = call.GetValue(_report),
            WithDetails = call.GetValue(_details),
            Errors = ErrorsOf(call, method.Edition, arguments),
        };
    }

    private static BaseConditions ParseBase(string text)
    {
        double Read(string part, Input input)
        {
            var found = Assignments.Split(part.Trim(), new Heading(Field.Of(input)));
            if (found is ({ IsPercent: false } number, { Unit: { } unit, Traits: not Traits.Gauge }))
            {
                double value = unit.Convert(number.Value);
                if (value is > 0 and <= double.MaxValue)
                {
                    return value;
                }
            }

            throw new UserException(
                "--base takes a temperature and, unless it is 101.325 kPa, an absolute pressure, "
                    + $"as in 20C or 60F/101.56kPa. It cannot read '{text}'."
            );
        }

        string[] parts = text.Split('/', 2);
        var temperature = Temperature.FromKelvin(Read(parts[0], Input.Temperature));
        return parts.Length == 1
            ? new BaseConditions(temperature)
            : new BaseConditions(temperature, Pressure.FromMegapascals(Read(parts[1], Input.Pressure)));
    }

    private InputErrors? ErrorsOf(ParseResult call, Edition edition, List<Source> arguments)
    {
        if (!call.GetValue(_typical))
        {
            bool isWanted = call.GetValue(_uncertainty) || arguments.Exists(source => source.Heading.IsError);
            return isWanted ? InputErrors.None : null;
        }

        return edition.TypicalErrors.Count > 0
            ? InputErrors.Typical(edition)
            : throw new UserException(
                $"{edition.Designation} gives no typical errors of its inputs. "
                    + "Give your own, like u_pressure=0.25% or u_temperature=0.15K."
            );
    }
}
