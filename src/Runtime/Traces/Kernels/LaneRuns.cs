using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.CompilerServices;

namespace TraceBounds.Traces.Kernels;

/// <summary>Consecutive runs of one matrix, one in each lane, which advance together and are then joined.</summary>
internal ref struct LaneRuns<TLanes> : IRowSink
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>
    /// A coefficient of b up to this is rounding noise, which a factor near 1 never takes to 0. Dropping it counts as underflow.
    /// </summary>
    private const double Underflowed = (1 << 14) * double.Epsilon;

    private readonly Kernel kernel;
    private readonly bool everyOrder;
    private readonly int dropExponent;
    private readonly Run<TLanes> runs;

    // One bit for each lane whose b has not been dropped.
    private int coupledLanes;

    /// <summary>Takes runs that are empty or start at the matrix's first row; the latter have a b of 0.</summary>
    public LaneRuns(Kernel kernel, bool everyOrder, int dropExponent, Run<TLanes> runs)
    {
        this.kernel = kernel;
        this.everyOrder = everyOrder;
        this.dropExponent = dropExponent;
        this.runs = runs;
        coupledLanes = TLanes.LessThan(default, runs.B[0]);
    }

    /// <summary>Takes all the rows at once, with the cheaper kernel once b has died out in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Take<TRows>(scoped ref TRows source, int count)
        where TRows : struct, IRows
    {
        count -= coupledLanes == 0 ? 0 : TakeWhileCoupled(ref source, count);
        if (count > 0)
        {
            kernel.For<TLanes, TRows>(coupled: false, everyOrder)(ref source, count, runs);
        }
    }

    /// <summary>Extends <paramref name="head"/> by each lane's run in turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void JoinOnto(Run<Lanes1> head)
    {
        ReadOnlySpan<Lanes1> interleaved = MemoryMarshal.Cast<TLanes, Lanes1>(runs.Storage);
        Span<Lanes1> storage = stackalloc Lanes1[runs.Storage.Length];
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            for (int i = 0; i < storage.Length; i++)
            {
                storage[i] = interleaved[(i * TLanes.Count) + lane];
            }

            RunAlgebra.Join(head, new Run<Lanes1>(storage), everyOrder);
        }
    }

    /// <returns>The number of rows taken.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe int TakeWhileCoupled<TRows>(scoped ref TRows source, int count)
        where TRows : struct, IRows
    {
        delegate*<ref TRows, int, Run<TLanes>, void> append = kernel.For<TLanes, TRows>(coupled: true, everyOrder);

        // A coefficient of b = w(1 + a) has up to M terms, so w has to be M times smaller.
        double epsilon = Binary.PowerOfTwo(dropExponent) / runs.Order;
        int taken = 0;
        while (coupledLanes != 0 && taken < count)
        {
            int rows = Math.Min(Tile.Rows, count - taken);
            append(ref source, rows, runs);
            taken += rows;
            if ((coupledLanes & ~TLanes.LessThan(TLanes.Broadcast(epsilon), runs.B[0])) != 0)
            {
                DropNegligibleCoupling(epsilon);
            }
        }

        if (coupledLanes != 0 && kernel.CarriesW)
        {
            PowerSeries.MultiplyByOnePlus<TLanes>(runs.B, runs.A);
        }

        return taken;
    }

    // Each lane is cleared as soon as it can be, because a b that is left to decay gets stuck in the slow subnormals.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DropNegligibleCoupling(double epsilon)
    {
        ReadOnlySpan<double> a = MemoryMarshal.Cast<TLanes, double>(runs.A);
        Span<double> b = MemoryMarshal.Cast<TLanes, double>(runs.B);
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            bool negligible = b[lane] <= epsilon && (coupledLanes & (1 << lane)) != 0;
            for (int i = lane + TLanes.Count; negligible && i < b.Length; i += TLanes.Count)
            {
                negligible = b[i] <= double.MaxNative(epsilon * a[i - TLanes.Count], Underflowed);
            }

            if (negligible)
            {
                coupledLanes &= ~(1 << lane);
                for (int i = lane; i < b.Length; i += TLanes.Count)
                {
                    b[i] = 0;
                }
            }
        }
    }
}

/// <summary>The rows that a kernel takes in one call, when there is something to do between calls.</summary>
internal static class Tile
{
    /// <summary>Enough to hide the cost of the call. As B̌ and F̃ they take 8 KB at most, which the first-level cache holds.</summary>
    public const int Rows = 64;
}
