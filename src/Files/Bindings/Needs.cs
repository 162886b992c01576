namespace GasStandards.Files.Bindings;

/// <summary>What a command wants from a file: the inputs of an edition, and what else.</summary>
internal sealed record Needs(Edition Edition)
{
    /// <summary>The columns <c>u_pressure</c> and their like.</summary>
    public bool WithErrors { get; init; }

    /// <summary>Another program's z, density and so on.</summary>
    public bool WithResults { get; init; }

    /// <summary>The name and unit of each step that a file of results may have. Few files need them.</summary>
    public Lazy<IEnumerable<(string Name, string Unit)>> Steps { get; init; } = new([]);

    /// <summary>The volume of each reading, and a calorific value for its energy.</summary>
    public bool WithVolume { get; init; }

    /// <summary>The whole composition, even where the method does without it.</summary>
    public bool WithComposition { get; init; }

    /// <summary>Whether the caller can derive bulk inputs from a composition or a normal density.</summary>
    public bool CanDerive { get; init; }

    /// <summary>True for a file of analyses, whose readings are in another.</summary>
    public bool IsOfAnalyses { get; init; }

    /// <summary>For a file of readings, the columns of the analyses that complete it; else null.</summary>
    public BindingSet? Analyses { get; init; }

    /// <summary>The time of each reading, to choose among those analyses by.</summary>
    public bool WithTimes { get; init; }

    /// <summary>What each reading must have beside its gas.</summary>
    public List<Field> State =>
        Edition.TakesState && !IsOfAnalyses
            ? [Field.Pressure, Field.Temperature, .. WithVolume ? [Field.Volume] : Array.Empty<Field>()]
            : [];

    /// <summary>What the arguments leave to a file of the state; null where no state is read.</summary>
    public List<Field>? StateBeside(List<Binding> arguments)
    {
        bool isAbsolute = arguments.Exists(argument =>
            argument.Holds(Field.Pressure) && argument.Meaning.Traits != Traits.Gauge
        );
        var fields = isAbsolute ? State : State.Append(Field.AtmosphericPressure);
        return State.Count == 0
            ? null
            : [.. fields.Where(field => !arguments.Exists(argument => argument.Holds(field)))];
    }

    /// <summary>Whether a field is one of the edition's results. It may be an input of other editions.</summary>
    public bool IsResult(Field field) =>
        field.IsOnlyResult || (field.Property is { } property && Edition.IndexOf(property) >= 0);
}
