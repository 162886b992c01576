using System.Runtime.CompilerServices;

namespace GasStandards.Files;

/// <summary>The decimal marks that some numbers were seen to have.</summary>
[Flags]
internal enum Marks
{
    None = 0,
    Point = 1,
    Comma = 2,
}

/// <summary>How one column reads a number like 1,234, which alone could be either of two.</summary>
/// <param name="Stated">The mark that <c>--decimal</c> names. The other is then no decimal mark at all.</param>
/// <param name="InColumn">What the column's own numbers show.</param>
/// <param name="InFile">What all the columns of numbers show.</param>
internal readonly record struct DecimalRule(Marks Stated, Marks InColumn, Marks InFile)
{
    public static Marks MarkOf(in Numeral number) =>
        number.Shape switch
        {
            NumeralShape.Point => Marks.Point,
            NumeralShape.Comma => Marks.Comma,
            _ => Marks.None,
        };

    /// <summary>Settles the number's value, or returns the cause and what to tell the user about its text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (string Cause, string Fault)? Settle(ref Numeral number) =>
        Stated == Marks.None && number.Shape is NumeralShape.Plain or NumeralShape.Point or NumeralShape.Comma
            ? null
            : SettleDoubt(ref number);

    private (string Cause, string Fault)? SettleDoubt(ref Numeral number)
    {
        switch (number.Shape)
        {
            case NumeralShape.NotANumber:
                return ("not_a_number", "is not a number.");
            case NumeralShape.Point when Stated == Marks.Comma:
            case NumeralShape.Comma when Stated == Marks.Point:
                return ("decimal_mark", "has another decimal mark than --decimal names.");
            case NumeralShape.PointOrGroup or NumeralShape.CommaOrGroup:
                // Other columns can show that the mark is decimal, but it takes more to multiply a value by 1000.
                var mark = number.Shape == NumeralShape.PointOrGroup ? Marks.Point : Marks.Comma;
                var own = Stated != Marks.None ? Stated : InColumn;
                if (
                    own == mark
                    || (own == Marks.None && (InFile == mark || (InFile == Marks.None && mark == Marks.Point)))
                )
                {
                    return null;
                }

                if (own is Marks.Point or Marks.Comma)
                {
                    number = number.AsThousands;
                    return null;
                }

                return (
                    "ambiguous_number",
                    $"is ambiguous: its {(mark == Marks.Point ? "point" : "comma")} may mark decimals or thousands. Name the decimal mark with --decimal comma or --decimal point."
                );
            default:
                return null;
        }
    }
}
