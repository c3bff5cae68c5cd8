using System.Numerics;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Spectra;

/// <summary>What a call gets that names no option.</summary>
public class DefaultCallTests
{
    private static readonly double[,] RankTwo = { { 1, 2, 3 }, { 4, 5, 6 }, { 7, 8, 9 } };

    [Fact]
    public void AnUndecidedRankIsRepeated()
    {
        SingularSpectrum auto = SingularSpectrum.Of(RankTwo), plain = SingularSpectrum.Of(RankTwo, Precision.Double);
        Assert.Equal(((2, 2), Precision.Extended), (auto.Rank(), auto.Precision));
        Assert.Equal(((2, 3), Precision.Double), (plain.Rank(), plain.Precision));
    }

    [Fact]
    public void AWideConditionNumberIsRepeated()
    {
        Complex[,] hilbert = DenseFamilies.Create(13, 13, (i, j) => 1.0 / (i + j + 1));
        Dyadic[] exact = new ExactGram(hilbert).Values();
        Enclosure kappa = SingularSpectrum.Of(hilbert).ConditionNumber();
        Assert.True(kappa.Contains(exact[^1].Divide(exact[0]).ToDouble()));
        Assert.InRange(kappa.Width, 0, 1e-3 * kappa.Lower);
    }

    [Fact]
    public void AGoodOrALargeMatrixIsNotRepeated()
    {
        Assert.Equal(Precision.Double, SingularSpectrum.Of(new double[,] { { 4, 1, 2 }, { 1, 4, 1 }, { 1, 1, 4 } }).Precision);
        foreach ((int size, Precision used) in new[] { (2000, Precision.Extended), (2001, Precision.Double) })
        {
            // A Laplacian with free ends, whose rows add up to 0.
            double[] diagonal = [1, .. Enumerable.Repeat(2.0, size - 2), 1];
            var spectrum = SingularSpectrum.Of(Tridiagonal.FromEntries(diagonal, [.. Enumerable.Repeat(-1.0, size - 1)]));
            Assert.Equal(((size - 1, size - 1), used), (spectrum.Rank(), spectrum.Precision));
        }
    }

    [Fact]
    public void ReleasedCallsStillBind()
    {
        Assert.Equal(3, SingularSpectrum.Of(RankTwo, default).Count);
        Assert.Equal(Precision.Double, SingularSpectrum.Of(RankTwo, 0).Precision);
        Assert.Equal(1, SingularSpectrum.Of(Banded.FromTridiagonal([], [1], []), null).Count);
        Assert.Equal(Precision.Double, SingularSpectrum.Of(RankTwo, new() { Precision = Precision.Double }).Precision);
    }

    [Fact]
    public void TheEndsAreRemembered()
    {
        SingularSpectrum spectrum = Families.Coupled(500, seed: 1).Spectrum();
        spectrum.ConditionNumber();
        List<double> reports = [];
        var log = new Recorder(reports);
        Assert.Equal([spectrum.Values()[0], spectrum.Values()[^1]], [spectrum.Largest(log), spectrum.Smallest(log)]);
        Assert.Equal([1, 1], reports);
    }

