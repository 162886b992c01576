namespace GasStandards.Validation;

/// <summary>A number in a source, and the coefficient that it stands for.</summary>
internal sealed record Pairing(ScannedFile File, Literal Literal, TableCell Cell)
{
    /// <summary>A shorter number may meet another by chance.</summary>
    public const int LongDigits = 5;

    public bool HasSameDigits => Literal.Figures.Digits == Cell.Figures.Digits;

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
            bool isShortValue = Cell.IsNamedValue && Cell.Figures.Printed < LongDigits;
            bool mayBeTheFormulas = isShortValue || (!isSignedColumn && Literal.Sign == WrittenSign.Subtracted);
            return mayBeTheFormulas ? null : -1;
        }
    }

    public bool IsExact => HasSameDigits && Power == 0 && Sign != -1;
}
