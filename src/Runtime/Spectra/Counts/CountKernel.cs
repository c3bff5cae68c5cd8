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
        State<TLanes>* states = Scratch.AlignedStart<State<TLanes>>(stackalloc byte[Scratch.Bytes<State<TLanes>>(Vectors)]);
        for (int vector = 0; vector < Vectors; vector++)
        {
            states[vector] = new(s[vector]);
        }

        uint clear = uint.MaxValue;
        double* tileQ = Scratch.AlignedStart<double>(stackalloc byte[Scratch.Bytes<double>(2 * TileRows)]), tileE = tileQ + TileRows;
        for (int left = rows.Size; left > 0 && clear != 0; left -= TileRows)
        {
            int count = Math.Min(TileRows, left);
            rows.Read<TLanes>(rows.Size - left, count, floor, tileQ, tileE);
            for (int row = 0; row < count; row += blockRows)
            {
                clear &= AppendBlock(states, tileQ + row, Math.Min(blockRows, count - row));
            }
        }

        long blocks = (rows.Size + (long)blockRows - 1) / blockRows;
        Report(states, rescaling: (blocks * (Binary.Bias + RescaledBits)) + RescaledBits, tallies);
        return clear;
    }

    /// <summary>Takes a block of a tile, and rescales. As a method of its own, its loop fits sixteen registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static uint AppendBlock<TLanes>(State<TLanes>* states, double* row, int count)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (State<TLanes>* state = states; (count & 1) != 0 && state < states + Vectors; state++)
        {
            Append(ref state->A, ref state->B, ref state->SignChanges, TLanes.Broadcast(row[0]), TLanes.Broadcast(row[TileRows]), state);
            (state->A, state->B) = (state->B, state->A);
        }

        double* end = row + count;
        Fraction<TLanes> first = new(states), second = new(states + 1), third = new(states + 2), fourth = new(states + 3);
        for (row += count & 1; row < end; row += 2)
        {
            TLanes q = TLanes.Broadcast(row[0]), e = TLanes.Broadcast(row[TileRows]);
            first.AppendEven(q, e, states);
            second.AppendEven(q, e, states + 1);
            third.AppendEven(q, e, states + 2);
            fourth.AppendEven(q, e, states + 3);
            (q, e) = (TLanes.Broadcast(row[1]), TLanes.Broadcast(row[TileRows + 1]));
            first.AppendOdd(q, e, states);
            second.AppendOdd(q, e, states + 1);
            third.AppendOdd(q, e, states + 2);
            fourth.AppendOdd(q, e, states + 3);
        }

        return first.Rescale(states) | (second.Rescale(states + 1) << TLanes.Count)
            | (third.Rescale(states + 2) << (2 * TLanes.Count)) | (fourth.Rescale(states + 3) << (3 * TLanes.Count));
    }

    /// <summary>Leaves the new b in the place of a, and the new a in that of b. The row's pivot is the new b over the old one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Append<TLanes>(ref TLanes a, ref TLanes b, ref TLanes signChanges, TLanes q, TLanes e, State<TLanes>* state)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes product = a * e;
        TLanes.AddProduct(ref a, q, b);
        signChanges = TLanes.CountSignChange(signChanges, b, a);
        b = product;
        TLanes.AddProduct(ref b, a, state->MinusS);
    }

    /// <summary>The last b is the determinant, once its rescalings are undone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Report<TLanes>(State<TLanes>* states, long rescaling, Span<Tally> tallies)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int i = 0; i < tallies.Length; i++)
        {
            (int vector, int lane) = Math.DivRem(i, TLanes.Count);
            long below = BitConverter.DoubleToInt64Bits(Element.Lane(in states[vector].SignChanges, lane));
            long exponents = BitConverter.DoubleToInt64Bits(Element.Lane(in states[vector].Exponents, lane));
            double b = Element.Lane(in states[vector].B, lane);
            tallies[i] = new((int)below, exponents - rescaling + Math.Log2(Math.Abs(b)));
        }
    }

    /// <summary>What is kept of one vector of shifts between two blocks.</summary>
    private struct State<TLanes>
        where TLanes : unmanaged, ILanes<TLanes>
    {
        public readonly TLanes MinusS;
        public TLanes A;
        public TLanes B;
        public TLanes SignChanges;
        public TLanes Exponents;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public State(TLanes s)
        {
            MinusS = default(TLanes) - s;
            B = TLanes.Broadcast(Binary.PowerOfTwo(RescaledBits));
            A = MinusS * B;
        }
    }

    /// <summary>The part of a state that changes in every row, and so lives in registers.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct Fraction<TLanes>(State<TLanes>* start)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        private TLanes a = start->A;
        private TLanes b = start->B;
        private TLanes signChanges = start->SignChanges;

        /// <summary>Leaves a and b in each other's place, which saves copying them.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AppendEven(TLanes q, TLanes e, State<TLanes>* state) => Append(ref a, ref b, ref signChanges, q, e, state);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AppendOdd(TLanes q, TLanes e, State<TLanes>* state) => Append(ref b, ref a, ref signChanges, q, e, state);

        /// <summary>Stores this, and gives a bit for each lane in which the larger of a and b was at least 1 in every row.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly uint Rescale(State<TLanes>* state)
        {
            state->SignChanges = signChanges;
            TLanes size = TLanes.Max(TLanes.And(a, Binary.ExponentBits), TLanes.And(b, Binary.ExponentBits));

            // A quotient of two powers of two, taken on their exponent fields.
            long target = BitConverter.DoubleToInt64Bits(Binary.PowerOfTwo(RescaledBits)) + BitConverter.DoubleToInt64Bits(1);
            TLanes factor = TLanes.SubtractBits(TLanes.Broadcast(BitConverter.Int64BitsToDouble(target)), size);
            (state->A, state->B) = (a * factor, b * factor);
            state->Exponents = TLanes.AddExponent(state->Exponents, size);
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
