using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;
using TraceBounds.Tests.Spectra;

namespace TraceBounds.Tests.Vectors;

public class SolutionTests
{
    private const double U = 1.0 / (1L << 53);

    private static readonly Enclosure Anything = new(double.NegativeInfinity, double.PositiveInfinity);

    [Theory]
    [InlineData(1, 1)]
    [InlineData(6, 1)]
    [InlineData(2, 2)]
    [InlineData(5, 5)]
    [InlineData(9, 4)]
    [InlineData(70, 3)]
    [InlineData(17, 17)]
    [InlineData(24, 16)]
    public void EachComponentHoldsAndIsAsNarrowAsPromised(int rows, int columns)
    {
        for (int seed = 0; seed < RealFamilies.Seeds; seed++)
        {
            var random = new Random((1000 * seed) + rows);
            foreach ((double decades, int unitBits) in new[] { (0, 0), (3, 1000), (8, 30), (11.5, 0), (11.5, 500), (15, 0) })
            {
                int[] units = [.. Enumerable.Range(0, columns).Select(_ => random.Next(-unitBits, unitBits))];
                double step = decades / Math.Max(1, columns - 1);
                double[][] unscaled = RealFamilies.WithValues(rows, columns, random, k => Math.Pow(10, -step * k));
                double[][] a = RealFamilies.Create(rows, columns, (i, j) => Math.ScaleB(unscaled[i][j], units[j]));
                double[][] sides =
                [
                    new double[rows],
                    Array.ConvertAll(a, row => row[0]),
                    Array.ConvertAll(unscaled, row => row.Sum()),
                    Array.ConvertAll(a, _ => random.NextDouble() - 0.5),
                ];
                Check(a, sides, new() { Tuning = DenseCheck.Small[random.Next(DenseCheck.Small.Length)] }, $"seed {seed}, 1e{decades}");
            }
        }
    }

    [Fact]
    public void APolynomialOfDegreeTenGetsTenDigits() =>
        AssertFit([.. Enumerable.Range(0, 80).Select(i => -9 + (6.0 * i / 79))], degree: 10, Math.Sin);

    [Fact]
    public void ACubicInCalendarYearsGetsTenDigits() =>
        AssertFit([.. Enumerable.Range(1960, 66).Select(year => (double)year)], degree: 3, year => Math.Exp((year - 1960) / 40));

    [Theory]
    [InlineData(13)]
    [InlineData(18)]
    public void ExtendedPrecisionKeepsTheWidthForAHilbertMatrix(int size)
    {
        double[][] a = RealFamilies.Create(size, size, (i, j) => 1.0 / (i + j + 1));
        double[] b = [.. a.Select(_ => 1.0)];
        Check(a, [b], new(), "Hilbert", promisedUpTo: 1e20);
        Assert.Equal(Anything, LinearSystem.Solve(a, b, new() { Precision = Precision.Double })[0]);
    }

    [Fact]
    public void TheUnitsOfTheRowsOfASquareSystemDoNotMatter()
    {
        var random = new Random(1);
        double[][] rows = RealFamilies.Create(6, 7, (i, _) => Math.ScaleB(random.NextDouble() - 0.5, 100 * i));
        AssertDigits([.. rows.Select(row => row[..6])], [.. rows.Select(row => row[6])], 8 * U);
    }

    [Theory]
    [InlineData(1e20)]
    [InlineData(1e40)]
    public void OneLargeRowWithZerosDoesNotMatter(double penalty)
    {
        AssertDigits([[penalty, penalty, 0], [1, 2, 1], [0, 1, 2]], [2 * penalty, 4, 3], 8 * U);
        AssertDigits([[penalty, 0, 0], [1, 2, 1], [1, 1, 2]], [penalty, 4, 4], 8 * U);
    }

