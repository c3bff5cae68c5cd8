namespace TraceBounds.Sample.Examples;

/// <summary>The sparse stiffness matrix of a chain of springs that is fixed at one end.</summary>
internal static class Springs
{
    private const int Nodes = 100_000;

    public static (bool? IsHeld, Enclosure Kappa, double[] Softest) Run()
    {
        // The first spring ties node 0 to the wall, and each other one adds four entries.
        int[] springs = [.. Enumerable.Range(1, Nodes - 1)];
        int[] rows = [0, .. springs.SelectMany(i => new[] { i - 1, i - 1, i, i })];
        int[] columns = [0, .. springs.SelectMany(i => new[] { i - 1, i, i - 1, i })];
        double[] values = [1, .. springs.SelectMany(_ => new double[] { 1, -1, -1, 1 })];

        var k = Sparse.FromTriplets(Nodes, Nodes, rows, columns, values);
        bool? isHeld = Eigenvalues.IsPositiveDefinite(k);              // true
        Enclosure kappa = SingularSpectrum.Of(k).ConditionNumber();    // 1.6e10, to 9 digits
        double[] softest = SingularVectors.Of(k, ^1..).Right[0];       // largest at the free end

        return (isHeld, kappa, softest);
    }
}
