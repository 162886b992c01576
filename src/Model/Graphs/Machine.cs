using System.Numerics;
using System.Runtime.InteropServices;
using GasStandards.Kernels;

namespace GasStandards.Model.Graphs;

/// <summary>
/// The interpreter. It runs a schedule on several lanes at once. A node is a column of lanes, and a condition is all
/// ones or all zeros in each. One thread uses a machine at a time.
/// </summary>
internal sealed partial class Machine
{
    /// <summary>A lane of a condition that holds.</summary>
    public static readonly double True = BitConverter.Int64BitsToDouble(-1);

    // An exponential costs about as much as this many multiplications.
    private const int WorkOfAFunction = 20;

    private readonly Dictionary<Schedule, Instruction[]> _compiled = [];
    private readonly int[] _columnOf;
    private readonly int _width;
    private readonly bool _isForGeneratedCode;
    private readonly Vector<double>[] _memory;

    /// <summary>A machine for some schedules of one graph. The first holds the constants, and is run here.</summary>
    public Machine(int lanes, params Schedule[] schedules)
    {
        var nodes = schedules.SelectMany(schedule => schedule.Nodes.Concat(schedule.Known)).Distinct().ToList();
        _width = VectorsFor(lanes);
        _isForGeneratedCode = nodes[0].Graph.IsForGeneratedCode;
        _columnOf = new int[nodes[0].Graph.Count];
        int columns = 1;
        foreach (var node in nodes)
        {
            // A loop's result is its variable, once the loop has ended. It may also be given, and the loop left out.
            if (node is { Op: Op.LoopResult, Variable: var (loop, index) } && Has(loop.Variables[index]))
            {
                _columnOf[node.Id] = _columnOf[loop.Variables[index].Id];
                continue;
            }

            _columnOf[node.Id] = _width * columns;
            columns++;
        }

        _memory = new Vector<double>[_width * columns];
        foreach (var constant in nodes.Where(node => node.Op == Op.Constant))
        {
            Lanes(constant).Fill(constant.Value);
        }

        Run(schedules[0], lanes);
    }

    /// <summary>How many lanes of nodes it has computed.</summary>
    public long Work { get; private set; }

    public bool Has(Expr node) => node.Id >= 0 && node.Id < _columnOf.Length && _columnOf[node.Id] > 0;

    /// <summary>The values of a node. One that no schedule needs shares a column that nothing reads.</summary>
    public Span<double> Lanes(Expr node) => Lanes(Has(node) ? _columnOf[node.Id] : 0, _width);

    /// <summary>Computes the first <paramref name="lanes"/> lanes.</summary>
    public void Run(Schedule schedule, int lanes) => Run(Compiled(schedule), lanes);

    private static int VectorsFor(int lanes) => (lanes + Vector<double>.Count - 1) / Vector<double>.Count;

    private static Vector<double> Apply(Op op, Vector<double> a, Vector<double> b, Vector<double> c) =>
        op switch
        {
            Op.Step => a,
            Op.Add => a + b,
            Op.Subtract => a - b,
            Op.Multiply => a * b,
            Op.Divide => a / b,
            Op.Negate => -a,
            Op.Abs => Vector.Abs(a),
            Op.Sqrt => Vector.SquareRoot(a),
            Op.Select => Vector.ConditionalSelect(a, b, c),
            Op.Less => Vector.AsVectorDouble(Vector.LessThan(a, b)),
            Op.LessOrEqual => Vector.AsVectorDouble(Vector.LessThanOrEqual(a, b)),
            Op.And or Op.When => a & b,
            Op.Or => a | b,
            Op.Not => ~a,
            _ => throw new InvalidOperationException($"{op} is no operation."),
        };

    // A fit moves an exponent off its whole number, where a negative base would have no power.
    private static double Power(double value, double exponent)
    {
        double size = Math.Pow(Math.Abs(value), exponent);
        return value < 0 && Math.Round(exponent) % 2 != 0 ? -size : size;
    }

    private double Function(Op op, double value, double exponent) =>
        op switch
        {
            Op.Exp => Math.Exp(value),
            Op.Log => Math.Log(value),
            Op.Power => Power(value, exponent),

            // The runtime's cube root rounds by target, and the tool must derive the very constants that a build does.
            _ when _isForGeneratedCode => value < 0 ? -Math.Pow(-value, 1.0 / 3) : Math.Pow(value, 1.0 / 3),
            _ => CubeRoot.Of(value),
        };

    // Constants and the gas of an isotherm are the same in neighbouring lanes.
    private void ApplyByLane(Op op, Span<double> values, Span<double> exponents, Span<double> to)
    {
        for (int lane = 0; lane < to.Length; lane++)
        {
            if (lane > 0 && values[lane] == values[lane - 1] && exponents[lane] == exponents[lane - 1])
            {
                to[lane] = to[lane - 1];
                continue;
            }

            to[lane] = Function(op, values[lane], exponents[lane]);
            Work += WorkOfAFunction;
        }
    }

