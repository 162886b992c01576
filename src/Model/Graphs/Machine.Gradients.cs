using System.Numerics;
using System.Runtime.InteropServices;

namespace GasStandards.Model.Graphs;

// The chain rule, backwards: one pass gives the slopes of one result by all leaves, however many there are.
internal sealed partial class Machine
{
    // In multiplications.
    private const int WorkOfASlope = 4;

    private Vector<double>[] Slopes => field ??= new Vector<double>[_memory.Length];

    /// <summary>In each lane, the slope of the result by a node.</summary>
    public Span<double> SlopesBy(Expr node) =>
        MemoryMarshal.Cast<Vector<double>, double>(Slopes.AsSpan(Has(node) ? _columnOf[node.Id] : 0, _width));

    /// <summary>Starts on the slopes of another result.</summary>
    public void Differentiate(Expr result)
    {
        Array.Clear(Slopes, 0, Slopes.Length);
        SlopesBy(result).Fill(1);
    }

    /// <summary>Passes the slopes from the nodes of a schedule to what they read. It must have no loop.</summary>
    public void PassBack(Schedule schedule)
    {
        var program = Compiled(schedule);
        var slopes = Slopes;
        Work += (long)program.Length * _width * Vector<double>.Count * WorkOfASlope;
        for (int index = program.Length - 1; index >= 0; index--)
        {
            var (op, to, a, b, c) = program[index];
            for (int i = 0; i < _width; i++)
            {
                if (slopes[to + i] != Vector<double>.Zero)
                {
                    var (byA, byB, byC) = Shares(op, slopes[to + i], _memory[to + i], _memory[a + i], _memory[b + i]);
                    slopes[a + i] += Finite(byA);
                    slopes[b + i] += Finite(byB);
                    slopes[c + i] += Finite(byC);
                }
            }
        }
    }

    // A branch that a lane does not take may hold anything.
    private static Vector<double> Finite(Vector<double> value) =>
        value & Vector.AsVectorDouble(Vector.LessThan(Vector.Abs(value), new Vector<double>(double.MaxValue)));

    // A first power has a slope at zero too. The exponent gets none, since its slips are tried one by one.
    private static Vector<double> ByBase(Vector<double> power, Vector<double> value, Vector<double> exponent) =>
        Vector.ConditionalSelect(Vector.Equals(exponent, Vector<double>.One), exponent, exponent * power / value);

    /// <summary>What each operand of a node with the value y gets of the slope by that node.</summary>
    private static (Vector<double> A, Vector<double> B, Vector<double> C) Shares(
        Op op,
        Vector<double> slope,
        Vector<double> y,
        Vector<double> a,
        Vector<double> b
    )
    {
        var none = Vector<double>.Zero;
        return op switch
        {
            Op.Add => (slope, slope, none),
            Op.Subtract => (slope, -slope, none),
            Op.Multiply => (slope * b, slope * a, none),
            Op.Divide => (slope / b, -slope * y / b, none),
            Op.Negate => (-slope, none, none),
            Op.Abs => (slope * y / a, none, none),
            Op.Sqrt => (slope / (2 * y), none, none),
            Op.Cbrt => (slope / (3 * y * y), none, none),
            Op.Exp => (slope * y, none, none),
            Op.Log => (slope / a, none, none),
            Op.Power => (slope * ByBase(y, a, b), none, none),
            Op.Select => (none, slope & a, slope & ~a),
            Op.When => (none, slope & a, none),

            // No slope reaches a condition, so this is a step, or a node that has a substitute.
            _ => (slope, none, none),
        };
    }
}
