namespace GasStandards;

/// <summary>One band of a standard's table of method uncertainty.</summary>
/// <param name="Where">The ranges that must all hold; empty for the whole range of the method.</param>
/// <param name="Figures">The uncertainty of each property that the standard gives one for.</param>
/// <param name="Clause">The clause or table.</param>
/// <param name="Note">A condition that the inputs cannot show, or the reason that there is no figure.</param>
public sealed record UncertaintyBand(
    IReadOnlyList<Interval> Where,
    IReadOnlyList<BandFigure> Figures,
    string Clause,
    string? Note
);

/// <summary>One figure of an <see cref="UncertaintyBand"/>.</summary>
/// <param name="Property">The property.</param>
/// <param name="Percent">Its relative uncertainty, or null where the standard gives none for this band.</param>
public sealed record BandFigure(GasProperty Property, double? Percent)
{
    /// <summary>The quantity whose value is the figure, where the equation computes it for each gas.</summary>
    public string? Quantity { get; init; }
}

/// <summary>What one input's error does to one property.</summary>
/// <param name="Input">The input.</param>
/// <param name="Percent">The change of the property, in percent of its value.</param>
/// <param name="Share">Its share of the inputs' variance, from 0 to 1. The shares of a property sum to 1.</param>
public sealed record InputContribution(Input Input, double Percent, double Share);

/// <summary>The uncertainty of one result, in percent of its value.</summary>
/// <param name="Property">The property.</param>
/// <param name="MethodPercent">
/// The method's own; null where the standard gives no figure, and outside its range.
/// </param>
/// <param name="Basis">Where <paramref name="MethodPercent"/> comes from, or why there is none.</param>
/// <param name="Contributions">What each input adds.</param>
public sealed record PropertyUncertainty(
    GasProperty Property,
    double? MethodPercent,
    string Basis,
    IReadOnlyList<InputContribution> Contributions
)
{
    /// <summary>The inputs' part: the root of the sum of the squares of <see cref="Contributions"/>.</summary>
    public double InputsPercent => Math.Sqrt(Contributions.Sum(part => part.Percent * part.Percent));

    /// <summary>Method and inputs together; null when the method's part is unknown.</summary>
    public double? CombinedPercent =>
        MethodPercent is { } method ? Math.Sqrt((method * method) + (InputsPercent * InputsPercent)) : null;

    /// <summary>The same without the method's figure, for the reason that a warning gives; itself for null.</summary>
    public PropertyUncertainty VoidedBy(Finding? warning) =>
        warning is null ? this : this with { MethodPercent = null, Basis = $"No figure. {warning}" };
}
