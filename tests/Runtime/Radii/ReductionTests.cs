using System.Numerics;
using TraceBounds.Reduction.Householder;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Radii;

/// <summary>The radius and the entries' error of each whole reduction, and that the enclosures are widened by them.</summary>
public class ReductionTests
{
    /// <summary>A matrix is also scaled by 2 to this power, to show that the radius is scaled back with the values.</summary>
    private const int Power = 40;

    /// <summary>Two squares and their sum cost 2u. The root halves that, and costs one more.</summary>
    private const int ModulusRoundings = 2;

    [Theory]
    [MemberData(nameof(StageTests.Arithmetics), MemberType = typeof(StageTests))]
    public void ADenseResultHasTheRadiusOfItsTreeWithTheSlack(Precision precision, int lanes)
    {
        ReductionOptions options = Stages.Options(lanes, panels: true) with { LeafRows = 1 };
        foreach (Band a in (Band[])[Band.Seeded(6, 5), Band.Seeded(200, 3), Band.Seeded(40, 17)])
        {
            Reduced reduced = Adapter.Reduce(a.Scaled(_ => Power).Entries, precision, options);
            Proof.AssertAgrees(Stages.Of(precision, options).ProvedForTree(a) * Proof.Slack, reduced.Radius);
            Assert.Equal(Power, reduced.Exponent);
            Assert.Equal(precision == Precision.Extended ? 1 : 0, reduced.EntryRoundings);
        }
    }

    [Theory]
    [MemberData(nameof(StageTests.Widths), MemberType = typeof(StageTests))]
    public void AComplexResultHasTheRadiusOfItsTreeAndTheErrorOfItsModuli(int lanes)
    {
        (Band a, ReductionOptions options) = (Band.Seeded(40, 17).Scaled(_ => -1), Stages.Options(lanes));
        Complex Entry(int i, int j) => new(a.Entries[i, j].Real, Math.Pow(a.Entries[i, j].Real, 2));
        Reduced reduced = Adapter.Reduce(DenseFamilies.Create(40, 17, Entry), Precision.Double, options);
        Proof.AssertAgrees(Stages.OfComplex(options).ProvedForTree(a) * Proof.Slack, Math.ScaleB(reduced.Radius, (int)reduced.Exponent));
        Assert.Equal(ModulusRoundings, reduced.EntryRoundings);
    }

    [Theory]
    [MemberData(nameof(StageTests.Widths), MemberType = typeof(StageTests))]
    public void ABandResultHasTheRadiiOfBothStagesWithTheSlack(int lanes)
    {
        (Band a, ReductionOptions options) = (Band.Seeded(29, 27, below: 2, above: 1), Stages.Options(lanes));
        (Outcome triangle, Outcome chase) = Stages.Of(Precision.Double, options).ReduceBand(a);
        Reduced reduced = Adapter.Reduce(a.Scaled(_ => Power), options);
        Proof.AssertAgrees((triangle.Proved + chase.Proved) * Proof.Slack, reduced.Radius);
        Assert.Equal(Power, reduced.Exponent);
        Assert.Equal(0, reduced.EntryRoundings);
    }

    // The radius shows only in a value that is not far above it, and the entries' error only in one that is. So the columns are graded.
    [Theory]
    [InlineData(Precision.Double, 2)]
    [InlineData(Precision.Extended, 5)]
    public void TheEnclosuresOfADenseMatrixAreWidened(Precision precision, int bitsPerColumn)
    {
        Complex[,] real = Band.Seeded(18, 15).Scaled(j => Power - (bitsPerColumn * j)).Entries;
        Complex[,] complex = DenseFamilies.Create(8, 6, (i, j) => new(real[i, 2 * j].Real, real[i + 8, 2 * j].Real));
        foreach (Complex[,] a in (Complex[][,])[real, complex])
        {
            Adapter.Reduce(a, precision, new(1)).AssertIsPaidFor(Adapter.Spectrum(a, precision).Values());
        }
    }

