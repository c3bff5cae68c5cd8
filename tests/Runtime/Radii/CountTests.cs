using TraceBounds.Spectra.Counts;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Radii;

/// <summary>The error Δ of a count, against docs/proofs/counts.md and against exact counts.</summary>
public class CountTests
{
    // The relative bound is the smaller one for the low shifts, and Weyl's for the high ones.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheErrorIsTheProvedOne(bool isSquares) => AssertErrorIsProved(Adapter.Reduce(Graded(isSquares)));

    [Fact]
    public void TheErrorIncludesThatOfRoundedEntries()
    {
        Reduced reduced = Adapter.Reduce(Band.Seeded(9, 8).Entries, Precision.Extended, new(1));
        AssertErrorIsProved(reduced with { EntryRoundings = 1 });
    }

    // The shifts are the doubles around each eigenvalue, where a count can go wrong.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void NoCountIsWrongByMoreThanTheError(bool isSquares)
    {
        TestMatrix b = Graded(isSquares);
        var exact = new ExactCounts(b);
        Unbounded[] shifts = [.. SingularSpectrum.Of(b.Bidiagonal).Values()
            .Select(value => (value.Lower + value.Upper) / 2)
            .SelectMany(middle => Enumerable.Range(-4, 9).Select(step => (Unbounded)(middle * middle * (1 + (4 * step * Proof.U)))))];
        SturmCounts[] everyWidth = [.. Subjects.Widths.Select(Adapter.Reduce(b).Counts)];
        (int AtLeast, int AtMost)[] allowed = [.. shifts.Select(shift =>
        {
            Dyadic s = shift.ToDouble(), error = everyWidth[0].Error(shift).ToDouble();
            return (exact.Eigenvalues(s - error).Below, exact.Eigenvalues(s + error).NotAbove);
        })];
        foreach (SturmCounts counts in everyWidth)
        {
            var tallies = new Tally[shifts.Length];
            counts.Count(shifts, tallies, default);
            Assert.All(tallies, (tally, i) => Assert.InRange(tally.Below, allowed[i].AtLeast, allowed[i].AtMost));
        }
    }

    // Below the largest values of 15 rows, Δ is wider than a cell, so an enclosure that lacks it at one end is too narrow.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheEnclosuresAreWidened(bool isSquares)
    {
        TestMatrix b = Graded(isSquares);
        Adapter.Reduce(b).AssertIsPaidFor(SingularSpectrum.Of(b.Bidiagonal).Values());
    }

    private static TestMatrix Graded(bool isSquares)
    {
        var random = new Random(1);
        double Entry(int row) => Math.ScaleB(1 + random.NextDouble(), 3 - (2 * row));
        return TestMatrix.Create("graded", 15, Entry, Entry) with { IsSquares = isSquares };
    }

    private static void AssertErrorIsProved(Reduced reduced)
    {
        SturmCounts counts = reduced.Counts(1);
        Assert.All([1e-30, 1e-3, 0.7, 5, 200], shift => Proof.AssertAgrees(reduced.CountError(shift), counts.Error(shift).ToDouble()));
    }
}
