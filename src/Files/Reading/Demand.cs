namespace GasStandards.Files;

/// <summary>What a command wants from a file: the inputs of an edition, and what else.</summary>
internal sealed record Demand(Edition Edition)
{
    /// <summary>The columns <c>u_pressure</c> and their like.</summary>
    public bool WithErrors { get; init; }

    /// <summary>Another program's z, density and so on.</summary>
    public bool WithResults { get; init; }

    /// <summary>The volume of each reading, and a calorific value for its energy.</summary>
    public bool WithVolume { get; init; }

    /// <summary>Whether the caller can derive bulk inputs from a composition or a normal density.</summary>
    public bool CanDerive { get; init; }

    /// <summary>True for a file of analyses, whose readings are in another.</summary>
    public bool IsOfAnalyses { get; init; }

    /// <summary>For a file of readings, the analyses that complete it.</summary>
    public AnalysisFile? Analyses { get; init; }

    public bool WithState => Edition.TakesState && !IsOfAnalyses;

    /// <summary>Whether a field is one of the edition's results. It may be an input of other editions.</summary>
    public bool IsResult(Field field) =>
        field.IsOnlyResult || (field.Property is { } property && Edition.IndexOf(property) >= 0);
}
