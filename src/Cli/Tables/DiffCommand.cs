using System.CommandLine;
using System.Text.Json;
using GasStandards.Model.Tables;
using GasStandards.Validation;

namespace GasStandards.Cli;

/// <summary><c>gasstd diff</c>: what differs between two tables, and what that does to results.</summary>
internal static class DiffCommand
{
    // JSON has every entry in full.
    private const int LongestEntry = 80;

    public static Command Create(Terminal terminal)
    {
        var old = new Argument<string>("OLD") { Description = TableArgument.Description };
        var changed = new Argument<string>("NEW") { Description = "The same, for the amended table." };
        var format = new FormatOption();
        var command = new ToolCommand(
            "diff",
            "Show what an amendment changes: entries, results and the valid range.",
            "gasstd diff gost-30319.3-96 gost-30319.3-96-amd1"
        )
        {
            old,
            changed,
            format,
        };
        command.SetAction(call =>
            Run(
                [TableArgument.Read(call.GetRequiredValue(old)), TableArgument.Read(call.GetRequiredValue(changed))],
                format.IsJson(call),
                terminal
            )
        );
        return command;
    }

    private static int Run(List<TableResult> read, bool asJson, Terminal terminal)
    {
        // A table that only fails its examples is still compared: its author must see the effect to know what to waive.
        read.ForEach(result => TableArgument.WriteFaults(terminal.Error, result));
        if (read.ConvertAll(result => result.Table ?? result.FailingItsExamples) is not [{ } old, { } changed])
        {
            return ExitCode.Finding;
        }

        if (old.EquationName != changed.EquationName)
        {
            throw new UserException(
                $"{old} and {changed} are different methods, not editions of one. To compare their results, see 'gasstd check --help'."
            );
        }

        var diff = TableDiff.Between(old, changed);
        if (asJson)
        {
            Json.Write(terminal.Output, json => WriteJson(json, old, changed, diff));
        }
        else
        {
            WriteText(terminal.Out, old, changed, diff);
        }

        return read.TrueForAll(result => result.Table is not null) ? ExitCode.Ok : ExitCode.Finding;
    }

    private static void WriteText(TextWriter output, Table old, Table changed, TableDiff diff)
    {
        static string Short(string text) => text.Length > LongestEntry ? text[..LongestEntry] + " ..." : text;

        output.WriteLine($"old: {TableArgument.Identity(old.Edition)}");
        output.WriteLine($"new: {TableArgument.Identity(changed.Edition)}");
        output.WriteLine();
        output.WriteLine(diff.Entries.Count == 0 ? "No entry differs." : "Entries");
        TextTable.Write(
            output,
            diff.Entries.Select(change =>
                change switch
                {
                    { Old: null } => ["added", change.Path, Short(change.New!)],
                    { New: null } => ["removed", change.Path, Short(change.Old)],
                    _ => new[] { "changed", change.Path, $"{Short(change.Old)} -> {Short(change.New)}" },
                }
            ),
            "  "
        );
        TextTable.Write(
            output,
            changed.Waivers.Except(old.Waivers).Select(waiver => new[] { $"waived {waiver.Path}: {waiver.Reason}" }),
            "  "
        );

        foreach (var results in diff.Results)
        {
            output.WriteLine();
            output.WriteLine(
                $"Results{(results.IsByVolume ? " from volume fractions" : "")}, at {results.Sampled} states of both ranges; {results.Compared} are valid in both"
            );
            WriteProperties(output, results);
            WriteStatuses(output, results);
        }
    }

    private static void WriteProperties(TextWriter output, ResultChanges results)
    {
        if (results.Properties.Count == 0)
        {
            output.WriteLine(results.Compared == 0 ? "  No property can be compared." : "  No property changes.");
            return;
        }

        var places = results.Properties.Select(change => change.Where).Distinct().ToList();
        TextTable.Write(
            output,
            [
                ["property", "typical", "largest", "from", "to", "at"],
                .. results.Properties.Select(change =>
                    new[]
                    {
                        change.Property.Name,
                        $"{100 * change.Typical:G2} %",
                        $"{(change.Largest > 0 ? "+" : "")}{100 * change.Largest:G3} %",
                        $"{change.Old:G8}",
                        $"{change.New:G8}",
                        $"({places.IndexOf(change.Where) + 1})",
                    }
                ),
            ],
            "  "
        );
        foreach (var (index, place) in places.Index())
        {
            output.WriteLine($"  ({index + 1}) {Arguments(place)}");
        }
    }

