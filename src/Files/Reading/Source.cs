using System.Runtime.CompilerServices;

namespace GasStandards.Files;

/// <summary>Why a row could not be read.</summary>
/// <param name="Cause">A stable key to count by.</param>
/// <param name="Message">The line, the column, and what is wrong there.</param>
internal sealed record CellError(string Cause, string Message);

/// <summary>Where the values of one quantity come from: a column, or an argument that holds for every row.</summary>
/// <param name="Heading">The quantity and its unit.</param>
/// <param name="Text">The column's header, or the whole argument.</param>
internal sealed record Source(Heading Heading, string Text)
{
    private static readonly Fault NoPercentage = Fault.NotANumber with
    {
        Text = "is a percentage, which this column cannot hold.",
    };
    private static readonly Fault TextAsPercent = Fault.Ambiguous(
        "is text in a cell that is formatted as a percentage, so it may be a fraction or a percentage. "
            + "Convert it to a number."
    );

    /// <summary>The header that a column stands under; null for an argument.</summary>
    public Header? Header { get; init; }

    /// <summary>The column's place, or -1 for an argument.</summary>
    public int Column { get; init; } = -1;

    /// <summary>True when <c>--column</c> says what it is.</summary>
    public bool IsMapped { get; init; }

    public DecimalRule Rule { get; init; }

    /// <summary>True when most of the column's cells carry their own percent sign.</summary>
    public bool HasPercentSigns { get; init; }

    /// <summary>True when a workbook's text may be what a cell formatted as a percentage stored: a hundredth.</summary>
    public bool MayHoldHundredths { get; init; }

    /// <summary>An argument's number, in its own unit.</summary>
    public double Constant { get; init; }

    /// <summary>The same in the library's unit.</summary>
    public double ConstantValue => Heading.Unit?.Convert(Constant) ?? Constant;

    /// <summary>An argument's value as it was typed; for a column of errors, the unit in its header.</summary>
    public string ValueText { get; init; } = "";

    /// <summary>
    /// For an error: true when the values are not in the library's unit, so that it must name its own.
    /// </summary>
    public bool NeedsOwnUnit { get; init; }

    public Field Field => Heading.Field;

    public bool IsColumn => Column >= 0;

    /// <summary>As messages name it.</summary>
    public string Place => Header?.PlaceOf(Column) ?? $"the argument {Text}";

    public static Source OfColumn(Heading heading, Header header, int column) =>
        new(heading, header.TextOf(column)) { Header = header, Column = column };

    /// <summary>Whether it holds the values of a field, and not their errors.</summary>
    public bool Holds(Field field) => Field == field && !Heading.IsError;

    /// <summary>The option that says what this column holds.</summary>
    public string OptionFor(string target) => Header!.OptionFor(Column, target);

    /// <summary>
    /// Reads a row's value in the library's unit. It is NaN with a fault; a blank is <see cref="Fault.Empty"/>.
    /// </summary>
    public Fault? Read(RowBlock block, int row, out double value)
    {
        if (!IsColumn)
        {
            value = ConstantValue;
            return null;
        }

        var number = Numeral.Scan(block.Cell(row, Column));
        var fault = Settle(ref number, block.Kind(row, Column));
        value = fault is null ? Convert(number) : double.NaN;
        return fault;
    }

    /// <summary>Reads a value that the row cannot do without. Only the row's first error is kept.</summary>
    public double Require(RowBlock block, int row, ref CellError? error)
    {
        if (Read(block, row, out double value) is { } fault)
        {
            error ??= Error(block, row, fault);
        }

        return value;
    }

    /// <summary>Decides what a number in this column means, or says why that cannot be done.</summary>
    public Fault? Settle(ref Numeral number, CellKind kind)
    {
        if (!number.IsNumber)
        {
            return number.Shape == NumeralShape.Blank ? Fault.Empty : Fault.NotANumber;
        }

        if (number.IsPercent && (!Field.IsComponent || Heading.Unit is { Name: not ("%" or "1") }))
        {
            return NoPercentage;
        }

        if (!number.IsPercent && kind == CellKind.TextAsPercent)
        {
            return TextAsPercent;
        }

        // A cell that showed 0.6 % and lost its format reads 0.006, under the same header.
        bool mayHaveLostFormat = HasPercentSigns || (MayHoldHundredths && kind == CellKind.Text);
        if (mayHaveLostFormat && !number.IsPercent && number.Value is > 0 and <= 1 && Heading.Unit == Unit.Percent)
        {
            return Fault.Ambiguous(
                "may be a percentage, or the fraction that a cell in percent format stores. "
                    + $"Add the percent sign, or say that the header is right with {OptionFor($"{Field} [%]")}."
            );
        }

        // A workbook's own numbers need no decimal mark, and no percentage is in the thousands.
        bool isClear = kind == CellKind.Number || (Heading.Unit == Unit.Percent && Rule.Stated == Marks.None);
        return isClear ? null : Rule.Settle(ref number);
    }

    /// <summary>A settled number in the library's unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Convert(in Numeral number)
    {
        var unit = number.IsPercent ? Unit.Percent : Heading.Unit;
        return unit is null ? number.Value : unit.Convert(number.Value);
    }

    public CellError Error(RowBlock block, int row, Fault fault)
    {
        var cell = Numeral.Trim(block.Cell(row, Column));
        string subject = cell.IsEmpty ? "the cell" : Quoting.Quote(cell);
        return new(fault.Cause, $"{Header!.PlaceOfRow(block.Line(row))}, {Place}: {subject} {fault.Text}");
    }
}
