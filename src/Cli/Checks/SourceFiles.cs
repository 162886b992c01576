using System.IO.Enumeration;
using GasStandards.Validation;

namespace GasStandards.Cli.Checks;

/// <summary>The text files among some files and folders. Standard error tells what was passed over.</summary>
internal sealed class SourceFiles(string[] paths, Terminal terminal)
{
    public const int MostMegabytes = 8;

    /// <summary>How many files were read.</summary>
    public int Count { get; private set; }

    /// <summary>The files that are binary, too large or unreadable.</summary>
    public List<string> Skipped { get; } = [];

    public IEnumerable<ProgramFile> Read()
    {
        foreach (string path in paths.SelectMany(FilesAt).DistinctBy(Path.GetFullPath).ToList())
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            if (TextOf(path) is { } text)
            {
                Count++;
                yield return new ProgramFile(path, text);
            }
            else
            {
                Skipped.Add(path);
            }
        }

        string skipped = Skipped.Count == 0 ? "" : $", and skipped {Skipped.Count} as binary, too large or unreadable";
        terminal.Error.WriteLine($"Read {Wording.Counted(Count, "file")}{skipped}.");
    }

    // Links to folders are not followed, since they may lead in a circle. Hidden folders hold version control.
    private static IEnumerable<string> FilesAt(string path)
    {
        if (!Directory.Exists(path))
        {
            return File.Exists(path) ? [path] : throw new UserException($"'{path}' is neither a file nor a folder.");
        }

        var options = new EnumerationOptions { RecurseSubdirectories = true };
        var files = new FileSystemEnumerable<string>(path, (ref entry) => entry.ToSpecifiedFullPath(), options)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && entry.Length > 0,
            ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };
        return files.Order(StringComparer.Ordinal);
    }

    private string? TextOf(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            using var reader = new BinaryReader(stream);
            const int mostBytes = MostMegabytes << 20;
            byte[] bytes = reader.ReadBytes(
                stream.CanSeek ? (int)Math.Min(stream.Length, mostBytes + 1) : mostBytes + 1
            );
            if (bytes.Length <= mostBytes)
            {
                return TextEncodings.Decode(bytes);
            }

            terminal.Error.WriteLine($"{Quoting.Printable(path)}: skipped, as it is over {MostMegabytes} MB.");
        }
        catch (Exception error) when (OutputFile.IsFileFault(error) && !paths.Contains(path))
        {
            terminal.Error.WriteLine($"{Quoting.Printable(path)}: skipped: {error.Message}");
        }

        return null;
    }
}
