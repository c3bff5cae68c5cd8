using TraceBounds.CompilerServices;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests;

/// <summary>A source prepares rows ahead of the kernel. It must read each of its own rows, and nothing around them.</summary>
public class RowSourceTests
{
    private const int Order = 2;
    private const int Matrices = 19;

    public static TheoryData<int> Widths => [.. Subjects.Widths];

    [Theory]
    [MemberData(nameof(Widths))]
    public void OneMatrixOfEveryLengthBetweenNaNs(int lanes)
    {
        Evaluator evaluator = Subjects.Generated(Order).WithLanes(lanes);
        for (int size = 1; size <= 300; size++)
        {
            (double[] q, double[] e) = Squares(size, seed: size);
            double expected = Formulae.Trace<double>(q, e, Order, Formula.Unified);

            AssertClose(expected, evaluator.Trace(Bidiagonal.FromSquares(Fenced(q, double.NaN), Fenced(e, double.NaN))), size);
            AssertClose(expected, evaluator.Trace(Bidiagonal.FromSquares(FencedSingles(q), FencedSingles(e))), size);
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void BatchesOfEveryLengthInBothLayouts(int lanes)
    {
        Evaluator evaluator = Subjects.Generated(Order).WithLanes(lanes);
        double[] backToBack = new double[Matrices], interleaved = new double[Matrices];
        for (int size = 1; size <= 140; size++)
        {
            (double[] Q, double[] E)[] all = [.. Enumerable.Range(0, Matrices).Select(seed => Squares(size, seed))];
            double[][] q = [.. all.Select(matrix => matrix.Q)], e = [.. all.Select(matrix => matrix.E)];

            evaluator.Trace(BidiagonalBatch.FromSquares(size, BackToBack(q), BackToBack(e)), backToBack);
            evaluator.Trace(BidiagonalBatch.FromInterleavedSquares(size, Interleaved(q), Interleaved(e)), interleaved);

            Assert.Equal(backToBack, interleaved);
            Assert.All(interleaved, (trace, j) => AssertClose(Formulae.Trace<double>(q[j], e[j], Order, Formula.Unified), trace, size));
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void ANegativeSquareIsSeenInEveryRow(int lanes)
    {
        Evaluator evaluator = Subjects.Generated(Order).WithLanes(lanes);
        (double[] q, double[] e) = Squares(size: 213, seed: 1);
        for (int row = 0; row < e.Length; row++)
        {
            // So small that the traces look ordinary.
            double[] bad = [.. e[..row], -1e-300, .. e[(row + 1)..]];

            Assert.Throws<ArgumentException>(() => evaluator.Trace(Bidiagonal.FromSquares(q, bad)));
        }
    }

    // Sixteenths, which a float holds exactly.
    private static (double[] Q, double[] E) Squares(int size, int seed)
    {
        var random = new Random(seed);
        double[] Band(int length) => [.. Enumerable.Range(0, length).Select(_ => random.Next(16, 24) / 16.0)];
        return (Band(size), Band(size - 1));
    }

    private static ReadOnlySpan<float> FencedSingles(double[] values) => Fenced(Array.ConvertAll(values, value => (float)value), float.NaN);

    private static ReadOnlySpan<double> BackToBack(double[][] bands) => Fenced([.. bands.SelectMany(band => band)], double.NaN);

    private static ReadOnlySpan<double> Interleaved(double[][] bands) =>
        Fenced([.. Enumerable.Range(0, bands[0].Length).SelectMany(row => bands.Select(band => band[row]))], double.NaN);

    private static ReadOnlySpan<T> Fenced<T>(T[] values, T fence)
    {
        const int Margin = 64;
        T[] all = [.. Enumerable.Repeat(fence, Margin), .. values, .. Enumerable.Repeat(fence, Margin)];
        return all.AsSpan(Margin, values.Length);
    }

    // Both sides round, each within the documented bound.
    private static void AssertClose(double expected, double actual, int size) =>
        Assert.Equal(expected, actual, 2 * Contract.TraceTolerance(size, Order) * expected);
}
