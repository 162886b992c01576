using System.CommandLine;
using GasStandards.Cli.Calc.Computing;
using GasStandards.Files.Bindings;

namespace GasStandards.Cli.Calc;

/// <summary>The options that say what calc is to compute.</summary>
internal sealed class RequestOptions
{
    private readonly Option<string> _base;
    private readonly Option<bool> _phase;
    private readonly Option<string> _report;
    private readonly Option<bool> _uncertainty;
    private readonly Option<bool> _typical;
    private readonly Option<bool> _extrapolate;
    private readonly Option<bool> _details;
    private readonly Option<string> _split;
    private readonly Option<string[]> _units;

    public RequestOptions(Command command)
    {
        _base = command.Add<string>("--base 20C|60F/101.56kPa", "Convert 'volume' to base volume, mass and energy.");
        _phase = command.Add<bool>("--phase", "Add the phase and the dew point, by GERG-2008. It needs a composition.");
        _report = command.Add<string>("--report OUT.html", "With --phase, also draw the envelope and the readings.");
        _uncertainty = command.Add<bool>("--uncertainty", "Add uncertainties. Give errors like u_pressure=0.25%.");
        _typical = command.Add<bool>("--typical-errors", "The same, with the standard's errors where none is given.");
        _extrapolate = command.Add<bool>("--extrapolate", "Compute outside the standard's range too, with a warning.");
        _details = command.Add<bool>("--details", "Add what the method derives about a gas, such as its molar mass.");
        _split = command.Add<string>("--split 47/36/17", "Share C6+ among hexane, heptane and octane, in percent.");
        _units = command.Add<string[]>("--unit NAME=UNIT", "A result's unit, as in energy=kWh. May be repeated.");
    }

    public Request Bind(ParseResult call, Method method, ReadingSettings settings, List<Binding> arguments)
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

        var options = settings.Options with { Extrapolate = call.GetValue(_extrapolate) };
        var split = call.GetValue(_split) is { } shares ? ParseSplit(shares) : null;
        var meter = new Meter(method, conditions, options) { ChecksPhase = checksPhase, Split = split };
        return new Request(meter, new ResultUnits(call.GetValue(_units) ?? [], Request.ResultsOf(meter)))
        {
            ReportPath = call.GetValue(_report),
            WithDetails = call.GetValue(_details),
            Errors = ErrorsOf(call, method.Edition, arguments),
        };
    }

    private static BaseConditions ParseBase(string text)
    {
        string[] parts = text.Split('/', 2);
        var pressure = parts.Length == 1 ? Pressure.StandardAtmosphere : Conditions.PressureIn(parts[1]);
        return Conditions.TemperatureIn(parts[0]) is { } temperature && pressure is not null
            ? new BaseConditions(temperature, pressure.Value)
            : throw new UserException(
                "--base takes a temperature and, unless it is 101.325 kPa, an absolute pressure, "
                    + $"as in 20C or 60F/101.56kPa. It cannot read '{text}'."
            );
    }

    private static HexanesPlusSplit ParseSplit(string text)
    {
        // 33/33/33 is meant as thirds, and 47/36/71 is a slip.
        double[] shares = [.. text.Split('/').Select(part => Numeral.Scan(part).Value)];
        return shares is [>= 0, >= 0, >= 0] && shares.Sum() is (>= 99 and <= 101) or (>= 0.99 and <= 1.01)
            ? new HexanesPlusSplit(shares[0], shares[1], shares[2])
            : throw new UserException($"--split takes three shares that sum to 100, as in 47/36/17, not '{text}'.");
    }

    private InputErrors? ErrorsOf(ParseResult call, Edition edition, List<Binding> arguments)
    {
        if (!call.GetValue(_typical))
        {
            bool isWanted = call.GetValue(_uncertainty) || arguments.Exists(binding => binding.Meaning.IsError);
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
