namespace GasStandards.Validation.Proofreading;

/// <summary>
/// Lines a pattern up with a source's numbers near a given place, at the least cost in bits. This is a diff with
/// weights, which the libraries for text lack: a long number outweighs many zeros, a slip is nearly a match, some
/// slots take any number, and the end of a list is not crossed lightly.
/// </summary>
internal sealed class Aligner
{
    /// <summary>How far missing and extra numbers may shift the rest.</summary>
    public const int Band = 4;

    private const double CostOfSlip = 11;
    private const double CostOfDifferent = 5;
    private const double CostOfSwap = 7;
    private const double CostOfShift = 9;
    private const double CostOfListEnd = 10;

    // One entry that is missing at either end is a fault. With more, the source has only a part of the line here.
    private const int MostMissingAtEnd = 1;
    private const double CostOfPart = 2.5 * CostOfShift;

    private readonly Pattern _pattern;
    private readonly List<Literal> _literals;
    private readonly int _start;
    private readonly double _costOfOwnShift;
    private readonly double _costOfListEnd;

    // The best way to pass so many slots with the source shifted by so much, and the move that ends it.
    private readonly (double Score, Move Move)[,] _best;

    private Aligner(Pattern pattern, List<Literal> literals, int start)
    {
        (_pattern, _literals, _start) = (pattern, literals, start);
        _best = new (double, Move)[pattern.Slots.Length + 1, (2 * Band) + 1];

        // A program's own numbers may come and go, but the other half of a matrix is as fixed as ours.
        _costOfOwnShift = pattern.Line.IsOfPairs ? CostOfShift + 1 : CostOfDifferent;

        // Where a line is spread over many lists, their ends say nothing.
        int ends = literals.Skip(start + 1).Take(pattern.Slots.Length - 1).Count(literal => literal.Gap == Gap.ListEnd);
        _costOfListEnd = ends > 1 ? 0 : CostOfListEnd;
    }

    private enum Move
    {
        None,
        First,
        Pair,
        Missing,
        Extra,
        Swap,
        FirstSwap,
    }

    /// <summary>Null where nothing matches.</summary>
    public static Alignment? Align(Pattern pattern, List<Literal> literals, int start) =>
        new Aligner(pattern, literals, start).Run();

    private static double CostOfEnd(int missing) => Math.Min(CostOfPart, missing * CostOfShift);

    private int PositionAt(int slot, int shift) => _start + slot + shift - Band;

    private Alignment? Run()
    {
        (double Score, int Slot, int Shift) end = (double.NegativeInfinity, 0, 0);
        for (int slot = 0; slot < _pattern.Slots.Length; slot++)
        {
            for (int shift = 0; shift <= 2 * Band; shift++)
            {
                MoveOn(slot, shift);
            }

            for (int shift = 0; shift <= 2 * Band; shift++)
            {
                var (score, move) = _best[slot + 1, shift];
                score -= CostOfEnd(_pattern.Slots.Length - slot - 1);
                score -= CostOfMargin(_pattern.Margins.After, PositionAt(slot + 1, shift));
                if (move is not (Move.None or Move.Missing or Move.Extra) && score > end.Score)
                {
                    end = (score, slot + 1, shift);
                }
            }
        }

        var entries = end.Slot == 0 ? [] : Entries(end.Slot, end.Shift);
        return entries.Exists(entry => !entry.IsFault) ? new Alignment(_pattern, _literals, entries, end.Score) : null;
    }

    private void MoveOn(int slot, int shift)
    {
        var cell = _pattern.Slots[slot].Cell;
        var (score, move) = _best[slot, shift];
        bool hasBegun = move != Move.None;
        if (hasBegun && shift > 0)
        {
            Offer(slot + 1, shift - 1, score - (cell is null ? _costOfOwnShift : CostOfShift), Move.Missing);
        }

        int position = PositionAt(slot, shift);
        if (position < 0 || position >= _literals.Count)
        {
            return;
        }

        double gain = Gain(slot, _literals[position]);
        double? gainOfSwap = GainOfSwap(slot, position);
        if (hasBegun)
        {
            score -= CostOf(_literals[position].Gap);
            Offer(slot + 1, shift, score + gain, Move.Pair);
            Offer(slot + 2, shift, score + gainOfSwap, Move.Swap);
            if (shift < 2 * Band)
            {
                Offer(slot, shift + 1, score - (IsAmongCells(slot) ? CostOfShift : _costOfOwnShift), Move.Extra);
            }
        }

        if (Math.Abs(shift - Band) > _pattern.Reach)
        {
            return;
        }

        // Of equal alignments, take the one that starts a list, and then the one at the given place.
        double preference = (_literals[position].Gap == Gap.None ? 0 : 0.1) - (0.01 * Math.Abs(shift - Band));
        double start = preference - CostOfEnd(slot) - CostOfMargin(_pattern.Margins.Before, position);
        Offer(slot + 1, shift, start + gain, Move.First);
        Offer(slot + 2, shift, start + gainOfSwap, Move.FirstSwap);
    }

