using GasStandards.Files.Bindings;

namespace GasStandards.Cli.Inputs;

/// <summary>Opens the file that a call names, or standard input. A fault ends the run, which closes it.</summary>
internal static class InputFile
{
    public static GasFile Open(ReadingSettings settings, Needs needs, Terminal terminal) =>
        new(OpenStream(settings.Path, terminal), settings, needs);

    /// <summary>Opens a file that holds another program's results, and says how it was understood.</summary>
    public static ResultFile OpenWithResults(ReadingSettings settings, Needs needs, Terminal terminal)
    {
        var results = new ResultFile(OpenStream(settings.Path, terminal), settings, needs);
        ReadingNotes.Write(terminal.Error, results.File);
        return results;
    }

    private static Stream OpenStream(string? path, Terminal terminal) =>
        path switch
        {
            null when terminal.InputIsScreen => throw new UserException("Give a file, or - for standard input."),
            null or ReadingSettings.StandardInput => terminal.Input,
            _ when Directory.Exists(path) => throw new UserException($"'{path}' is a folder. Give a file."),
            _ when !File.Exists(path) => throw new UserException($"There is no file '{path}'."),

            // Excel keeps a file open while it shows it.
            _ => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete),
        };
}
