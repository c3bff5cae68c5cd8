namespace TraceBounds.Sample.Examples;

/// <summary>The rank of a design matrix shows that its columns depend on each other.</summary>
internal static class DesignMatrix
{
    public static (int AtLeast, int AtMost) Run()
    {
        // An intercept, a dose, and one indicator for each of two groups. The indicators add up to the intercept.
        double[][] design = [.. Enumerable.Range(0, 100).Select(i => new[] { 1, 0.1 * i, i % 2, 1 - (i % 2) })];
        (int atLeast, int atMost) = SingularSpectrum.Of(design).Rank();   // (3, 3)

        return (atLeast, atMost);
    }
}