    private Span<double> Lanes(int column, int vectors) =>
        MemoryMarshal.Cast<Vector<double>, double>(_memory.AsSpan(column, vectors));

    private Instruction[] Compiled(Schedule schedule)
    {
        if (!_compiled.TryGetValue(schedule, out var program))
        {
            program = Compile(schedule, null);
            _compiled.Add(schedule, program);
        }

        return program;
    }

    private Instruction InstructionFor(Expr node)
    {
        int Operand(int index) => _columnOf[node.Args[Math.Min(index, node.Args.Length - 1)].Id];
        return new Instruction(node.Op, _columnOf[node.Id], Operand(0), Operand(1), Operand(2));
    }

    private Instruction[] Compile(Schedule schedule, Loop? scope)
    {
        List<Instruction> program = [];
        foreach (var node in schedule.In(scope))
        {
            if (Schedule.LoopAt(node) is { } loop)
            {
                double[] scratch = new double[(loop.Next.Count + 1) * _width * Vector<double>.Count];
                program.Add(
                    new Instruction(node.Op, 0, 0, 0, 0) { Iteration = new(loop, Compile(schedule, loop), scratch) }
                );
            }
            else if (node.Args.Length > 0)
            {
                program.Add(InstructionFor(node));
            }
        }

        return [.. program];
    }

    private void Run(ReadOnlySpan<Instruction> program, int lanes)
    {
        Work += (long)program.Length * lanes;
        var memory = _memory;
        int vectors = VectorsFor(lanes);

        // The commonest operations have loops of their own, which spares each vector a second switch.
        foreach (ref readonly var instruction in program)
        {
            var (op, to, a, b, c) = instruction;
            switch (op)
            {
                case Op.Add:
                    for (int i = 0; i < vectors; i++)
                        memory[to + i] = memory[a + i] + memory[b + i];
                    break;
                case Op.Subtract:
                    for (int i = 0; i < vectors; i++)
                        memory[to + i] = memory[a + i] - memory[b + i];
                    break;
                case Op.Multiply:
                    for (int i = 0; i < vectors; i++)
                        memory[to + i] = memory[a + i] * memory[b + i];
                    break;
                case Op.Step when instruction.Substitute is not null:
                    Run(instruction.Substitute, to, lanes);
                    break;
                case Op.LoopResult:
                    Run(instruction.Iteration!, lanes);
                    break;
                case Op.Cbrt or Op.Exp or Op.Log or Op.Power:
                    ApplyByLane(op, Lanes(a, vectors), Lanes(b, vectors), Lanes(to, vectors).Slice(0, lanes));
                    break;
                default:
                    for (int i = 0; i < vectors; i++)
                        memory[to + i] = Apply(op, memory[a + i], memory[b + i], memory[c + i]);
                    break;
            }
        }
    }

    private void Run(Iteration iteration, int lanes)
    {
        var (loop, body, scratch) = iteration;
        var running = scratch.AsSpan(0, lanes);
        running.Fill(True);
        if (loop.OnlyIf is not null)
        {
            Lanes(loop.OnlyIf).Slice(0, lanes).CopyTo(running);
        }

        for (int index = 0; index < loop.Start.Count; index++)
        {
            Lanes(loop.Start[index]).CopyTo(Lanes(loop.Variables[index]));
        }

        for (int step = 1; MemoryMarshal.Cast<double, long>(running).IndexOf(-1) >= 0; step++)
        {
            Run(body, lanes);
            Advance(loop, running, scratch.AsSpan(lanes), isLastStep: step == Loop.MostSteps);
        }
    }

    private void Advance(Loop loop, Span<double> running, Span<double> next, bool isLastStep)
    {
        // All next values are read before any variable is written, since one may be another's.
        int lanes = running.Length;
        for (int index = 0; index < loop.Next.Count; index++)
        {
            Lanes(loop.Next[index]).Slice(0, lanes).CopyTo(next.Slice(index * lanes));
        }

        var again = Lanes(loop.Again);
        for (int index = 0; index < loop.Next.Count; index++)
        {
            var variable = Lanes(loop.Variables[index]);
            for (int lane = 0; lane < lanes; lane++)
            {
                if (running[lane] != 0)
                {
                    variable[lane] = isLastStep && again[lane] != 0 ? double.NaN : next[index * lanes + lane];
                }
            }
        }

        for (int lane = 0; lane < lanes; lane++)
        {
            running[lane] = running[lane] != 0 && again[lane] != 0 && !isLastStep ? True : 0;
        }
    }

    private readonly record struct Instruction(Op Op, int To, int A, int B, int C)
    {
        public Iteration? Iteration { get; init; }

        public Substitute? Substitute { get; init; }
    }

    private sealed record Iteration(Loop Loop, Instruction[] Body, double[] Scratch);
}
