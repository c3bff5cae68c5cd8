using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.Traces;

/// <summary>The four numbers of a <see cref="Segment"/> in each lane, with the least F̃ and the least B on the way.</summary>
internal struct FirstOrderRun<TLanes> : IRowSink
    where TLanes : unmanaged, ILanes<TLanes>
{
    public TLanes A, B, C, J, LeastF, LeastB;

    /// <summary>Takes all of a segment's rows at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Take<TRows>(scoped ref TRows source, int count)
        where TRows : struct, IRows
    {
        // Local copies can live in registers.
        TRows rows = source;
        TLanes a = default, b = TLanes.Broadcast(1), c = default, j = default, leastF = b, leastB = b;
        for (; count > 0; count--)
        {
            Row<TLanes> row = rows.Read<TLanes>();
            a = TLanes.MultiplyAdd(row.F, a, row.B);
            b *= row.F;
            (j, c) = (j + a, c + b);
            (leastF, leastB) = (TLanes.Min(leastF, row.F), TLanes.Min(leastB, b));
        }

        (source, A, B, C, J, LeastF, LeastB) = (rows, a, b, c, j, leastF, leastB);
    }
}
