namespace GasStandards.Files.Writing;

/// <summary>Writes a file so that its old content survives any failure: beside it, and then in its place.</summary>
internal static class OutputFile
{
    public static void Write(string path, Action<Stream> write, CancellationToken cancellation)
    {
        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new FileException($"Cannot write '{path}': give the name of a file, not of a folder.");
        }

        // A pipe or a device must be written to, not replaced. Opening the target also finds a read-only file early.
        const FileShare Shared = FileShare.ReadWrite | FileShare.Delete;
        if (File.Exists(path))
        {
            using var existing = new FileStream(path, FileMode.Open, FileAccess.Write, Shared, bufferSize: 0);
            if (!IsRealFile(existing))
            {
                write(existing);
                return;
            }
        }

        string target = Resolve(path);
        string folder = Path.GetDirectoryName(target)!;
        if (!Directory.Exists(folder))
        {
            throw new FileException($"Cannot write '{path}': the folder '{folder}' does not exist.");
        }

        string draft = Path.Combine(folder, $".gasstd-{Guid.NewGuid():N}.tmp");
        using var onInterrupt = cancellation.Register(() => File.Delete(draft));
        try
        {
            WriteDraft(draft, target, write);
            cancellation.ThrowIfCancellationRequested();
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception error) when (IsFileFault(error))
        {
            cancellation.ThrowIfCancellationRequested();
            throw new FileException(
                $"Cannot write '{path}', so it is left as it was. {error.Message.Replace(draft, path)}"
            );
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>Whether the system refused to read or write. .NET reports too large a file as a bad argument.</summary>
    public static bool IsFileFault(Exception error) =>
        error is IOException or UnauthorizedAccessException
        || (error is ArgumentOutOfRangeException && error.Message.Contains("too large for the file system"));

    /// <summary>The full path of the file that a name or a link stands for.</summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    /// <summary>Whether writing to one path would replace the file at another.</summary>
    public static bool Replaces(string? output, string? input) =>
        !string.IsNullOrEmpty(output)
        && !string.IsNullOrEmpty(input)
        && Resolve(output).Equals(Resolve(input), StringComparison.OrdinalIgnoreCase);

    private static void WriteDraft(string draft, string target, Action<Stream> write)
    {
        using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
        }

        write(stream);

        // The old content goes only once the new is on the disk.
        if (stream.CanWrite)
        {
            stream.Flush(flushToDisk: File.Exists(target));
        }
    }

    // Only a real file has a length that can be set.
    private static bool IsRealFile(FileStream stream)
    {
        try
        {
            if (stream.CanSeek && stream.Length == 0)
            {
                stream.SetLength(0);
            }

            return stream.CanSeek;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
