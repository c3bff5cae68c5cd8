using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Spectra;

/// <summary>What <see cref="SingularSpectrum"/> and <see cref="Eigenvalues"/> promise besides their widths.</summary>
public class SingularSpectrumTests
{
    private static readonly TestMatrix Indefinite = Families.Coupled(50, seed: 1) with { IsTridiagonal = true };

    // The closed form is itself off by a few roundings.
    [Theory]
    [InlineData(100, 4.0)]
    [InlineData(100_000, 4.0)]
    [InlineData(100_000, -4.0)]
    public void AToeplitzMatrixHasItsConditionNumber(int size, double diagonal)
    {
        double reach = 2 * Math.Cos(Math.PI / (size + 1));
        Enclosure kappa = SingularSpectrum.Of(Families.Constant(size, diagonal, 1).Tridiagonal).ConditionNumber();
        Assert.Equal((4 + reach) / (4 - reach), kappa.Midpoint, 1e-14);
        Assert.InRange(kappa.Width, 0, 1e-13);
    }

    [Fact]
    public void ALongMatrixBeyondTheVectorsRange()
    {
        TestMatrix matrix = Families.Dominant(20_000, seed: 1).With(true, 7000, 1e-250).With(true, 15_000, 1e-200);
        var exact = new ExactMatrix(matrix);
        SingularSpectrum spectrum = matrix.Spectrum();
        foreach ((int index, Enclosure value) in spectrum.Values(^3..).Append(spectrum.Smallest()).Index())
        {
            int rank = Math.Max(0, 2 - index);
            Assert.Equal([rank, rank + 1], [exact.CountBelow(value.Lower), exact.CountBelow(value.Upper)]);
            Widths.AssertBidiagonal(matrix.Size, spectrum.Largest(), value, $"value {rank}");
        }
    }

    [Fact]
    public void ARangeIsASliceOfTheDescendingValues()
    {
        TestMatrix negative = Families.Constant(50, -2, 1) with { IsTridiagonal = true };
        foreach (TestMatrix matrix in new[] { Families.Coupled(50, seed: 1), Indefinite, negative })
        {
            SingularSpectrum spectrum = matrix.Spectrum();
            foreach (Range range in new[] { ..5, ^5.., 20..23, 7..7, .. })
            {
                Assert.Equal(spectrum.Values()[range], spectrum.Values(range));
                Assert.Equal(Eigenvalues.Enclose(matrix.Tridiagonal)[range], Eigenvalues.Enclose(matrix.Tridiagonal, range));
            }
        }
    }

    [Fact]
    public void ADiagonalMatrixIsExact()
    {
        double[] diagonal = [-0.3, double.MaxValue, 0, double.Epsilon], zeros = new double[3];
        static Enclosure[] Points(params double[] values) => [.. values.Select(value => new Enclosure(value, value))];

        Assert.Equal(
            Points(double.MaxValue, 0.3, double.Epsilon, 0), SingularSpectrum.Of(Bidiagonal.FromEntries(diagonal, zeros)).Values());
        Assert.Equal(Points(double.MaxValue, double.Epsilon, 0, -0.3), Eigenvalues.Enclose(Tridiagonal.FromEntries(diagonal, zeros)));
        Assert.Equal(new(4, 4), SingularSpectrum.Of(Tridiagonal.FromEntries([-3f, 12f], [0f])).ConditionNumber());
        Assert.Equal(new(1, 1), SingularSpectrum.Of(Bidiagonal.FromSquares([2], [])).ConditionNumber());
        Assert.Equal(Points(0, 0, 0), SingularSpectrum.Of(Bidiagonal.FromSquares(zeros, zeros)).Values());
    }

    [Fact]
    public void ValuesBeyondADoubleAreRoundedOutward()
    {
        SingularSpectrum tiny = Families.Constant(4000, 0.1, 1).Spectrum();
        Assert.Equal(new(0, double.Epsilon), tiny.Smallest());
        Assert.Equal(new(double.MaxValue, double.PositiveInfinity), tiny.ConditionNumber());
        Assert.Equal((4000, 4000), tiny.Rank(tolerance: 0));

        // σ = φ and 1/φ, times the largest double.
        SingularSpectrum huge = Families.Constant(2, double.MaxValue, double.MaxValue).Spectrum();
        Assert.Equal(new(double.MaxValue, double.PositiveInfinity), huge.Largest());
        Assert.Equal((3 + Math.Sqrt(5)) / 2, huge.ConditionNumber().Midpoint, 1e-14);
    }

