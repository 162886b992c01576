using System.CommandLine;

namespace GasStandards.Cli.Methods;

/// <summary><c>gasstd methods</c>: the editions, or everything about one.</summary>
internal static class MethodsCommand
{
    public static Command Create(Terminal terminal)
    {
        var method = new MethodArgument { Arity = ArgumentArity.ZeroOrOne };
        var format = new FormatOption();
        var command = new ToolCommand(
            "methods",
            "List the editions, or show one's inputs, ranges, uncertainties and errata.",
            "gasstd methods",
            "gasstd methods sgerg88",
            "gasstd methods gerg91 --steps"
        )
        {
            method,
            format,
        };
        var steps = command.Add<bool>(
            "--steps",
            "Show the edition's formulas step by step, to be read beside the standard."
        );
        command.SetAction(call =>
        {
            if (call.GetValue(steps))
            {
                string chosen = call.GetValue(method) ?? throw new UserException("--steps needs a METHOD.");
                StepList.Write(terminal, MethodArgument.ResolveTable(chosen), format.IsJson(call));
                return ExitCode.Ok;
            }

            var edition = call.GetValue(method) is { } name ? MethodArgument.Resolve(name).Edition : null;
            var all = BuiltInMethods.All.Select(builtIn => builtIn.Edition);
            if (format.IsJson(call))
            {
                Json.Write(terminal.Output, json => EditionJson.Write(json, edition, all));
            }
            else if (edition is null)
            {
                var rows = all.Select(each => new[] { each.Id, each.Alias ?? "", Described(each) });
                TextTable.Write(terminal.Out, rows.Prepend(["id", "alias", "method"]));
            }
            else
            {
                new EditionText(edition, terminal.Out).Write();
            }

            return ExitCode.Ok;
        });
        return command;
    }

    private static string Described(Edition edition) =>
        edition.Replacement is { } replacement ? $"{edition.Title}. {replacement}" : edition.Title;
}
