namespace TraceBounds.Solvers.Vectors;

/// <summary>Chooses how the singular vectors of an upper bidiagonal matrix with a norm near 1 are found.</summary>
internal static unsafe class BidiagonalVectors<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Inverse iteration is quicker for up to one value in so many.</summary>
    private const int FewShare = 6;

    /// <summary>The rotations that wait, per row: those of 16 sweeps for each side. They fit the cache beside a strip.</summary>
    private const int RotationsPerRow = 32;

    public static bool AreFew(int wanted, int size) => wanted <= size / FewShare;

    /// <summary>Writes the vectors of some values into the first rows of u and v, and returns the values.</summary>
    /// <param name="d">The diagonal.</param>
    /// <param name="e">The entries beside it.</param>
    /// <param name="start">The place of the first value, in descending order.</param>
    /// <param name="estimate">Gives the values, to about the rounding that it is given.</param>
    /// <param name="u">Zeros, with one column for each value.</param>
    /// <param name="v">Likewise.</param>
    /// <param name="monitor">Is told of the work.</param>
    public static double[] Find(
        double[] d, double[] e, int start, Func<double, double[]> estimate, Block<double> u, Block<double> v, WorkMonitor monitor)
    {
        int size = d.Length, count = v.Columns;
        if (AreFew(count, size))
        {
            double rounding = Outward.UnitRoundoff * Math.Sqrt(d.Concat(e).Sum(entry => entry * entry));
            double[] few = estimate(rounding);
            using WorkMatrix<double> left = new(size, count), right = new(size, count);
            if (InverseIteration<TLanes>.TryFind(new(d, e), rounding, few, left.Block, right.Block, monitor))
            {
                left.Block.CopyTo(u);
                right.Block.CopyTo(v);
                return few;
            }
        }

        double[] all = [.. d];
        using WorkMatrix<double> leftRoom = new(size, size), rightRoom = new(size, size);
        Strips<TLanes> allLeft = new(leftRoom.Block.First, size), allRight = new(rightRoom.Block.First, size);
        QrSweeps<TLanes>.Decompose(all, e.ToArray(), allLeft, allRight, new Rotation[RotationsPerRow * size], monitor);
        int[] chosen = [.. Enumerable.Range(0, size).OrderByDescending(column => all[column]).Skip(start).Take(count)];
        for (int j = 0; j < count; j++)
        {
            allLeft.CopyColumn(chosen[j], u.Column(j));
            allRight.CopyColumn(chosen[j], v.Column(j));
        }

        return Array.ConvertAll(chosen, column => all[column]);
    }
}
