using System.Text;

namespace GasStandards.Files;

/// <summary>A stream whose beginning can be looked at and is then read again, even from a pipe.</summary>
internal sealed class PeekedStream : Stream
{
    private const int HeadLength = 256 * 1024;

    private readonly Stream _rest;
    private readonly byte[] _head = new byte[HeadLength];
    private readonly int _headLength;
    private long _position;

    public PeekedStream(Stream stream)
    {
        _rest = stream;
        _headLength = stream.ReadAtLeast(_head, HeadLength, throwOnEndOfStream: false);
    }

    public ReadOnlySpan<byte> Head => _head.AsSpan(0, _headLength);

    public double? Progress => _rest.CanSeek && _rest.Length > 0 ? (double)_position / _rest.Length : null;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => _position;
        set => throw new NotSupportedException();
    }

    /// <summary>The text from the first byte that is not ASCII, however far in that is; in a pipe, the head.</summary>
    public ReadOnlySpan<byte> FirstBeyondAscii()
    {
        if (!_rest.CanSeek || !Ascii.IsValid(Head))
        {
            return Head;
        }

        long resume = _rest.Position;
        byte[] window = new byte[HeadLength];
        int count;
        do
        {
            count = _rest.Read(window);
        } while (count > 0 && Ascii.IsValid(window.AsSpan(0, count)));

        if (count > 0)
        {
            // From the byte before it, which shows whether it stands in a word.
            int first = window.AsSpan(0, count).IndexOfAnyExceptInRange((byte)0, (byte)127);
            _rest.Position -= count - first + 1;
            count = _rest.ReadAtLeast(window, HeadLength, throwOnEndOfStream: false);
        }

        _rest.Position = resume;
        return window.AsSpan(0, count);
    }

    /// <summary>All of the stream, for a reader that must seek.</summary>
    public MemoryStream ToMemory(string name)
    {
        const long Limit = FileLimits.UnpackedWorkbook;
        var memory = new MemoryStream();
        byte[] buffer = new byte[HeadLength];
        for (int count = Read(buffer); count > 0; count = Read(buffer))
        {
            if (memory.Length + count > Limit)
            {
                throw new FileException($"{name} is longer than {Limit / FileLimits.Megabyte} MB. Give it as a file.");
            }

            memory.Write(buffer, 0, count);
        }

        memory.Position = 0;
        return memory;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        int count;
        if (_position < _headLength)
        {
            count = Math.Min(buffer.Length, _headLength - (int)_position);
            Head.Slice((int)_position, count).CopyTo(buffer);
        }
        else
        {
            // A short head saw the end, and a terminal would wait for a second one.
            count = _headLength < HeadLength ? 0 : _rest.Read(buffer);
        }

        _position += count;
        return count;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
