using BenchmarkDotNet.Attributes;
using TraceBounds.Bench.Peers;

namespace TraceBounds.Bench.Benchmarks;

/// <summary>Bounds at M = 4 for a Laplacian T, and for its bidiagonal factor, beside LAPACK's condition estimate for T.</summary>
public class Conditions
{
    private double[] diagonal = [], offDiagonal = [], ones = [], work = [];

    [Params(100_000)]
    public int N { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        (ones, offDiagonal) = Workload.Coupled.Entries(N);
        diagonal = [1, .. Enumerable.Repeat(2.0, N - 1)];
        work = new double[3 * N];
    }

    [Benchmark(Baseline = true), BenchmarkCategory(BenchConfig.NeedsLapack)]
    public double DpttrfAndDptcon() => Lapack.ConditionNumber(diagonal, offDiagonal, norm: 4, work);

    [Benchmark]
    public double TridiagonalLowerBound() => Orders.Order4.LowerBound(Tridiagonal.FromEntries(diagonal, offDiagonal));

    [Benchmark]
    public Enclosure TridiagonalConditionNumber() => Orders.Order4.EncloseConditionNumber(Tridiagonal.FromEntries(diagonal, offDiagonal));

    [Benchmark]
    public Enclosure BidiagonalConditionNumber() => Orders.Order4.EncloseConditionNumber(Bidiagonal.FromEntries(ones, offDiagonal));
}