    [Fact]
    public void WithoutFullRankNothingIsKnown()
    {
        double[][][] matrices =
        [
            RealFamilies.OfRank(5, 5, 4, new Random(1)), RealFamilies.OfRank(9, 4, 2, new Random(2)),
            [[0]], [[1, 0], [2, 0]], [[1, 2], [0, 0]],
        ];
        Assert.All(matrices, a => Assert.All(LinearSystem.Solve(a, new double[a.Length]), x => Assert.Equal(Anything, x)));
    }

    [Fact]
    public void AComponentBeyondTheRangeOfDoublesIsRoundedOutward()
    {
        Assert.Equal([new(double.MaxValue, double.PositiveInfinity)], LinearSystem.Solve(new[,] { { 1e-300 } }, [1e300]));
        Assert.Equal([new(0, double.Epsilon)], LinearSystem.Solve(new[,] { { 1e300 } }, [1e-300]));
    }

    [Fact]
    public void FloatsAreWidenedExactly()
    {
        float[] b = [0.1f, 0.7f];
        Enclosure[] expected = LinearSystem.Solve(new double[,] { { 0.3f, 1 }, { 2, 5 } }, [0.1f, 0.7f]);
        Assert.Equal(expected, LinearSystem.Solve(new[,] { { 0.3f, 1 }, { 2, 5 } }, b));
        Assert.Equal(expected, LinearSystem.Solve(Dense.FromColumns(2, 2, new[] { 0.3f, 2, 1, 5 }), b));
    }

    private static void AssertFit(double[] points, int degree, Func<double, double> curve)
    {
        var random = new Random(1);
        double[][] a = RealFamilies.Create(points.Length, degree + 1, (i, j) => Math.Pow(points[i], j));
        AssertDigits(a, Array.ConvertAll(points, point => curve(point) + (0.1 * random.NextDouble())), 1e-10);
    }

    private static void AssertDigits(double[][] a, double[] b, double share)
    {
        Dyadic[] exact = Precise.Solve(Precise.Of(Precise.Transpose(a)), Precise.Of(b));
        Assert.All(LinearSystem.Solve(a, b).Zip(exact), pair =>
        {
            Assert.InRange(pair.First.Width, 0, share * Math.Abs(pair.Second.ToDouble()));
            Assert.True(pair.First.Lower <= pair.Second && pair.Second <= pair.First.Upper);
        });
    }

    private static void Check(double[][] a, double[][] sides, SpectrumOptions options, string name, double promisedUpTo = 1e12)
    {
        Dyadic[][] columns = Precise.Of(Precise.Transpose(a));
        Dyadic[] d = Array.ConvertAll(columns, Precise.Length), values = new PreciseSvd(Precise.Unit(columns)).Values;
        double kappa = values[0].Divide(values[^1]).ToDouble();
        foreach (double[] b in sides)
        {
            Dyadic[] x = Precise.Solve(columns, Precise.Of(b)), y = [.. x.Zip(d, (component, length) => component * length)];
            Dyadic r = Precise.Length(Precise.Times(Precise.Of(a), x).Zip(b, (product, entry) => entry - product));
            Dyadic shared = ((Precise.Length(y) * kappa) + (r * (kappa * kappa))) * (4096 * a.Length * U * U);
            foreach ((int j, Enclosure found) in LinearSystem.Solve(a, b, options).Index())
            {
                Assert.True(double.IsInfinity(found.Lower) || found.Lower <= x[j], $"{name}: {found} is above {x[j]}.");
                Assert.True(double.IsInfinity(found.Upper) || x[j] <= found.Upper, $"{name}: {found} is below {x[j]}.");
                Dyadic width = (y[j].Abs() * (8 * U)) + shared;
                bool isPromised = kappa <= promisedUpTo && (x[j].Abs() + width.Divide(d[j])).Log2 < 1020;
                Assert.True(!isPromised || ((Dyadic)found.Width - (2 * double.Epsilon)) * d[j] <= width, $"{name}: {found} is too wide.");
            }
        }
    }
}
