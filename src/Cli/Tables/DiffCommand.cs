using System.CommandLine;
using System.Text.Json;
using GasStandards.Cli.Checks;
using GasStandards.Model.Tables;
using GasStandards.Validation;

namespace GasStandards.Cli.Tables;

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
        {
            var before = TableArgument.Read(call.GetRequiredValue(old));
            var after = TableArgument.Read(call.GetRequiredValue(changed));
            return Run(before, after, format.IsJson(call), terminal);
        });
        return command;
    }

    private static int Run(TableResult before, TableResult after, bool asJson, Terminal terminal)
    {
        TableArgument.WriteFaults(terminal.Error, before);
        TableArgument.WriteFaults(terminal.Error, after);

        // A table that only fails its examples is still compared: its author must see the effect to know what to waive.
        var old = before.Table ?? before.FailingItsExamples;
        var changed = after.Table ?? after.FailingItsExamples;
        if (old is null || changed is null)
        {
            return ExitCode.Finding;
        }

        if (old.EquationName != changed.EquationName)
        {
            throw new UserException(
                $"{old} and {changed} are different methods, not editions of one. "
                    + "To compare their results, see 'gasstd check --help'."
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

        return before.Table is null || after.Table is null ? ExitCode.Finding : ExitCode.Ok;
    }

    private static void WriteText(TextWriter output, Table old, Table changed, TableDiff diff)
    {
        output.WriteLine($"old: {TableArgument.Identity(old.Edition)}");
        output.WriteLine($"new: {TableArgument.Identity(changed.Edition)}");
        output.WriteLine();
        output.WriteLine(diff.Entries.Count == 0 ? "No entry differs." : "Entries");
        TextTable.Write(output, diff.Entries.Select(Cells), "  ");
        foreach (var waiver in changed.Waivers.Except(old.Waivers))
        {
            output.WriteLine(Quoting.Printable($"  waived {waiver.Path}: {waiver.Reason}"));
        }

        foreach (var results in diff.Results)
        {
            string title = results.IsByVolume ? "Results from volume fractions" : "Results";
            output.WriteLine();
            output.WriteLine(
                $"{title}, at {results.Sampled} states of both ranges; {results.Compared} are valid in both"
            );
            WriteProperties(output, results);
            WriteStatuses(output, results);
        }
    }

    private static string[] Cells(TableChange change)
    {
        static string Short(string text) => text.Length > LongestEntry ? text[..LongestEntry] + " ..." : text;
        return change switch
        {
            { Old: null } => ["added", change.Path, Short(change.New!)],
            { New: null } => ["removed", change.Path, Short(change.Old)],
            _ => ["changed", change.Path, $"{Short(change.Old)} -> {Short(change.New)}"],
        };
    }

    private static void WriteProperties(TextWriter output, ResultChanges results)
    {
        if (results.Properties.Count == 0)
        {
            output.WriteLine(results.Compared == 0 ? "  No property can be compared." : "  No property changes.");
            return;
        }

        var places = results.Properties.Select(change => change.Where).Distinct().ToList();
        string[] Row(PropertyChange change) =>
            [
                change.Property.Name,
                $"{100 * change.Typical:G2} %",
                $"{(change.Largest > 0 ? "+" : "")}{100 * change.Largest:G3} %",
                $"{change.Old:G8}",
                $"{change.New:G8}",
                $"({places.IndexOf(change.Where) + 1})",
            ];

        string[] headings = ["property", "typical", "largest", "from", "to", "at"];
        TextTable.Write(output, [headings, .. results.Properties.Select(Row)], "  ");
        foreach (var (index, place) in places.Index())
        {
            output.WriteLine($"  ({index + 1}) {Wording.Arguments(place)}");
        }
    }

    private static void WriteStatuses(TextWriter output, ResultChanges results)
    {
        foreach (var change in results.Statuses)
        {
            string what = change.Transition.InSnakeCase().Replace("_warning", " a warning").Replace('_', ' ');
            string when = change.Transition is Transition.BecameValid or Transition.LostWarning ? "before" : "now";
            output.WriteLine($"  {Wording.Counted(change.Count, "state")} {what}: {change.Reason.Cause}");
            output.WriteLine($"    such as {Wording.Arguments(change.Example)}");
            output.WriteLine($"    {when}: {Quoting.Printable(change.Reason.Message)}");
        }

        if (results.Statuses.Count == 0)
        {
            output.WriteLine("  No state became valid or invalid.");
        }
    }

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
            json.WriteString("change", change.Transition.InSnakeCase());
            json.WriteNumber("count", change.Count);
            json.WriteString("cause", change.Reason.Cause);
            json.WriteString("message", change.Reason.Message);
            WriteJson(json, change.Example);
        });
    }

    private static void WriteJson(Utf8JsonWriter json, TestPoint point)
    {
        json.WriteStartObject("at");
        if (point.Gas.ReferenceConditions is { } conditions)
        {
            json.WriteString(Field.Reference.Name, conditions.ToString());
        }
        else
        {
            json.WriteNumber(Input.Pressure.Name, point.Pressure.Megapascals);
            json.WriteNumber(Input.Temperature.Name, point.Temperature.Kelvin);
        }

        foreach (var input in point.Gas.Given)
        {
            json.WriteNumber(input.Name, point.Gas[input]);
        }

        json.WriteEndObject();
    }
}
