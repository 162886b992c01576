using System.Runtime.CompilerServices;

namespace GasStandards.Files.Notation;

/// <summary>What is wrong with a value, wherever it stands.</summary>
/// <param name="Cause">A stable key to count by.</param>
/// <param name="Text">The rest of a sentence that starts with the value.</param>
internal sealed record Fault(string Cause, string Text)
{
    public static Fault NotANumber { get; } = new("not_a_number", "is not a number.");

    public static Fault Empty { get; } = new("empty_cell", "is empty.");

    public static Fault Ambiguous(string text) => new("ambiguous_number", text);
}

/// <summary>How one column reads a number like 1,234, which alone could be either of two.</summary>
/// <param name="Stated">The mark that <c>--decimal</c> names. The other is then no decimal mark at all.</param>
/// <param name="InColumn">What the column's own numbers show.</param>
/// <param name="InFile">What all the columns of numbers show.</param>
internal readonly record struct DecimalRule(Marks Stated, Marks InColumn, Marks InFile)
{
    private static readonly Fault OtherMark = new("decimal_mark", "has another decimal mark than --decimal names.");

    /// <summary>Settles a number's value, or says why that cannot be done.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fault? Settle(ref Numeral number)
    {
        bool hasOtherMark = Stated != Marks.None && number.Mark != Marks.None && number.Mark != Stated;
        return number.MayGroup ? SettleGroup(ref number) : (hasOtherMark ? OtherMark : null);
    }

    private Fault? SettleGroup(ref Numeral number)
    {
        var mark = number.Mark;
        var own = Stated != Marks.None ? Stated : InColumn;
        if (own is Marks.Point or Marks.Comma)
        {
            number = own == mark ? number : number.AsThousands;
            return null;
        }

        // Other columns can show that the mark is decimal, but it takes more to multiply a value by 1000.
        var usual = InFile == Marks.None ? Marks.Point : InFile;
        if (own == Marks.None && usual == mark)
        {
            return null;
        }

        return Fault.Ambiguous(
            $"is ambiguous: its {(mark == Marks.Point ? "point" : "comma")} may mark decimals or thousands. "
                + "Name the decimal mark with --decimal comma or --decimal point."
        );
    }
}
