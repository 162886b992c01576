namespace GasStandards.Validation.Proofreading;

/// <summary>How a source compares with a cell. Signs and units are judged later.</summary>
internal enum Outcome
{
    Same,

    /// <summary>One slip away, or nearly equal, and too long for that to be chance.</summary>
    Near,
    Different,
    Missing,
    Extra,

    /// <summary>It has changed places with the next, and both have entries of their own as the same.</summary>
    Swapped,
}

/// <summary>One entry of an alignment.</summary>
/// <param name="Outcome">How the source compares with the cell.</param>
/// <param name="Cell">For an extra number, the cell that it pushes aside.</param>
/// <param name="Key">The cell's key.</param>
/// <param name="Position">That of the source's number, or of a neighbour where it is missing.</param>
internal readonly record struct Entry(Outcome Outcome, TableCell Cell, int Key, int Position)
{
    /// <summary>For a number out of place, the cell that it belongs to.</summary>
    public TableCell? Owner { get; init; }

    /// <summary>True for the only difference of its line and its key. Derived values differ in more.</summary>
    public bool IsLone { get; init; }

    public bool IsFault => Outcome is not (Outcome.Same or Outcome.Near);
}

/// <summary>A pattern lined up with a stretch of a source. It has at least one entry.</summary>
internal sealed class Alignment(Pattern pattern, List<Literal> literals, List<Entry> entries, double score)
{
    public Pattern Pattern { get; } = pattern;

    public List<Entry> Entries { get; } = entries;

    /// <summary>What its matches tell, in bits, less the cost of its faults.</summary>
    public double Score { get; } = score;

    /// <summary>How many of the lines before and after it in our order stand beside it.</summary>
    public int Neighbours { get; set; }

    public int Faults { get; } = entries.Count(entry => entry.IsFault);

    public int Matches => Entries.Count - Faults;

    /// <summary>Whether it rests on more than zeros, ones and exponents.</summary>
    public bool IsAnchored { get; } = entries.Exists(entry => !entry.IsFault && entry.Cell.IsAnchor);

    /// <summary>False where the source has only a part of the line here.</summary>
    public bool IsWhole => Entries.Count >= Pattern.Cells.Count();

    /// <summary>Whether places give its numbers their meaning. Names and formulas may have any order.</summary>
    public bool IsList => Same.All(entry => literals[entry.Position].IsItem);

    /// <summary>Whether it has too many extra numbers for faults: another list stands between its parts.</summary>
    public bool IsInterrupted => Entries.Count(entry => entry.Outcome == Outcome.Extra) > 2;

    /// <summary>Whether one long number is wrong, and all else is right.</summary>
    public bool HasLoneFault =>
        Entries.FindAll(entry => entry.Outcome != Outcome.Same)
            is [{ Outcome: Outcome.Near or Outcome.Different, Cell.IsAnchor: true }];

    /// <summary>The position of its first number.</summary>
    public int First { get; } = entries.Min(entry => entry.Position);

    public int Last { get; } = entries.Max(entry => entry.Position);

    public IEnumerable<Entry> Same => Entries.Where(entry => entry.Outcome == Outcome.Same);

    /// <summary>Whether it is one whole list. A zero may stand first, for an index that is not used.</summary>
    public bool FillsList =>
        (IsListEnd(First) || (literals[First - 1].Figures.IsZero && IsListEnd(First - 1)))
        && (IsListEnd(Last + 1) || literals[Last + 1].IsBlank)
        && !Enumerable.Range(First + 1, Last - First).Any(IsListEnd);

    private bool IsListEnd(int before) => before == literals.Count || literals[before].Gap == Gap.ListEnd;
}
