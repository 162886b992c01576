using System.Collections.Concurrent;

namespace GasStandards.Files.Notation;

/// <summary>Remembers what a slow function made of a text, since the same few stand in millions of rows.</summary>
internal sealed class Memo<T>(Func<string, T> function)
{
    private const int MostKept = 1000;

    private readonly ConcurrentDictionary<string, T> _known = [];
    private int _misses;

    public T Of(ReadOnlySpan<char> text) =>
        _known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var value) ? value : Add(text.ToString());

    private T Add(string text)
    {
        if (Interlocked.Increment(ref _misses) % MostKept == 0)
        {
            _known.Clear();
        }

        return _known.GetOrAdd(text, function);
    }
}
