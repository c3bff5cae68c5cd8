using System.Numerics;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests.Spectra;

/// <summary>The ways to pass a dense matrix, and what they promise besides the widths.</summary>
public class DenseTests
{
    // The singular values of [3 0; 4 5; 0 0] are 3√5 and √5.
    [Fact]
    public void EveryFormGivesTheSameMatrix()
    {
        const double Gap = double.NaN;
        SingularSpectrum[] spectra =
        [
            SingularSpectrum.Of(new double[,] { { 0, 0 }, { 3, 0 }, { 4, 5 } }),
            SingularSpectrum.Of(new float[,] { { 0, 3, 4 }, { 0, 0, 5 } }),
            SingularSpectrum.Of(new Complex[,] { { 0, 0 }, { new(0, 3), 0 }, { 4, new(3, 4) } }),
            SingularSpectrum.Of(new Complex[,] { { 0, 3, 4 }, { 0, 0, 5 } }),
            SingularSpectrum.Of([[0, 0], [3, 0], [4, 5]]),
            SingularSpectrum.Of([[0, 3, 4], [0, 0, 5]], Precision.Extended),
            SingularSpectrum.Of(Dense.FromRows(3, 2, [0, 0, Gap, 3, 0, Gap, 4, 5], stride: 3)),
            SingularSpectrum.Of(Dense.FromColumns(3, 2, [0, 3, 4, Gap, 0, 0, 5, Gap], stride: 4)),
            SingularSpectrum.Of(Dense.FromRows(3, 2, new[] { 0f, 0, float.NaN, 3, 0, float.NaN, 4, 5 }, stride: 3)),
            SingularSpectrum.Of(Dense.FromColumns(3, 2, new Complex[] { 0, 3, new(0, 4), Gap, 0, 0, 5 }, stride: 4)),
        ];
        Assert.All(
            spectra, spectrum => Assert.Equal([45, 5], spectrum.Values().Select(value => Math.Round(value.Lower * value.Upper, 11))));
    }

    [Fact]
    public void FloatsAreWidenedExactlyOnLongLines()
    {
        var random = new Random(1);
        float[] singles = [.. Enumerable.Range(0, 3 * 1300).Select(_ => random.NextSingle())];
        double[] doubles = [.. singles];
        Assert.Equal(
            SingularSpectrum.Of(Dense.FromRows(3, 1300, doubles)).Values(), SingularSpectrum.Of(Dense.FromRows(3, 1300, singles)).Values());
        Assert.Equal(singles.Select(value => (double)value), doubles);
    }

    [Fact]
    public void ExtendedPrecisionResolvesAHilbertMatrix()
    {
        var hilbert = new MarketMatrix(Repository.EdgeCorpus, "general/hilbert_15");
        Enclosure kappa = SingularSpectrum.Of(hilbert.Entries, Precision.Extended).ConditionNumber();
        Assert.True(kappa.Contains(hilbert.SingularValues[0].Divide(hilbert.SingularValues[^1]).ToDouble()));
        Assert.InRange(kappa.Width / kappa.Lower, 0, 1e-8);
        Assert.Equal(double.PositiveInfinity, SingularSpectrum.Of(hilbert.Entries, Precision.Double).ConditionNumber().Upper);
    }

    [Fact]
    public void TheRankOfADeficientMatrix()
    {
        Complex[,] a = new MarketMatrix(Repository.EdgeCorpus, "general/rank_5_of_17x23").Entries;
        Complex[,] turned = DenseFamilies.Create(17, 23, (i, j) => a[i, j] * (i % 2 == 0 ? 1 : Complex.ImaginaryOne));
        foreach (Complex[,] matrix in new[] { a, turned })
        {
            Assert.Equal((5, 5), SingularSpectrum.Of(matrix).Rank(tolerance: 1e-8));
            Assert.Equal((5, 17), SingularSpectrum.Of(matrix).Rank(tolerance: 0));
            Assert.Equal((5, 5), SingularSpectrum.Of(matrix, Precision.Extended).Rank());
        }

        Assert.Equal((0, 0), SingularSpectrum.Of(new double[3, 4]).Rank());
    }

