using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Elimination;

/// <summary>Definiteness, and the eigenvalues of a dense matrix.</summary>
public class SymmetricTests
{
    private static readonly double[,] Correlation = { { 1, 0.9, 0.9 }, { 0.9, 1, -0.9 }, { 0.9, -0.9, 1 } };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(6)]
    [InlineData(11)]
    [InlineData(37)]
    public void AVerdictIsNeverWrong(int size)
    {
        HashSet<bool?> seen = [];
        for (int seed = 0; seed < RealFamilies.Seeds * (size < 20 ? 60 : 6); seed++)
        {
            var random = new Random((100 * seed) + size);
            double[][] near = seed % 3 == 0 ? Products(size, random) : RealFamilies.WithEigenvalues(size, random, k => k == 0 ? 0 : 1);
            double[] units =
                [.. near.Select(_ => seed % 3 == 0 ? Math.ScaleB(1, random.Next(-330, 330)) : Math.Pow(10, random.Next(-100, 101)))];
            double nudge = random.Next(-2, 3) * Math.ScaleB(1, -52);

            // The two products round differently, so the matrix is symmetric only up to rounding.
            double[][] a = RealFamilies.Create(size, size, (i, j) => near[i][j] * (i == j ? 1 + nudge : 1) * units[i] * units[j]);
            SpectrumOptions options = SparseCheck.Forced(Subjects.Widths[seed % Subjects.Widths.Length]);
            bool?[] verdicts = [Eigenvalues.IsPositiveDefinite(a, options), Eigenvalues.IsPositiveDefinite(Triplets.Of(a).View, options)];
            foreach (bool? verdict in verdicts)
            {
                Assert.True(
                    verdict is bool sure ? sure == IsDefinite(a, 0) : IsDefinite(a, 1e-20) && !IsDefinite(a, -1e-20), $"seed {seed}");
                seen.Add(verdict);
            }
        }

        Assert.Contains(false, seen);
        Assert.True(size > 11 || seen.Contains(true));
    }

    [Theory]
    [InlineData(1e-13, true)]
    [InlineData(-1e-13, false)]
    [InlineData(-1, false)]
    public void AGridThatIsShiftedToItsLowestEigenvalue(double left, bool isDefinite)
    {
        double shift = Triplets.PoissonValues([100, 100]).Min() - left;
        Triplets a = Triplets.Poisson([100, 100]).Map((i, j, value) => Math.ScaleB(i == j ? value - shift : value, (i % 300) + (j % 300)));
        Assert.Equal(isDefinite, Eigenvalues.IsPositiveDefinite(a.Shuffled(together: true).View));
    }

    [Fact]
    public void TheEndsOfTheRangeOfDoubles()
    {
        const double Tiny = double.Epsilon, Huge = double.MaxValue;
        (double[][] Rows, bool? Verdict)[] cases =
        [
            ([[2 * Tiny, Tiny], [Tiny, Tiny]], true), ([[Huge, 1e-9], [1e-9, Tiny]], true), ([[Huge, 1e-7], [1e-7, Tiny]], false),
            ([[Tiny, Huge], [Huge, Tiny]], false), ([[0]], false), ([[1, 1], [1, 1]], null),
        ];
        Assert.All(cases, one => Assert.Equal(one.Verdict, Eigenvalues.IsPositiveDefinite(one.Rows)));
        Assert.All(cases, one => Assert.Equal(one.Verdict, Eigenvalues.IsPositiveDefinite(Triplets.Of(one.Rows).View)));
    }

    [Fact]
    public void AnInvalidCorrelationMatrixHasANegativeEigenvalue()
    {
        Assert.False(Eigenvalues.IsPositiveDefinite(Correlation));
        Assert.Equal([1.9, 1.9, -0.8], Eigenvalues.Enclose(Correlation).Select(value => Math.Round(value.Midpoint, 12)));
        Assert.Equal(Eigenvalues.Enclose(Correlation)[2..], Eigenvalues.Enclose(Correlation, ^1..));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(17)]
    public void EigenvaluesHoldAndAreAsNarrowAsPromised(int size)
    {
        var random = new Random(size);
        IEnumerable<int> seeds = Enumerable.Range(0, RealFamilies.Seeds);
        foreach ((string name, double[][] any) in seeds.SelectMany(_ => RealFamilies.All(size, size, random)))
        {
            double[][] a = RealFamilies.Create(size, size, (i, j) => -any[Math.Min(i, j)][Math.Max(i, j)] * (i < j ? 1 - 3e-16 : 1));
            a = name is "any scale" or "bidiagonal" ? RealFamilies.Create(size, size, (i, j) => a[Math.Max(i, j)][Math.Min(i, j)]) : a;
            Dyadic[][] part = Part(a, 0);
            Dyadic norm = Precise.Length(part.SelectMany(row => row)), error = norm.ScaleB(-280);
            Assert.All(Eigenvalues.Enclose(a).Zip(Precise.Eigen(part), (found, exact) => (found, exact.Value)), pair =>
            {
                Assert.True(pair.found.Lower <= pair.Value + error && pair.Value - error <= pair.found.Upper, name);
                Assert.True(pair.found.Width <= (norm * Math.ScaleB(4096 * Math.Pow(size, 1.5), -53)) + (2 * double.Epsilon), name);
            });
        }
    }

    [Fact]
    public void NoiseWhereAnIndefiniteMatrixHasZerosIsRounding() => Assert.True(
        Eigenvalues.Enclose(new[,] { { 1e-17, 1, 2e-17 }, { 1, 0, 1 }, { -3e-17, 1, -1e-16 } })[0].Contains(Math.Sqrt(2)));

    [Fact]
    public void AMatrixThatIsPlainlyNotSymmetricIsRefusedInAnyUnits()
    {
        foreach (double unit in new[] { 1, 1e100 })
        {
            double[][] a = [[4 * unit * unit, unit, unit], [unit, 4, 1], [unit, 1.001, 4]];
            Action[] calls =
            [
                () => Eigenvalues.IsPositiveDefinite(a),
                () => Eigenvalues.IsPositiveDefinite(Triplets.Of(a).View),
                () => Eigenvalues.Enclose(a),
            ];
            Assert.All(calls, call => Assert.Matches("row 1, column 2 is 1[,;]", Assert.Throws<ArgumentException>(call).Message));
        }

        Assert.Contains("symmetric",
            Assert.Throws<ArgumentException>(() => Eigenvalues.IsPositiveDefinite(Sparse.FromTriplets(2, 2, [0], [1], [1]))).Message);
        Assert.Contains("square", Assert.Throws<ArgumentException>(() => Eigenvalues.Enclose(new float[2, 3])).Message);
        Assert.True(Eigenvalues.IsPositiveDefinite(new[,] { { 1, 0.5f }, { 0.5000001f, 1 } }));
    }

    /// <summary>The products of some short vectors of whole numbers, which are exactly singular.</summary>
    private static double[][] Products(int size, Random random)
    {
        double[][] vectors = RealFamilies.Create(size, Math.Max(1, size - 1), (_, _) => random.Next(1, 9));
        return RealFamilies.Create(size, size, (i, j) => vectors[i].Zip(vectors[j], (x, y) => x * y).Sum());
    }

    /// <summary>The exact symmetric part, with its diagonal raised by a share of itself.</summary>
    private static Dyadic[][] Part(double[][] a, double share) =>
        [.. a.Select((row, i) => row.Select((x, j) => ((Dyadic)x + a[j][i]) * ((Dyadic)0.5 + (i == j ? share / 2 : 0))).ToArray())];

    /// <summary>Sylvester's criterion, on the exact minors of Bareiss's elimination.</summary>
    private static bool IsDefinite(double[][] a, double share)
    {
        Dyadic[][] rest = Part(a, share);
        for (Dyadic before = 1; rest.Length > 0 && rest[0][0].Sign > 0;)
        {
            Dyadic[] top = rest[0];
            Dyadic Minor(Dyadic[] row, int j) => ((top[0] * row[j]) - (row[0] * top[j])).DivideExactly(before);
            rest = [.. rest[1..].Select(row => Enumerable.Range(1, top.Length - 1).Select(j => Minor(row, j)).ToArray())];
            before = top[0];
        }

        return rest.Length == 0;
    }
}
