using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GasStandards.Kernels;

/// <summary>
/// Spreads analyses into the columns of a <see cref="GasBatch"/>, and screens them there. Vectors pass those that
/// are plainly sound, and <see cref="Screening"/> grades the others.
/// </summary>
internal unsafe ref struct GasColumns
{
    private const ulong ReferenceBit = 1UL << GasBatch.MeteringTemperature;

    private readonly Edition _edition;
    private readonly Screening _screening;
    private readonly GasOptions _options;
    private readonly double* _columns;

    // The columns that may hold anything but zeros. Most components are absent, and cost nothing.
    private ulong _slots;

    public GasColumns(Edition edition, Screening screening, GasOptions options, double* columns)
    {
        _edition = edition;
        _screening = screening;
        _options = options;
        _columns = columns;
        new Span<double>(columns, (GasBatch.Absent + 1) * Block.Length).Clear();
    }

    /// <summary>Fills the columns, and returns a bit for each lane whose gas must be prepared alone.</summary>
    /// <param name="analyses">The gases.</param>
    /// <param name="points">Which of them goes into each lane.</param>
    /// <param name="severities">Receives what the screening found in each lane.</param>
    [SkipLocalsInit]
    [MethodImpl(Block.Optimised)]
    public ulong Load(ReadOnlySpan<GasAnalysis> analyses, ReadOnlySpan<int> points, scoped Span<double> severities)
    {
        ulong doubtful = LoadAllButValues(analyses, points);
        LoadValues(analyses, points);
        Span<double> sums = stackalloc double[Block.Length];
        sums = sums.Slice(0, points.Length);
        doubtful |= Check(sums);

        ulong alone = 0;
        severities.Clear();
        for (; doubtful != 0; doubtful &= doubtful - 1)
        {
            int lane = Block.LowestBit(doubtful);
            ref readonly var gas = ref analyses[points[lane]];
            bool isGraded = _screening.TryGrade(in gas, _options, out var severity, out _);
            severities[lane] = (int)severity;
            if (!isGraded || _screening.HasConditionsToConvert(in gas))
            {
                alone |= 1UL << lane;
            }
        }

        if ((_slots & Component.HexanesPlus.Bit) != 0)
        {
            AddLumpToHexane();
        }

        if (_edition.Composition is not null)
        {
            Normalise(MemoryMarshal.Cast<double, Vector<double>>(sums));
        }

        return alone;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double* Column(int slot) => _columns + slot * Block.Length;

    /// <summary>Returns a bit for each lane whose analysis is in doubt, whatever its values.</summary>
    [MethodImpl(Block.Optimised)]
    private ulong LoadAllButValues(ReadOnlySpan<GasAnalysis> analyses, ReadOnlySpan<int> points)
    {
        ulong doubtful = 0;
        ulong lastPlain = ulong.MaxValue;
        for (int lane = 0; lane < points.Length; lane++)
        {
            ref readonly var gas = ref analyses[points[lane]];
            ulong given = gas.GivenBits;
            if (given != lastPlain)
            {
                _slots |= given;
                lastPlain = _screening.IsPlain(given, _options) ? given : lastPlain;
            }

            bool isPlain = given == lastPlain && !gas.IsByVolume && !gas.HasRareComponents;
            if (gas.ReferenceConditions is { } conditions)
            {
                isPlain &= _edition.TakesReferenceConditions;
                given |= ReferenceBit;
                Column(GasBatch.CombustionTemperature)[lane] = conditions.Combustion.Kelvin;
                Column(GasBatch.MeteringTemperature)[lane] = conditions.Metering.Kelvin;
                Column(GasBatch.MeteringPressure)[lane] = conditions.Pressure.Megapascals;
            }

            ((ulong*)Column(GasBatch.Given))[lane] = given;
            if (!isPlain)
            {
                doubtful |= 1UL << lane;
            }
        }

        return doubtful;
    }

    [MethodImpl(Block.Optimised)]
    private readonly void LoadValues(ReadOnlySpan<GasAnalysis> analyses, ReadOnlySpan<int> points)
    {
        // Four lanes at a time share the search for the next slot.
        for (int lane = 0; lane < points.Length; lane += 4)
        {
            ref readonly var first = ref analyses[points[lane]];
            ref readonly var second = ref analyses[points[lane + 1]];
            ref readonly var third = ref analyses[points[lane + 2]];
            ref readonly var fourth = ref analyses[points[lane + 3]];
            for (ulong slots = _slots; slots != 0; slots &= slots - 1)
            {
                int slot = Block.LowestBit(slots);
                double* target = Column(slot) + lane;
                target[0] = first.ValueAt(slot);
                target[1] = second.ValueAt(slot);
                target[2] = third.ValueAt(slot);
                target[3] = fourth.ValueAt(slot);
            }
        }
    }

    /// <summary>Sums the values of each lane, and returns a bit for each lane where they are in doubt.</summary>
    [MethodImpl(Block.Optimised)]
    private readonly ulong Check(Span<double> sums)
    {
        ulong doubtful = 0;
        int width = Vector<double>.Count;
        var widestGap = new Vector<double>(_screening.PlainGap);
        for (int start = 0; start < sums.Length; start += width)
        {
            var sum = Vector<double>.Zero;
            var isSound = new Vector<long>(-1);
            for (ulong slots = _slots; slots != 0; slots &= slots - 1)
            {
                int slot = Block.LowestBit(slots);
                var value = *(Vector<double>*)(Column(slot) + start);
                isSound &= Slots.ArePossible(slot, value);
                sum += value;
            }

            isSound &= Vector.LessThanOrEqual(Vector.Abs(sum - Vector<double>.One), widestGap);
            MemoryMarshal.Cast<double, Vector<double>>(sums.Slice(start))[0] = sum;
            if (Vector.EqualsAny(isSound, Vector<long>.Zero))
            {
                doubtful |= Block.Vectors(width, width: 1) << start;
            }
        }

        return doubtful;
    }

    // As Method.Prepare does, it counts a chromatograph's lump as n-hexane.
    private void AddLumpToHexane()
    {
        _slots |= Component.NHexane.Bit;
        for (int lane = 0; lane < Block.Length; lane++)
        {
            Column(Component.NHexane.Index)[lane] += Column(Component.HexanesPlus.Index)[lane];
        }
    }

    [MethodImpl(Block.Optimised)]
    private readonly void Normalise(ReadOnlySpan<Vector<double>> sums)
    {
        for (ulong slots = _slots; slots != 0; slots &= slots - 1)
        {
            var fractions = (Vector<double>*)Column(Block.LowestBit(slots));
            for (int vector = 0; vector < sums.Length; vector++)
            {
                fractions[vector] /= sums[vector];
            }
        }
    }
}
