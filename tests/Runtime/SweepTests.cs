using TraceBounds.Solvers.Sweeps;

namespace TraceBounds.Tests;

/// <summary>One sweep with its followers, at each width, on the matrix of ones, whose eigenvalues have a closed form.</summary>
public class SweepTests
{
    // Twenty-five sweeps that each move a value by a few u per row stay far below this at these sizes.
    private const double Tolerance = 1e-11;

    private delegate bool Sweep(Span<double> q, Span<double> e, double shift, double negligible);

    // The short ones are pushed out of the followers by rows of zeros alone.
    public static TheoryData<int> Sizes => [3, 4, 31, 32, 33, 90];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void DqdsTakesOffItsShift(int size) => Check<Dqds>(size);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void OrthogonalQdTakesOffItsShift(int size) => Check<OrthogonalQd>(size);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void MdLVsTakesOffItsShift(int size) => Check<MdLVs>(size);

    private static void Check<TSweep>(int size)
        where TSweep : struct, ISweep
    {
        double[] eigenvalues =
            [.. Enumerable.Range(1, size).Select(k => Math.Pow(2 * Math.Sin((k - 0.5) * Math.PI / ((2 * size) + 1)), 2))];
        double shift = eigenvalues[0] / 2;
        Sweep[] widths = [TSweep.TrySweep<Lanes1>, TSweep.TrySweep<Lanes2>, TSweep.TrySweep<Lanes4>, TSweep.TrySweep<Lanes8>];
        foreach (Sweep sweep in widths)
        {
            (double[] q, double[] e) = Ones(size);
            Assert.True(sweep(q, e, shift, negligible: 0));
            (q, e) = (Array.ConvertAll(q, TSweep.Square), Array.ConvertAll(e, TSweep.Square));

            Assert.Equal(0, e[^1]);
            Assert.Equal(1, (q.Sum() + e.Sum()) / eigenvalues.Sum(value => value - shift), Tolerance);
            double inverseSquares = Formulae.Trace<double>(q, e.AsSpan(..^1), 2, Formula.Unified);
            Assert.Equal(1, inverseSquares / eigenvalues.Sum(value => Math.Pow(value - shift, -2)), Tolerance);

            (q, e) = Ones(size);
            Assert.False(sweep(q, e, 1.01 * eigenvalues[0], negligible: 0));
        }
    }

    private static (double[] Q, double[] E) Ones(int size) => ([.. Enumerable.Repeat(1.0, size)], [.. Enumerable.Repeat(1.0, size - 1), 0]);
}
