using BenchmarkDotNet.Attributes;

namespace TraceBounds.Bench.Benchmarks;

/// <summary>J_M by each of the paper's formulae, as <see cref="Formulae"/> writes them.</summary>
public class FormulaCosts
{
    private double[] q = [], e = [];

    [Params(10_000)]
    public int N { get; set; }

    [Params(2, 4, 8, 16)]
    public int M { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        (q, e) = Workload.Dominant.Squares(N);
        foreach (Formula formula in Enum.GetValues<Formula>())
        {
            Agreement.Require(Unified(), Trace(formula), 1e-8, formula.ToString());
        }
    }

    [Benchmark(Baseline = true)]
    public double Unified() => Trace(Formula.Unified);

    [Benchmark]
    public double Derivatives() => Trace(Formula.Derivatives);

    [Benchmark]
    public double Diagonals() => Trace(Formula.Diagonals);

    [Benchmark]
    public double DiagonalsWithSubtraction() => Trace(Formula.DiagonalsWithSubtraction);

    private double Trace(Formula formula) => Formulae.Trace<double>(q, e, M, formula);
}
