namespace TraceBounds.Bench;

internal enum Workload
{
    /// <summary>q in [2, 3] and e in [0.5, 1]: a row's influence dies out.</summary>
    Dominant,

    /// <summary>q = e = 1: it never does.</summary>
    Coupled,
}

internal static class Workloads
{
    public static Workload[] All { get; } = Enum.GetValues<Workload>();

    /// <summary>The qd arrays of <paramref name="count"/> matrices, back to back, with N − 1 values of e each.</summary>
    public static (double[] Q, double[] E) Squares(this Workload workload, int size, int count = 1)
    {
        var random = new Random(1);
        double[] Band(int length, double low, double high) =>
        [
            .. Enumerable.Range(0, length * count)
                .Select(_ => workload == Workload.Coupled ? 1 : low + ((high - low) * random.NextDouble())),
        ];
        return (Band(size, 2, 3), Band(size - 1, 0.5, 1));
    }

    public static (double[] Diagonal, double[] OffDiagonal) Entries(this Workload workload, int size)
    {
        (double[] q, double[] e) = workload.Squares(size);
        return (Array.ConvertAll(q, Math.Sqrt), Array.ConvertAll(e, Math.Sqrt));
    }
}
