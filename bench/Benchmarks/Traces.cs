using BenchmarkDotNet.Attributes;
using TraceBounds.Bench.Peers;

namespace TraceBounds.Bench.Benchmarks;

/// <summary>J_M of one matrix: the headline comparison.</summary>
public class Traces
{
    private double[] q = [], e = [];
    private DynamicEvaluator dynamic = new(1);

    [ParamsAllValues]
    public Workload Workload { get; set; }

    [Params(100_000)]
    public int N { get; set; }

    [Params(1, 2, 4, 8, 16, 32)]
    public int M { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        (q, e) = Workload.Squares(N);
        dynamic = new DynamicEvaluator(M);
        Agreement.Require(TextbookLoops(), Generated(), 1e-8, nameof(Generated));
        Agreement.Require(Generated(), Dynamic(), 1e-8, nameof(Dynamic));
        Agreement.Require(Generated(), CppPeer.IsAvailable ? Cpp() : Generated(), 1e-8, nameof(Cpp));
    }

    [Benchmark(Baseline = true), BenchmarkCategory(BenchConfig.Cpp)]
    public double Cpp() => CppPeer.Trace(q, e, M);

    [Benchmark]
    public double Generated() => Orders.Trace(M, Bidiagonal.FromSquares(q, e));

    [Benchmark]
    public double Dynamic() => dynamic.Trace(Bidiagonal.FromSquares(q, e));

    [Benchmark]
    public double TextbookLoops() => Formulae.Trace<double>(q, e, M, Formula.Unified);
}
