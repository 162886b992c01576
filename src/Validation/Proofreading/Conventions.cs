namespace GasStandards.Validation;

/// <summary>The units and signs in which a source has a table's blocks. What a block shares is no slip.</summary>
/// <param name="sameDigits">The numbers of a file, or of all files, that have a coefficient's digits.</param>
/// <param name="ofAllFiles">For one file, those of all: a program may have a file for each component.</param>
internal sealed class Conventions(List<Pairing> sameDigits, Conventions? ofAllFiles = null)
{
    // So many slips in one column may still be slips.
    private const int FewSlips = 3;

    private readonly Factors _powers = new(sameDigits, pairing => pairing.Power, usual: 0);
    private readonly Factors _signs = new(sameDigits, pairing => pairing.Sign, usual: 1);

    /// <summary>The power of ten that the source has a cell's column in.</summary>
    public int PowerOf(TableCell cell) => _powers.OfColumn(cell);

    public bool ExplainsPower(Pairing pairing)
    {
        // Kilo for mega; and the gas constant comes with any unit of pressure, though none makes it 0.83 or 831.
        int size = Math.Abs(pairing.Power);
        bool isUsualSize = size <= 6 && pairing.Literal.Figures.Magnitude is not (-1 or 2);
        bool isOtherUnit = pairing.Cell.IsGasConstant
            ? size == 0 || isUsualSize
            : pairing.Cell.IsNamedValue && size is 3 or 6;
        return isOtherUnit || _powers.Explain(pairing, ofAllFiles?._powers);
    }

    public bool ExplainsSign(Pairing pairing) => _signs.Explain(pairing, ofAllFiles?._signs);

    /// <summary>A column that is mostly off by a digit is in another form, such as with 1 added.</summary>
    public List<NearMiss> WithoutOtherForms(List<NearMiss> misses)
    {
        var otherForms = misses
            .Where(miss => !miss.Pairing.HasSameDigits && miss.Difference.Kind != SlipKind.Rounded)
            .GroupBy(miss => miss.Pairing.Cell.Column)
            .Where(column => column.Count() > Math.Max(FewSlips, _powers.CountIn(column.Key)));
        return [.. misses.Except(otherForms.SelectMany(column => column))];
    }

    /// <summary>How often each value of one factor occurs in each column and row.</summary>
    private sealed class Factors(List<Pairing> pairings, Func<Pairing, int?> factorOf, int usual)
    {
        private readonly ILookup<TableCell[], int> _byColumn = Tally(pairings, factorOf, cell => cell.Column);
        private readonly ILookup<TableCell[], int> _byRow = Tally(pairings, factorOf, cell => cell.Row);

        private readonly Dictionary<TableCell[], int> _prevailing = [];

        public int CountIn(TableCell[] column) => _byColumn[column].Count();

        public int OfColumn(TableCell cell)
        {
            if (!_prevailing.TryGetValue(cell.Column, out int factor))
            {
                factor = Prevailing(_byColumn[cell.Column]);
                _prevailing.Add(cell.Column, factor);
            }

            return factor;
        }

        public bool Explain(Pairing pairing, Factors? ofAllFiles)
        {
            var cell = pairing.Cell;
            if (factorOf(pairing) is not { } factor || factor == OfColumn(cell) || IsCommon(cell, factor))
            {
                return true;
            }

            // Named values have different units, so any two of them make a convention.
            var row = _byRow[cell.Row];
            bool isRows = cell.IsNamedValue ? row.Count(other => other == factor) >= 2 : Prevailing(row) == factor;
            return factor != usual && (isRows || ofAllFiles?.IsCommon(cell, factor) == true);
        }

        private static ILookup<TableCell[], int> Tally(
            List<Pairing> pairings,
            Func<Pairing, int?> factorOf,
            Func<TableCell, TableCell[]> groupOf
        ) =>
            pairings
                .Select(pairing => (pairing.Cell, Factor: factorOf(pairing)))
                .Where(entry => entry.Factor is not null && entry.Cell.Coefficient.Value != 0)
                .DistinctBy(entry => (groupOf(entry.Cell), entry.Cell.Coefficient.Value, entry.Factor))
                .ToLookup(entry => groupOf(entry.Cell), entry => entry.Factor!.Value);

        // A source may have a column twice, in two units.
        private bool IsCommon(TableCell cell, int factor)
        {
            int count = _byColumn[cell.Column].Count(other => other == factor);
            return count >= 2 && 3 * count >= CountIn(cell.Column);
        }

        private int Prevailing(IEnumerable<int> factors)
        {
            int all = factors.Count();
            var majority = factors.CountBy(factor => factor).Where(count => count.Value >= 2 && 2 * count.Value > all);
            return majority.Select(count => count.Key).FirstOrDefault(usual);
        }
    }
}
