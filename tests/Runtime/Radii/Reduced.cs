using TraceBounds.Spectra.Counts;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Radii;

/// <summary>The result of a reduction. Each value of the input is (μ − Offset ± Radius)·2^Exponent, for a value μ of B.</summary>
internal sealed record Reduced(
    TestMatrix B, double Radius, double Offset, long Exponent, double EntryRoundings, Func<int, SturmCounts> Counts)
{
    /// <summary>Δ of counts.md, where η is u for squares and 1.5u for entries, plus what the reduction adds.</summary>
    public double CountError(double shift)
    {
        double largest = B.Diagonal.Concat(B.OffDiagonal).Max(Math.Abs);
        double eta = ((B.IsSquares ? 1 : 1.5) + EntryRoundings) * Proof.U;
        return Proof.CountError(shift, eta, B.Size, B.IsSquares ? Math.Sqrt(largest) : largest);
    }

    /// <summary>Leads from a value of the input back to one of B.</summary>
    public Dyadic Undo(double value) => ((Dyadic)value).ScaleB(-Exponent) + Offset;

    /// <summary>
    /// Takes the radius off both ends of each enclosure. What is left must hold the exact value of B, and be wide enough for the error of
    /// a count at both ends. The enclosures descend, and none is cut off at 0.
    /// </summary>
    public void AssertIsPaidFor(Enclosure[] values, bool areEigenvalues = false)
    {
        var exact = new ExactCounts(B);
        int copies = B.Size / values.Length;
        Assert.All(values, (value, index) =>
        {
            int rank = (values.Length - 1 - index) * copies;
            Dyadic low = Undo(value.Lower) + Radius, high = Undo(value.Upper) - Radius;
            (low, high) = areEigenvalues ? (low, high) : (low * low, high * high);
            Assert.True(exact.Eigenvalues(low).Below <= rank, $"{value} lacks the radius at its lower end.");
            Assert.True(exact.Eigenvalues(high).NotAbove > rank, $"{value} lacks the radius at its upper end.");
            Assert.True(high - low >= 2 * CountError(low.ToDouble()), $"{value} lacks the error of the counts.");
        });
    }

    /// <summary>The same for a diagonal B, which is not counted.</summary>
    public void AssertDiagonalIsPaidFor(Enclosure[] values)
    {
        Assert.All(B.OffDiagonal, entry => Assert.Equal(0, entry));
        double[] entries = [.. B.Diagonal.Select(Math.Abs).OrderDescending()];
        Assert.All(values, (value, index) =>
        {
            Dyadic entry = entries[index], error = (entry * (EntryRoundings * Proof.U * Proof.Slack)) + Radius;
            Assert.True(Undo(value.Lower) <= entry - error && Undo(value.Upper) >= entry + error, $"{value} lacks {error}.");
        });
    }
}
