using GasStandards.Model.Tables;
using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Proofreading;

/// <summary>A coefficient with its place among the others, as the standard prints them.</summary>
internal sealed class TableCell
{
    /// <summary>A shorter number is one slip away from too many others.</summary>
    public const int LeastDigits = 3;

    /// <summary>A shorter number may meet another by chance.</summary>
    public const int LongDigits = 5;

    /// <summary>Editions of the same data differ by less than this share.</summary>
    public const double SmallDifference = 0.002;

    public TableCell(Coefficient coefficient)
    {
        string[] steps = coefficient.Path.Split('.');
        Coefficient = coefficient;
        Figures = Figures.Of(coefficient.Text);
        IsNamedValue = coefficient.IsNamedValue();
        Block = steps[0];
        RowName = IsNamedValue ? "" : steps[1];
        ColumnName = steps[^1];
        Components = RowName.Split('+').All(name => Input.Find(name) is not null) ? RowName.Split('+') : [];

        // Exponents are fortieths, such as 1.125 and 7.85, and many equations have the same ones.
        double size = Math.Abs(coefficient.Value);
        bool isRound = size < 30 && Figures.Digits.Length < LongDigits && (decimal)size * 40 % 1 == 0;
        IsAnchor = Figures.Digits.Length > 1 && !isRound;
    }

    public Coefficient Coefficient { get; }

    public Figures Figures { get; }

    public string Block { get; }

    public string RowName { get; }

    public string ColumnName { get; }

    /// <summary>For the row methane_1 of a block with several fluids' terms, methane; otherwise empty.</summary>
    public string Fluid { get; set; } = "";

    /// <summary>The component or the pair that its row is for; none for any other row.</summary>
    public string[] Components { get; }

    /// <summary>The cells of its row, itself included. All values of a block without rows are one row.</summary>
    public TableCell[] Row { get; set; } = [];

    /// <summary>The cells of its column, itself included.</summary>
    public TableCell[] Column { get; set; } = [];

    public bool IsNamedValue { get; }

    /// <summary>Whether its number is rare enough to tell where its row or column stands in a source.</summary>
    public bool IsAnchor { get; }

    /// <summary>True for the zero or one of a pair that the table does not list.</summary>
    public bool IsImplied { get; init; }

    /// <summary>True for what an array holds until it is assigned.</summary>
    public bool IsDefault => Coefficient.Value == 0 || (Coefficient.Value == 1 && Components.Length == 2);

    /// <summary>False for zeros and ones, which programs leave out.</summary>
    public bool IsTelling => Coefficient.Value is not (0 or 1);

    /// <summary>True for what other programs have too: the data of a pure component, and the gas constant.</summary>
    public bool IsCommonKnowledge =>
        IsGasConstant || Components.Length == 1 || ColumnName.EndsWith("molar_mass", StringComparison.Ordinal);

    public bool IsGasConstant => ColumnName == "gas_constant";

    /// <summary>About how unlikely it is to meet its number by chance.</summary>
    public double Bits => IsTelling ? Math.Min(24, 1 + (Math.Log2(10) * Figures.Digits.Length)) : 1.5;

    public bool HasDigitsOf(Literal literal)
    {
        if (literal.IsBlank)
        {
            return IsDefault;
        }

        var typed = literal.Figures;
        bool mayBeScaled = IsAnchor && Figures.Digits.Length > LeastDigits;
        if (typed.Digits != Figures.Digits || (typed.Magnitude != Figures.Magnitude && !mayBeScaled))
        {
            return false;
        }

        // A short number is another with another sign, unless a formula may hold that.
        bool isSignTelling = Figures.Digits.Length is 1 or 2 && literal.Sign is WrittenSign.Plus or WrittenSign.Minus;
        return !isSignTelling || IsNamedValue || literal.IsNegative == Coefficient.Value < 0;
    }

    public Outcome Compare(Literal literal)
    {
        if (HasDigitsOf(literal))
        {
            return Outcome.Same;
        }

        if (literal.IsBlank)
        {
            return Outcome.Missing;
        }

        var typed = literal.Figures;
        bool isLongEnough = IsAnchor && Figures.Printed >= LeastDigits && typed.Printed >= LeastDigits;
        bool isNear = isLongEnough && (Slips.Between(Figures, typed) is not null || IsCloseTo(typed));
        return isNear ? Outcome.Near : Outcome.Different;
    }

    /// <summary>A pair that is named in the other order has the reciprocals of GERG-2008's betas.</summary>
    public bool IsTurnedIn(Literal literal) =>
        Components.Length == 2
        && ColumnName.StartsWith("beta_", StringComparison.Ordinal)
        && Math.Abs((literal.Figures.Value * Coefficient.Value) - 1) < 1e-8;

    public bool IsCloseTo(Figures typed) =>
        typed.Magnitude == Figures.Magnitude
        && Math.Abs((typed.Value / Math.Abs(Coefficient.Value)) - 1) < SmallDifference;
}
