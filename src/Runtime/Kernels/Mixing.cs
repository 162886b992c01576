using System.ComponentModel;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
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
    public const int Width = 8;

    /// <summary>The <see cref="Run.Factor"/> of terms that have one fraction only.</summary>
    public const int NoFactor = -1;

    internal int FractionCount => fractionCount;

    internal Run[][] Strips => strips;

    internal double[] Weights => weights;

    /// <summary>Computes the sums of one gas.</summary>
    /// <param name="fractions">The first of the fractions.</param>
    [MethodImpl(Block.Optimised)]
    public void Sum(ref double fractions)
    {
        ref double weight = ref weights[0];
        ref double sums = ref Unsafe.Add(ref fractions, fractionCount);
        foreach (var strip in strips)
        {
            Strip total = default;
            foreach (var run in strip)
            {
                double factor = run.Factor == NoFactor ? 1 : Unsafe.Add(ref fractions, run.Factor);
                if (factor > 0)
                {
                    Strip row = default;
                    ref double partners = ref Unsafe.Add(ref fractions, run.First);
                    for (nint term = 0; term < run.Count; term++)
                    {
                        ref double ofTerm = ref Unsafe.Add(ref weight, term * Width);
                        row = row.Plus(Unsafe.Add(ref partners, term), Unsafe.As<double, Strip>(ref ofTerm));
                    }

                    total = total.Plus(factor, row);
                }

                weight = ref Unsafe.Add(ref weight, run.Count * Width);
            }

            Unsafe.As<double, Strip>(ref sums) = total;
            sums = ref Unsafe.Add(ref sums, Width);
        }
    }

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

#if NET
    private struct Strip
    {
        private Vector256<double> _low;
        private Vector256<double> _high;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Strip Plus(double factor, Strip other)
        {
            var all = Vector256.Create(factor);
            return Fma.IsSupported
                ? new()
                {
                    _low = Fma.MultiplyAdd(all, other._low, _low),
                    _high = Fma.MultiplyAdd(all, other._high, _high),
                }
                : new() { _low = _low + all * other._low, _high = _high + all * other._high };
        }
    }
#else
    private unsafe struct Strip
    {
        private fixed double _sums[Width];

        public readonly Strip Plus(double factor, Strip other)
        {
            for (int sum = 0; sum < Width; sum++)
            {
                other._sums[sum] = _sums[sum] + factor * other._sums[sum];
            }

            return other;
        }
    }
#endif
}
