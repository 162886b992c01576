using GasStandards.Model.Tables.Schema;

namespace GasStandards.Model.Equations;

/// <summary>One method: which numbers it needs from a table, and its formulas as a graph of them.</summary>
internal abstract class Equation
{
    /// <summary>Every equation of this assembly, so that a new one is entered nowhere.</summary>
    public static IReadOnlyList<Equation> All { get; } =
    [
        .. typeof(Equation)
            .Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Equation)) && !type.IsAbstract)
            .Select(type => (Equation)Activator.CreateInstance(type))
            .OrderBy(equation => equation.Name, StringComparer.Ordinal),
    ];

    /// <summary>The word after <c>equation:</c> in a table.</summary>
    public abstract string Name { get; }

    public abstract IReadOnlyList<Field> Coefficients { get; }

    public abstract IReadOnlyList<Field> Settings { get; }

    /// <summary>The results, those that follow from the density first.</summary>
    public abstract IReadOnlyList<GasProperty> Properties { get; }

    /// <summary>
    /// What it derives from the gas alone. One with an input's name stands in for that input in limits.
    /// </summary>
    public abstract IReadOnlyList<Quantity> GasQuantities { get; }

    /// <summary>What it derives at each state for limits to check.</summary>
    public abstract IReadOnlyList<Quantity> StateQuantities { get; }

    public virtual FluidKind Describes => FluidKind.Gas;

    public virtual bool TakesComposition => false;

    /// <summary>
    /// Whether it reads the caller's reference conditions, in place of having inputs converted from them.
    /// </summary>
    public virtual bool TakesReferenceConditions => false;

    /// <summary>
    /// False when its results hold at the reference conditions, and it reads no pressure and temperature.
    /// </summary>
    public virtual bool TakesState => true;

    /// <summary>Whether a cold state takes many more steps than a warm one.</summary>
    public virtual bool IsSlowWhenCold => false;

    /// <summary>Pressure and temperature, if it takes them.</summary>
    public Input[] StateInputs => TakesState ? [Input.Pressure, Input.Temperature] : [];

    public virtual IReadOnlyList<InputSet> InputSets { get; } = [new("", [])];

    /// <summary>The inputs that its typed factories offer beside those of a set, as zero by default.</summary>
    public virtual IReadOnlyList<Component> OptionalInputs => [];

    /// <summary>The words that may follow <c>volume_fractions:</c>.</summary>
    public virtual IReadOnlyList<string> VolumeFractionRules => [];

    public virtual Sampling Sampling { get; } = new();

    /// <summary>Everything that a limit or an uncertainty band may name.</summary>
    public IReadOnlyDictionary<string, Quantity> KnownQuantities => field ??= ListKnownQuantities();

    public bool IsOfState(string quantity) =>
        quantity == Input.Pressure.Name
        || quantity == Input.Temperature.Name
        || StateQuantities.Any(known => known.Name == quantity);

    /// <summary>Builds the graph, and sets every property and quantity in <paramref name="formulas"/>.</summary>
    public abstract void Build(Formulas formulas);

    private Dictionary<string, Quantity> ListKnownQuantities()
    {
        Input[] inputs =
        [
            .. InputSets.SelectMany(set => set.Required),
            .. StateInputs,
            .. Component.All.Where(component => component != Component.HexanesPlus),
        ];
        var given = inputs.Select(input => new Quantity(input.Name, input.Unit, input.Name, QuantityKind.Given));
        Quantity[] all = [.. GasQuantities, .. StateQuantities, .. given];
        return all.GroupBy(quantity => quantity.Name).ToDictionary(same => same.Key, same => same.First());
    }
}

/// <summary>An equation whose blocks of numbers are declared by, and read through, one class.</summary>
internal abstract class Equation<TTable> : Equation
{
    private readonly Blocks _declared = new(formulas: null);

    protected Equation() => Read(_declared);

    public sealed override IReadOnlyList<Field> Coefficients => _declared.Fields;

    public sealed override IReadOnlyList<Field> Settings => _declared.Settings.Fields;

    public sealed override void Build(Formulas formulas) => Build(formulas, Read(new Blocks(formulas)));

    protected abstract void Build(Formulas formulas, TTable table);

    private static TTable Read(Blocks blocks) => (TTable)Activator.CreateInstance(typeof(TTable), blocks);
}
