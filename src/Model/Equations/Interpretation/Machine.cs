using System.Numerics;
using System.Runtime.InteropServices;
using GasStandards.Kernels;
using GasStandards.Model.Equations.Graphs;

namespace GasStandards.Model.Equations.Interpretation;

/// <summary>
/// Runs a schedule on several lanes at once, each with its own gas and state. A node is a column of lanes, and a
/// condition is all ones or all zeros in each. One thread uses a machine at a time.
/// </summary>
internal sealed class Machine
{
    private static readonly double True = BitConverter.Int64BitsToDouble(-1);

    private readonly Dictionary<Schedule, Instruction[]> _compiled = [];
    private readonly int[] _columnOf;
    private readonly int _width;
    private readonly Vector<double>[] _memory;

    /// <summary>A machine for some schedules of one graph. The first holds the constants, and is run here.</summary>
    public Machine(int lanes, params Schedule[] schedules)
    {
        var nodes = schedules.SelectMany(schedule => schedule.Nodes).ToList();
        _width = VectorsFor(lanes);
        _columnOf = new int[nodes[0].Graph.Count];
        int columns = 1;
        foreach (var node in nodes)
        {
            // A loop's result is its variable, once the loop has ended.
            _columnOf[node.Id] = node is { Op: Op.LoopResult, Variable: var (loop, index) }
                ? _columnOf[loop.Variables[index].Id]
                : _width * columns++;
        }

        _memory = new Vector<double>[_width * columns];
        foreach (var constant in nodes.Where(node => node.Op == Op.Constant))
        {
            Lanes(constant).Fill(constant.Value);
        }

        GasInputs = [.. nodes.Where(node => node is { Op: Op.Input or Op.Given or Op.ByVolume, Stage: Stage.Gas })];
        Run(schedules[0], lanes);
    }

    /// <summary>A loop to leave after one step from the values that its variable holds, and the node to take as its result.</summary>
    public (Loop Loop, Expr Result)? SingleStep { get; set; }

    private Expr[] GasInputs { get; }

    /// <summary>The values of a node. One that no schedule needs shares a column that nothing reads.</summary>
    public Span<double> Lanes(Expr node) => Lanes(_columnOf[node.Id], _width);

    public void Load(int lane, in GasAnalysis gas)
    {
        foreach (var node in GasInputs)
        {
            Lanes(node)[lane] =
                node.Op == Op.Input ? gas[node.Input!]
                : (node.Op == Op.Given ? gas.Has(node.Input!) : gas.IsByVolume) ? True
                : 0;
        }
    }

    /// <summary>Computes the first <paramref name="lanes"/> lanes.</summary>
    public void Run(Schedule schedule, int lanes)
    {
        if (!_compiled.TryGetValue(schedule, out var program))
        {
            _compiled[schedule] = program = Compile(schedule, null);
        }

        Run(program, VectorsFor(lanes), lanes);
    }

    private static int VectorsFor(int lanes) => (lanes + Vector<double>.Count - 1) / Vector<double>.Count;

    private static Vector<double> Mask(Vector<long> bits) => Vector.AsVectorDouble(bits);

    private Span<double> Lanes(int column, int vectors) =>
        MemoryMarshal.Cast<Vector<double>, double>(_memory.AsSpan(column, vectors));

    private Instruction[] Compile(Schedule schedule, Loop? scope) =>
        [
            .. schedule
                .In(scope)
                .Where(node => node.Args.Length > 0 || Schedule.LoopAt(node) is not null)
                .Select(node =>
                    Schedule.LoopAt(node) is { } loop
                        ? new Instruction(
                            node.Op,
                            0,
                            0,
                            0,
                            0,
                            new Iteration(
                                loop,
                                Compile(schedule, loop),
                                new double[(loop.Next.Length + 1) * _width * Vector<double>.Count]
                            )
                        )
                        : new Instruction(
                            node.Op,
                            _columnOf[node.Id],
                            _columnOf[node.Args[0].Id],
                            _columnOf[node.Args[node.Args.Length / 2].Id],
                            _columnOf[node.Args[node.Args.Length - 1].Id],
                            null
                        )
                ),
        ];

