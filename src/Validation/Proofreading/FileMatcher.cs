using static GasStandards.Validation.Pairing;

namespace GasStandards.Validation;

/// <summary>A number that is not what the table has, with its value in the table's unit.</summary>
internal sealed record NearMiss(Pairing Pairing, Difference Difference, double Value);

/// <summary>
/// Pairs the numbers of one file with a table's coefficients. The shorter a number is, the more its neighbours must
/// vouch for it.
/// </summary>
internal sealed class FileMatcher(TableLayout layout, ScannedFile file)
{
    // How many numbers before and after one are its neighbours in the source.
    private const int Reach = 12;

    private const int LeastDigits = 3;
    private const int FewNumbers = 100;

    // About as many numbers are one slip away from a given one.
    private const double SlipsOfANumber = 100;
    private const double NegligibleChance = 0.05;
    private const double MostComparisons = 2e6;

    private readonly List<Literal> _literals = file.Literals;
    private readonly List<Pairing> _sameDigits = [];
    private readonly List<Pairing> _otherDigits = [];
    private readonly HashSet<TableCell> _right = [];
    private readonly List<int> _unpaired = [];

    /// <summary>The pairings so far.</summary>
    public IEnumerable<Pairing> Pairings => _sameDigits.Concat(_otherDigits);

    /// <summary>The long coefficients that are in the file beyond chance.</summary>
    public HashSet<TableCell> Traces { get; } = [];

    // A file with few numbers may be a header with a constant or two.
    private bool MayHaveMethod => Traces.Count > 0 || _literals.Count < FewNumbers;

    /// <summary>First pairs what needs no knowledge of other files: runs, and numbers that are right.</summary>
    public void PairPlainOnes(RunFinder runs)
    {
        FindTraces();
        var placed = runs.Place(Traces.Count > 0 ? _literals : []);
        foreach (var (index, literal) in _literals.Index())
        {
            var exact = layout
                .ByDigits[literal.Figures.Digits]
                .Where(_ => literal.Figures.Digits.Length > 1)
                .Select(cell => new Pairing(file, literal, cell))
                .Where(pairing => pairing.IsExact && IsVouchedFor(index, pairing.Cell));
            List<Pairing> pairings = [.. placed[index].Select(cell => new Pairing(file, literal, cell))];
            if (pairings.TrueForAll(pairing => pairing.IsExact))
            {
                pairings.AddRange(exact);
            }

            pairings.ForEach(Add);
            _right.UnionWith(pairings.Where(pairing => pairing.IsExact).Select(pairing => pairing.Cell));
            if (pairings.Count == 0 && literal.Figures.Printed >= LeastDigits)
            {
                _unpaired.Add(index);
            }
        }
    }

    /// <summary>Then those with the right digits, given the cells that no file has right. They show units.</summary>
    public void PairScaledOnes(HashSet<TableCell> missing) =>
        PairRest(missing, (literal, cell) => literal.Figures.Digits == cell.Figures.Digits);

    /// <summary>Last pairs the mistyped numbers, and lists what is wrong.</summary>
    public List<NearMiss> NearMisses(HashSet<TableCell> missing, Conventions ofAllFiles)
    {
        var conventions = new Conventions(_sameDigits, ofAllFiles);
        _unpaired.RemoveAll(index => layout.Has(_literals[index].Figures));
        missing = [.. missing.Except(_sameDigits.Where(pairing => !pairing.IsExact).Select(pairing => pairing.Cell))];
        PairRest(missing, (literal, cell) => InTableUnit(literal, cell, conventions) is not null);
        var ofDigits = _otherDigits.Select(pairing => OfDigits(pairing, conventions));
        var ofFactors = _sameDigits.Select(pairing => OfFactor(pairing, conventions));
        return conventions.WithoutOtherForms([.. ofDigits.Concat(ofFactors).OfType<NearMiss>()]);
    }

    /// <summary>Their number in the table's unit; null when no one slip leads to it.</summary>
    private static Figures? InTableUnit(Literal literal, TableCell cell, Conventions conventions)
    {
        foreach (int power in literal.Scales.Prepend(-conventions.PowerOf(cell)))
        {
            var typed = literal.Figures.Scaled(power);
            if (typed.Digits != cell.Figures.Digits && Slips.Between(cell.Figures, typed) is not null)
            {
                return typed;
            }
        }

        return null;
    }

    private static NearMiss? OfDigits(Pairing pairing, Conventions conventions)
    {
        var cell = pairing.Cell;
        if (InTableUnit(pairing.Literal, cell, conventions) is not { } typed)
        {
            return null;
        }

        double value = Math.CopySign(typed.Value, cell.Coefficient.Value);
        return new NearMiss(pairing, Slips.Between(cell.Figures, typed)!, value);
    }

    private static NearMiss? OfFactor(Pairing pairing, Conventions conventions)
    {
        var cell = pairing.Cell;
        double value = conventions.ExplainsSign(pairing) ? cell.Coefficient.Value : -cell.Coefficient.Value;
        if (cell.Coefficient.Value != 0 && !conventions.ExplainsPower(pairing))
        {
            var typed = pairing.Literal.Figures.Scaled(-conventions.PowerOf(cell));
            var difference = Slips.Between(cell.Figures, typed);
            return difference is null ? null : new NearMiss(pairing, difference, Math.CopySign(typed.Value, value));
        }

        return value == cell.Coefficient.Value ? null : new NearMiss(pairing, Slips.OfSign, value);
    }

