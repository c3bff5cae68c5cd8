using BenchmarkDotNet.Attributes;

namespace TraceBounds.Bench.Benchmarks;

/// <summary>Both workloads at every order, on a matrix that is long but stays in the cache.</summary>
public abstract class LongMatrix
{
    [ParamsAllValues]
    public Workload Workload { get; set; }

    [Params(100_000)]
    public int N { get; set; }

    [Params(1, 2, 4, 8, 16, 32)]
    public int M { get; set; }
}