    private void Run(Instruction[] program, int vectors, int lanes)
    {
        var memory = _memory;
        foreach (var (op, to, a, b, c, iteration) in program)
        {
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
                    Run(iteration!, vectors, lanes);
                    break;
                case Op.Cbrt or Op.Exp or Op.Log:
                    Transcendental(op, Lanes(a, vectors), Lanes(to, vectors).Slice(0, lanes));
                    break;
                default:
                    for (int i = 0; i < vectors; i++)
                        memory[to + i] = Apply(op, memory[a + i], memory[b + i], memory[c + i]);
                    break;
            }
        }
    }

    private static Vector<double> Apply(Op op, Vector<double> a, Vector<double> b, Vector<double> c) =>
        op switch
        {
            Op.Divide => a / b,
            Op.Negate => -a,
            Op.Abs => Vector.Abs(a),
            Op.Sqrt => Vector.SquareRoot(a),
            Op.Select => Vector.ConditionalSelect(a, b, c),
            Op.Less => Mask(Vector.LessThan(a, b)),
            Op.LessOrEqual => Mask(Vector.LessThanOrEqual(a, b)),
            Op.And => a & b,
            Op.Or => a | b,
            Op.Not => ~a,
            _ => throw new InvalidOperationException($"{op} is no operation."),
        };

    private static void Transcendental(Op op, Span<double> from, Span<double> to)
    {
        for (int lane = 0; lane < to.Length; lane++)
        {
            to[lane] =
                op == Op.Exp ? Math.Exp(from[lane])
                : op == Op.Log ? Math.Log(from[lane])
                : CubeRoot.Of(from[lane]);
        }
    }

    private void Run(Iteration iteration, int vectors, int lanes)
    {
        var (loop, body, scratch) = iteration;
        if (SingleStep is var (single, result) && single == loop)
        {
            Run(body, vectors, lanes);
            Lanes(result).CopyTo(Lanes(loop.Variables[0]));
            return;
        }

        var running = scratch.AsSpan(0, lanes);
        running.Fill(True);
        if (loop.OnlyIf is not null)
        {
            Lanes(loop.OnlyIf).Slice(0, lanes).CopyTo(running);
        }

        for (int index = 0; index < loop.Start.Length; index++)
        {
            Lanes(loop.Start[index]).CopyTo(Lanes(loop.Variables[index]));
        }

        for (int step = 1; MemoryMarshal.Cast<double, long>(running).IndexOf(-1) >= 0; step++)
        {
            Run(body, vectors, lanes);

            // All next values are read before any variable is written, since one may be another's.
            for (int index = 0; index < loop.Next.Length; index++)
            {
                Lanes(loop.Next[index]).Slice(0, lanes).CopyTo(scratch.AsSpan((index + 1) * lanes));
            }

            var again = Lanes(loop.Again);
            for (int index = 0; index < loop.Next.Length; index++)
            {
                var variable = Lanes(loop.Variables[index]);
                for (int lane = 0; lane < lanes; lane++)
                {
                    if (running[lane] != 0)
                    {
                        variable[lane] =
                            step == Loop.MostSteps && again[lane] != 0
                                ? double.NaN
                                : scratch[((index + 1) * lanes) + lane];
                    }
                }
            }

            for (int lane = 0; lane < lanes; lane++)
            {
                running[lane] = running[lane] != 0 && again[lane] != 0 && step < Loop.MostSteps ? True : 0;
            }
        }
    }

    private readonly record struct Instruction(Op Op, int To, int A, int B, int C, Iteration? Iteration);

    private sealed record Iteration(Loop Loop, Instruction[] Body, double[] Scratch);
}