    private static void WriteStatuses(TextWriter output, ResultChanges results)
    {
        foreach (var change in results.Statuses)
        {
            string what = Name(change.Transition).Replace("_warning", " a warning").Replace('_', ' ');
            output.WriteLine(
                $"  {change.Count} {(change.Count == 1 ? "state" : "states")} {what}: {change.Reason.Cause}"
            );
            output.WriteLine($"    such as {Arguments(change.Example)}");
            output.WriteLine(
                $"    {(change.Transition is Transition.BecameValid or Transition.LostWarning ? "before" : "now")}: {Quoting.Printable(change.Reason.Message)}"
            );
        }

        if (results.Statuses.Count == 0)
        {
            output.WriteLine("  No state became valid or invalid.");
        }
    }

    private static string Name(Transition transition) =>
        JsonNamingPolicy.SnakeCaseLower.ConvertName(transition.ToString());

    // As calc takes them, so that a point can be looked into.
    private static string Arguments(TestPoint point) =>
        $"pressure={point.Pressure.Megapascals}MPa temperature={point.Temperature.Kelvin}K "
        + string.Join(
            " ",
            point
                .Gas.Given.Where(input => point.Gas[input] != 0 || !point.Gas.Has(Component.Methane))
                .Select(input => $"{input}={point.Gas[input]:0.##########}")
        );

    private static void WriteJson(Utf8JsonWriter json, Table old, Table changed, TableDiff diff)
    {
        json.WriteStartObject();
        foreach (var (name, table) in new[] { ("old", old), ("new", changed) })
        {
            json.WriteStartObject(name);
            json.WriteString("edition", table.Edition.Id);
            json.WriteString("fingerprint", table.Edition.Fingerprint);
            ValidateCommand.WriteWaivers(json, table);
            json.WriteEndObject();
        }

        json.WriteObjects("entries", diff.Entries, change =>
        {
            json.WriteString("path", change.Path);
            json.WriteString("old", change.Old);
            json.WriteString("new", change.New);
        });
        json.WriteObjects("results", diff.Results, results => WriteJson(json, results));
        json.WriteEndObject();
    }

    private static void WriteJson(Utf8JsonWriter json, ResultChanges results)
    {
        json.WriteBoolean("by_volume", results.IsByVolume);
        json.WriteNumber("sampled", results.Sampled);
        json.WriteNumber("compared", results.Compared);
        json.WriteObjects("properties", results.Properties, change =>
        {
            json.WriteString("property", change.Property.Name);
            json.WriteNumberOrNull("typical_percent", 100 * change.Typical);
            json.WriteNumberOrNull("largest_percent", 100 * change.Largest);
            json.WriteNumber("old", change.Old);
            json.WriteNumber("new", change.New);
            WriteJson(json, change.Where);
        });
        json.WriteObjects("statuses", results.Statuses, change =>
        {
            json.WriteString("change", Name(change.Transition));
            json.WriteNumber("count", change.Count);
            json.WriteString("cause", change.Reason.Cause);
            json.WriteString("message", change.Reason.Message);
            WriteJson(json, change.Example);
        });
    }

    private static void WriteJson(Utf8JsonWriter json, TestPoint point)
    {
        json.WriteStartObject("at");
        json.WriteNumber(Input.Pressure.Name, point.Pressure.Megapascals);
        json.WriteNumber(Input.Temperature.Name, point.Temperature.Kelvin);
        foreach (var input in point.Gas.Given)
        {
            json.WriteNumber(input.Name, point.Gas[input]);
        }

        json.WriteEndObject();
    }
}
