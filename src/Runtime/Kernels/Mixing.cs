using System.ComponentModel;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Four = System.Runtime.Intrinsics.Vector256<double>;
#endif

namespace GasStandards.Kernels;

/// <summary>
/// The sums of an equation's mixing rules, Σ w x_j and Σ w x_i x_j, with their weights as data. Written out, they would
/// be thousands of instructions that each run once, and the processor would wait to fetch them.
/// </summary>
/// <param name="fractionCount">How many fractions there are. The sums follow them in memory.</param>
/// <param name="strips">For each <see cref="Width"/> sums that are computed side by side, their terms.</param>
/// <param name="weights">For each term in turn, its weight in each sum of its strip.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Mixing(int fractionCount, Mixing.Run[][] strips, double[] weights)
{
    /// <summary>How many sums a strip has.</summary>
    public const int Width = 16;

    /// <summary>The <see cref="Run.Factor"/> of terms that have one fraction only.</summary>
    public const int NoFactor = -1;

    private const int FoursInStrip = Width / 4;

    private readonly int[] _firstWeights = FirstWeights(strips);

    internal int FractionCount => fractionCount;

    internal Run[][] Strips => strips;

    internal ref double WeightsOf(int strip) => ref weights[_firstWeights[strip]];

    /// <summary>Computes the sums of one gas.</summary>
    /// <param name="fractions">The first of the fractions.</param>
    [MethodImpl(Block.Optimised)]
    public void Sum(ref double fractions)
    {
        // Most analyses lack the last components, whose terms are then left out.
        int used = fractionCount;
        while (used > 0 && Unsafe.Add(ref fractions, used - 1) == 0)
        {
            used--;
        }

        ref var sums = ref Unsafe.As<double, Four>(ref Unsafe.Add(ref fractions, fractionCount));
        for (int strip = 0; strip < strips.Length; strip++)
        {
            // Variables, so that they stay in registers.
            Four s0 = default,
                s1 = default,
                s2 = default,
                s3 = default;
            ref var row = ref Unsafe.As<double, Four>(ref WeightsOf(strip));
            foreach (var run in strips[strip])
            {
                if (run.Factor >= used)
                {
                    break;
                }

                double factor = run.Factor == NoFactor ? 1 : Unsafe.Add(ref fractions, run.Factor);
                ref var weight = ref row;
                nint end = factor > 0 ? Math.Min(run.First + run.Count, used) : 0;
                for (nint partner = run.First; partner < end; partner++)
                {
                    var product = Spread(factor * Unsafe.Add(ref fractions, partner));
                    s0 = MultiplyAdd(product, weight, s0);
                    s1 = MultiplyAdd(product, Unsafe.Add(ref weight, 1), s1);
                    s2 = MultiplyAdd(product, Unsafe.Add(ref weight, 2), s2);
                    s3 = MultiplyAdd(product, Unsafe.Add(ref weight, 3), s3);
                    weight = ref Unsafe.Add(ref weight, FoursInStrip);
                }

                row = ref Unsafe.Add(ref row, FoursInStrip * run.Count);
            }

            sums = s0;
            Unsafe.Add(ref sums, 1) = s1;
            Unsafe.Add(ref sums, 2) = s2;
            Unsafe.Add(ref sums, 3) = s3;
            sums = ref Unsafe.Add(ref sums, FoursInStrip);
        }
    }

    private static int[] FirstWeights(Run[][] strips)
    {
        int[] first = new int[strips.Length];
        for (int strip = 1; strip < strips.Length; strip++)
        {
            first[strip] = first[strip - 1] + Width * strips[strip - 1].Sum(run => run.Count);
        }

        return first;
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Four Spread(double value) => Vector256.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Four MultiplyAdd(Four left, Four right, Four addend) =>
        Fma.IsSupported ? Fma.MultiplyAdd(left, right, addend) : left * right + addend;
#else
    private static double Spread(double value) => value;

    private static Four MultiplyAdd(double left, Four right, Four addend) =>
        new(left * right.A + addend.A, left * right.B + addend.B, left * right.C + addend.C, left * right.D + addend.D);

    private readonly record struct Four(double A, double B, double C, double D);
#endif

    /// <summary>The terms x_i x_j of one i, which are skipped where that component is absent.</summary>
    /// <param name="factor">The i.</param>
    /// <param name="first">The first j.</param>
    /// <param name="count">How many j there are in a row.</param>
    public readonly struct Run(int factor, int first, int count)
    {
        internal readonly int Factor = factor;
        internal readonly int First = first;
        internal readonly int Count = count;
    }
}
