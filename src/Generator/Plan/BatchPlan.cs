using GasStandards.Kernels;
using GasStandards.Model;
using GasStandards.Model.Equations;
using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Plan;

/// <summary>
/// The passes of a batch, and the memory that they work in: a <see cref="Block"/>, and structs after it.
/// </summary>
internal sealed class BatchPlan
{
    // What the passes share should stay in the first-level cache, but each needs a few vectors to overlap.
    private const int CacheInDoubles = 4096;
    private const int FewestPointsInSweep = 16;
    private const int WidestVector = 8;

    private const string SeverityColumn = "Severity";
    private const string GasSeverityColumn = "GasSeverity";

    private readonly Dictionary<Expr, string> _columnOf = [];

    public BatchPlan(Layout layout)
    {
        var program = layout.Program;
        var properties = layout
            .Table.Edition.Properties.Select(
                (rules, index) => (program.Properties[index], Names.Pascal(rules.Property.Name))
            )
            .ToList();
        int volumetric = program.VolumetricProperties.Count;

        State = new PassPlan(
            new Flow(program.State, [.. program.Properties, program.Severity, program.VolumetricSeverity]),
            layout.Names
        );
        Volumetric = State.AddPhase(
            nameof(Volumetric),
            [.. properties.Take(volumetric), (program.VolumetricSeverity, SeverityColumn)],
            _ => false
        );
        Caloric =
            volumetric == properties.Count
                ? []
                : State.AddPhase(
                    nameof(Caloric),
                    [.. properties.Skip(volumetric), (program.Severity, SeverityColumn)],
                    _ => false
                );

        List<Expr> ofGas = [.. layout.ReadAtStates, program.GasSeverity];
        ReadAtStates = [.. layout.ReadAtStates];
        Gas = new PassPlan(new Flow(new Schedule(ofGas, Layout.IsConstant), ofGas), layout.Names);
        Prepare = Gas.AddPhase(nameof(Prepare), [(program.GasSeverity, GasSeverityColumn)], ReadAtStates.Contains);

        // In the order that Block gives them.
        Columns =
        [
            "Pressure",
            "Temperature",
            SeverityColumn,
            .. properties.Select(each => each.Item2),
            GasSeverityColumn,
        ];
        _columnOf[program.Formulas.Pressure] = Columns[Block.Pressure];
        _columnOf[program.Formulas.Temperature] = Columns[Block.Temperature];
        FirstGasInput = Columns.Count;
        var inputs = Gas.Flow.Schedule.Nodes.Where(layout.Inputs.ContainsKey).ToList();
        var fractions = inputs.FindAll(node => layout.Inputs[node] is { Kind: GasInputKind.Value, Input: Component });
        GasInputs = [.. fractions.Union(inputs)];
        FractionsToNormalise = layout.Table.Equation.TakesComposition ? fractions.Count : 0;
        foreach (var input in GasInputs)
        {
            _columnOf[input] = "Given" + Names.Capitalised(input.Name!);
            Columns.Add(_columnOf[input]);
        }

        int work = Math.Max(State.Fields.Count(), Gas.Fields.Count());
        while (Sweep > FewestPointsInSweep && Sweep * work > CacheInDoubles)
        {
            Sweep /= 2;
        }

        WorkColumns = ColumnsFor(Sweep * work);
        ColumnsForOneGas = FirstGasInput + WorkColumns + ColumnsFor(WidestVector * layout.Kept.Count);
        ColumnsForGases = Columns.Count + WorkColumns + ColumnsFor(Sweep * layout.Kept.Count);
    }

    public PassPlan Gas { get; }

    public PassPlan State { get; }

    /// <summary>The work of the gas, for a batch that has another at each point.</summary>
    public List<Pass> Prepare { get; }

    /// <summary>The density, what follows from it alone, and the guards.</summary>
    public List<Pass> Volumetric { get; }

    /// <summary>The other properties. A batch that does not ask for them skips these.</summary>
    public List<Pass> Caloric { get; }

    public HashSet<Expr> ReadAtStates { get; }

    public List<Expr> GasInputs { get; }

    public List<string> Columns { get; }

    public int FirstGasInput { get; }

    /// <summary>How many of <see cref="GasInputs"/>, from the first, are the fractions of a composition.</summary>
    public int FractionsToNormalise { get; }

    /// <summary>How many points go through all passes together.</summary>
    public int Sweep { get; } = Block.Length;

    public int WorkColumns { get; }

    public int ColumnsForOneGas { get; }

    public int ColumnsForGases { get; }

    public string ColumnOf(Expr input) => _columnOf[input];

    // One more, so that even a struct without fields has room.
    private static int ColumnsFor(int doubles) => doubles / Block.Length + 1;
}
