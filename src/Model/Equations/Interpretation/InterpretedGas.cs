using System.Collections.Concurrent;
using GasStandards.Kernels;
using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations.Interpretation;

/// <summary>A gas of a table that was never compiled.</summary>
internal sealed class InterpretedGas : PreparedGas
{
    private readonly Pool _pool;
    private readonly double[] _kept;
    private readonly double[] _quantities;

    private InterpretedGas(Pool pool, in Preparation preparation, in GasAnalysis inputs)
        : base(in preparation)
    {
        _pool = pool;
        Inputs = inputs;
        var machine = pool.Take();
        Program.Formulas.Load(machine, 0, in inputs);
        machine.Run(Program.Gas, 1);
        _kept = [.. pool.Kept.Select(node => machine.Lanes(node)[0])];
        _quantities = [.. Program.GasQuantities.Select(node => machine.Lanes(node)[0])];
        SetSeverity((Severity)machine.Lanes(Program.GasSeverity)[0]);
        pool.Return(machine);
    }

    /// <summary>The analysis as the equation got it: normalised, and at the edition's reference conditions.</summary>
    public GasAnalysis Inputs { get; }

    private EquationProgram Program => _pool.Program;

    public static Method MethodFor(Edition edition, EquationProgram program)
    {
        var pool = new Pool(program);
        return new Method(edition, (in preparation, in inputs) => new InterpretedGas(pool, in preparation, in inputs));
    }

    protected override double GasQuantity(int index) => _quantities[index];

    protected override Severity Solve(double pressure, double temperature, Span<double> values)
    {
        var machine = Run([pressure], [temperature]);
        for (int index = 0; index < values.Length; index++)
        {
            values[index] = machine.Lanes(_pool.Values[index])[0];
        }

        var severity = (Severity)machine.Lanes(Program.Severity)[0];
        _pool.Return(machine);
        return severity;
    }

    protected override void SolveBlock(Span<double> block, int count, bool volumetricOnly)
    {
        var machine = Run(
            Block.Column(block, Block.Pressure).Slice(0, count),
            Block.Column(block, Block.Temperature).Slice(0, count)
        );
        machine
            .Lanes(volumetricOnly ? Program.VolumetricSeverity : Program.Severity)
            .CopyTo(Block.Column(block, Block.Severity));
        for (int index = 0; index < Program.Properties.Count; index++)
        {
            machine.Lanes(Program.Properties[index]).CopyTo(Block.Column(block, Block.FirstProperty + index));
        }

        _pool.Return(machine);
    }

    private Machine Run(ReadOnlySpan<double> pressures, ReadOnlySpan<double> temperatures)
    {
        var machine = _pool.Take();
        for (int index = 0; index < _kept.Length; index++)
        {
            machine.Lanes(_pool.Kept[index]).Slice(0, pressures.Length).Fill(_kept[index]);
        }

        pressures.CopyTo(machine.Lanes(Program.Formulas.Pressure));
        temperatures.CopyTo(machine.Lanes(Program.Formulas.Temperature));
        machine.Run(Program.State, pressures.Length);
        return machine;
    }

    /// <summary>The machines of one program, so that its gases stay immutable and thread-safe.</summary>
    private sealed class Pool(EquationProgram program)
    {
        private readonly ConcurrentQueue<Machine> _idle = new();

        public EquationProgram Program { get; } = program;

        public Expr[] Kept { get; } = [.. program.State.Known.Where(node => node.Stage == Stage.Setup)];

        public Expr[] Values { get; } = [.. program.Properties, .. program.StateQuantities];

        public Machine Take() =>
            _idle.TryDequeue(out var machine)
                ? machine
                : new Machine(Block.Length, Program.Constants, Program.Gas, Program.State);

        public void Return(Machine machine) => _idle.Enqueue(machine);
    }
}
