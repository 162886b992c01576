using System.Runtime.CompilerServices;
using GasStandards.Files.Bindings;
using GasStandards.Files.Grids;

namespace GasStandards.Files.Readings;

/// <summary>Reads the numbers of one column or argument, by what the file's first rows show about them.</summary>
internal sealed class ValueReader(Binding binding, DecimalRule rule)
{
    // No gas has much more of a component other than methane. As percentages, few have so little of all.
    private const double LargestMinorFraction = 0.3;

    // In MPa: wider than any barometer on land reads, and narrow enough to catch a wrong unit.
    private const double LowestAtmosphere = 0.04;
    private const double HighestAtmosphere = 0.12;

    private static readonly Fault NoPercentage = Fault.NotANumber with
    {
        Text = "is a percentage, which this column cannot hold.",
    };
    private static readonly Fault TextAsPercent = Fault.Ambiguous(
        "is text in a cell that is formatted as a percentage, so it may be a fraction or a percentage. "
            + "Convert it to a number."
    );
    private static readonly Fault NoVolume = new(Field.Volume.Name, "is no volume: it is negative or not finite.");
    private static readonly Fault NoAtmosphere = new(
        Field.AtmosphericPressure.Name,
        "is no atmospheric pressure, which lies between 40 and 120 kPa. Check its unit."
    );

    private readonly Unit _unit = binding.Meaning.Unit ?? binding.Field.Units[0];
    private readonly bool _isInPercent = ReferenceEquals(binding.Meaning.Unit, Unit.Percent);

    public Binding Binding => binding;

    public Field Field { get; } = binding.Field;

    public int Column { get; } = binding.Column;

    public DecimalRule Rule => rule;

    // A cell that showed 0.6 % and lost its format reads 0.006, under the same header. Either may be a sign of that.
    private bool HasMostlyPercentSigns { get; init; }

    private bool MayHoldHundredths { get; init; }

    /// <summary>A reader for each of a file's own columns and arguments.</summary>
    public static List<ValueReader> For(BindingSet bindings)
    {
        var records = bindings.Records;
        var columns = bindings.Own.FindAll(binding => binding.IsColumn);
        var marks = columns.ToDictionary(binding => binding, binding => records.MarksIn(binding.Column));
        var inFile = marks.Values.Aggregate(Marks.None, (all, own) => all | own);

        // When every cell has lost its format, only the size of the numbers is left to show it.
        var fractions = columns
            .Where(binding => binding.Meaning.IsFraction)
            .SelectMany(binding => records.NumbersIn(binding.Column));
        bool mayHoldHundredths =
            records.Grid?.Dialect is null
            && (
                fractions.Any(cell => cell is { Kind: CellKind.Number, Number.IsPercent: true })
                || fractions.All(cell => cell is { Kind: CellKind.Text, Number.Value: <= LargestMinorFraction })
            );

        ValueReader OfColumn(Binding binding)
        {
            var numbers = binding.Meaning.IsFraction && !binding.IsMapped ? records.NumbersIn(binding.Column) : [];
            return new(binding, new DecimalRule(records.Settings.DecimalMark, marks[binding], inFile))
            {
                HasMostlyPercentSigns =
                    numbers.Any(cell => cell.Number.IsPercent)
                    && numbers.Sum(cell => cell.Number.IsPercent ? 1 : -1) >= 0,
                MayHoldHundredths = mayHoldHundredths && !binding.IsMapped,
            };
        }

        var ofArguments = Assignments.RuleOf(records.Settings);
        return bindings.Own.ConvertAll(binding => binding.IsColumn ? OfColumn(binding) : new(binding, ofArguments));
    }

    /// <summary>A row's value in the library's unit, or NaN and a fault, which for a blank is the empty one.</summary>
    public Fault? Read(RowBlock block, int row, out double value)
    {
        if (Column < 0)
        {
            value = Constant;
            return null;
        }

        var number = Numeral.Scan(block.Cell(row, Column));
        var fault = Settle(ref number, block.Kind(row, Column));
        value = fault is null ? Convert(number) : double.NaN;
        return fault;
    }

    /// <summary>An argument's value in the library's unit.</summary>
    public double Constant => _unit.Convert(binding.Constant.GetValueOrDefault());

    /// <summary>Reads a value that the row cannot do without. Only the row's first error is kept.</summary>
    public double Require(RowBlock block, int row, ref CellError? error)
    {
        if ((Read(block, row, out double value) ?? Implausible(value)) is not { } fault)
        {
            return value;
        }

        error ??= CellError.At(binding, block, row, fault);
        return double.NaN;
    }

    /// <summary>The fault of a value that no method will judge, since it is the input of none.</summary>
    public Fault? Implausible(double value) =>
        value switch
        {
            not (>= 0 and <= double.MaxValue) when Field == Field.Volume => NoVolume,
            not (>= LowestAtmosphere and <= HighestAtmosphere) when Field == Field.AtmosphericPressure => NoAtmosphere,
            _ => null,
        };

    /// <summary>Decides what a number in this column means, or says why that cannot be done.</summary>
    public Fault? Settle(ref Numeral number, CellKind kind)
    {
        if (!number.IsNumber)
        {
            return number.IsEmpty ? Fault.Empty : Fault.NotANumber;
        }

        if (number.IsPercent && (!Field.IsComponent || _unit.Name is not ("%" or "1")))
        {
            return NoPercentage;
        }

        if (!number.IsPercent && kind == CellKind.TextAsPercent)
        {
            return TextAsPercent;
        }

        bool mayHaveLostFormat = HasMostlyPercentSigns || (MayHoldHundredths && kind == CellKind.Text);
        if (mayHaveLostFormat && !number.IsPercent && number.Value is > 0 and <= 1 && _isInPercent)
        {
            return Fault.Ambiguous(
                "may be a percentage, or the fraction that a cell in percent format stores. "
                    + $"Add the percent sign, or say that the header is right with {binding.OptionFor($"{Field} [%]")}."
            );
        }

        // A workbook's own numbers need no decimal mark, and no percentage is in the thousands.
        bool isClear = kind == CellKind.Number || (_isInPercent && rule.Stated == Marks.None);
        return isClear ? null : rule.Settle(ref number);
    }

    /// <summary>A settled number in the library's unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Convert(in Numeral number) => (number.IsPercent ? Unit.Percent : _unit).Convert(number.Value);
}
