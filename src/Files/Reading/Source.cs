namespace GasStandards.Files;

/// <summary>Why a row could not be read.</summary>
/// <param name="Cause">A stable key to count by.</param>
/// <param name="Message">The line, the column, and what is wrong there.</param>
internal sealed record CellError(string Cause, string Message);

/// <summary>Where the values of one quantity come from: a column, or an argument that holds for every row.</summary>
/// <param name="Heading">The quantity and its unit.</param>
/// <param name="Text">The column's header, or the whole argument.</param>
/// <param name="Column">The column's place, or -1 for an argument.</param>
internal sealed record Source(Heading Heading, string Text, int Column = -1)
{
    public DecimalRule Rule { get; init; }

    /// <summary>An argument's number, in its own unit.</summary>
    public double Constant { get; init; }

    /// <summary>The same in the library's unit.</summary>
    public double ConstantValue => Heading.Unit?.Convert(Constant) ?? Constant;

    /// <summary>An argument's value as it was typed; for a column of errors, the unit that its header adds to a bare number.</summary>
    public string ValueText { get; init; } = "";

    /// <summary>For an error: true when a bare number would be ambiguous, since the values are not in the library's unit.</summary>
    public bool NeedsOwnUnit { get; init; }

    public bool IsColumn => Column >= 0;

    /// <summary>As messages name it.</summary>
    public string Place => IsColumn ? PlaceOf(Column, Text) : $"the argument {Text}";

    public static string PlaceOf(int column, string header) =>
        $"column {Sheet.Letter(column)} ({Quoting.Quote(header)[1..^1]})";

    /// <summary>Reads a row's value in the library's unit. False for a blank cell, and for a bad one, which sets the error.</summary>
    public bool TryRead(RowBlock block, int row, out double value, ref CellError? error)
    {
        if (!IsColumn)
        {
            value = ConstantValue;
            return true;
        }

        bool isGood = TryScan(block, row, out var number, out var unit, ref error);
        value =
            !isGood ? double.NaN
            : unit is null ? number.Value
            : unit.Convert(number.Value);
        return isGood;
    }

    /// <summary>As <see cref="TryRead"/>, for a column, with the number as it is written and its unit.</summary>
    public bool TryScan(RowBlock block, int row, out Numeral number, out Unit? unit, ref CellError? error)
    {
        number = Numeral.Scan(block.Cell(row, Column));
        unit = number.IsPercent ? Unit.Percent : Heading.Unit;
        if (number.IsPercent && (Heading.Field.Input is not Component || Heading.Unit is { Name: not ("%" or "1") }))
        {
            error ??= Error(block, row, "not_a_number", "is a percentage, which this column cannot hold.");
            return false;
        }

        var kind = block.Kind(row, Column);
        if (kind == CellKind.TextAsPercent && number is { IsNumber: true, IsPercent: false })
        {
            error ??= Error(
                block,
                row,
                "ambiguous_number",
                "is text in a cell that is formatted as a percentage, so it may be a fraction or a percentage. Convert it to a number."
            );
            return false;
        }

        // A workbook's own numbers need no decimal mark.
        if (kind != CellKind.Number && Rule.Settle(ref number) is { } fault)
        {
            error ??= Error(block, row, fault.Cause, fault.Fault);
            return false;
        }

        return number.IsNumber;
    }

    /// <summary>Stops at a second table with other columns or units, whose rows would be read by the first one's header.</summary>
    public void RefuseOtherHeader(RowBlock block, int row)
    {
        // A letter or two is more likely an instrument's flag.
        var cell = Numeral.Trim(block.Cell(row, Column));
        if (
            cell.Length > 2
            && !Numeral.Scan(cell).IsNumber
            && !Text.Contains(cell.ToString())
            && (Heading.Parse(cell.ToString()) ?? new Heading(Heading.Field).With(cell.ToString())) is { } other
            && (
                other.Field != Heading.Field
                || (other.Traits & ~Heading.Traits & (Traits.Gauge | Traits.Volume)) != Traits.None
                || (other.Unit is not null && other.Unit != Heading.Unit)
                || (other.Traits == Traits.Absolute && Heading.Traits == Traits.Gauge)
                || (other is { Unit: not null, Traits: Traits.None } && Heading.Traits == Traits.Gauge)
            )
        )
        {
            throw new FileException(
                Error(
                    block,
                    row,
                    "",
                    "starts another table, with another quantity or unit in this column. Put it in a file of its own."
                ).Message
            );
        }
    }

    public CellError Error(RowBlock block, int row, string cause, string fault) =>
        new(
            cause,
            $"Line {block.Line(row)}, {Place}: {(Numeral.Trim(block.Cell(row, Column)) is { IsEmpty: false } text ? Quoting.Quote(text) : "the cell")} {fault}"
        );
}
