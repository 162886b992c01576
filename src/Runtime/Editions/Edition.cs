namespace GasStandards;

/// <summary>
/// Everything that one edition of a standard says, apart from its equation. It comes from the edition's table.
/// </summary>
/// <param name="Id">The table's id, such as <c>gost-r-8.769-2011</c>.</param>
/// <param name="Alias">The short name, such as <c>sgerg88</c>, if it has one.</param>
/// <param name="Designation">The standard's designation, such as GOST R 8.769-2011.</param>
/// <param name="Title">What the method is, in a line.</param>
/// <param name="Fingerprint">A hash of the resolved table. Comments and formatting do not change it.</param>
/// <param name="InputsClause">The clause that names the inputs.</param>
/// <param name="Inputs">Every input that the method takes about the gas.</param>
/// <param name="InputSets">The combinations of inputs that suffice; the first that is complete is used.</param>
/// <param name="Composition">The rules for a full analysis; null when the method works from bulk properties.</param>
/// <param name="Properties">The results, in the order in which every row of values holds them.</param>
/// <param name="GasQuantities">What is known about a gas once it is prepared.</param>
/// <param name="StateQuantities">What the limits check at each pressure and temperature.</param>
/// <param name="Limits">The range of the method, and the conditions under which its equation means anything.</param>
/// <param name="UncertaintyBands">The method's own uncertainty; the first band that fits applies.</param>
/// <param name="TypicalErrors">The standard's typical absolute errors of the inputs; empty when it gives none.</param>
/// <param name="Conversions">The reference conditions that inputs may be stated at, the edition's own first.</param>
/// <param name="Countries">The reference conditions that countries use.</param>
/// <param name="Errata">Each value that was corrected or inferred, with the reason.</param>
public sealed record Edition(
    string Id,
    string? Alias,
    string Designation,
    string Title,
    string Fingerprint,
    string InputsClause,
    IReadOnlyList<Input> Inputs,
    IReadOnlyList<InputSet> InputSets,
    CompositionRules? Composition,
    IReadOnlyList<PropertyRules> Properties,
    IReadOnlyList<Quantity> GasQuantities,
    IReadOnlyList<Quantity> StateQuantities,
    IReadOnlyList<Limit> Limits,
    IReadOnlyList<UncertaintyBand> UncertaintyBands,
    IReadOnlyList<TypicalError> TypicalErrors,
    IReadOnlyList<ReferenceConversion> Conversions,
    IReadOnlyList<CountryConditions> Countries,
    IReadOnlyList<Erratum> Errata
)
{
    /// <summary>
    /// True when the equation itself works at the <see cref="GasAnalysis.ReferenceConditions"/> that the caller states.
    /// Otherwise inputs are brought to the edition's own conditions by its <see cref="Conversions"/>.
    /// </summary>
    public bool TakesReferenceConditions { get; init; }

    /// <summary>
    /// False when the results hold at the reference conditions, which the analysis must then state. Any pressure and
    /// temperature that such a gas is given are ignored.
    /// </summary>
    public bool TakesState { get; init; } = true;

    /// <summary>The phase that the equation is for.</summary>
    public FluidKind Describes { get; init; }

    /// <summary>What replaced the standard; null when the table names nothing. It changes no result.</summary>
    public Replacement? Replacement { get; init; }

    /// <summary>The place of a property in a row of values, or -1 when this edition does not define it.</summary>
    public int IndexOf(GasProperty gasProperty)
    {
        for (int index = 0; index < Properties.Count; index++)
        {
            if (Properties[index].Property == gasProperty)
            {
                return index;
            }
        }

        return -1;
    }

    /// <inheritdoc/>
    public override string ToString() => Id;
}
