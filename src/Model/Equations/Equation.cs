using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Equations.Methods;
using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Schema;

namespace GasStandards.Model.Equations;

/// <summary>One method: which numbers it needs from a table, and its formulas as a graph of them.</summary>
internal abstract class Equation
{
    public static IReadOnlyList<Equation> All { get; } = [new Sgerg88(), new Gerg91(), new Vnic(), new Lng()];

    /// <summary>The word after <c>equation:</c> in a table.</summary>
    public abstract string Name { get; }

    public abstract IReadOnlyList<Field> Coefficients { get; }

    public abstract IReadOnlyList<Field> Settings { get; }

    public abstract IReadOnlyList<GasProperty> Properties { get; }

    /// <summary>What it derives from the gas alone. One that has an input's name stands in for that input in limits.</summary>
    public abstract IReadOnlyList<Quantity> GasQuantities { get; }

    /// <summary>What it derives at each state for limits to check.</summary>
    public abstract IReadOnlyList<Quantity> StateQuantities { get; }

    public virtual bool TakesComposition => false;

    public virtual IReadOnlyList<InputSet> InputSets { get; } = [new("", [])];

    /// <summary>The inputs that its typed factories offer beside those of a set, as zero by default.</summary>
    public virtual IReadOnlyList<Component> OptionalInputs => [];

    /// <summary>The words that may follow <c>volume_fractions:</c>.</summary>
    public virtual IReadOnlyList<string> VolumeFractionRules => [];

    /// <summary>Everything that a limit or an uncertainty band may name.</summary>
    public IReadOnlyDictionary<string, Quantity> KnownQuantities =>
        field ??= GasQuantities
            .Concat(StateQuantities)
            .Concat(
                InputSets
                    .SelectMany(set => set.Required)
                    .Concat([Input.Pressure, Input.Temperature])
                    .Concat(Component.All.Where(component => component != Component.HexanesPlus))
                    .Select(input => new Quantity(input.Name, input.Unit, input.Name, QuantityKind.Given))
            )
            .GroupBy(quantity => quantity.Name)
            .ToDictionary(same => same.Key, same => same.First());

    public bool IsOfState(string quantity) =>
        quantity == Input.Pressure.Name
        || quantity == Input.Temperature.Name
        || StateQuantities.Any(known => known.Name == quantity);

    /// <summary>Every input that the formulas read.</summary>
    public virtual IEnumerable<Input> Inputs(TableNumbers numbers) =>
        InputSets.SelectMany(set => set.Required).Concat(OptionalInputs);

    /// <summary>Builds the graph, and sets every property and quantity in <paramref name="formulas"/>.</summary>
    public abstract void Build(Formulas formulas);

    protected static Quantity Characteristic(string name, string unit, string description) =>
        new(name, unit, description, QuantityKind.Characteristic);

    protected static Quantity Intermediate(string name, string unit, string description) =>
        new(name, unit, description, QuantityKind.Intermediate);
}

/// <summary>What an equation builds with, and what it has built: its properties and quantities by name.</summary>
internal sealed class Formulas(TableNumbers numbers, string? openRow = null)
{
    private readonly Dictionary<string, Expr> _built = [];

    public Graph Graph { get; } = new(openRow);

    public TableNumbers Numbers { get; } = numbers;

    /// <summary>In MPa.</summary>
    public Expr Pressure => Graph.Input(Input.Pressure);

    /// <summary>In K.</summary>
    public Expr Temperature => Graph.Input(Input.Temperature);

    /// <summary>A built quantity, or else the input of that name.</summary>
    public Expr this[string name]
    {
        get =>
            _built.TryGetValue(name, out var built)
                ? built
                : Graph.Input(
                    Input.Find(name) ?? throw new KeyNotFoundException($"The equation did not build '{name}'.")
                );
        set => _built[name] = value.Named(Names.Camel(name));
    }

    public Expr this[GasProperty result]
    {
        get => this[result.Name];
        set => this[result.Name] = value;
    }

    /// <summary>Keeps an inner value for tests to check, without making it a quantity or renaming it.</summary>
    public void Expose(string name, Expr value) => _built[name] = value;

    public NumberBlock Block(string name) => new(this, name, name);
}

/// <summary>A block of a table, or one row of it, as nodes of the graph.</summary>
internal readonly record struct NumberBlock(Formulas Formulas, string Block, string Path)
{
    public string Clause => Formulas.Numbers.Block(Block).Text("clause")!;

    /// <summary>The key of this row.</summary>
    public string Key => Path.Substring(Block.Length + 1);

    public IEnumerable<NumberBlock> Rows => Formulas.Numbers.RowKeys(Block).Select(Row);

    /// <summary>A named value, or a cell of this row. A blank cell and an absent row are zero.</summary>
    public Expr this[string name] => Find(name) ?? Formulas.Graph.Zero;

    public Expr? Find(string name) =>
        Formulas.Numbers.Find(Path + "." + name) is { } number ? Formulas.Graph.Number(number) : null;

    /// <summary>A number that shapes the graph, such as an exponent.</summary>
    public Expr Structural(string name) => Formulas.Graph.Structural(Formulas.Numbers.Find(Path + "." + name)!);

    public string Word(string column) => Formulas.Numbers.Word(Block, Key, column);

    public NumberBlock Row(string key) => this with { Path = Block + "." + key };

    /// <summary>A row that the equation cannot do without, in a table whose shape does not fix its rows.</summary>
    public NumberBlock RequiredRow(string key) =>
        Formulas.Numbers.Block(Block) is var block && block.Map("rows")[key] is null
            ? throw new TableFaultException(
                new TableDiagnostic(
                    TableRule.MissingTerm,
                    block.Position,
                    $"The block '{Block}' has no row '{key}', which the equation needs. Add it."
                )
            )
            : Row(key);
}
