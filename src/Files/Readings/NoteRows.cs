using GasStandards.Files.Bindings;
using GasStandards.Files.Grids;

namespace GasStandards.Files.Readings;

/// <summary>Tells totals and footnotes from readings, by how they differ from the first row of data.</summary>
internal sealed class NoteRows
{
    private readonly Memo<bool> _sumsUp = new(Phrases.SumsUp);
    private readonly int[] _inputColumns;
    private readonly int[] _figureColumns;
    private readonly int _lastLabelColumn;
    private readonly bool _checksEveryRow;

    public NoteRows(BindingSet bindings)
    {
        var sample = bindings.Records.Sample;
        int first = bindings.Header.FirstDataRow;
        var columns = Enumerable.Range(0, sample.Width(first)).Except(bindings.Records.AnalysisColumns);
        _inputColumns = [.. bindings.Own.Where(binding => binding.IsColumn).Select(binding => binding.Column)];
        _figureColumns = [.. columns.Where(column => IsFigure(sample.Cell(first, column))).Union(_inputColumns)];
        _lastLabelColumn = _inputColumns.DefaultIfEmpty().Min();

        // A row of averages can be computed like any other, but must not be added to the volume or given an analysis.
        // Where the first row has such a word already, it is the name of a station or a case.
        bool isSummed = bindings.Needs.WithVolume || bindings.Needs.Analyses is not null;
        _checksEveryRow = isSummed && !HasTotalLabel(sample, first);
    }

    /// <summary>Whether a row sums up others.</summary>
    public bool IsTotal(RowBlock block, int row, bool isUnreadable) =>
        (isUnreadable || _checksEveryRow) && HasTotalLabel(block, row);

    /// <summary>Whether a row is a footnote, provided that no reading follows it.</summary>
    public bool MayBeFootnote(RowBlock block, int row)
    {
        // "n/a" in every input is a reading that failed. A sentence that its commas cut up is not.
        bool fillsInputs = _inputColumns.All(column => !Numeral.IsBlank(block.Cell(row, column)));
        bool isSentence = Numeral.Trim(block.Cell(row, 0)).Contains(' ');
        bool hasFigure = _figureColumns.Any(column => IsFigure(block.Cell(row, column)));
        return HasTotalLabel(block, row) || (!hasFigure && (isSentence || !fillsInputs));
    }

    private static bool IsFigure(ReadOnlySpan<char> cell) =>
        Numeral.Scan(cell).IsNumber || Timestamp.Scan(cell) is not null;

    private bool HasTotalLabel(RowBlock block, int row)
    {
        for (int column = 0; column <= _lastLabelColumn; column++)
        {
            var cell = Numeral.Trim(block.Cell(row, column));
            if (!cell.IsEmpty && char.IsLetter(cell[0]) && _sumsUp.Of(cell))
            {
                return true;
            }
        }

        return false;
    }
}
