using System.Numerics;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Spectra;

/// <summary>Matrices whose rows and columns have scales of their own, as they are and with columns of length 1.</summary>
public class ScalingTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [InlineData(Precision.Double)]
    [InlineData(Precision.Extended)]
    [InlineData(Precision.Auto)]
    public void OrthogonalColumnsOfVeryDifferentLengths(Precision precision)
    {
        Enclosure kappa = SingularSpectrum.Of(new[,] { { 1, 1e-40 }, { 1, -1e-40 } }, precision).ConditionNumber();
        Assert.True(kappa.Contains(1 / 1e-40) && kappa.Width < 1e-6 * kappa.Lower, $"{kappa}");
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void ATinyLineOrAPenaltyLeavesTheSmallestValueWithinAFewTimes(int seed)
    {
        var random = new Random(seed);
        double Uniform(int i, int j) => (i == j ? 3 : 0) + random.NextDouble() - 0.5;
        static double Tiny(bool isTiny) => isTiny ? 1e-45 : 1;
        double Laplacian(int i, int j) => i == j ? 4 : Math.Abs((i / 3) - (j / 3)) + Math.Abs((i % 3) - (j % 3)) == 1 ? -1 : 0;
        (int Rows, int Columns, int Bands, Func<int, int, double> Entry)[] cases =
        [
            (6, 4, 5, (i, j) => Uniform(i, j) * Tiny(j == seed % 4)),
            (4, 6, 5, (i, j) => Uniform(i, j) * Tiny(i == seed % 4)),
            (5, 5, 4, (i, j) => Uniform(i, j) * Tiny(i == seed % 5)),
            (5, 5, 4, (i, j) => Uniform(i, j) * Tiny(i == seed % 5) * Tiny(j == seed % 3)),
            (6, 4, 5, (i, j) => Uniform(i, j) * Tiny(i == 5) * Tiny(j == seed % 3)),
            (7, 7, 2, (i, j) => Uniform(i, j) * Math.Pow(1e-20, i + j)),
            (9, 9, 3, (i, j) => i == j && (i == 0 || i == seed) ? 1e30 : Laplacian(i, j)),
        ];
        foreach ((int index, (int rows, int columns, int bands, Func<int, int, double> entry)) in cases.Index())
        {
            Complex[,] a = DenseFamilies.Create(rows, columns, (i, j) => Math.Abs(i - j) <= bands ? entry(i, j) : 0);
            var exact = new ExactGram(a);
            foreach (Precision precision in DenseCheck.Precisions)
            {
                Assert.All(Forms(a, bands, new() { Precision = precision }), spectrum =>
                {
                    Enclosure smallest = spectrum.Smallest();
                    ExactCounts.AssertHolds(exact.SingularValues, 0, smallest, $"case {index}");
                    Assert.True(exact.SingularValues(2 * smallest.Lower).Below > 0, $"case {index}, {precision}: {smallest} is too low.");
                    Assert.Equal((exact.Count, exact.Count), spectrum.Rank(0));
                });
            }
        }
    }

    [Fact]
    public void ARegressionOnATimestampHasFullRank()
    {
        // With unit columns at the angle θ, κ = cot(θ/2), and tan θ is the times' deviation over their mean.
        const int Rows = 1000;
        const double Start = 1.7e9, Step = 60;
        double[][] design = [.. Enumerable.Range(0, Rows).Select(i => new[] { 1, Start + (Step * i) })];
        double angle = Math.Atan(Step * Math.Sqrt(((Rows * Rows) - 1) / 12.0) / (Start + (Step * (Rows - 1) / 2)));
        var spectrum = SingularSpectrum.Of(design, new SpectrumOptions { NormalizeColumns = true });
        Assert.Equal([(1, 1), (2, 2)], [SingularSpectrum.Of(design).Rank(), spectrum.Rank()]);
        Assert.True(spectrum.ConditionNumber().Contains(1 / Math.Tan(angle / 2)));
        Assert.InRange(spectrum.ConditionNumber().Width, 0, 1e-6 / Math.Tan(angle / 2));
    }

    // Each column is a multiple of a whole-number vector of length 65, so the normalised matrix is the whole numbers over 65.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void UnitColumnsAreExact(int seed)
    {
        var random = new Random(seed);
        int[][] vectors = [[16, 63, 0], [33, 56, 0], [25, 60, 0], [39, 52, 0], [15, 20, 60], [25, 36, 48], [0, 0, 0]];
        foreach ((int rows, int columns, int length) in new[] { (5, 3, 3), (32, 30, 3), (3, 5, 3), (6, 5, 2), (4, 6, 3) })
        {
            var whole = new Complex[rows, columns];
            for (int j = 0; j < columns; j++)
            {
                int[] vector = vectors[random.Next(length == 2 ? 4 : seed % 3 == 0 ? 7 : 6)][..length];
                random.Shuffle(vector);
                for (int k = 0; k < length; k++)
                {
                    whole[Math.Min(j, rows - length) + k, j] = vector[k] * (seed % 4 == 3 && k == 1 ? Complex.ImaginaryOne : 1);
                }
            }

            double[] units = [.. Enumerable.Range(0, columns).Select(_ => Math.ScaleB(random.Next(1, 1 << 30), random.Next(-1070, 980)))];
            Complex[,] a = DenseFamilies.Create(rows, columns, (i, j) => whole[i, j] * units[j]);
            var exact = new ExactGram(whole);
            foreach (Precision precision in DenseCheck.Precisions)
            {
                Dyadic allowed = Widths.Dense(whole, precision).Divide(65);
                Assert.All(Forms(a, bands: rows > 9 ? 2 : 5, new() { Precision = precision, NormalizeColumns = true }), spectrum =>
                {
                    Assert.All(spectrum.Values(), (value, index) =>
                    {
                        ExactCounts.AssertHolds(x => exact.SingularValues(x * 65), exact.Count - 1 - index, value, $"{rows}×{columns}");
                        Widths.AssertDense(allowed, exact.Count, value, $"{rows}×{columns}, {precision}");
                    });
                    ExactCounts.AssertHolds(x => exact.SingularValues(x * 65), 0, spectrum.Smallest(), "σ_min");
                    ExactCounts.AssertHolds(x => exact.SingularValues(x * 65), exact.Count - 1, spectrum.Largest(), "σ_max");
                });
            }
        }
    }

    // The columns are parallel, which rounding their scaled entries would hide.
    [Fact]
    public void ExtendedPrecisionKeepsUnitColumnsUnrounded()
    {
        Complex[,] a = DenseFamilies.Create(5, 2, (i, j) => (i + 1) * (j == 0 ? 1 : 7));
        var options = new SpectrumOptions { Precision = Precision.Extended, NormalizeColumns = true };
        Assert.All(Forms(a, bands: 4, options), spectrum => Assert.True(spectrum.Smallest() is { Lower: 0, Upper: < 1e-27 }));
    }

    [Fact]
    public void ATridiagonalMatrixTakesUnitColumnsToo()
    {
        // [3 4; 4 −3]·1e300 is a reflection times a number.
        var t = Tridiagonal.FromEntries([3e300, -3e300], [4e300]);
        Assert.All(SingularSpectrum.Of(t, new() { NormalizeColumns = true }).Values(), value => Assert.True(value.Contains(1)));
    }

    /// <summary>By rows, by columns, and as a band if it is real.</summary>
    private static IEnumerable<SingularSpectrum> Forms(Complex[,] a, int bands, SpectrumOptions options)
    {
        (int rows, int columns) = (a.GetLength(0), a.GetLength(1));
        yield return SingularSpectrum.Of(a, options);
        Complex[] byColumns = [.. Enumerable.Range(0, a.Length).Select(at => a[at % rows, at / rows])];
        yield return SingularSpectrum.Of(Dense.FromColumns(rows, columns, byColumns), options);
        if (byColumns.All(entry => entry.Imaginary == 0))
        {
            double[] diagonals = BandedCheck.Diagonals(rows, columns, bands, bands, (i, j) => a[i, j].Real);
            yield return SingularSpectrum.Of(Banded.FromDiagonals(rows, columns, bands, bands, diagonals), options);
        }
    }
}
