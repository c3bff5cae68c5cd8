using TraceBounds.Matrices;

namespace TraceBounds.Evaluation;

/// <summary>Checks a batch, and shares its groups of matrices among threads. Those that fill no group go alone.</summary>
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
                BatchLanes<TResult>.Run(request, batch, lanes, 0, groups, destination);
            }

            for (int index = groups * lanes; index < batch.Count; index++)
            {
                destination[index] = BatchLanes<TResult>.Alone(request, batch, index);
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
        {
            int start = Chunks.Start(part, parts, count / lanes), end = Chunks.Start(part + 1, parts, count / lanes);
            BatchLanes<TResult>.Run(oneThread, new Batch(first, count, strides), lanes, start, end, results);
        });
    }
}
