using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.CompilerServices;
using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>
/// The pass for what one scale cannot save. It follows w_i = G̃_i(1) with a separate exponent, and lifts each row whose
/// w_i is tiny by a power of two that the next row takes off again. A tiny y acts linearly, so the traces stay the same,
/// and the usual kernels do the work in doubles.
/// </summary>
internal static class BalancedPass
{
    /// <summary>log₂ of the smallest w_i after lifting.</summary>
    public const int Floor = -200;

    /// <summary>Lifting is harmless while the scaled J_1 is at least 2 to this power.</summary>
    public const int MinFirstTrace = -50;

    private const int BlockLaneRows = 256;

    /// <summary>J_1 of the unscaled matrix, which tells its scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Wide FirstTrace<TRows>(TRows rows, int size)
        where TRows : IWideRows, allows ref struct
    {
        Wide w = Wide.Zero, sum = Wide.Zero;
        for (int row = 0; row < size; row++)
        {
            rows.Next(out Wide q, out Wide e);
            Wide reciprocal = Wide.One / q;
            w = reciprocal + (e * reciprocal * w);
            sum += w;
        }

        return sum;
    }

    /// <summary>Leaves the run of the whole matrix in <paramref name="storage"/>.</summary>
    /// <returns>The largest 1/w_i after lifting.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Run<TRows>(in Attempt attempt, TRows rows, int size, Span<Lanes1> storage)
        where TRows : IWideRows, allows ref struct
    {
        var balancer = new Balancer<TRows>(rows, attempt.Exponent);
        Run<Lanes1> head = Runs.Start(storage, coupled: false);
        for (int left = size; left > 0;)
        {
            left -= Plan.Lanes(attempt.Request, left) switch
            {
                1 => AppendBlock<Lanes1, TRows>(attempt, ref balancer, left, head),
                2 => AppendBlock<Lanes2, TRows>(attempt, ref balancer, left, head),
                4 => AppendBlock<Lanes4, TRows>(attempt, ref balancer, left, head),
                _ => AppendBlock<Lanes8, TRows>(attempt, ref balancer, left, head),
            };
        }

        return 1 / balancer.SmallestW;
    }

    /// <summary>The rows come in order, so the lanes share a block of them and not the whole matrix.</summary>
    /// <returns>The number of rows appended.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int AppendBlock<TLanes, TRows>(in Attempt attempt, ref Balancer<TRows> balancer, int rowsLeft, Run<Lanes1> head)
        where TLanes : unmanaged, ILanes<TLanes>
        where TRows : IWideRows, allows ref struct
    {
        int laneRows = Math.Min(rowsLeft / TLanes.Count, BlockLaneRows);
        Span<Row<TLanes>> block = Scratch.Align<Row<TLanes>>(stackalloc byte[Scratch.Bytes<Row<TLanes>>(laneRows)]);
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            balancer.Fill(MemoryMarshal.Cast<Row<TLanes>, double>(block)[lane..], TLanes.Count);
        }

        if (TLanes.Count == 1)
        {
            attempt.Kernel.Append<TLanes>(block, head.As<TLanes>(), coupled: false, attempt.EveryOrder);
            return laneRows;
        }

        Span<TLanes> storage = Scratch.Align<TLanes>(stackalloc byte[Scratch.Bytes<TLanes>(CompilerServices.Run<TLanes>.Length(attempt.Order))]);
        var runs = new LaneRuns<TLanes>(attempt, storage, coupled: true);
        for (int row = 0; row < laneRows; row += Loader.TileRows)
        {
            runs.Append(block.Slice(row, Math.Min(Loader.TileRows, laneRows - row)));
        }

        runs.JoinOnto(head);
        return laneRows * TLanes.Count;
    }

    private ref struct Balancer<TRows>(TRows rows, long exponent)
        where TRows : IWideRows, allows ref struct
    {
        private readonly Wide scale = Wide.One.ScaleB(-exponent);
        private TRows rows = rows;
        private Wide w = Wide.Zero;
        private long lift;

        public double SmallestW { get; private set; } = double.MaxValue;

        /// <summary>Writes B̌ and F̃ of the next rows in turn, to every <paramref name="step"/>-th element.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public void Fill(scoped Span<double> lane, int step)
        {
            // A local copy can live in registers.
            Balancer<TRows> self = this;
            for (int i = 0; i < lane.Length; i += 2 * step)
            {
                (lane[i], lane[i + step]) = self.Next();
            }

            this = self;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private (double B, double F) Next()
        {
            rows.Next(out Wide q, out Wide e);
            Wide reciprocal = Wide.One / q, b = reciprocal * scale, f = e * reciprocal;
            w = b + (f * w);
            double liftedW = w.ToDouble();
            if (lift != 0 || liftedW < Binary.PowerOfTwo(Floor))
            {
                long previousLift = lift;
                lift = Math.Max(0, Floor - w.Log2);
                b = b.ScaleB(lift);
                f = f.ScaleB(lift - previousLift);
                liftedW = double.MaxNative(liftedW, Binary.PowerOfTwo(Floor));
            }

            SmallestW = double.MinNative(SmallestW, liftedW);
            return (b.ToDouble(), f.ToDouble());
        }
    }
}
