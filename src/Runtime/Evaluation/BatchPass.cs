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
                destination[index] = Alone(request, batch[index]);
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
        int order = request.Order, size = batch.First.Size;
        Span<Row<TLanes>> room = Scratch.Align<Row<TLanes>>(stackalloc byte[Scratch.Bytes<Row<TLanes>>(Loader.TileRows)]);
        Span<TLanes> storage = Scratch.Align<TLanes>(stackalloc byte[Scratch.Bytes<TLanes>(Run<TLanes>.Length(order))]);
        Span<Lanes1> oneLane = stackalloc Lanes1[order];
        Span<long> exponents = stackalloc long[TLanes.Count];
        Span<double> scales = stackalloc double[TLanes.Count], reaches = stackalloc double[TLanes.Count];
        for (int first = start * TLanes.Count; first < end * TLanes.Count; first += TLanes.Count)
        {
            for (int lane = 0; lane < TLanes.Count; lane++)
            {
                exponents[lane] = Pipeline.GuessExponent(batch[first + lane], order);
                scales[lane] = Loader.Scale(batch.First.Kind, exponents[lane]);
            }

            Bands group = batch[first];
            Run<TLanes> runs = Runs.Start(storage, coupled: false);
            TLanes largest = default;
            for (int left = size; left > 0; left -= room.Length)
            {
                Span<Row<TLanes>> tile = room[..Math.Min(room.Length, left)];
                largest = TLanes.MaxBits(largest, Loader.Load(group, MemoryMarshal.Cast<double, TLanes>(scales)[0], size - left, batch.Strides, tile));
                request.Kernel.Append<TLanes>(tile, runs, coupled: false, everyOrder: false);
            }

            MemoryMarshal.Cast<double, TLanes>(reaches)[0] = largest;
            ReadOnlySpan<Lanes1> traces = MemoryMarshal.Cast<TLanes, Lanes1>(runs.J);
            for (int lane = 0; lane < TLanes.Count; lane++)
            {
                Lanes1 last = oneLane[^1] = traces[traces.Length - TLanes.Count + lane];
                destination[first + lane] = Attempt.IsInRange(reaches[lane], traces[lane].Value, last.Value)
                    ? TResult.From(new ScaledTraces(oneLane, exponents[lane], size))
                    : Alone(request, batch[first + lane]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double Alone(in Request request, Bands bands) =>
        TResult.From(Pipeline.Evaluate(request, bands, Factorisation.Nearest, stackalloc Lanes1[Pipeline.StorageLength(request.Order)]));
}
