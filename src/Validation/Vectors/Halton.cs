namespace GasStandards.Validation.Vectors;

/// <summary>
/// Halton's space-filling sequence. Its digits are shuffled by a seed, since neighbouring axes would otherwise move in
/// step for the first few hundred points.
/// </summary>
internal sealed class Halton
{
    private const double Resolution = 1e-9;

    private readonly int[][] _shuffles;
    private ulong _random;

    public Halton(int axes, int seed)
    {
        _random = (ulong)seed;
        _shuffles = [.. Enumerable.Range(2, int.MaxValue - 2).Where(IsPrime).Take(axes).Select(Shuffled)];
    }

    /// <summary>One coordinate of one point, from 0 to 1.</summary>
    public double this[int point, int axis]
    {
        get
        {
            int[] shuffle = _shuffles[axis];
            int radix = shuffle.Length;
            double value = 0;
            for (double weight = 1.0 / radix; weight > Resolution; weight /= radix)
            {
                value += weight * shuffle[point % radix];
                point /= radix;
            }

            return value;
        }
    }

    private static bool IsPrime(int number) => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0);

    private int[] Shuffled(int count) => [.. Enumerable.Range(0, count).OrderBy(_ => NextRandom())];

    // Knuth's linear congruence. System.Random may change between releases of .NET, and the vectors must not.
    private ulong NextRandom()
    {
        _random = unchecked((_random * 6364136223846793005) + 1442695040888963407);
        return _random;
    }
}
