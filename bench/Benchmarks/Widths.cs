using BenchmarkDotNet.Attributes;
using TraceBounds.CompilerServices;

namespace TraceBounds.Bench.Benchmarks;

/// <summary>Each vector width against the scalar kernel, whether or not the library would choose it.</summary>
public abstract class ForcedWidths
{
    private double[] q = [], e = [];
    private Evaluator[] evaluators = [];

    protected abstract (Workload Workload, int N, int M) Input { get; }

    [GlobalSetup]
    public void Setup()
    {
        (q, e) = Input.Workload.Squares(Input.N);
        var generated = (Evaluator)Orders.Of(Input.M);
        evaluators = [generated.WithLanes(1), generated.WithLanes(2), generated.WithLanes(4), generated.WithLanes(8)];
    }

    [Benchmark(Baseline = true)]
    public double Scalar() => evaluators[0].Trace(Bidiagonal.FromSquares(q, e));

    [Benchmark]
    public double Bits128() => evaluators[1].Trace(Bidiagonal.FromSquares(q, e));

    [Benchmark]
    public double Bits256() => evaluators[2].Trace(Bidiagonal.FromSquares(q, e));

    [Benchmark, BenchmarkCategory(BenchConfig.NeedsAvx512)]
    public double Bits512() => evaluators[3].Trace(Bidiagonal.FromSquares(q, e));
}

/// <summary>On a long matrix.</summary>
public class Widths : ForcedWidths
{
    [ParamsAllValues]
    public Workload Workload { get; set; }

    [Params(100_000)]
    public int N { get; set; }

    [Params(1, 2, 4, 8, 16, 32)]
    public int M { get; set; }

    protected override (Workload, int, int) Input => (Workload, N, M);
}

/// <summary>Around the sizes at which the library changes width, on the workload that suits vectors least.</summary>
public class Crossovers : ForcedWidths
{
    [Params(2, 4, 8, 32)]
    public int M { get; set; }

    [Params(100, 150, 250, 300, 500)]
    public int N { get; set; }

    protected override (Workload, int, int) Input => (Workload.Coupled, N, M);
}
