namespace TraceBounds.Tests.Fixtures;

/// <summary>Seeded families of matrices.</summary>
internal static class Families
{
    public static TestMatrix Constant(int size, double diagonal, double offDiagonal) =>
        TestMatrix.Create($"constant ({diagonal}, {offDiagonal})", size, _ => diagonal, _ => offDiagonal);

    /// <summary>A row's influence dies out within a few dozen rows.</summary>
    public static TestMatrix Dominant(int size, int seed)
    {
        var random = new Random(seed);
        return TestMatrix.Create($"dominant, seed {seed}", size, _ => 2 + random.NextDouble(), _ => random.NextDouble() - 0.5);
    }

    /// <summary>A row's influence lasts, so every join matters.</summary>
    public static TestMatrix Coupled(int size, int seed)
    {
        var random = new Random(seed);
        double Entry(int _) => Sign(random) * (0.9 + (0.2 * random.NextDouble()));
        return TestMatrix.Create($"coupled, seed {seed}", size, Entry, Entry);
    }

    /// <summary>Entries of both signs around a random scale, with splits. A spread of 2100 covers every exponent.</summary>
    public static TestMatrix Wild(int size, int seed, int spread)
    {
        var random = new Random(seed);
        int lowest = random.Next(-1074, Math.Max(-1074, 1023 - spread));
        double Entry(int _) => Sign(random) * Math.ScaleB(1 + random.NextDouble(), random.Next(lowest, Math.Min(1023, lowest + spread) + 1));
        return TestMatrix.Create($"wild, seed {seed}, spread {spread}", size, Entry, i => random.Next(12) == 0 ? 0 : Entry(i));
    }

    /// <summary>D·A·D, where D spans the given exponents and A has eigenvalues between 0.1 and 3.</summary>
    public static TestMatrix GradedTridiagonal(int size, int seed, int spread)
    {
        var random = new Random(seed);
        int lowest = random.Next(-510, Math.Max(-510, 510 - spread));
        int[] powers = [.. Enumerable.Range(0, size).Select(_ => random.Next(lowest, lowest + spread + 1))];
        return TestMatrix.Create(
            $"graded tridiagonal, seed {seed}, spread {spread}",
            size,
            i => Math.ScaleB(1 + random.NextDouble(), 2 * powers[i]),
            i => Math.ScaleB(random.Next(12) == 0 ? 0 : 0.9 * (random.NextDouble() - 0.5), powers[i] + powers[i + 1])) with
        { IsTridiagonal = true };
    }

    private static int Sign(Random random) => (2 * random.Next(2)) - 1;
}
