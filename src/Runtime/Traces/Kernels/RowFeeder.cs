using System.Runtime.CompilerServices;
using TraceBounds.Reduction;

namespace TraceBounds.Traces.Kernels;

/// <summary>Goes through one qd array, stored or factored, and shares the next rows among the lanes of some runs.</summary>
/// <param name="qd">If it is not stored, it has to be one-sided.</param>
/// <param name="scale">The power of two by which the input's values are multiplied.</param>
/// <param name="row">The first row, which is 0 for an array that is not stored.</param>
internal ref struct RowFeeder(QdArray qd, double scale, int row)
{
    private readonly QdArray qd = qd;

    // The scaled pivot of the row before, which does not matter at the first.
    private double pivot = 1;

    /// <summary>The <see cref="ILanes{TSelf}.MaxBits"/> of the scaled q and e so far.</summary>
    public Lanes1 Largest { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Feed<TLanes>(scoped LaneRuns<TLanes> runs, int laneRows)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var group = new LaneGroup<TLanes>(TLanes.Broadcast(scale));
        if (qd.IsStored)
        {
            int stride = laneRows * qd.Bands.Layout.RowStride;
            Loader.Feed(qd, row, laneRows, new(stride, stride), new Span<LaneGroup<TLanes>>(ref group), ref runs);
        }
        else
        {
            group.Largest = qd.Bands.Layout.IsSingle ? Factor<TLanes, float>(runs, laneRows) : Factor<TLanes, double>(runs, laneRows);
        }

        Largest = Element.MaxBits(Largest, group.Largest);
        row += TLanes.Count * laneRows;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private unsafe TLanes Factor<TLanes, T>(scoped LaneRuns<TLanes> runs, int laneRows)
        where TLanes : unmanaged, ILanes<TLanes>
        where T : unmanaged
    {
        fixed (byte* diagonal = &qd.Bands.DiagonalStart, offDiagonal = &qd.Bands.OffDiagonalStart)
        {
            var pivots = new LanePivots<TLanes, T>((T*)diagonal, (T*)offDiagonal, qd.Side, scale, row, laneRows, pivot);
            runs.Take(ref pivots, laneRows);
            pivot = TLanes.First(pivots.LastPivot);
            return pivots.Largest;
        }
    }
}
