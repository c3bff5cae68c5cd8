namespace TraceBounds.Tests.Fixtures;

/// <summary>Seeded small matrices, row by row, of the kinds that hot loops meet.</summary>
internal static class SmallFamilies
{
    public static double[] Uniform(int rows, int columns, Random random) =>
        [.. Enumerable.Range(0, rows * columns).Select(_ => random.NextDouble() - 0.5)];

    /// <summary>All singular values are 1, up to rounding.</summary>
    public static double[] Rotation(int rows, int columns, Random random) => WithValues(rows, columns, random, _ => 1);

    /// <summary>The two smallest values are 1/4, and the others lie between 1/2 and 1.</summary>
    public static double[] Repeated(int rows, int columns, Random random) =>
        WithValues(rows, columns, random, k => k < 2 ? 0.25 : (1 + random.NextDouble()) / 2);

    /// <summary>Singular up to rounding.</summary>
    public static double[] Singular(int rows, int columns, Random random) =>
        WithValues(rows, columns, random, k => k == 0 ? 0 : (1 + random.NextDouble()) / 2);

    /// <summary>A rotation that is deformed by between 1e−8 and 0.1, as a mesh element is.</summary>
    public static double[] Deformed(int rows, int columns, Random random)
    {
        double strain = Math.Pow(10, -1 - (7 * random.NextDouble()));
        return WithValues(rows, columns, random, _ => 1 + (strain * random.NextDouble()));
    }

    /// <summary>A diagonal matrix that plane rotations have mixed from both sides.</summary>
    public static double[] WithValues(int rows, int columns, Random random, Func<int, double> value)
    {
        double[] a = new double[rows * columns];
        for (int k = 0; k < Math.Min(rows, columns); k++)
        {
            a[(k * columns) + k] = value(k);
        }

        Mix(a, lines: rows, lineStep: columns, length: columns, step: 1, random);
        Mix(a, lines: columns, lineStep: 1, length: rows, step: columns, random);
        return a;
    }

    private static void Mix(double[] a, int lines, int lineStep, int length, int step, Random random)
    {
        for (int turn = 0; lines > 1 && turn < 3 * lines; turn++)
        {
            (int first, int second) = (turn % lines, ((turn % lines) + 1 + random.Next(lines - 1)) % lines);
            (double sine, double cosine) = Math.SinCos(Math.Tau * random.NextDouble());
            for (int k = 0; k < length; k++)
            {
                (int x, int y) = ((first * lineStep) + (k * step), (second * lineStep) + (k * step));
                (a[x], a[y]) = ((cosine * a[x]) - (sine * a[y]), (sine * a[x]) + (cosine * a[y]));
            }
        }
    }
}