    // With fewer than nine columns per band, a band goes through the dense reduction.
    [Theory]
    [InlineData(18)]
    [InlineData(8)]
    public void TheEnclosuresOfABandAreWidened(int size)
    {
        Band a = Band.Seeded(size, size, below: 1, above: 1).Scaled(_ => Power);
        Reduced reduced = Adapter.Reduce(a, new(1));
        Assert.True(reduced.Radius > 0);
        reduced.AssertIsPaidFor(SingularSpectrum.Of(a.View).Values());
    }

    [Theory]
    [InlineData(Precision.Double, 20)]
    [InlineData(Precision.Extended, 70)]
    public void TheEnclosuresOfAMatrixThatIsReducedToADiagonalAreWidened(Precision precision, int bits)
    {
        Complex[,] a = { { 0, 0, Math.ScaleB(1, -bits) }, { 0, 2, 0 }, { 4, 0, 0 } };
        Reduced reduced = Adapter.Reduce(a, precision, new(1));
        Assert.True(reduced.Radius > 0);
        reduced.AssertDiagonalIsPaidFor(Adapter.Spectrum(a, precision).Values());
    }

    [Fact]
    public void TheRankAllowsForTheRadius()
    {
        Complex[,] a = Band.Seeded(6, 5).NearlySingular(20).Entries;
        Reduced reduced = Adapter.Reduce(a, Precision.Double, new(1));
        double smallest = new ExactMatrix(reduced.B).SingularValue(0).ToDouble();
        SingularSpectrum spectrum = Adapter.Spectrum(a, Precision.Double);
        Assert.All([-0.99, 0.99], share => Assert.Equal((4, 5), spectrum.Rank(smallest + (share * reduced.Radius))));
    }

    [Fact]
    public void TheModuliOfAComplexBidiagonalMatrixAreOffByTwoRoundings()
    {
        var random = new Random(1);
        Complex Entry(int row) => new Complex(1 + random.NextDouble(), random.NextDouble()) * Math.ScaleB(1, -3 * row);
        Complex[,] a = DenseFamilies.Create(15, 15, (i, j) => j == i || j == i + 1 ? Entry(i) : 0);
        Reduced reduced = Adapter.Reduce(a, Precision.Double, new(1));
        Assert.Equal(ModulusRoundings, reduced.EntryRoundings);
        Assert.Equal(0, reduced.Radius);

        // The moduli are stored near the top of the range, where their squares fit no double.
        reduced = reduced with { B = reduced.B.Map(entry => Math.ScaleB(entry, (int)reduced.Exponent)), Exponent = 0 };
        Dyadic error = reduced.EntryRoundings * Proof.U * Proof.Slack;
        void AssertIsModulus(double stored, Complex z)
        {
            Dyadic modulus = stored, square = ((Dyadic)z.Real).Pow(2) + ((Dyadic)z.Imaginary).Pow(2);
            Assert.True(square * (1 - error).Pow(2) <= modulus.Pow(2) && modulus.Pow(2) <= square * (1 + error).Pow(2), $"|{z}|");
        }

        Assert.All(reduced.B.Diagonal, (stored, i) => AssertIsModulus(stored, a[i, i]));
        Assert.All(reduced.B.OffDiagonal, (stored, i) => AssertIsModulus(stored, a[i, i + 1]));
        reduced.AssertIsPaidFor(SingularSpectrum.Of(a).Values());
    }

    // 2u times the slack is just above 2u. Doubles are u apart below 1, and 2u apart above it.
    [Fact]
    public void AModulusOnTheDiagonalIsWidenedToTheNextDoubles() =>
        Assert.Equal(
            new Enclosure(1 - (3 * Proof.U), 1 + (4 * Proof.U)), SingularSpectrum.Of(new[,] { { Complex.ImaginaryOne } }).Largest());

    [Fact]
    public void AModulusThatUnderflowsGivesTheRadiusOfOneSubnormal()
    {
        Complex[,] a = { { new(0, double.MaxValue / 1.5), 0 }, { 0, new(0, 7 * double.Epsilon) } };
        Reduced reduced = Adapter.Reduce(a, Precision.Double, new(1));
        Assert.Equal(double.Epsilon, reduced.Radius);
        reduced.AssertDiagonalIsPaidFor(SingularSpectrum.Of(a).Values());
    }
}