    [Fact]
    public void AnIndefiniteSingularMatrixHasNoUpperBoundOnItsConditionNumber()
    {
        SingularSpectrum spectrum = SingularSpectrum.Of(Tridiagonal.FromEntries([0, 0, 0], [1, 1]));
        Assert.Equal([0, double.PositiveInfinity], [spectrum.Smallest().Lower, spectrum.ConditionNumber().Upper]);
        Assert.Equal((2, 2), spectrum.Rank(tolerance: 1e-8));
    }

    [Fact]
    public void TheDefaultToleranceIsNumPys()
    {
        // σ_max is √2 to within 1e−30, and the two small values lie on either side of 4·2^−52·√2 = 1.26e−15.
        SingularSpectrum spectrum = SingularSpectrum.Of(Bidiagonal.FromEntries([1, 0, 1.3e-15, 1.2e-15], [1, 0, 0]));
        Assert.Equal((2, 2), spectrum.Rank());
        Assert.Equal((3, 3), spectrum.Rank(tolerance: 0));
        Assert.Equal((0, 0), spectrum.Rank(double.PositiveInfinity));
    }

    [Fact]
    public void ItOwnsItsCopyAndCanBeShared()
    {
        TestMatrix matrix = Indefinite.Map(entry => entry);
        SingularSpectrum spectrum = matrix.Spectrum();
        Assert.Equal(Indefinite.Diagonal.Concat(Indefinite.OffDiagonal), matrix.Diagonal.Concat(matrix.OffDiagonal));

        Array.Clear(matrix.Diagonal);
        Assert.All(Enumerable.Range(0, 8).AsParallel().Select(_ => spectrum.Values()),
            values => Assert.Equal(Indefinite.Spectrum().Values(), values));
    }

    [Fact]
    public void EveryQueryReportsProgressAndCanBeCancelled()
    {
        TestMatrix definite = Families.Constant(300, 2, 1) with { IsTridiagonal = true };

        // A spectrum remembers its ends, so each call needs a new one to have work to report.
        Func<SingularSpectrum>[] spectra =
            [() => Families.Coupled(1500, 1).Spectrum(), () => definite.Spectrum(lanes: 1), () => Indefinite.Spectrum()];
        foreach (Func<SingularSpectrum> spectrum in spectra)
        {
            ProgressLog.AssertIsSupervised((progress, token) => spectrum().Values(progress, token));
            ProgressLog.AssertIsSupervised((progress, token) => spectrum().Largest(progress, token));
            ProgressLog.AssertIsSupervised((progress, token) => spectrum().ConditionNumber(progress, token));
            ProgressLog.AssertIsSupervised((progress, token) => spectrum().Rank(null, progress, token));
        }

        ProgressLog.AssertIsSupervised((progress, token) => Eigenvalues.Enclose(Indefinite.Tridiagonal, progress, token));
    }

    [Fact]
    public void BadInputIsRefused()
    {
        SingularSpectrum spectrum = Indefinite.Spectrum();
        Assert.Throws<ArgumentException>("offDiagonal", () => SingularSpectrum.Of(Bidiagonal.FromEntries([1, 2], [double.NaN])));
        Assert.Throws<ArgumentException>("e", () => SingularSpectrum.Of(Bidiagonal.FromSquares([1, 2], [-1])));
        Assert.Throws<ArgumentException>("diagonal", () => Eigenvalues.Enclose(Tridiagonal.FromEntries([1, double.NegativeInfinity], [1])));
        Assert.Throws<ArgumentException>("matrix", () => SingularSpectrum.Of(default(Tridiagonal)));
        Assert.Throws<ArgumentOutOfRangeException>("range", () => spectrum.Values(..51));
        Assert.Throws<ArgumentOutOfRangeException>("range", () => spectrum.Values(^51..));
        Assert.Throws<ArgumentOutOfRangeException>("range", () => Eigenvalues.Enclose(Indefinite.Tridiagonal, 3..2));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => spectrum.Rank(-1));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => spectrum.Rank(double.NaN));
    }
}
