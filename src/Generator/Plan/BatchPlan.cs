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
    // What the passes share should stay near the size of the first-level cache, but each needs vectors to overlap.
    private const int CacheInDoubles = 9000;
    private const int FewestPointsInSweep = 16;
    private const int WidestVector = 8;

    private const string SeverityColumn = "Severity";
    private const string GasSeverityColumn = "GasSeverity";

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
            new Flow(program.State, [.. program.Properties, program.Severity, program.VolumetricSeverity])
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

        List<Expr> ofGas = [.. layout.Mixing.Fractions, .. layout.ReadAtStates, program.GasSeverity];
        Stored = [.. layout.ReadAtStates, .. layout.Mixed];
        var gas = new Schedule(ofGas, node =>
            Layout.IsConstant(node) || (layout.Mixed.Contains(node) && !node.IsFraction)
        );
        Gas = new PassPlan(new Flow(gas, ofGas));
        Join = layout.Mixing.IsUsed ? Gas.AddPhase(nameof(Join), [], layout.Mixed.Contains) : [];
        Prepare = Gas.AddPhase(nameof(Prepare), [(program.GasSeverity, GasSeverityColumn)], Stored.Contains);

        // In the order that Block gives them.
        Columns =
        [
            "Pressure",
            "Temperature",
            SeverityColumn,
            .. properties.Select(each => each.Item2),
            GasSeverityColumn,
        ];
        FirstGasInput = Columns.Count;
        GasInputs = [.. Gas.Flow.Schedule.Nodes.Where(layout.Inputs.ContainsKey)];
        FirstGasWork = FirstGasInput + GasBatch.Absent + 1;

        int work = Math.Max(State.Fields.Count, Gas.Fields.Count);
        while (Sweep > FewestPointsInSweep && Sweep * work > CacheInDoubles)
        {
            Sweep /= 2;
        }

        WorkColumns = ColumnsFor(Sweep * work);
        ColumnsForOneGas = FirstGasInput + WorkColumns + ColumnsFor(WidestVector * layout.Fields.Count);
        ColumnsForGases = FirstGasWork + WorkColumns + ColumnsFor(Sweep * layout.Fields.Count);
    }

    public PassPlan Gas { get; }

    public PassPlan State { get; }

    /// <summary>The work of the gas before it is mixed, for a batch that has another at each point.</summary>
    public List<Pass> Join { get; }

    /// <summary>The rest of the work of the gas.</summary>
    public List<Pass> Prepare { get; }

    /// <summary>The density, what follows from it alone, and the guards.</summary>
    public List<Pass> Volumetric { get; }

    /// <summary>The other properties. A batch that does not ask for them skips these.</summary>
    public List<Pass> Caloric { get; }

    /// <summary>What the passes find in the fields of the gas.</summary>
    public HashSet<Expr> Stored { get; }

    public List<Expr> GasInputs { get; }

    public List<string> Columns { get; }

    public int FirstGasInput { get; }

    public int FirstGasWork { get; }

    /// <summary>How many points go through all passes together.</summary>
    public int Sweep { get; } = Block.Length;

    public int WorkColumns { get; }

    public int ColumnsForOneGas { get; }

    public int ColumnsForGases { get; }

    /// <summary>The column of a <see cref="GasBatch"/> that has an input, or whose bit says it was given.</summary>
    public static int ColumnOf(GasInput input) =>
        input.Kind switch
        {
            GasInputKind.Value or GasInputKind.IsGiven => Math.Min(Slots.Of(input.Input!), GasBatch.Absent),
            GasInputKind.CombustionTemperature => GasBatch.CombustionTemperature,
            GasInputKind.HasReference or GasInputKind.MeteringTemperature => GasBatch.MeteringTemperature,
            GasInputKind.MeteringPressure => GasBatch.MeteringPressure,
            _ => GasBatch.Absent,
        };

    // One more, so that even a struct without fields has room.
    private static int ColumnsFor(int doubles) => doubles / Block.Length + 1;
}