    [Fact]
    public void TheRelativeRankSuitsFloats()
    {
        SingularSpectrum spectrum = SingularSpectrum.Of(new[,] { { .1f, .3f }, { .3f, .9f } });
        Assert.Equal([(2, 2), (1, 1)], [spectrum.Rank(), spectrum.RelativeRank(2 * Math.ScaleB(1, -23))]);
        Assert.Equal([(2, 2), (1, 1), (0, 0), (0, 0)], new[] { 0, Math.BitDecrement(1), 1, double.PositiveInfinity }.Select(
            tolerance => spectrum.RelativeRank(tolerance)));
        Assert.Equal((0, 0), SingularSpectrum.Of(new double[2, 3]).RelativeRank(0));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => spectrum.RelativeRank(-1));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => spectrum.RelativeRank(double.NaN));
    }

    [Theory]
    [InlineData(1 << 30)]
    [InlineData(int.MaxValue)]
    public void TheDefaultRankOfAVeryLongMatrix(int rows)
    {
        // The tolerance is 2.4e−7 or 4.8e−7.
        Assert.Equal((1, 1), SingularSpectrum.Of(Banded.FromDiagonals(rows, 2, 0, 0, [1.0, 0.0])).Rank());
        Assert.Equal((1, 1), SingularSpectrum.Of(Banded.FromDiagonals(rows, 2, 0, 0, [1.0, 2e-7])).Rank());
        Assert.Equal((2, 2), SingularSpectrum.Of(Banded.FromDiagonals(rows, 2, 0, 0, [1.0, 5e-7])).Rank());
        Assert.Equal((1, 1), SingularSpectrum.Of(Banded.FromDiagonals(rows, 2, 2, 0, [1, 1e-8, 1, 1e-8, 1, 1e-8])).Rank());
    }

    [Theory]
    [InlineData(Precision.Double)]
    [InlineData(Precision.Auto)]
    public void LinesOfZerosGiveExactZeros(Precision precision)
    {
        var options = new SpectrumOptions { Precision = precision };
        SingularSpectrum[] spectra =
        [
            SingularSpectrum.Of(new double[,] { { 1, 0, 2 }, { 3, 0, 4 }, { 5, 0, 7 } }, options),
            SingularSpectrum.Of(new double[,] { { 1, 2, 3, 4 }, { 0, 0, 0, 0 }, { 5, 6, 7, 9 } }, options),
            SingularSpectrum.Of(new Complex[,] { { 1, 2, 3 }, { 0, 0, 0 }, { 4, new(0, 5), 6 }, { 0, 0, 0 } }, options),
            SingularSpectrum.Of(new double[,] { { 1, 0, 1e-200 }, { 3, 0, 4e-200 }, { 5, 0, 7e-200 } }, options),
            SingularSpectrum.Of(Banded.FromTridiagonal([0, 1], [0, 1, 3], [1, 1]), options),
            SingularSpectrum.Of(Tridiagonal.FromEntries([1, -2, 0], [1, 0]), options),
        ];
        Assert.All(spectra, spectrum =>
        {
            Assert.Equal([new(0, 0), new(0, 0)], [spectrum.Smallest(), spectrum.Values()[2]]);
            Assert.Equal((double.PositiveInfinity, (2, 2)), (spectrum.ConditionNumber().Lower, spectrum.Rank(0)));
        });
    }

    [Fact]
    public void RowsOfZerosGiveEigenvaluesOfZero()
    {
        // [3 4; 4 −3] has the eigenvalues ±5.
        var t = Tridiagonal.FromEntries([0, 3, -3, 0, 1], [0, 4, 0, 0]);
        Enclosure[] values = Eigenvalues.Enclose(t);
        Assert.All(values.Zip([5, 1, 0, 0, -5]), pair => Assert.True(pair.First.Contains(pair.Second) && pair.First.Width < 1e-13));
        Assert.Equal([new(0, 0), new(0, 0)], Eigenvalues.Enclose(t, 2..4));
    }

    [Fact]
    public void ASymmetricTridiagonalMatrixGetsItsAccuracyInEveryForm()
    {
        Enclosure expected = SingularSpectrum.Of(Tridiagonal.FromEntries([1e16, 2, 2], [-1, -1])).Smallest();
        Assert.True(expected.Contains(1) && expected.Width < 1e-14);
        Assert.Equal(expected, SingularSpectrum.Of(Banded.FromTridiagonal([-1, -1], [1e16, 2, 2], [-1, -1])).Smallest());
        Assert.Equal(expected, SingularSpectrum.Of(new double[,] { { 1e16, -1, 0 }, { -1, 2, -1 }, { 0, -1, 2 } }).Smallest());
    }

    [Fact]
    public void ExtendedPrecisionServesABand()
    {
        Complex[,] a = DenseFamilies.Create(30, 30, (i, j) => Math.Abs(i - j) > 1 ? 0 : i == j ? 1 : i > j ? 0.01 : 10);
        double[] diagonals = BandedCheck.Diagonals(30, 30, 1, 1, (i, j) => a[i, j].Real);
        var spectrum = SingularSpectrum.Of(Banded.FromDiagonals(30, 30, 1, 1, diagonals), new() { Precision = Precision.Extended });
        var exact = new ExactGram(a);
        Assert.All(spectrum.Values().Prepend(spectrum.Largest()), (value, place) =>
        {
            ExactCounts.AssertHolds(exact.SingularValues, 29 - Math.Max(0, place - 1), value, "band");
            Widths.AssertDense(Widths.Dense(a, Precision.Extended), 30, value, "band");
        });
    }

    [Fact]
    public void TheOptionsAreCheckedAndSupervised()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new SpectrumOptions { Precision = (Precision)3 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new SpectrumOptions { MaxDegreeOfParallelism = 0 });
        Complex[,] hilbert = DenseFamilies.Create(60, 60, (i, j) => 1.0 / (i + j + 1));
        ProgressLog.AssertIsSupervised((progress, token) =>
            SingularSpectrum.Of(hilbert, new SpectrumOptions { Progress = progress, CancellationToken = token }));
    }

    private sealed class Recorder(List<double> reports) : IProgress<double>
    {
        public void Report(double value) => reports.Add(value);
    }
}
