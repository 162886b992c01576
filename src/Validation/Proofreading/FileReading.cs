using GasStandards.Validation.Mistyping;
using static GasStandards.Validation.Proofreading.TableCell;

namespace GasStandards.Validation.Proofreading;

/// <summary>
/// What one file has of a table. Alignment places most numbers. The loose ones, such as named constants, are known
/// by their digits alone, so only a single slip can be told in them.
/// </summary>
internal sealed class FileReading
{
    // A file with few numbers may be a header with a constant or two.
    private const int FewNumbers = 100;

    // About as many numbers are one slip away from a given one.
    private const double SlipsOfANumber = 100;
    private const double NegligibleChance = 0.05;
    private const double MostComparisons = 2e6;

    private const int LeastAnchorsOfTrace = 3;

    private readonly TableLayout _layout;
    private readonly ScannedFile _file;
    private readonly HashSet<Literal> _loose = [];

    public FileReading(TableLayout layout, ListingFinder finder, ScannedFile file)
    {
        (_layout, _file) = (layout, file);
        var source = new NumberIndex(layout, file);
        var present = layout.Cells.Where(cell => cell.IsAnchor && source.PositionsOf(cell).Any()).ToList();
        var listings = present.Exists(cell => cell.Figures.Digits.Length > LeastDigits) ? finder.In(source) : [];
        var lines = listings.SelectMany(listing => listing.Alignments);
        Traces = [.. present.Where(IsBeyondChance), .. lines.SelectMany(TracesIn)];
        Faults = new Faults(source, Traces.Count > 0 ? listings : []);
        foreach (var (position, literal) in file.Literals.Index())
        {
            if (literal.Figures.Printed >= LeastDigits && !Faults.IsAligned(position) && !PairIfRight(literal))
            {
                _loose.Add(literal);
            }
        }
    }

    /// <summary>The long coefficients that are in the file beyond chance.</summary>
    public HashSet<TableCell> Traces { get; }

    public Faults Faults { get; }

    public List<Pairing> Pairings => Faults.Pairings;

    /// <summary>The entries that are missing, extra or misplaced.</summary>
    public IEnumerable<Misprint> OfOrder => Faults.OfOrder.Concat(Labels.Exchanged(_file, Pairings));

    /// <summary>How many of its longer numbers stand for no cell.</summary>
    public int Unplaced => _loose.Count;

    /// <summary>True where it has no more of the method than any list of the components' data may have.</summary>
    public bool HasOnlyCommonKnowledge => Traces.All(cell => cell.IsCommonKnowledge);

    private bool MayHaveMethod => Traces.Count > 0 || _file.Literals.Count < FewNumbers;

    /// <summary>Pairs loose numbers with cells that no file has right, if too alike for chance.</summary>
    public void PairLoose(HashSet<TableCell> lacking, Func<Literal, TableCell, bool> fits)
    {
        // Other programs have the same physical constants to other last digits.
        var cells = lacking
            .Where(cell => cell.Figures.Printed >= LongDigits && (MayHaveMethod || !cell.IsCommonKnowledge))
            .ToList();
        var literals = _loose.Where(literal => literal.Figures.Printed >= LongDigits).ToList();
        double comparisons = (double)cells.Count * literals.Count;
        bool IsLikely(Figures typed, TableCell cell)
        {
            bool hasSameDigits = typed.Digits == cell.Figures.Digits;
            int digits = Math.Min(typed.Digits.Length, cell.Figures.Digits.Length);
            double chance = comparisons * (hasSameDigits ? 1 : SlipsOfANumber) / Math.Pow(10, digits + 1);
            return chance < NegligibleChance && (hasSameDigits || !_layout.Has(typed));
        }

        foreach (var literal in comparisons <= MostComparisons ? literals : [])
        {
            if (cells.Find(cell => IsLikely(literal.Figures, cell) && fits(literal, cell)) is { } found)
            {
                Pairings.Add(new Pairing(_file, literal, found));
                _loose.Remove(literal);
            }
        }
    }

    private bool IsBeyondChance(TableCell cell)
    {
        int digits = cell.Figures.Digits.Length;
        double comparisons = (double)_file.Literals.Count * _layout.Cells.Count;
        return digits >= LongDigits && comparisons < NegligibleChance * Math.Pow(10, digits);
    }

    private static IEnumerable<TableCell> TracesIn(Alignment line)
    {
        var cells = line.Same.Select(entry => entry.Cell).Where(cell => cell.IsAnchor).ToList();
        return cells.Where(cell => cells.Count >= LeastAnchorsOfTrace && cell.Figures.Digits.Length >= LongDigits);
    }

    private bool PairIfRight(Literal literal)
    {
        var right = _layout
            .ByDigits[literal.Figures.Digits]
            .Where(cell => MayHaveMethod && (cell.IsNamedValue || cell.Figures.Digits.Length >= LeastDigits))
            .Select(cell => new Pairing(_file, literal, cell))
            .Where(pairing => pairing.IsExact)
            .ToList();
        Pairings.AddRange(right);
        return right.Count > 0;
    }
}
