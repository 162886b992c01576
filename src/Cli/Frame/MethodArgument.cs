using System.CommandLine;
using GasStandards.Model.Tables;

namespace GasStandards.Cli.Frame;

/// <summary>The argument METHOD: an id, an alias, or the path of a table file.</summary>
internal sealed class MethodArgument : Argument<string>
{
    public MethodArgument(string name = "METHOD")
        : base(name) => Description = "An edition's id or alias (see 'gasstd methods'), or the path of a table file.";

    /// <summary>The compiled method of a built-in edition, or the interpreted one of a table file.</summary>
    public static Method Resolve(string text) => BuiltInMethods.Find(text.ToLowerInvariant()) ?? Interpreted(text);

    /// <summary>The table of a built-in edition, or of a file. A file with faults ends the run as a finding.</summary>
    public static Table ResolveTable(string text)
    {
        if (BuiltInTables.Find(text.ToLowerInvariant()) is { } builtIn)
        {
            return builtIn;
        }

        if (!File.Exists(text))
        {
            var editions = BuiltInMethods.All.Select(method => method.Edition);
            string[] names = [.. editions.SelectMany(edition => new[] { edition.Alias, edition.Id }).OfType<string>()];
            throw new UserException(
                $"'{text}' is neither a method nor a table file.{Spelling.Hint(text, names)} "
                    + $"The methods are {string.Join(", ", names)}."
            );
        }

        if (Path.GetExtension(text).ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx" or ".xls" or ".ods")
        {
            throw new UserException(
                $"'{text}' stands in the place of METHOD. "
                    + "Name the method first, and then the file; 'gasstd methods' lists them."
            );
        }

        var result = TableReader.ReadFile(text);
        return result.Table
            ?? throw new UserException(
                $"'{text}' is not a valid table.\n{string.Join("\n", result.Diagnostics)}",
                ExitCode.Finding
            );
    }

    public Method Resolve(ParseResult call) => Resolve(call.GetRequiredValue(this));

    // Apart, so that a built-in method starts without loading the table reader.
    private static Method Interpreted(string path) => ResolveTable(path).ToMethod();
}
