using BenchmarkDotNet.Attributes;

namespace TraceBounds.Bench.Benchmarks;

/// <summary>
/// All values of a matrix whose diagonal rises gently, beside those of its reverse. Sweeps leave the smallest value in the last row,
/// so the rising one is slow unless the solver turns it round.
/// </summary>
public class Reversal
{
    private double[] rising = [], falling = [], offDiagonal = [], values = [];

    [ParamsAllValues]
    public SingularValueMethod Solver { get; set; }

    [Params(1000)]
    public int N { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        rising = [.. Enumerable.Range(0, N).Select(i => 1 + (0.3 * i / N))];
        falling = [.. Enumerable.Reverse(rising)];
        offDiagonal = [.. Enumerable.Repeat(1e-10, N - 1)];
        values = new double[N];
    }

    [Benchmark(Baseline = true)]
    public void Falling() => SingularValues.Compute(Bidiagonal.FromEntries(falling, offDiagonal), values, Solver);

    [Benchmark]
    public void Rising() => SingularValues.Compute(Bidiagonal.FromEntries(rising, offDiagonal), values, Solver);
}
