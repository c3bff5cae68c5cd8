using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>
/// Evaluates a batch with one matrix in each lane, which needs no b, c or join. Each lane has a scale of its own, and a
/// matrix whose result cannot be believed goes through the pipeline alone.
/// </summary>
internal static class BatchPass<TResult>
    where TResult : struct, IBatchResult
{
    public static void Run(in Request request, in Batch batch, Span<double> destination)
    {
        Checks.RequireRows(batch.First.Size, nameof(batch));
        batch.RequireDestination(destination);
        int lanes = request.ForcedLanes != 0 ? request.ForcedLanes : Plan.WidestLanes;
        int groups = batch.Count / lanes;
        int parts = request.Parallelism == 1 ? 1 : Math.Min(groups, Chunks.Count((long)batch.Count * batch.First.Size));
        try
        {
            if (parts > 1)
            {
                RunInParallel(request, batch, lanes, parts, destination);
            }
            else
            {
                RunGroups(request, batch, lanes, 0, groups, destination);
            }

            for (int index = groups * lanes; index < batch.Count; index++)
            {
                destination[index] = Alone(request, batch, index);
            }
        }
        catch (Exception failure) when (failure is ArgumentException or AggregateException)
        {
            // Whichever thread met a bad value first, the one reported is the first in the batch.
            batch.RequireValues();
            throw;
        }
    }

    private static void RunInParallel(in Request request, in Batch batch, int lanes, int parts, Span<double> destination)
    {
        (Request oneThread, int count, LaneStrides strides) = (request with { Parallelism = 1 }, batch.Count, batch.Strides);
        Workers.Run(batch.First, destination, parts, request.Parallelism, (first, results, part) =>
            RunGroups(oneThread, new Batch(first, count, strides), lanes, Chunks.Start(part, parts, count / lanes), Chunks.Start(part + 1, parts, count / lanes), results));
    }

    private static void RunGroups(in Request request, in Batch batch, int lanes, int start, int end, Span<double> destination)
    {
        switch (lanes)
        {
            case 1: RunGroups<Lanes1>(request, batch, start, end, destination); break;
            case 2: RunGroups<Lanes2>(request, batch, start, end, destination); break;
            case 4: RunGroups<Lanes4>(request, batch, start, end, destination); break;
            default: RunGroups<Lanes8>(request, batch, start, end, destination); break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void RunGroups<TLanes>(in Request request, in Batch batch, int start, int end, Span<double> destination)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // At a low order a kernel waits on its own results, so several groups go together and fill each other's gaps.
        int order = request.Order, size = batch.First.Size, runLength = Run<TLanes>.Length(order);
        int together = Math.Clamp(32 / order, 1, batch.First.Layout.RowStride > 1 ? 16 : 4), tileRows = Math.Min(Loader.TileRows, 4 * Loader.TileRows / together);
        Span<Row<TLanes>> tiles = Scratch.Align<Row<TLanes>>(stackalloc byte[Scratch.Bytes<Row<TLanes>>(together * tileRows)]);
        Span<LaneGroup<TLanes>> groups = Scratch.Align<LaneGroup<TLanes>>(stackalloc byte[Scratch.Bytes<LaneGroup<TLanes>>(together)]);
        Span<TLanes> runs = Scratch.Align<TLanes>(stackalloc byte[Scratch.Bytes<TLanes>(together * runLength)]);
        for (; start < end; start += groups.Length)
        {
            groups = groups[..Math.Min(together, end - start)];
            Bands first = batch[start * TLanes.Count];
            for (int g = 0; g < groups.Length; g++)
            {
                nint stride = batch.Strides.Diagonal;
                groups[g] = new(Scaling.Guess(Loader.FirstDiagonal<TLanes>(first, g * TLanes.Count * stride, stride), first.Kind, order));
            }

            runs.Clear();
            for (int left = size; left > 0; left -= tileRows)
            {
                int rows = Math.Min(tileRows, left);
                Loader.Load(first, size - left, rows, batch.Strides, groups, tiles);
                for (int g = 0; g < groups.Length; g++)
                {
                    request.Kernel.Append<TLanes>(tiles.Slice(g * rows, rows), new(runs.Slice(g * runLength, runLength)), coupled: false, everyOrder: false);
                }
            }

            for (int g = 0; g < groups.Length; g++)
            {
                Report(request, batch, (start + g) * TLanes.Count, ref groups[g], new(runs.Slice(g * runLength, runLength)), destination);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Report<TLanes>(in Request request, in Batch batch, int first, ref LaneGroup<TLanes> group, Run<TLanes> runs, Span<double> destination)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ref TLanes last = ref runs.J[^1];
        int believed = Attempt.InRange(group.Largest, runs.J[0], last);
        int done = believed & TResult.TryFrom(last, group.Scale, request.Order * Scaling.Degree(batch.First.Kind), out TLanes results);
        MemoryMarshal.Cast<double, TLanes>(destination.Slice(first, TLanes.Count))[0] = results;
        for (int left = ~done & ((1 << TLanes.Count) - 1); left != 0; left &= left - 1)
        {
            int lane = int.TrailingZeroCount(left);
            long exponent = Scaling.ToExponent(Element.Lane(in group.Scale, lane), batch.First.Kind);
            destination[first + lane] = (believed & (1 << lane)) != 0
                ? TResult.From(new ScaledTrace(Element.Lane(in last, lane), exponent, request.Order, batch.First.Size))
                : Alone(request, batch, first + lane);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double Alone(in Request request, in Batch batch, int index) =>
        TResult.From(Pipeline.Evaluate(request, batch[index], Factorisation.Nearest, stackalloc Lanes1[Pipeline.StorageLength(request.Order)]).Last);
}
