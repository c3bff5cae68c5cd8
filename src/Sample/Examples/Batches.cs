namespace TraceBounds.Sample.Examples;

/// <summary>Many small matrices in one call, from either layout.</summary>
internal static class Batches
{
    public static (double[] Traces, double[] Bounds) Run()
    {
        // [1 1; 0 1] and [2 −1; 0 3], in both layouts.
        var batch = BidiagonalBatch.FromEntries(size: 2, [1, 1, 2, 3], [1, -1]);
        var interleaved = BidiagonalBatch.FromInterleavedEntries(size: 2, [1, 2, 1, 3], [1, -1]);

        double[] traces = new double[batch.Count], bounds = new double[batch.Count];
        Order4.Trace(batch, traces);
        Order4.LowerBound(interleaved, bounds);

        return (traces, bounds);
    }
}
