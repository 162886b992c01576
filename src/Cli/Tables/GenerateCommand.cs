using System.CommandLine;
using System.Text;
using GasStandards.Generator.Emit;
using GasStandards.Generator.Export;
using GasStandards.Model.Tables;

namespace GasStandards.Cli.Tables;

/// <summary><c>gasstd generate</c>: a table's C# as a build makes it, or its module in another language.</summary>
internal static class GenerateCommand
{
    private const string CSharp = "csharp";

    public static Command Create(Terminal terminal)
    {
        var table = new Argument<string>("TABLE") { Description = TableArgument.Description };
        var command = new ToolCommand(
            "generate",
            "Write the code of a table: the C# that a build generates, or C, Python or JavaScript.",
            "gasstd generate my-amendment.yaml -o Generated",
            "gasstd generate gerg2008 --language python -o ."
        );
        command.Add(table);
        var output = command.Add<string>("--output -o DIR", "The folder to write to. It is made if need be.");
        output.Required = true;
        var language = command.Add<string>(
            "--language",
            "The language. C, Python and JavaScript get one module that needs nothing else."
        );
        language.DefaultValueFactory = _ => CSharp;
        language.AcceptOnlyFromAmong(CSharp, ModuleEmitter.C, ModuleEmitter.Python, ModuleEmitter.JavaScript);
        command.SetAction(call =>
            Run(call.GetRequiredValue(table), call.GetRequiredValue(output), call.GetRequiredValue(language), terminal)
        );
        return command;
    }

    private static int Run(string name, string folder, string language, Terminal terminal)
    {
        if (folder.Length == 0 || File.Exists(folder))
        {
            throw new UserException($"Cannot write to '{folder}': give the name of a folder.");
        }

        var result = TableArgument.Read(name);
        if (result.Table is not { } table)
        {
            TableArgument.WriteFaults(terminal.Error, result);
            return ExitCode.Finding;
        }

        bool isCSharp = language == CSharp;
        var files = isCSharp ? SourceEmitter.Emit(table) : ModuleEmitter.Emit(table, language, SourcesOf(table));
        Directory.CreateDirectory(folder);
        foreach (var file in files)
        {
            string path = Path.Combine(folder, file.Name);

            // C# has a byte-order mark, as its compiler writes it.
            byte[] bytes = [.. isCSharp ? Encoding.UTF8.Preamble : [], .. Encoding.UTF8.GetBytes(file.Text)];
            terminal.WriteFile(path, stream => stream.Write(bytes));
            terminal.Out.WriteLine(path);
        }

        return ExitCode.Ok;
    }

    private static IEnumerable<TableSource> SourcesOf(Table table) =>
        from path in table.Coefficients.Select(number => number.Position.File).Distinct()
        let builtIn = BuiltInTables.Source(Path.GetFileNameWithoutExtension(path))
        select builtIn?.Path == path ? builtIn : new TableSource(path, File.ReadAllText(path));
}
