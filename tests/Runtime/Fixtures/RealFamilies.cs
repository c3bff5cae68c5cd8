namespace TraceBounds.Tests.Fixtures;

/// <summary>Seeded real matrices, as arrays of rows, whose vectors or solutions are hard to find.</summary>
internal static class RealFamilies
{
    /// <summary>The seeds for each case of a property test. TRACEBOUNDS_SWEEP raises them for a long run.</summary>
    public static int Seeds { get; } = int.TryParse(Environment.GetEnvironmentVariable("TRACEBOUNDS_SWEEP"), out int seeds) ? seeds : 1;

    public static double[][] Create(int rows, int columns, Func<int, int, double> entry) =>
        [.. Enumerable.Range(0, rows).Select(i => Enumerable.Range(0, columns).Select(j => entry(i, j)).ToArray())];

    public static double[][] Uniform(int rows, int columns, Random random) => Create(rows, columns, (_, _) => random.NextDouble() - 0.5);

    public static double[][] WithValues(int rows, int columns, Random random, Func<int, double> value) =>
        [.. SmallFamilies.WithValues(rows, columns, random, value).Chunk(columns)];

    /// <summary>Q·D·Qᵀ, made exactly symmetric.</summary>
    public static double[][] WithEigenvalues(int size, Random random, Func<int, double> value)
    {
        double[][] q = WithValues(size, size, random, _ => 1);
        return Create(size, size, (i, j) => Enumerable.Range(0, size).Sum(k => q[i][k] * q[j][k] * value(k)));
    }

    /// <summary>A product of two matrices of small whole numbers, so its rank is exactly at most <paramref name="rank"/>.</summary>
    public static double[][] OfRank(int rows, int columns, int rank, Random random)
    {
        double[][] left = Create(rows, rank, (_, _) => random.Next(-9, 10)), right = Create(columns, rank, (_, _) => random.Next(-9, 10));
        return Create(rows, columns, (i, j) => left[i].Zip(right[j], (x, y) => x * y).Sum());
    }

    public static IEnumerable<(string Name, double[][] Rows)> All(int rows, int columns, Random random)
    {
        int count = Math.Min(rows, columns), power = random.Next(-1060, 1020);
        yield return ("uniform", Uniform(rows, columns, random));
        yield return ("rank-deficient", OfRank(rows, columns, (count + 1) / 2, random));
        yield return ("clustered", WithValues(rows, columns, random, k => 1 + (k / 3) + (k % 3 * 1e-9)));
        yield return ("a small gap", WithValues(rows, columns, random, k => 1 + (k * 1e-10)));
        yield return ("a run of close values", WithValues(rows, columns, random, k => 1 + (k * 2e-15)));
        yield return ("falling values", WithValues(rows, columns, random, k => Math.Pow(10, -20.0 * k / count)));
        yield return ("exact multiples", Create(rows, columns, (i, j) => i == j ? 4 : 1));
        yield return ("graded", Create(rows, columns, (i, j) => Math.ScaleB(random.NextDouble() - 0.5, (3 * i) - (5 * j))));
        yield return ("any scale", Create(rows, columns, (_, _) => Math.ScaleB(random.NextDouble() - 0.5, power)));
        yield return ("600 decades", Create(rows, columns, (_, _) => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-1000, 1000))));
        yield return ("mostly zeros", Create(rows, columns, (_, _) => random.Next(4) == 0 ? random.Next(-2, 3) : 0));
        yield return ("bidiagonal", Create(rows, columns, (i, j) => j - i is 0 or 1 ? random.Next(-2, 3) : 0));
        yield return ("zeros", Create(rows, columns, (_, _) => 0));
    }
}
