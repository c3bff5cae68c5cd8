namespace TraceBounds.Bench;

/// <summary>The matrices on which the solvers are timed.</summary>
internal enum SolverFamily
{
    /// <summary>Entries uniform in (0, 1].</summary>
    Uniform,

    Dominant,

    Coupled,

    /// <summary>2 on the diagonal and 1 beside it.</summary>
    Toeplitz,

    /// <summary>d_i = 1e−8^(i/N), with 0.9·d_i beside it.</summary>
    Graded,

    /// <summary>Blocks with the diagonal 11, 10, … 1, … 10, 11 and ones beside it, glued by 1e−5.</summary>
    Glued,
}

internal static class SolverFamilies
{
    public static (double[] Diagonal, double[] OffDiagonal) Entries(this SolverFamily family, int size)
    {
        var random = new Random(1);
        (double[], double[]) Bands(Func<int, double> diagonal, Func<int, double> offDiagonal) =>
            ([.. Enumerable.Range(0, size).Select(diagonal)], [.. Enumerable.Range(0, size - 1).Select(offDiagonal)]);
        double Grade(int i) => Math.Pow(1e-8, (double)i / size);

        return family switch
        {
            SolverFamily.Uniform => Bands(_ => 1 - random.NextDouble(), _ => 1 - random.NextDouble()),
            SolverFamily.Dominant => Workload.Dominant.Entries(size),
            SolverFamily.Coupled => Workload.Coupled.Entries(size),
            SolverFamily.Toeplitz => Bands(_ => 2, _ => 1),
            SolverFamily.Graded => Bands(Grade, i => 0.9 * Grade(i)),
            _ => Bands(i => 1 + Math.Abs((i % 21) - 10), i => i % 21 == 20 ? 1e-5 : 1),
        };
    }
}
