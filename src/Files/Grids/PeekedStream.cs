using System.Text;

namespace GasStandards.Files.Grids;

/// <summary>A stream whose beginning is kept in memory, so that it can be looked at and read again in a pipe.</summary>
internal sealed class PeekedStream : MemoryStream
{
    private const int HeadLength = 256 * 1024;

    private readonly Stream _rest;

    public PeekedStream(Stream stream)
    {
        _rest = stream;
        SetLength(HeadLength);
        SetLength(stream.ReadAtLeast(GetBuffer().AsSpan(0, HeadLength), HeadLength, throwOnEndOfStream: false));
    }

    public ReadOnlySpan<byte> Head => GetBuffer().AsSpan(0, (int)Length);

    /// <summary>The first stretch with a byte that is not ASCII, however far in that is; in a pipe, the head.</summary>
    public ReadOnlySpan<byte> FirstBeyondAscii()
    {
        if (!_rest.CanSeek || !Ascii.IsValid(Head))
        {
            return Head;
        }

        long resume = _rest.Position;
        byte[] window = new byte[2 * HeadLength];
        int count;
        do
        {
            count = _rest.Read(window, 0, HeadLength);
        } while (count > 0 && Ascii.IsValid(window.AsSpan(0, count)));

        // That byte may be the last of its stretch.
        count += _rest.Read(window, count, HeadLength);
        _rest.Position = resume;
        return window.AsSpan(0, count);
    }

    /// <summary>All of the stream from its start, for a reader that must seek.</summary>
    public Stream Seekable(string name)
    {
        if (_rest.CanSeek)
        {
            _rest.Position = 0;
            return _rest;
        }

        var memory = new MemoryStream();
        byte[] buffer = new byte[HeadLength];
        for (int count = Read(buffer); count > 0; count = Read(buffer))
        {
            FileLimits.Require($"{name} comes through a pipe, and has", memory.Length + count, FileLimits.Workbook);
            memory.Write(buffer, 0, count);
        }

        memory.Position = 0;
        return memory;
    }

    // A short head saw the end, and a terminal would wait for a second one.
    public override int Read(byte[] buffer, int offset, int count) =>
        Position < HeadLength ? base.Read(buffer, offset, count) : _rest.Read(buffer, offset, count);
}
