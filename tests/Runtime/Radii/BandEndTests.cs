using System.Numerics;
using TraceBounds.Spectra.Counts;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Radii;

/// <summary>The radius r of a test for definiteness, against docs/proofs/banded.md and against exact eigenvalues.</summary>
public class BandEndTests
{
    private static readonly Band Narrow = Band.Seeded(6, 6, below: 1, above: 1);

    // Its λ_min is so small that doubles can tell shifts apart that are r away from it, in either precision.
    private static readonly Band Graded = Narrow.NearlySingular(35);
    private static readonly Lazy<Dyadic[]> OfGraded = new(() => new ExactGram(Graded.Entries).Values());

    [Theory]
    [MemberData(nameof(StageTests.Arithmetics), MemberType = typeof(StageTests))]
    public void TheErrorIsTheProvedOne(Precision precision, int lanes) =>
        Assert.All([Narrow, Band.Seeded(12, 9, below: 3, above: 0), Band.Seeded(20, 20, below: 15, above: 17)], a =>
            Proof.AssertAgrees(new Proof(precision).CholeskyError(a.Bands), Adapter.Cholesky(a, precision, lanes).Error));

    [Theory]
    [MemberData(nameof(StageTests.Arithmetics), MemberType = typeof(StageTests))]
    public void ATestIsRightAtADistanceOfTheRadius(Precision precision, int lanes)
    {
        BandCholesky cholesky = Adapter.Cholesky(Graded, precision, lanes);
        foreach ((int sign, Dyadic eigenvalue) in ((int, Dyadic)[])[(1, OfGraded.Value[0].Pow(2)), (-1, OfGraded.Value[^1].Pow(2))])
        {
            double radius = cholesky.Error * Math.Max(Graded.LargestColumnSquares, eigenvalue.ToDouble());
            int Test(double shift) => cholesky.Test([.. Enumerable.Repeat(shift, lanes)], sign, default);
            int below = Test(Math.BitDecrement((eigenvalue - radius).ToDouble()));
            int above = Test(Math.BitIncrement((eigenvalue + radius).ToDouble()));
            Assert.Equal(((1 << lanes) - 1, 0), sign > 0 ? (below, above) : (above, below));
        }
    }

    // μ is g, unless the search may try a larger shift. The shift is so small that subtracting r from it is all but exact.
    [Theory]
    [InlineData(Precision.Double, true, 0.5)]
    [InlineData(Precision.Double, false, 3)]
    [InlineData(Precision.Extended, true, 0.5)]
    [InlineData(Precision.Extended, false, 3)]
    public void TheCounterWidensAShiftByTheRadius(Precision precision, bool isLowest, double ceilingOverG)
    {
        double g = Narrow.LargestColumnSquares, radius = new Proof(precision).CholeskyError(Narrow.Bands) * g * Math.Max(1, ceilingOverG);
        (double lower, double upper) = Adapter.EndsAround(shift: 2 * radius, ceilingOverG * g, Narrow, precision, isLowest);
        Proof.AssertAgrees(radius, lower);
        Proof.AssertAgrees(3 * radius, upper);
    }

    // G = [2 1; 1 1] has the first pivot 2 − s, so T = 1/(2 − s). Near s = 2 that is μ, and r shows beside the shift.
    [Theory]
    [MemberData(nameof(StageTests.Widths), MemberType = typeof(StageTests))]
    public void ACountOfPivotsIsWidenedByItsLargestTerm(int lanes)
    {
        var a = new Band(new Complex[,] { { 1, 0 }, { 1, 1 } }, Below: 1, Above: 0);
        double error = new Proof(Precision.Extended).CholeskyError(a.Bands), tiny = 8 * error, near = 2 - Math.ScaleB(1, -52);
        (int below, Interval around) = Adapter.Inertia(a, tiny, lanes)[0];
        Assert.Equal(0, below);
        Proof.AssertAgrees(tiny + (2 * error), around.Upper.ToDouble());
        Proof.AssertAgrees(tiny - (2 * error), around.Lower.ToDouble());

        (below, around) = Adapter.Inertia(a, near, lanes)[0];
        Assert.Equal(1, below);
        Assert.InRange(near - around.Lower.ToDouble() - Math.ScaleB(error, 52), 0, 2 * Proof.U);
        Assert.Empty(Adapter.Inertia(a, shift: 2, lanes));
    }

    // The search stays in doubles while 2r and a cell of 1.2e−10 are below 5e−10 of λ_min. The steps pass through the range where r
    // is wider than a cell, in both precisions.
    [Fact]
    public void TheSmallestValueIsWidened()
    {
        const double StaysInDoubles = 3.5e-10;
        for (int bits = 4; bits <= 40; bits++)
        {
            Band a = Narrow.NearlySingular(bits);
            Enclosure smallest = SingularSpectrum.Of(a.View).Smallest();
            Dyadic low = ((Dyadic)smallest.Lower).Pow(2), high = ((Dyadic)smallest.Upper).Pow(2);
            double BothEnds(Precision precision) => 2 * new Proof(precision).CholeskyError(a.Bands) * a.LargestColumnSquares;
            double least = BothEnds(BothEnds(Precision.Double) <= low * StaysInDoubles ? Precision.Double : Precision.Extended);
            Assert.True(high - low >= least, $"{smallest} is too narrow for a column that is {bits} bits smaller.");
        }
    }

    // G is 4·I for Hadamard blocks, so each end keeps the bound from G's diagonal, which is computed with w + 2 roundings.
    [Fact]
    public void TheStartOfTheSearchAllowsForTheRoundingOfTheDiagonal()
    {
        Complex Entry(int i, int j) => i / 4 != j / 4 ? 0 : int.IsEvenInteger(int.PopCount(i & j & 3)) ? 1 : -1;
        var a = new Band(DenseFamilies.Create(8, 8, Entry), Below: 3, Above: 3);
        var spectrum = SingularSpectrum.Of(a.View);
        Dyadic error = 4 * (a.Bands + 2) * Proof.U;
        Assert.True(((Dyadic)spectrum.Smallest().Upper).Pow(2) >= 4 + error);
        Assert.True(((Dyadic)spectrum.Largest().Lower).Pow(2) <= 4 - error);
    }
}
