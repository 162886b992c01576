using GasStandards.Files.Grids;

namespace GasStandards.Files.Readings;

/// <summary>The last stage: a block of rows with their typed values, in arrays that are used again.</summary>
internal sealed class ReadingBlock
{
    /// <summary>The most rows that a block holds.</summary>
    public const int Capacity = 1280;

    public RowBlock Rows { get; } = new();

    public int Count => Rows.Count;

    /// <summary>The row from which on all are footnotes; beyond the block where there are none.</summary>
    public int FirstFootnote { get; set; } = Capacity;

    /// <summary>True for totals and footnotes, which are no readings.</summary>
    public bool[] IsNote { get; } = new bool[Capacity];

    /// <summary>Why a row could not be read. Its other values then mean nothing.</summary>
    public CellError?[] Errors { get; } = new CellError?[Capacity];

    /// <summary>The absolute pressures.</summary>
    public Pressure[] Pressures { get; } = new Pressure[Capacity];

    public Temperature[] Temperatures { get; } = new Temperature[Capacity];

    /// <summary>In m³, when they are wanted; NaN where one cannot be read.</summary>
    public double[] Volumes { get; } = new double[Capacity];

    /// <summary>When they are wanted: in UTC if they have a zone.</summary>
    public DateTime[] Times { get; } = new DateTime[Capacity];

    /// <summary>A gas for each run of rows that write it alike.</summary>
    public GasReading[] Gases { get; } = new GasReading[Capacity];

    /// <summary>Each row's place in <see cref="Gases"/>.</summary>
    public int[] GasOfRow { get; } = new int[Capacity];

    public int GasCount => Count == 0 ? 0 : GasOfRow[Count - 1] + 1;

    public ref GasReading GasOf(int row) => ref Gases[GasOfRow[row]];
}