    private void Offer(int slot, int shift, double? offered, Move move)
    {
        if (offered is { } score && (_best[slot, shift].Move == Move.None || score > _best[slot, shift].Score))
        {
            _best[slot, shift] = (score, move);
        }
    }

    private double CostOfMargin(int? margin, int position)
    {
        if (margin is null || _pattern.Margins.IsEnd(position, _literals))
        {
            return 0;
        }

        return margin == 0 ? CostOfShift : _costOfOwnShift;
    }

    private double? GainOfSwap(int slot, int position)
    {
        if (slot + 1 == _pattern.Slots.Length || position + 1 == _literals.Count)
        {
            return null;
        }

        var (first, second) = (_pattern.Slots[slot].Cell, _pattern.Slots[slot + 1].Cell);
        var (here, next) = (_literals[position], _literals[position + 1]);
        bool isSwap =
            first?.HasDigitsOf(next) == true
            && second?.HasDigitsOf(here) == true
            && first.Coefficient.Value != second.Coefficient.Value;
        return isSwap ? Gain(slot, next) + Gain(slot + 1, here) - CostOfSwap - CostOf(next.Gap) : null;
    }

    private bool IsAmongCells(int slot) =>
        _pattern.Slots[slot].Cell is not null && _pattern.Slots[slot - 1].Cell is not null;

    private double CostOf(Gap gap) =>
        gap switch
        {
            Gap.ArrayEnd => double.MaxValue,
            Gap.ListEnd => _costOfListEnd,
            _ => 0,
        };

    private double Gain(int slot, Literal literal) =>
        _pattern.Slots[slot].Cell?.Compare(literal) switch
        {
            null => 0,
            Outcome.Same when literal.IsBlank => 0,
            Outcome.Same => _pattern.Bits[slot],
            Outcome.Near => _pattern.Bits[slot] - CostOfSlip,
            _ => -CostOfDifferent,
        };

    private List<Entry> Entries(int slot, int shift)
    {
        List<Entry> entries = [];
        void Add(int index, Outcome? outcome, int position)
        {
            if (_pattern.Slots[index] is { Cell: { } cell, Key: var key })
            {
                entries.Add(new Entry(outcome ?? cell.Compare(_literals[position]), cell, key, position));
            }
        }

        if (_pattern.Slots.Length - slot == MostMissingAtEnd)
        {
            Add(slot, Outcome.Missing, PositionAt(slot, shift) - 1);
        }

        var move = Move.None;
        while (move is not (Move.First or Move.FirstSwap))
        {
            move = _best[slot, shift].Move;
            int position = PositionAt(slot, shift) - 1;
            if (move == Move.Extra)
            {
                if (IsAmongCells(slot))
                {
                    Add(slot, Outcome.Extra, position);
                }

                shift--;
            }
            else if (move is Move.Swap or Move.FirstSwap)
            {
                slot -= 2;
                Add(slot, Outcome.Same, position);
                Add(slot + 1, Outcome.Same, position - 1);
                var (first, second) = (entries[^2], entries[^1]);
                entries.Add(new Entry(Outcome.Swapped, first.Cell, first.Key, second.Position) { Owner = second.Cell });
            }
            else
            {
                slot--;
                Add(slot, move == Move.Missing ? Outcome.Missing : null, position);
                shift += move == Move.Missing ? 1 : 0;
            }
        }

        if (slot == MostMissingAtEnd)
        {
            Add(0, Outcome.Missing, PositionAt(slot, shift));
        }

        entries.Reverse();

        // Nothing tells where a part of a line starts and ends, but its matches.
        int start = entries.FindIndex(entry => !entry.IsFault);
        int end = entries.FindLastIndex(entry => !entry.IsFault);
        bool isPart = start >= 0 && entries.Count < _pattern.Cells.Count();
        return isPart ? entries[start..(end + 1)] : entries;
    }
}
