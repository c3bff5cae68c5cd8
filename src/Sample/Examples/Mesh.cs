namespace TraceBounds.Sample.Examples;

/// <summary>Finds the worst and the inverted elements of a mesh, from the 3×3 deformation gradient of each.</summary>
internal static class Mesh
{
    public static (int Worst, Enclosure Kappa, int[] Inverted) Run(float[] gradients)
    {
        int count = gradients.Length / 9;
        var kappa = new Enclosure[count];
        int[] signs = new int[count];
        Matrix3.ConditionNumber(gradients, kappa, maxDegreeOfParallelism: -1);
        Matrix3.DeterminantSign(gradients, signs, maxDegreeOfParallelism: -1);

        int worst = Enumerable.Range(0, count).MaxBy(k => kappa[k].Upper);
        int[] inverted = [.. Enumerable.Range(0, count).Where(k => signs[k] < 0)];

        return (worst, kappa[worst], inverted);
    }

    /// <summary>
    /// A column of elements that is pressed harder and harder, so that the last four have been pushed through themselves.
    /// </summary>
    public static float[] Pressed() =>
        [.. Enumerable.Range(0, 1000).SelectMany(k => new[] { 1, 0, 0, 0, 1, 0, 0, 0, (995.25f - k) / 1000 })];
}
