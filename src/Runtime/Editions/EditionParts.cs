namespace GasStandards;

/// <summary>The phase that an equation is for. None is for two phases at once.</summary>
public enum FluidKind
{
    /// <summary>A gas, however dense.</summary>
    Gas,

    /// <summary>A liquid.</summary>
    Liquid,

    /// <summary>Either of them.</summary>
    GasOrLiquid,
}

/// <summary>A combination of inputs that is enough to prepare a gas.</summary>
/// <param name="Name">The standard's name for it, such as A; empty when the method has only one.</param>
/// <param name="Required">The inputs that must all be given. A composition requires no single component.</param>
public sealed record InputSet(string Name, IReadOnlyList<Input> Required);

/// <summary>How a method takes a full analysis by component.</summary>
/// <param name="SumTolerance">How far from 1 the fractions may sum and still be normalised unasked.</param>
/// <param name="NoticeableGap">The distance from 1 above which normalising gives a warning.</param>
/// <param name="TakesVolumeFractions">Whether the standard says how to convert volume fractions.</param>
public sealed record CompositionRules(double SumTolerance, double NoticeableGap, bool TakesVolumeFractions);

/// <summary>One result of a method, with how its standard reports and compares it.</summary>
/// <param name="Property">Which result.</param>
/// <param name="Clause">The formula that defines it.</param>
/// <param name="Digits">How many digits a report shows.</param>
/// <param name="DigitsAreSignificant">
/// True when <paramref name="Digits"/> counts significant digits, false for decimals.
/// </param>
/// <param name="Agreement">How far two right implementations may differ.</param>
/// <param name="AgreementIsRelative">
/// True when <paramref name="Agreement"/> is a share of the value, false when absolute.
/// </param>
public sealed record PropertyRules(
    GasProperty Property,
    string Clause,
    int Digits,
    bool DigitsAreSignificant,
    double Agreement,
    bool AgreementIsRelative
);

/// <summary>Where a <see cref="Quantity"/> comes from.</summary>
public enum QuantityKind
{
    /// <summary>An input, or a sum of inputs.</summary>
    Given,

    /// <summary>An intermediate value that a limit checks.</summary>
    Intermediate,

    /// <summary>A result that depends on the gas alone, such as its molar mass.</summary>
    Characteristic,
}

/// <summary>A named value that limits and uncertainty bands refer to.</summary>
/// <param name="Name">Its name in the table.</param>
/// <param name="Unit">Its unit; empty for a pure number.</param>
/// <param name="Description">What it is, as messages call it.</param>
/// <param name="Kind">Where it comes from.</param>
public sealed record Quantity(string Name, string Unit, string Description, QuantityKind Kind);

/// <summary>A standard's typical error of one input.</summary>
/// <param name="Input">Which input.</param>
/// <param name="Absolute">The error, in the input's unit.</param>
public sealed record TypicalError(Input Input, double Absolute);

/// <summary>How inputs stated at other reference conditions come to the edition's own.</summary>
/// <param name="From">The conditions that they are stated at.</param>
/// <param name="Clause">Where the conversion comes from.</param>
/// <param name="CalorificValueFactor">The printed factor for the calorific value, if there is one.</param>
/// <param name="RelativeDensityFactor">The printed factor for the relative density, if there is one.</param>
/// <param name="AirDensityRatio">
/// Set where no factor is printed and the conversion is derived from the equation's own molar volumes: the density of
/// air at the edition's conditions over that at <paramref name="From"/>.
/// </param>
public sealed record ReferenceConversion(
    ReferenceConditions From,
    string Clause,
    double? CalorificValueFactor,
    double? RelativeDensityFactor,
    double? AirDensityRatio
);

/// <summary>The reference conditions of one country.</summary>
/// <param name="Country">Its name in the table, such as <c>united_kingdom</c>.</param>
/// <param name="Conditions">Its conditions; more than one where practice varies.</param>
public sealed record CountryConditions(string Country, IReadOnlyList<ReferenceConditions> Conditions);

/// <summary>A value in a table that is not simply what the source copy shows.</summary>
/// <param name="Place">The path of the value in the table.</param>
/// <param name="Copy">What the copy shows there, if anything.</param>
/// <param name="IsInferred">
/// True when no printed example settles it; false when it is a correction that one does.
/// </param>
/// <param name="Reason">The evidence.</param>
public sealed record Erratum(string Place, string? Copy, bool IsInferred, string Reason);

/// <summary>The standard that replaced an edition.</summary>
/// <param name="By">Its designation.</param>
/// <param name="Since">The day from which it holds, as in 2017-01-01.</param>
/// <param name="Order">The act that says so, if the table names it.</param>
/// <param name="Nearest">The built-in method that is nearest to it, if there is one.</param>
public sealed record Replacement(string By, string Since, string? Order, string? Nearest)
{
    /// <summary>All of that in a sentence or two.</summary>
    public override string ToString()
    {
        string order = Order is null ? "" : $" ({Order})";
        string nearest = Nearest is null ? "" : $" The nearest built-in method is {Nearest}.";
        return $"It was replaced by {By} on {Since}{order}.{nearest}";
    }
}
