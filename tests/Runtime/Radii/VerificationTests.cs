using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;
using TraceBounds.Verification;
using Extended = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Tests.Radii;

/// <summary>docs/proofs/vectors.md and solutions.md, on approximations that are exact or are spoilt on purpose.</summary>
public class VerificationTests
{
    private const double U = 1.0 / (1L << 53), Slack = 1 + (1.0 / 1024);

    private static readonly Gap Alone = new(double.NegativeInfinity, double.PositiveInfinity);

    // The residuals are 0, so all that is left is their rounding. D(100) = 8 + 12, and on four lanes 400 rows have the depth D(100) + 2.
    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void ExactVectorsGetTheRoundingOfTheirResiduals(int entryRoundings)
    {
        double[][] a = RealFamilies.Create(400, 100, (i, j) => i != j ? 0 : j == 0 ? 1 : 2);
        double[][] u = RealFamilies.Create(1, 400, (_, i) => i == 0 ? 1 : 0), v = [u[0][..100]];
        (double left, double right) = Sines(a, u, v, [1], new(0, 1.5), new(double.NegativeInfinity, 1.25), entryRoundings);

        double rounding = double.Hypot(20 + 2 + entryRoundings, 22 + 2 + entryRoundings) * U * (Math.Sqrt(397) + 1) * Slack;
        Assert.Equal(1, left / (rounding / 0.5), 1e-9);
        Assert.Equal(1, right / (rounding / 0.25), 1e-9);
    }

    // Turning v by an angle t gives Av − u = (c − 1, 3s) and Aᵀu − v = (1 − c, −s), which the length 0.8 then scales.
    [Fact]
    public void TheBoundIsTheResidualsOverTheGapAndTheLeastLength()
    {
        (double s, double c) = Math.SinCos(0.01);
        Gap gap = new(double.NegativeInfinity, 3);
        (_, double right) = Sines([[1, 0], [0, 3]], [[0.8, 0]], [[0.8 * c, 0.8 * s]], [1], gap, gap);
        Assert.Equal(Math.Sqrt((2 * (1 - c) * (1 - c)) + (10 * s * s)) / 2 * Slack, right, 1e-3 * right);
    }

    // Four unit vectors of four entries on four lanes have the depth 1 + 2, and their squares add up to 4.
    [Fact]
    public void TheRoundingOfTheDefectCounts()
    {
        double[][] identity = RealFamilies.Create(4, 4, (i, j) => i == j ? 1 : 0);
        using WorkMatrix<double> x = FromColumns(identity);
        Assert.Equal(1, VectorCheck<Lanes4>.Defect(x.Block, default) / (4 * 4 * U * Slack), 1e-12);
    }

    [Fact]
    public void VectorsThatAreNotIndependentOrNotNumbersProveNothing()
    {
        double[][] a = [[1, 0], [0, 1]];
        Assert.Equal((0, 0), Sines(a, a, a, [1, 1], Alone, Alone));
        Assert.Equal((0, 1), Sines(a, a, [a[0], a[0]], [1, 1], Alone, Alone));
        Assert.Equal((1, 1), Sines(a, [[double.NaN, 0]], [a[0]], [1], new(0, 2), new(0, 2)));
    }

    [Theory]
    [InlineData(7, 7)]
    [InlineData(11, 5)]
    public void SpoiltVectorsGetAnErrorThatHoldsAndIsNotFarOff(int rows, int columns)
    {
        var random = new Random(rows);
        double[][] a = RealFamilies.WithValues(rows, columns, random, k => columns - k);
        var exact = new PreciseSvd(Precise.Of(a));
        SingularVectors good = SingularVectors.Of(a, 2..4);
        var gap = new Gap(Math.BitIncrement(exact.Values[4].ToDouble()), Math.BitDecrement(exact.Values[1].ToDouble()));
        foreach (double noise in new[] { 1e-12, 1e-8, 1e-4, 1e-2 })
        {
            double Spoil(double entry) => entry + (noise * (random.NextDouble() - 0.5));
            double[][] Spoilt(Subspace side) => [Array.ConvertAll(side[0], Spoil), Array.ConvertAll(side[1], Spoil)];
            (double[][] u, double[][] v) = (Spoilt(good.Left), Spoilt(good.Right));
            (double left, double right) = Sines(a, u, v, [.. good.Values.Select(value => Spoil(value.Midpoint))], gap, gap);

            Assert.InRange(left, exact.Outside(isLeft: true, 2, u), 20 * noise);
            Assert.InRange(right, exact.Outside(isLeft: false, 2, v), 20 * noise);
        }

        // The vectors of other values are no approximation at all.
        SingularVectors wrong = SingularVectors.Of(a, ..1);
        Assert.Equal((1, 1), Sines(a, [wrong.Left[0]], [wrong.Right[0]], [wrong.Values[0].Midpoint], gap, gap));
    }

