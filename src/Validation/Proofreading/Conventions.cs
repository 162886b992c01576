using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Proofreading;

/// <summary>The units and signs in which a source has a table's blocks. What a block shares is no slip.</summary>
/// <param name="sameDigits">The numbers of a file, or of all files, that have a coefficient's digits.</param>
/// <param name="ofAllFiles">For one file, those of all: a program may have a file for each component.</param>
internal sealed class Conventions(List<Pairing> sameDigits, Conventions? ofAllFiles = null)
{
    // So many slips in one column may still be slips.
    private const int FewSlips = 3;

    private readonly Factors _powers = new(sameDigits, pairing => pairing.Power, usual: 0);
    private readonly Factors _signs = new(sameDigits, pairing => pairing.Sign, usual: 1);

    /// <summary>Whether one slip leads from a cell to a number, in the unit of its column or its line.</summary>
    public bool IsSlip(Literal literal, TableCell cell) => SlipInTableUnit(literal, cell) is not null;

    /// <summary>What is wrong with a number; null when it is right.</summary>
    public Misprint? Judge(Pairing pairing) => pairing.HasSameDigits ? OfFactor(pairing) : OfDigits(pairing);

    /// <summary>A column that is mostly off by a digit is in another form, such as with 1 added.</summary>
    public IEnumerable<Misprint> InOtherForms(IEnumerable<Misprint> misprints) =>
        misprints
            .Where(misprint => !misprint.Pairing.HasSameDigits && !misprint.IsSmall && !misprint.Pairing.Cell.IsImplied)
            .GroupBy(misprint => misprint.Pairing.Cell.Column)
            .Where(column => column.Count() > FewSlips * Math.Max(1, _powers.CountIn(column.Key)))
            .SelectMany(column => column);

    private Figures InTableUnit(Pairing pairing) => pairing.Literal.Figures.Scaled(-_powers.OfColumn(pairing.Cell));

    private Figures? SlipInTableUnit(Literal literal, TableCell cell)
    {
        foreach (int power in literal.Scales.Prepend(-_powers.OfColumn(cell)))
        {
            var typed = literal.Figures.Scaled(power);
            if (typed.Digits != cell.Figures.Digits && Slips.Between(cell.Figures, typed) is not null)
            {
                return typed;
            }
        }

        return null;
    }

    private Misprint OfDigits(Pairing pairing)
    {
        var cell = pairing.Cell;
        var typed = SlipInTableUnit(pairing.Literal, cell) ?? InTableUnit(pairing);
        var slip = Slips.Between(cell.Figures, typed);

        // A 1 for 1.00779 is no rounding, but the default of an array.
        bool isDefault = slip?.Kind == SlipKind.Rounded && typed.Digits == "1" && cell.Figures.Digits.Length > 1;
        if (slip is not null && !isDefault)
        {
            return new Misprint(pairing, slip, Math.CopySign(typed.Value, cell.Coefficient.Value));
        }

        int sign = (pairing.Literal.IsNegative ? -1 : 1) * _signs.OfColumn(cell);
        return new Misprint(pairing, new Difference(SlipKind.Different, "another number"), sign * typed.Value);
    }

    private Misprint? OfFactor(Pairing pairing)
    {
        var cell = pairing.Cell;
        double value = _signs.Explain(pairing, ofAllFiles?._signs) ? cell.Coefficient.Value : -cell.Coefficient.Value;
        if (cell.Coefficient.Value != 0 && !ExplainsPower(pairing))
        {
            var typed = InTableUnit(pairing);
            var difference = Slips.Between(cell.Figures, typed);
            return difference is null ? null : new Misprint(pairing, difference, Math.CopySign(typed.Value, value));
        }

        return value == cell.Coefficient.Value ? null : new Misprint(pairing, Slips.OfSign, value);
    }

    private bool ExplainsPower(Pairing pairing)
    {
        // Kilo for mega; and the gas constant comes with any unit of pressure, though none makes it 0.83 or 831.
        int size = Math.Abs(pairing.Power);
        bool isUsualSize = size <= 6 && pairing.Literal.Figures.Magnitude is not (-1 or 2);
        bool isOtherUnit = pairing.Cell.IsGasConstant
            ? size == 0 || isUsualSize
            : pairing.Cell.IsNamedValue && size is 3 or 6;

        // One number of a long column, with its digits alone to go by, may be anything.
        bool isAlone = _powers.CountIn(pairing.Cell.Column) == 1 && pairing.Cell.Column.Length > 2 * FewSlips;
        return isOtherUnit || isAlone || _powers.Explain(pairing, ofAllFiles?._powers);
    }

    /// <summary>How often each value of one factor occurs in each column and row.</summary>
    private sealed class Factors(List<Pairing> pairings, Func<Pairing, int?> factorOf, int usual)
    {
        private readonly ILookup<TableCell[], int> _byColumn = Tally(pairings, factorOf, cell => cell.Column);
        private readonly ILookup<TableCell[], int> _byRow = Tally(pairings, factorOf, cell => cell.Row);

        private Dictionary<TableCell[], int> OfColumns => field ??= _byColumn.ToDictionary(all => all.Key, Prevailing);

        public int CountIn(TableCell[] column) => _byColumn[column].Count();

        public int OfColumn(TableCell cell) => OfColumns.GetValueOrDefault(cell.Column, usual);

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
