using System.Numerics;
using System.Runtime.InteropServices;

namespace GasStandards.Model.Graphs;

/// <summary>What a node is in place of its own operation: a formula, and perhaps an offset in each lane.</summary>
internal sealed record Substitute(Expr Formula, double[]? Offsets = null);

// Another program's formulas, put in place of single nodes. They may have nodes that the machine lacks.
internal sealed partial class Machine
{
    // Such a node costs about as much as this many of the machine's own.
    private const int WorkOfALooseNode = 24;

    private readonly HashSet<Expr> _substituted = [];
    private readonly List<Vector<double>[]> _spareColumns = [];

    /// <summary>Gives a watched node a substitute, or with null, makes it what it was.</summary>
    public void Replace(Expr node, Substitute? substitute)
    {
        int to = _columnOf[node.Id];
        var (program, index) = _writers[to / _width];
        if (program is null)
        {
            return;
        }

        Touch(node.Args[0]);
        if (substitute is null)
        {
            program[index] = InstructionFor(node);
            _substituted.Remove(node);
            return;
        }

        // Slopes go on to the formula if the machine has it, and else to the step's own.
        var source = Has(substitute.Formula) || node.Op != Op.Step ? substitute.Formula : node.Args[0];
        int from = Has(source) ? _columnOf[source.Id] : 0;
        program[index] = new Instruction(Op.Step, to, from, from, from) { Substitute = substitute };
        _substituted.Add(node);
    }

    private void Run(Substitute substitute, int to, int lanes)
    {
        ValuesOf(substitute.Formula, lanes, 0).CopyTo(_memory.AsSpan(to));
        var values = Lanes(to, _width);
        for (int lane = 0; lane < substitute.Offsets?.Length; lane++)
        {
            values[lane] += substitute.Offsets[lane];
        }
    }

    /// <summary>Evaluates a formula in the spare columns from one onward, which it uses as a stack.</summary>
    private Span<Vector<double>> ValuesOf(Expr node, int lanes, int spare)
    {
        int vectors = VectorsFor(lanes);
        if (Has(node))
        {
            return _memory.AsSpan(_columnOf[node.Id], vectors);
        }

        Work += WorkOfALooseNode * lanes;
        while (_spareColumns.Count <= spare)
        {
            _spareColumns.Add(new Vector<double>[_width]);
        }

        var values = _spareColumns[spare].AsSpan(0, vectors);
        if (node.Args.Length == 0)
        {
            values.Fill(new Vector<double>(node.Value));
            return values;
        }

        var a = ValuesOf(node.Args[0], lanes, spare + 1);
        var b = node.Args.Length > 1 ? ValuesOf(node.Args[1], lanes, spare + 2) : a;
        var c = node.Args.Length > 2 ? ValuesOf(node.Args[2], lanes, spare + 3) : b;
        if (node.Op is Op.Cbrt or Op.Exp or Op.Log or Op.Power)
        {
            ApplyByLane(node.Op, Numbers(a), Numbers(b), Numbers(values).Slice(0, lanes));
            return values;
        }

        for (int i = 0; i < vectors; i++)
        {
            values[i] = Apply(node.Op, a[i], b[i], c[i]);
        }

        return values;
    }

    private static Span<double> Numbers(Span<Vector<double>> vectors) =>
        MemoryMarshal.Cast<Vector<double>, double>(vectors);
}
