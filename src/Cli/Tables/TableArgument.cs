using GasStandards.Model.Tables;

namespace GasStandards.Cli.Tables;

/// <summary>Reads a table that may have faults, for the commands that are about tables.</summary>
internal static class TableArgument
{
    public const string Description = "The path of a table file, or a built-in edition's id or alias.";

    public static TableResult Read(string name)
    {
        if (BuiltInTables.Source(name.ToLowerInvariant()) is { } builtIn)
        {
            return TableReader.Read(builtIn);
        }

        if (File.Exists(name))
        {
            return TableReader.ReadFile(name);
        }

        if (Directory.Exists(name))
        {
            throw new UserException($"'{name}' is a folder. Name the table files in it.");
        }

        string hint = Spelling.Hint(name, BuiltInTables.Ids);
        throw new UserException(
            $"'{name}' is neither a table file nor a built-in edition.{hint} 'gasstd methods' lists the editions."
        );
    }

    /// <summary>Writes each fault on a line of its own, as a compiler does, so that an editor can jump to it.</summary>
    public static void WriteFaults(TextWriter output, TableResult result)
    {
        foreach (var fault in result.Diagnostics)
        {
            output.WriteLine(fault);
        }
    }

    public static string Identity(Edition edition) => $"{edition.Id}, fingerprint {edition.Fingerprint}";
}