    private void Add(Pairing pairing) => (pairing.HasSameDigits ? _sameDigits : _otherDigits).Add(pairing);

    private void FindTraces()
    {
        var longOnes = _literals.Index().Where(entry => entry.Item.Figures.Digits.Length >= LongDigits);
        foreach (var (index, literal) in longOnes)
        {
            int digits = literal.Figures.Digits.Length;
            bool isBeyondChance =
                _literals.Count * (double)layout.Cells.Count < NegligibleChance * Math.Pow(10, digits);
            foreach (var cell in layout.ByDigits[literal.Figures.Digits].Where(cell => !Traces.Contains(cell)))
            {
                bool isTelling = digits > LongDigits || cell.Figures.Magnitude == literal.Figures.Magnitude;
                if (isBeyondChance || (isTelling && Witnesses(index, cell) > 0))
                {
                    Traces.Add(cell);
                }
            }
        }
    }

    private bool IsVouchedFor(int index, TableCell cell) =>
        cell.Figures.Digits.Length >= LeastDigits ? MayHaveMethod : Around(index).SelectMany(CellsLike).Any();

    /// <summary>The numbers around one in the source.</summary>
    private IEnumerable<Figures> Around(int index)
    {
        for (int other = Math.Max(0, index - Reach); other <= Math.Min(_literals.Count - 1, index + Reach); other++)
        {
            if (other != index && _literals[other].Figures.Digits.Length >= LeastDigits)
            {
                yield return _literals[other].Figures;
            }
        }
    }

    /// <summary>The cells that a number may be. A long one may be in any unit.</summary>
    private IEnumerable<TableCell> CellsLike(Figures figures) =>
        layout
            .ByDigits[figures.Digits]
            .Where(cell => figures.Digits.Length > LeastDigits || cell.Figures.Key == figures.Key);

    /// <summary>How many of a cell's neighbours in the table stand around a number in the source.</summary>
    private int Witnesses(int index, TableCell cell) =>
        Around(index)
            .Where(figures => figures.Digits != cell.Figures.Digits && CellsLike(figures).Any(cell.Neighbours.Contains))
            .DistinctBy(figures => figures.Digits)
            .Count();

    private void PairRest(HashSet<TableCell> missing, Func<Literal, TableCell, bool> fits)
    {
        // A missing long number is looked for anywhere in the file, as far as chance allows.
        var longMissing = missing.Where(cell => cell.Figures.Printed >= LongDigits).ToList();
        double comparisons =
            (double)longMissing.Count * _unpaired.Count(index => _literals[index].Figures.Printed >= LongDigits);
        _unpaired.RemoveAll(index =>
        {
            var literal = _literals[index];
            var cell = ByNeighbours(index, missing, fits);
            if (cell is null && comparisons <= MostComparisons && literal.Figures.Printed >= LongDigits)
            {
                cell = longMissing.Find(cell => IsBeyondChance(literal, cell, comparisons) && fits(literal, cell));
            }

            if (cell is not null)
            {
                Add(new Pairing(file, literal, cell));
            }

            return cell is not null;
        });
    }

    private bool IsBeyondChance(Literal literal, TableCell cell, double comparisons)
    {
        // Other programs have the same physical constants to other last digits.
        if (cell.IsCommonKnowledge && !MayHaveMethod)
        {
            return false;
        }

        double ways = literal.Figures.Digits == cell.Figures.Digits ? 1 : SlipsOfANumber;
        int digits = Math.Min(literal.Figures.Digits.Length, cell.Figures.Digits.Length);
        return comparisons * ways < NegligibleChance * Math.Pow(10, digits + 1);
    }

    private TableCell? ByNeighbours(int index, HashSet<TableCell> missing, Func<Literal, TableCell, bool> fits)
    {
        if (Traces.Count == 0)
        {
            return null;
        }

        var literal = _literals[index];
        bool IsLikely(TableCell cell)
        {
            if (missing.Contains(cell))
            {
                bool isLong = Math.Min(cell.Figures.Printed, literal.Figures.Printed) >= LongDigits;
                return isLong || (cell.Figures.Digits.Length >= LeastDigits && Witnesses(index, cell) >= 2);
            }

            // The program has this number right elsewhere, so here may be a second copy, or something else.
            return literal.Figures.Printed >= LongDigits
                && !(cell.IsNamedValue && _right.Contains(cell))
                && Witnesses(index, cell) >= 2
                && !Around(index).Any(figures => figures.Key == cell.Figures.Key);
        }

        return Around(index)
            .SelectMany(CellsLike)
            .SelectMany(cell => cell.Neighbours)
            .Distinct()
            .Where(cell => cell.Figures.Printed >= LeastDigits && fits(literal, cell) && IsLikely(cell))
            .MaxBy(cell => (missing.Contains(cell), Witnesses(index, cell)));
    }
}
