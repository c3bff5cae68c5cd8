namespace TraceBounds.Tests.Fixtures;

internal static class Allocations
{
    /// <summary>
    /// The bytes that a call allocates each time. The first run pays for the JIT, and a collection that another thread starts can charge
    /// this one for the unused rest of its buffer. So the least of a few runs counts.
    /// </summary>
    public static long Of(Action call) => Enumerable.Range(0, 4).Min(_ =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        call();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });
}
