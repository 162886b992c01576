using System.CommandLine;
using GasStandards.Files.Bindings;

namespace GasStandards.Cli.Calc;

/// <summary><c>--gas</c>, and the options that say how its file and the times are written.</summary>
internal sealed class AnalysisOptions
{
    private readonly Option<string> _gas;
    private readonly Option<string> _dateOrder;
    private readonly Option<string> _timeZone;
    private readonly FormOptions _form;

    public AnalysisOptions(Command command)
    {
        _gas = command.Add<string>(
            "--gas ANALYSES",
            "A certificate, or analyses in time. Its own options are --gas-column and so on."
        );
        _dateOrder = command.Add<string>("--date-order", "How to read 01/02/2026 where other dates leave it open.");
        _dateOrder.AcceptOnlyFromAmong("dmy", "mdy", "ymd");
        _timeZone = command.Add<string>("--time-zone ZONE", "For times without a zone: +03:00, UTC or Europe/Berlin.");
        _form = new FormOptions(command, "--gas-");
    }

    public string? Path(ParseResult call) => call.GetValue(_gas);

    /// <summary>Adds what holds for the times of both files.</summary>
    public ReadingSettings Bind(ParseResult call, ReadingSettings settings) =>
        settings with
        {
            TimeZone = call.GetValue(_timeZone) is { } zone ? ParseZone(zone) : null,
            DateOrder = call.GetValue(_dateOrder) switch
            {
                "dmy" => DateOrders.DayFirst,
                "mdy" => DateOrders.MonthFirst,
                "ymd" => DateOrders.YearFirst,
                _ => DateOrders.Any,
            },
        };

    /// <summary>Reads the analyses, and says how their file was understood. Null without <c>--gas</c>.</summary>
    public AnalysisFile? Read(ParseResult call, ReadingSettings ofReadings, Needs needs, Terminal terminal)
    {
        if (Path(call) is not { } path)
        {
            return null;
        }

        if (path == ReadingSettings.StandardInput && ofReadings.Path == path)
        {
            throw new UserException("Only one of the two files can be standard input.");
        }

        try
        {
            var settings = _form.Bind(call, ofReadings with { Path = path });
            using var file = InputFile.Open(settings, needs with { IsOfAnalyses = true }, terminal);
            using var notes = new StringWriter();
            ReadingNotes.Write(notes, file);
            terminal.Error.Write(_form.Reword(notes.ToString()));
            return new AnalysisFile(file);
        }
        catch (FileException fault)
        {
            throw new UserException(_form.Reword(fault.Message));
        }
    }

    private static TimeZoneInfo ParseZone(string name) =>
        Timestamp.ZoneNamed(name)
        ?? throw new UserException($"--time-zone takes a zone like +03:00, UTC or Europe/Berlin, not '{name}'.");
}
