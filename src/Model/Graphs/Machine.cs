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
    private readonly Vector<double>[] _memory;

    /// <summary>A machine for some schedules of one graph. The first holds the constants, and is run here.</summary>
    public Machine(int lanes, params Schedule[] schedules)
    {
        var nodes = schedules.SelectMany(schedule => schedule.Nodes.Concat(schedule.Known)).Distinct().ToList();
        _width = VectorsFor(lanes);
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

    public bool Has(Expr node) => node.Id < _columnOf.Length && _columnOf[node.Id] > 0;

    /// <summary>The values of a node. One that no schedule needs shares a column that nothing reads.</summary>
    public Span<double> Lanes(Expr node) => Lanes(Has(node) ? _columnOf[node.Id] : 0, _width);

    /// <summary>Computes the first <paramref name="lanes"/> lanes.</summary>
    public void Run(Schedule schedule, int lanes) => Run(Compiled(schedule), lanes);

    private static int VectorsFor(int lanes) => (lanes + Vector<double>.Count - 1) / Vector<double>.Count;

    private static Vector<double> Apply(Op op, Vector<double> a, Vector<double> b, Vector<double> c) =>
        op switch
        {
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

    // A constant is the same in all lanes.
    private void Transcendental(in Instruction instruction, int lanes)
    {
        var from = Lanes(instruction.A, _width);
        var exponents = Lanes(instruction.B, _width);
        var to = Lanes(instruction.To, _width).Slice(0, lanes);
        int computed = instruction.IsConstant ? Math.Min(1, lanes) : lanes;
        Work += WorkOfAFunction * computed;
        for (int lane = 0; lane < computed; lane++)
        {
            to[lane] = instruction.Op switch
            {
                Op.Exp => Math.Exp(from[lane]),
                Op.Log => Math.Log(from[lane]),
                Op.Power => Power(from[lane], exponents[lane]),
                _ => CubeRoot.Of(from[lane]),
            };
        }

        if (computed < lanes)
        {
            to.Fill(to[0]);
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
        return new Instruction(node.Op, _columnOf[node.Id], Operand(0), Operand(1), Operand(2))
        {
            IsConstant = node.Stage == Stage.Constant,
        };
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
                case Op.LoopResult:
                    Run(instruction.Iteration!, lanes);
                    break;
                case Op.Cbrt or Op.Exp or Op.Log or Op.Power:
                    Transcendental(in instruction, lanes);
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
        public bool IsConstant { get; init; }

        public Iteration? Iteration { get; init; }
    }

    private sealed record Iteration(Loop Loop, Instruction[] Body, double[] Scratch);
}
