using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Proofreading;

/// <summary>A number in a source, and the coefficient that it stands for. See <see cref="Entry.IsLone"/>.</summary>
internal sealed record Pairing(ScannedFile File, Literal Literal, TableCell Cell, bool IsLone = false)
{
    public bool HasSameDigits => Literal.IsBlank ? Cell.IsDefault : Literal.Figures.Digits == Cell.Figures.Digits;

    /// <summary>The power of ten from the table's number to theirs, where the digits are the same.</summary>
    public int Power
    {
        get
        {
            int power = Literal.Figures.Magnitude - Cell.Figures.Magnitude;
            return Literal.Scales.Contains(-power) ? 0 : power;
        }
    }

    /// <summary>Their sign times the table's; null where the source does not tell.</summary>
    public int? Sign
    {
        get
        {
            if (Literal.Sign == WrittenSign.Unclear || Cell.Coefficient.Value == 0)
            {
                return null;
            }

            if (Literal.IsNegative == (Cell.Coefficient.Value < 0))
            {
                return 1;
            }

            // Signs stand in a column of numbers that has any. Elsewhere a formula may hold them.
            bool isSignedColumn = !Cell.IsNamedValue && Cell.Column.Any(other => other.Coefficient.Value < 0);
            bool isShortValue = Cell.IsNamedValue && Cell.Figures.Printed < TableCell.LongDigits;
            bool mayBeTheFormulas = isShortValue || (!isSignedColumn && Literal.Sign == WrittenSign.Subtracted);
            return mayBeTheFormulas ? null : -1;
        }
    }

    public bool IsExact => HasSameDigits && Power == 0 && Sign != -1;
}

/// <summary>A number that is not what the table has, with its value in the table's unit.</summary>
internal sealed record Misprint(Pairing Pairing, Difference Difference, double Value)
{
    /// <summary>Whether other digits stand in the cell's place.</summary>
    public bool IsOtherNumber => Difference.Kind is not (SlipKind.Missing or SlipKind.Extra) && !Pairing.HasSameDigits;

    /// <summary>
    /// Beside the right number, a program may hold values that it derived, in the same order. Only a slip in the digits
    /// of a long number is known to be none of them.
    /// </summary>
    public bool MayBeDerived =>
        Difference.Kind switch
        {
            SlipKind.Different or SlipKind.Missing or SlipKind.PowerOfTen or SlipKind.ExponentSign => true,

            // The numbers beside an extra or a swapped one are right by its very nature.
            SlipKind.Extra or SlipKind.Misplaced => false,
            _ => Pairing.Cell.Figures.Digits.Length < TableCell.LeastDigits,
        };

    /// <summary>True for a difference such as two editions of the same data have.</summary>
    public bool IsSmall =>
        Difference.Kind == SlipKind.Rounded
        || Math.Abs((Value / Pairing.Cell.Coefficient.Value) - 1) < TableCell.SmallDifference;
}
