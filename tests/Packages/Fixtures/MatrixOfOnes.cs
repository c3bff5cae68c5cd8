namespace TraceBounds.Packages.Tests.Fixtures;

/// <summary>The bidiagonal matrix with q = e = 1, whose singular values have a closed form.</summary>
internal sealed class MatrixOfOnes(int rows)
{
    private const double UnitRoundoff = 1.0 / (1L << 53);

    public void AssertTrace(int order, double trace) =>
        Assert.Equal(1, trace / Trace(order), tolerance: 16 * order * (rows + order) * UnitRoundoff);

    public void AssertLowerBound(int order, double bound)
    {
        double theta = Math.Pow(Trace(order), -0.5 / order);
        Assert.InRange(bound, theta * (1 - (64 * (rows + order) * UnitRoundoff)), theta);
    }

    public void AssertEnclosesSmallestTightly(double lower, double upper)
    {
        double smallest = SingularValue(1);
        Assert.InRange(lower, 0.99 * smallest, smallest);
        Assert.InRange(upper, smallest, 1.01 * smallest);
    }

    // The smallest terms are added first.
    private double Trace(int order) => Enumerable.Range(1, rows).Reverse().Sum(k => Math.Pow(SingularValue(k), -2 * order));

    private double SingularValue(int k) => 2 * Math.Sin(((2 * k) - 1) * Math.PI / ((4 * rows) + 2));
}
