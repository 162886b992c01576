namespace GasStandards.Validation;

/// <summary>A way to get a number wrong.</summary>
public enum SlipKind
{
    /// <summary>The sign is lost or added.</summary>
    Sign,

    /// <summary>The exponent or the decimal point is wrong.</summary>
    PowerOfTen,

    /// <summary>One digit is another.</summary>
    Digit,

    /// <summary>Two neighbouring digits have changed places.</summary>
    Transposition,

    /// <summary>The exponent's sign is lost or added, as in e9 for e-9.</summary>
    ExponentSign,

    /// <summary>One digit is missing.</summary>
    DroppedDigit,

    /// <summary>There is one digit too many.</summary>
    AddedDigit,

    /// <summary>The number became zero, or its term was left out.</summary>
    LeftOut,

    /// <summary>The number has fewer or more digits, and is otherwise right.</summary>
    Rounded,

    /// <summary>Two whole numbers are divided in a language that drops the remainder.</summary>
    IntegerDivision,

    /// <summary>Another number stands in its place, and no single slip leads to it.</summary>
    Different,

    /// <summary>A row or column lacks the entry.</summary>
    Missing,

    /// <summary>A row or column has an entry too many.</summary>
    Extra,

    /// <summary>The number belongs in another place.</summary>
    Misplaced,
}

/// <summary>A mistyped form of a number.</summary>
/// <param name="Kind">How it was mistyped.</param>
/// <param name="Text">The number as it then reads.</param>
/// <param name="Value">Its value.</param>
/// <param name="Description">The difference in words, such as "one digit, 6 for 5".</param>
public sealed record Slip(SlipKind Kind, string Text, double Value, string Description);
