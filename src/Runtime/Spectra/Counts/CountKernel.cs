using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TraceBounds.Spectra.Counts;

/// <summary>
/// Counts the negative pivots of BᵀB − s for one shift in each lane. The stationary transform's t = a/b is kept as a fraction, so
/// a row needs no division and a zero pivot is no special case. The symbols and the proof are in docs/proofs/counts.md.
/// </summary>
internal static unsafe class CountKernel
{
    /// <summary>A row waits for two multiply-adds, in which time the processor can do four vectors.</summary>
    public const int Vectors = 4;

    /// <summary>
    /// Every q and e has to be below 2 to the negative of this, and every shift below 1. Then a row at most doubles a and b.
    /// </summary>
    public const int HeadroomBits = 2;

    /// <summary>No shift may be below 2 to the negative of this, so that even a flush to zero is far below the floor.</summary>
    public const int RangeBits = 880;

    /// <summary>A q or e is raised to this many bits below the shift, so that a zero pivot never meets a zero entry.</summary>
    public const int FloorBits = 120;

    /// <summary>The most rows between two rescalings.</summary>
    public const int MaxBlockRows = 16;

    // The rows that are prepared at a time: whole blocks, and few enough that the processor overlaps them with the counting.
    private const int TileRows = 2 * MaxBlockRows;

    // The larger of a and b is rescaled to this power of two, which leaves it room to double in each row of a block.
    private const int RescaledBits = 1000;

    /// <summary>The counts for <see cref="Vectors"/> vectors of shifts.</summary>
    /// <returns>A bit for each shift whose a and b stayed clear of underflow. The other counts mean nothing.</returns>
    public static uint Count(CountRows rows, int blockRows, ReadOnlySpan<double> shifts, Span<Tally> tallies) =>
        LaneWidth.Dispatch<CountJob, uint>(shifts.Length / Vectors, new(rows, blockRows, shifts, tallies));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint Count<TLanes>(CountRows rows, int blockRows, ReadOnlySpan<double> shifts, Span<Tally> tallies)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        double smallest = shifts[0];
        foreach (double shift in shifts)
        {
            smallest = double.MinNative(smallest, shift);
        }

        double floor = smallest * Binary.PowerOfTwo(-FloorBits);
        ReadOnlySpan<TLanes> s = MemoryMarshal.Cast<double, TLanes>(shifts);
        Fraction<TLanes> first = new(s[0]), second = new(s[1]), third = new(s[2]), fourth = new(s[3]);
        uint clear = uint.MaxValue;
        double* tileQ = Scratch.AlignedStart<double>(stackalloc byte[Scratch.Bytes<double>(2 * TileRows)]), tileE = tileQ + TileRows;
        for (int left = rows.Size; left > 0 && clear != 0; left -= TileRows)
        {
            nint count = Math.Min(TileRows, left);
            rows.Read<TLanes>(rows.Size - left, (int)count, floor, tileQ, tileE);
            for (nint row = 0; row < count;)
            {
                for (nint blockEnd = Math.Min(count, row + blockRows); row < blockEnd; row++)
                {
                    TLanes q = TLanes.Broadcast(tileQ[row]), e = TLanes.Broadcast(tileE[row]);
                    first.Append(q, e);
                    second.Append(q, e);
                    third.Append(q, e);
                    fourth.Append(q, e);
                }

                clear &= first.Rescale() | (second.Rescale() << TLanes.Count)
                    | (third.Rescale() << (2 * TLanes.Count)) | (fourth.Rescale() << (3 * TLanes.Count));
            }
        }

        long blocks = (rows.Size + (long)blockRows - 1) / blockRows;
        long rescaling = (blocks * (Binary.Bias + RescaledBits)) + RescaledBits;
        Span<Outcome<TLanes>> outcomes = stackalloc Outcome<TLanes>[Vectors];
        first.Store(ref outcomes[0]);
        second.Store(ref outcomes[1]);
        third.Store(ref outcomes[2]);
        fourth.Store(ref outcomes[3]);
        Report<TLanes>(outcomes, rescaling, tallies);
        return clear;
    }

    /// <summary>The last b is the determinant, once its rescalings are undone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Report<TLanes>(ReadOnlySpan<Outcome<TLanes>> outcomes, long rescaling, Span<Tally> tallies)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int i = 0; i < tallies.Length; i++)
        {
            (int vector, int lane) = Math.DivRem(i, TLanes.Count);
            long below = BitConverter.DoubleToInt64Bits(Element.Lane(in outcomes[vector].SignChanges, lane));
            long exponents = BitConverter.DoubleToInt64Bits(Element.Lane(in outcomes[vector].Exponents, lane));
            double b = Element.Lane(in outcomes[vector].B, lane);
            tallies[i] = new((int)below, exponents - rescaling + Math.Log2(Math.Abs(b)));
        }
    }

    // A fraction is copied out field by field, because one that is passed on whole does not stay in registers.
    private struct Outcome<TLanes>
    {
        public TLanes SignChanges;
        public TLanes Exponents;
        public TLanes B;
    }

    private struct Fraction<TLanes>
        where TLanes : unmanaged, ILanes<TLanes>
    {
        private readonly TLanes minusS;
        private TLanes a;
        private TLanes b;
        private TLanes signChanges;
        private TLanes exponents;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Fraction(TLanes s)
        {
            minusS = default(TLanes) - s;
            b = TLanes.Broadcast(Binary.PowerOfTwo(RescaledBits));
            a = minusS * b;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(ref Outcome<TLanes> outcome) =>
            (outcome.SignChanges, outcome.Exponents, outcome.B) = (signChanges, exponents, b);

        /// <summary>The row's pivot is the new b over the old one.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Append(TLanes q, TLanes e)
        {
            TLanes next = TLanes.MultiplyAdd(q, b, a);
            signChanges = TLanes.CountSignChange(signChanges, b, next);
            a = TLanes.MultiplyAdd(minusS, next, e * a);
            b = next;
        }

        /// <summary>Gives a bit for each lane in which the larger of a and b was at least 1 in every row of the block.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public uint Rescale()
        {
            TLanes size = TLanes.Max(TLanes.And(a, Binary.ExponentBits), TLanes.And(b, Binary.ExponentBits));

            // A quotient of two powers of two, taken on their exponent fields.
            long target = BitConverter.DoubleToInt64Bits(Binary.PowerOfTwo(RescaledBits)) + BitConverter.DoubleToInt64Bits(1);
            TLanes factor = TLanes.SubtractBits(TLanes.Broadcast(BitConverter.Int64BitsToDouble(target)), size);
            a *= factor;
            b *= factor;
            exponents = TLanes.AddExponent(exponents, size);
            return (uint)TLanes.LessThan(TLanes.Broadcast(Binary.PowerOfTwo(MaxBlockRows)), size);
        }
    }

    private readonly ref struct CountJob(CountRows rows, int blockRows, ReadOnlySpan<double> shifts, Span<Tally> tallies) : ILaneJob<uint>
    {
        private readonly ReadOnlySpan<double> shifts = shifts;
        private readonly Span<Tally> tallies = tallies;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public uint Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => Count<TLanes>(rows, blockRows, shifts, tallies);
    }
}