    // With x = (2, 3) and r = (0, 0, 4, 0, …) both residuals are 0. A row has 3 additions, and 40 rows on four lanes have 10 + 2.
    [Fact]
    public void AnExactSolutionGetsTheRoundingOfItsResiduals()
    {
        double[][] a = RealFamilies.Create(40, 2, (i, j) => i == j ? 1.5 : 0);
        double[] b = [3, 4.5, 4, .. new double[37]], r = [0, 0, .. b[2..]];
        SolutionError error = Bound(a, b, [2, 3], r, sigma: 0.5);

        double ofF = (4 + 3) * 3 * U * U * (Math.Sqrt(45.25) + 4 + 7.5), ofG = (4 + 12) * 3 * U * U * Math.Sqrt(4.5) * 4;
        Assert.Equal(0, error.Seen);
        Assert.Equal(1, error.Radius / (((ofF / 0.5) + (ofG / 0.25)) * Slack), 1e-9);
    }

    // Here f = (−0.75, 0, 1) and g = (0, −3).
    [Fact]
    public void TheBoundOfASolutionHasBothResiduals()
    {
        double[][] a = [[1.5, 0], [0, 1.5], [0, 0]];
        Assert.Equal(((1.25 / 0.5) + (3 / 0.25)) * Slack, Bound(a, [3, 6.5, 4], [2.5, 3], [0, 2, 3], sigma: 0.5).Seen, 1e-12);
        Assert.Equal(double.PositiveInfinity, Bound(a, [3, 6.5, 4], [2.5, 3], [0, 2, 3], sigma: 0).Radius);
    }

    [Fact]
    public void SpoiltSolutionsGetARadiusThatHolds()
    {
        var random = new Random(1);
        double[][] a = RealFamilies.WithValues(12, 5, random, k => Math.Pow(0.1, k));
        double[] b = Array.ConvertAll(a, _ => random.NextDouble());
        Dyadic[] x = Precise.Solve(Precise.Of(Precise.Transpose(a)), Precise.Of(b));
        Dyadic[] r = [.. Precise.Times(Precise.Of(a), x).Zip(b, (product, entry) => entry - product)];
        foreach (double noise in new[] { 0, 1e-10, 1e-3, 100 })
        {
            double[] Spoilt(Dyadic[] vector) => Array.ConvertAll(vector, entry => entry.ToDouble() + (noise * random.NextDouble()));
            double[] guess = Spoilt(x);
            double distance = Precise.Length(x.Zip(guess, (exact, near) => exact - near)).ToDouble();
            Assert.InRange(Bound(a, b, guess, Spoilt(r), sigma: 0.999e-4).Radius, distance, double.MaxValue);
            Assert.InRange(Bound(a, b, guess, r: null, sigma: 0.999e-4).Radius, distance, double.MaxValue);
        }
    }

    private static WorkMatrix<double> FromColumns(double[][] columns)
    {
        var matrix = new WorkMatrix<double>(columns[0].Length, columns.Length);
        foreach ((int j, double[] column) in columns.Index())
        {
            column.CopyTo(matrix.Block.Column(j));
        }

        return matrix;
    }

    private static (double Left, double Right) Sines(
        double[][] a, double[][] u, double[][] v, double[] values, Gap leftGap, Gap rightGap, int entryRoundings = 0)
    {
        using WorkMatrix<double> matrix = FromColumns(Precise.Transpose(a)), left = FromColumns(u), right = FromColumns(v);
        using WorkMatrix<double> room = FromColumns(u);
        var pairs = new Pairs(left.Block, right.Block, values);
        return VectorCheck<Lanes4>.Sines(matrix.Block, entryRoundings, pairs, (leftGap, rightGap), room.Block, default);
    }

    private static SolutionError Bound(double[][] a, double[] b, double[] x, double[] r, double sigma)
    {
        using WorkMatrix<double> matrix = FromColumns(Precise.Transpose(a));
        return new SolutionCheck(matrix.Block, b, lanes: 4).Bound([.. x.Select(Extended.From)], r?.Select(Extended.From).ToArray(), sigma);
    }
}
