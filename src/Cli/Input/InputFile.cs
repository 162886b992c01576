using System.Security.Cryptography;

namespace GasStandards.Cli;

/// <summary>Opens the file that a call names, or standard input, and says how it was understood.</summary>
internal static class InputFile
{
    public static GasFile Open(ReadingSettings settings, Edition edition, Extras extras, Terminal terminal) =>
        Understand(OpenStream(settings.Path, terminal), settings, edition, extras, terminal);

    /// <summary>Opens a file that holds another program's results, and hashes its bytes.</summary>
    public static GasFile OpenWithResults(ReadingSettings settings, Edition edition, Terminal terminal)
    {
        var stream = OpenStream(settings.Path, terminal);
        if (!stream.CanSeek)
        {
            // A pipe can be read only once, and whoever compares results holds all rows in memory anyway.
            stream = new PeekedStream(stream).ToMemory(FileLimits.UnpackedWorkbook, settings.Name);
        }

        string hash = Convert.ToHexStringLower(SHA256.HashData(stream));
        stream.Position = 0;
        var file = Understand(stream, settings, edition, Extras.Results, terminal);
        file.Sha256 = hash;
        return file;
    }

    private static GasFile Understand(
        Stream stream,
        ReadingSettings settings,
        Edition edition,
        Extras extras,
        Terminal terminal
    )
    {
        try
        {
            var file = new GasFile(stream, settings, edition, extras);
            ReadingNotes.Write(terminal.Error, file.Summary, file.Header, file.Layout, edition);
            return file;
        }
        catch
        {
            stream.Dispose();
            throw;
        }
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
