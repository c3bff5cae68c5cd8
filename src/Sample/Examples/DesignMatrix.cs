namespace TraceBounds.Sample.Examples;

/// <summary>The rank of a design matrix shows that its columns depend on each other, and its null space shows which.</summary>
internal static class DesignMatrix
{
    public static (int AtLeast, int AtMost) Run()
    {
        // An intercept, a dose, and one indicator for each of two groups. The indicators add up to the intercept.
        double[][] design = [.. Enumerable.Range(0, 100).Select(i => new[] { 1, 0.1 * i, i % 2, 1 - (i % 2) })];
        (int atLeast, int atMost) = SingularSpectrum.Of(design).Rank();   // (3, 3)

        return (atLeast, atMost);
    }

    public static int[] Collinear()
    {
        double[][] design = [.. Enumerable.Range(0, 100).Select(i => new[] { 1, 0.1 * i, i % 2, 1 - (i % 2) })];

        Subspace kernel = SingularVectors.NullSpace(design);
        double[] v = kernel[0];   // (1, 0, −1, −1)/√3
        int[] columns = [.. Enumerable.Range(0, v.Length).Where(j => Math.Abs(v[j]) > 2 * kernel.Error)];   // 0, 2 and 3

        return columns;
    }
}
