namespace GasStandards.Cli;

/// <summary>What calc was asked to compute.</summary>
internal sealed record Request(Method Method, GasOptions Options)
{
    public bool WithDetails { get; init; }

    /// <summary>The errors that each row's own are added to; null when no uncertainty is wanted.</summary>
    public InputErrors? Errors { get; init; }

    public Extras Extras => Errors is null ? Extras.None : Extras.Errors;

    /// <summary>The results that depend on the gas alone, as far as they are wanted.</summary>
    public Quantity[] Details =>
        [
            .. Method.Edition.GasQuantities.Where(quantity =>
                WithDetails && quantity.Kind == QuantityKind.Characteristic
            ),
        ];
}
