using BenchmarkDotNet.Attributes;
using MathNet.Numerics.LinearAlgebra;

namespace TraceBounds.Bench.Benchmarks;

/// <summary>All singular values beside Math.NET's dense SVD, which is what .NET offers otherwise.</summary>
public class Dense
{
    private double[] diagonal = [], offDiagonal = [], values = [];
    private Matrix<double> dense = Matrix<double>.Build.Dense(1, 1);

    [Params(200)]
    public int N { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        (diagonal, offDiagonal) = SolverFamily.Dominant.Entries(N);
        dense = Matrix<double>.Build.Dense(N, N, (i, j) => j == i ? diagonal[i] : j == i + 1 ? offDiagonal[i] : 0);
        values = new double[N];
        Agreement.Require(MathNetSvd(), Dqds(), 1e-12, nameof(Dqds));
    }

    [Benchmark(Baseline = true)]
    public double MathNetSvd() => dense.Svd(computeVectors: false).S[N - 1];

    [Benchmark]
    public double Dqds()
    {
        SingularValues.Compute(Bidiagonal.FromEntries(diagonal, offDiagonal), values);
        return values[^1];
    }
}
