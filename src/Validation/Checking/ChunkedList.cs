namespace GasStandards.Validation.Checking;

/// <summary>A list that never copies itself to grow, so a million rows take no more memory than they need.</summary>
internal sealed class ChunkedList<T>
{
    private const int ChunkLength = 2048;

    private readonly List<T[]> _chunks = [];

    public int Count { get; private set; }

    public ref readonly T this[int index] => ref _chunks[index / ChunkLength][index % ChunkLength];

    public void Add(T item)
    {
        if (Count % ChunkLength == 0)
        {
            _chunks.Add(new T[ChunkLength]);
        }

        _chunks[^1][Count % ChunkLength] = item;
        Count++;
    }
}
