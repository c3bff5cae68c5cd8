using TraceBounds.Matrices;

namespace TraceBounds.Traces;

/// <summary>Checks a batch, and shares its groups of matrices among threads. Those that fill no group go alone.</summary>
internal static class BatchPass<TResult>
    where TResult : struct, IBatchResult
{
    public static void Evaluate(in TraceQuery query, in Batch batch, Span<double> destination)
    {
        Sizes.RequireRows(batch.First.Size, nameof(batch));
        batch.RequireDestination(destination);
        batch.RequireReadable();
        int lanes = query.WidestLanes;
        int groups = batch.Count / lanes;
        int parts = query.Parallelism == 1 ? 1 : Math.Min(groups, Partition.Count((long)batch.Count * batch.First.Size));
        try
        {
            if (parts > 1)
            {
                EvaluateInParallel(query, batch, lanes, parts, destination);
            }
            else
            {
                BatchLanes<TResult>.Evaluate(query, batch, lanes, 0, groups, destination);
            }

            for (int index = groups * lanes; index < batch.Count; index++)
            {
                destination[index] = BatchLanes<TResult>.Alone(query, batch, index);
            }
        }
        catch (ArgumentException)
        {
            // Whichever thread met a bad value first, the one reported is the first in the batch.
            batch.RequireValues();
            throw;
        }
    }

    private static void EvaluateInParallel(in TraceQuery query, in Batch batch, int lanes, int parts, Span<double> destination)
    {
        (TraceQuery oneThread, int count, LaneStrides strides) = (query with { Parallelism = 1 }, batch.Count, batch.Strides);
        Workers.ForEachPart(batch.First, destination, parts, query.Parallelism, (first, results, part) =>
        {
            int start = Partition.Start(part, parts, count / lanes), end = Partition.Start(part + 1, parts, count / lanes);
            BatchLanes<TResult>.Evaluate(oneThread, new Batch(first, count, strides), lanes, start, end, results);
        });
    }
}
