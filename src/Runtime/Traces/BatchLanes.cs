using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.Traces;

/// <summary>
/// Evaluates groups of matrices with one in each lane, which needs no b, c or join. Each lane has a scale of its own, and
/// a matrix whose result cannot be believed is evaluated alone.
/// </summary>
internal static class BatchLanes<TResult>
    where TResult : struct, IBatchResult
{
    /// <summary>
    /// So many groups are in hand at once. Interleaved ones are neighbours in memory, so they share pages and prefetched lines,
    /// and take turns a tile at a time.
    /// </summary>
    private const int MaxGroups = 16;

    // At a high order there are fewer, so that their runs stay in the first-level cache.
    private const int CoefficientsInHand = 64;

    /// <summary>Evaluates the groups from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    public static void Evaluate(in TraceQuery query, in Batch batch, int lanes, int start, int end, Span<double> destination)
    {
        bool isComplete = LaneWidth.Dispatch<GroupsJob, bool>(lanes, new(query, batch, start, end, destination));

        // Only now, so that the groups' runs have left the stack.
        for (int index = start * lanes; !isComplete && index < end * lanes; index++)
        {
            destination[index] = double.IsNaN(destination[index]) ? Alone(query, batch, index) : destination[index];
        }
    }

    /// <returns>Whether every result is believed. Each other one is NaN.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool EvaluateGroups<TLanes>(in TraceQuery query, in Batch batch, int start, int end, Span<double> destination)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int order = query.Order, size = batch.First.Size, runLength = Run<TLanes>.Length(order);
        int together = Math.Clamp(CoefficientsInHand / order, 1, MaxGroups);
        int tileRows = batch.First.Layout.RowStride > 1 ? Tile.Rows : size;
        Span<LaneGroup<TLanes>> groups = Scratch.Align<LaneGroup<TLanes>>(stackalloc byte[Scratch.Bytes<LaneGroup<TLanes>>(together)]);
        Span<TLanes> runs = Scratch.Align<TLanes>(stackalloc byte[Scratch.Bytes<TLanes>(together * runLength)]);
        bool isComplete = true;
        runs.Clear();
        for (; start < end; start += groups.Length)
        {
            groups = groups[..Math.Min(together, end - start)];
            var first = QdArray.Of(batch[start * TLanes.Count]);
            for (int g = 0; g < groups.Length; g++)
            {
                nint stride = batch.Strides.Diagonal;
                TLanes firstDiagonal = Loader.FirstDiagonal<TLanes>(first.Bands, g * TLanes.Count * stride, stride);
                groups[g] = new(Scaling.Guess(firstDiagonal, first.Degree, order));
            }

            for (int left = size; left > 0; left -= tileRows)
            {
                var sink = new GroupRuns<TLanes>(query.Kernel, runs, runLength);
                Loader.Feed(first, size - left, Math.Min(tileRows, left), batch.Strides, groups, ref sink);
            }

            for (int g = 0; g < groups.Length; g++)
            {
                var run = new Run<TLanes>(runs.Slice(g * runLength, runLength));
                isComplete &= Report(query.Order, first, ref groups[g], run, destination.Slice((start + g) * TLanes.Count, TLanes.Count));
                Empty(run);
            }
        }

        return isComplete;
    }

    /// <summary>Without b and c, only two series carry anything from one row to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Empty<TLanes>(Run<TLanes> run)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Span<TLanes> a = run.A, j = run.J;
        for (int m = 0; m < a.Length; m++)
        {
            (a[m], j[m]) = (default, default);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Report<TLanes>(int order, in QdArray first, ref LaneGroup<TLanes> group, Run<TLanes> runs, Span<double> destination)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int everyLane = (1 << TLanes.Count) - 1;
        ref TLanes last = ref runs.J[^1];
        int believed = Acceptance.InRange(group.Largest, runs.J[0], last);
        int done = believed & TResult.TryFrom(last, group.Scale, order * first.Degree, out TLanes results);
        MemoryMarshal.Cast<double, TLanes>(destination)[0] = results;
        for (int left = ~done & everyLane; left != 0; left &= left - 1)
        {
            int lane = int.TrailingZeroCount(left);
            long exponent = Scaling.ToExponent(Element.Lane(in group.Scale, lane), first.Degree);
            destination[lane] = (believed & (1 << lane)) != 0
                ? TResult.From(new ScaledTrace(Element.Lane(in last, lane), exponent, order, first.Size))
                : double.NaN;
        }

        return believed == everyLane;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double Alone(in TraceQuery query, in Batch batch, int index)
    {
        Span<Lanes1> storage = stackalloc Lanes1[ScaleSearch.StorageLength(query.Order)];
        return TResult.From(ScaleSearch.FindTraces(query, QdArray.Of(batch[index]), storage).Last);
    }

    private readonly ref struct GroupsJob(TraceQuery query, Batch batch, int start, int end, Span<double> destination) : ILaneJob<bool>
    {
        private readonly Batch batch = batch;
        private readonly Span<double> destination = destination;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => EvaluateGroups<TLanes>(query, batch, start, end, destination);
    }
}
