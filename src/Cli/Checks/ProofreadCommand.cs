using System.CommandLine;
using System.Text.Json;
using GasStandards.Validation;

namespace GasStandards.Cli.Checks;

/// <summary><c>gasstd proofread</c>: which numbers in another program's source are mistyped?</summary>
internal static class ProofreadCommand
{
    public static Command Create(Terminal terminal)
    {
        var method = new MethodArgument();
        var paths = new Argument<string[]>("PATH")
        {
            Description =
                $"Source files in any language, or folders of them. Up to {SourceFiles.MostMegabytes} MB a file.",
            Arity = ArgumentArity.OneOrMore,
        };
        var format = new FormatOption();
        var command = new ToolCommand(
            "proofread",
            "Find wrong, missing and misplaced coefficients in a program's source. Exits with 0 only if it is clean.",
            "gasstd proofread sgerg88 src/"
        )
        {
            method,
            paths,
            format,
        };
        command.SetAction(call =>
        {
            var reference = Reference.Of(call.GetRequiredValue(method));
            var sources = new SourceFiles(call.GetRequiredValue(paths), terminal);
            var result = reference.Proofread(sources.Read());
            if (format.IsJson(call))
            {
                Json.Write(terminal.Output, json => WriteJson(json, result, sources));
            }
            else
            {
                terminal.Out.WriteLine(result);
            }

            return result.Verdict == SourceVerdict.Clean ? ExitCode.Ok : ExitCode.Finding;
        });
        return command;
    }

    private static void WriteJson(Utf8JsonWriter json, ProofreadResult result, SourceFiles sources)
    {
        json.WriteStartObject();
        json.WriteString("verdict", result.Verdict.InSnakeCase());
        json.WriteString("summary", result.Summary);
        json.WriteEdition(result.Edition);
        json.WriteObjects("findings", result.Findings, finding => WriteMembers(json, finding));
        json.WriteObjects("roundings", result.Roundings, rounding => WriteMembers(json, rounding));
        json.WriteObjects("other_editions", result.OfOtherEditions, note => WriteMembers(json, note));
        json.WriteObjects("blocks", result.Blocks, block =>
        {
            json.WriteString("name", block.Name);
            json.WriteNumber("checked", block.Checked);
            json.WriteNumber("count", block.Count);
            json.WriteBoolean("unaligned", block.IsUnaligned);
        });
        json.WriteNumber("found", result.Found.Count);
        json.WriteStrings("not_found", result.NotFound.Select(coefficient => coefficient.Path));
        json.WriteStrings("best_editions", result.BestEditions.Select(edition => edition.Id));
        json.WriteNumber("files", sources.Count);
        json.WriteStrings("skipped", sources.Skipped);
        json.WriteEndObject();
    }

    private static void WriteMembers(Utf8JsonWriter json, SourceFinding finding)
    {
        json.WritePosition(finding.Position);
        json.WriteString("text", finding.Text);
        json.WriteString("kind", finding.Kind.InSnakeCase());
        json.WriteString("description", finding.Description);
        json.WriteString("coefficient", finding.Coefficient?.Path);
        json.WriteNumberOrNull("table_value", finding.Coefficient?.Value);
        json.WriteString("clause", finding.Coefficient?.Clause);
        json.WriteNumberOrNull("effect_percent", finding.EffectPercent);
    }
}