    // Panels, single reflectors, many leaves, and one leaf that the threads share.
    [Theory]
    [InlineData(420, 400, Precision.Double)]
    [InlineData(300, 280, Precision.Extended)]
    [InlineData(9000, 12, Precision.Double)]
    [InlineData(900, 200, Precision.Double)]
    [InlineData(2000, 60, Precision.Extended)]
    public void ThreadsChangeNoBit(int rows, int columns, Precision precision)
    {
        Complex[,] a = DenseFamilies.Adding(family: 0, rows, columns, new Random(1));
        Enclosure[] expected = SingularSpectrum.Of(a, precision).Values();
        Assert.All([2, 3, 64, -1], threads => Assert.Equal(expected, SingularSpectrum.Of(a, precision, threads).Values()));
    }

    [Theory]
    [InlineData(40, 40, Precision.Extended, 1)]
    [InlineData(400, 400, Precision.Double, 2)]
    [InlineData(20_000, 12, Precision.Double, 1)]
    public void AReductionReportsProgressAndCanBeCancelled(int rows, int columns, Precision precision, int threads)
    {
        Complex[,] a = DenseFamilies.Adding(family: 0, rows, columns, new Random(1));
        ProgressLog.AssertIsSupervised((progress, token) => SingularSpectrum.Of(a, precision, threads, progress, token));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    public void ABadEntryIsNamedByItsRowAndColumn(double bad)
    {
        double[] values = new double[3 * 700];
        values[700 + 650] = bad;
        static string Message(Action call) => Assert.Throws<ArgumentException>("matrix", call).Message;

        Assert.Contains(
            "row 1, column 650 is", Message(() => SingularSpectrum.Of(Dense.FromRows(3, 700, values))), StringComparison.Ordinal);
        Assert.Contains(
            "row 650, column 1 is", Message(() => SingularSpectrum.Of(Dense.FromColumns(700, 3, values))), StringComparison.Ordinal);
        Assert.Contains(
            "row 1, column 0 is", Message(() => SingularSpectrum.Of(new Complex[,] { { 1 }, { new(1, bad) } })), StringComparison.Ordinal);
        Assert.Contains(
            "row 0, column 1 is", Message(() => SingularSpectrum.Of(new float[,] { { 1, (float)bad } })), StringComparison.Ordinal);
        Assert.Contains("row 1, column 1 is", Message(() => SingularSpectrum.Of([[1, 2], [3, bad]])), StringComparison.Ordinal);
    }

    [Fact]
    public void ABadShapeIsRefused()
    {
        Assert.Throws<ArgumentException>("rows", () => Dense.FromRows(0, 2, []));
        Assert.Throws<ArgumentException>("columns", () => Dense.FromColumns(2, -1, []));
        Assert.Throws<ArgumentException>("values", () => Dense.FromRows(2, 2, [1, 2, 3]));
        Assert.Throws<ArgumentException>("values", () => Dense.FromRows(2, 2, [1, 2, 3, 4, 5]));
        Assert.Throws<ArgumentException>("values", () => Dense.FromRows(2, 2, [1, 2, 3, 4], stride: 3));
        Assert.Throws<ArgumentException>("values", () => Dense.FromRows(65536, 65536, []));
        Assert.Throws<ArgumentOutOfRangeException>("stride", () => Dense.FromColumns(3, 2, new double[6], stride: 2));
        Assert.Throws<ArgumentException>("matrix", () => SingularSpectrum.Of(default(Dense)));
        Assert.Throws<ArgumentException>("matrix", () => SingularSpectrum.Of(new double[2, 0]));
        Assert.Throws<ArgumentException>("matrix", () => SingularSpectrum.Of(Array.Empty<double[]>()));
        Assert.Throws<ArgumentException>("matrix", () => SingularSpectrum.Of([[1, 2], [3]]));
        Assert.Throws<ArgumentException>("matrix", () => SingularSpectrum.Of([null, [3]]));
        Assert.Throws<ArgumentNullException>("matrix", () => SingularSpectrum.Of((double[,])null));
        Assert.Throws<ArgumentOutOfRangeException>("precision", () => SingularSpectrum.Of([[1]], (Precision)3));
        Assert.Throws<ArgumentOutOfRangeException>("maxDegreeOfParallelism", () => SingularSpectrum.Of([[1]], maxDegreeOfParallelism: 0));
    }
}
