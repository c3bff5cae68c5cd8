namespace TraceBounds.Reduction.Householder;

/// <summary>Writes the rows of a matrix, from a given one on, into a block of zeros that has all its columns.</summary>
internal delegate void RowSource<T>(int firstRow, Block<T> destination)
    where T : unmanaged;

/// <summary>
/// Bidiagonalises a matrix of any height. A tall one is cut into leaves, each of which is copied and replaced by its triangle; the
/// stacked triangles are a much shorter matrix with the same singular values. So the input is never copied whole, a leaf stays in the
/// cache, and an entry meets only a few reflectors per column.
/// </summary>
internal sealed class TallTree<T>(Reducer<T> reducer, int columns, ReductionOptions options, OrthogonalFactors<T>? kept = null)
    where T : unmanaged, INumbers<T, T>
{
    /// <summary>Beyond this many rows per column, taking the triangle first needs less arithmetic.</summary>
    private const double TallRatio = 5.0 / 3;

    /// <summary>A leaf has at least this many rows per column, so that the tree has few levels.</summary>
    private const int MinFanIn = 16;

    /// <summary>Leaves the bidiagonal matrix in the two bands, rounded to doubles, and returns the radius before that rounding.</summary>
    public double Reduce(int rows, RowSource<T> source, double[] diagonal, double[] offDiagonal, WorkMonitor monitor)
    {
        if (rows <= TallRatio * columns)
        {
            using WorkMatrix<T> whole = new(rows, columns);
            ForkJoin.ForStretches(rows, Sharing.Threads(whole.Block, options.Parallelism), (start, end) =>
                source(start, whole.Block.Slice(start, 0, end - start, columns)));
            double radius = reducer.Bidiagonalise(whole.Block, options.Parallelism, monitor, kept);
            ReadBands(whole.Block, diagonal, offDiagonal);
            return radius;
        }

        long leafRows = Math.Max((long)MinFanIn * columns, options.LeafRows);
        int leaves = (int)((rows + leafRows - 1) / leafRows);
        using WorkMatrix<T> triangles = new(leaves * columns, columns);

        // What is left takes about as long as the triangles would once more, with a square matrix on top.
        double share = rows / (rows + ((leaves + 1.0) * columns));
        double levelRadius = Triangulate(rows, source, leaves, triangles.Block, monitor.Part(0, share));
        return levelRadius + Reduce(leaves * columns, Copy(triangles.Block), diagonal, offDiagonal, monitor.Part(share, 1));
    }

    public static void ReadBands(in Block<T> a, double[] diagonal, double[] offDiagonal)
    {
        for (int j = 0; j < diagonal.Length; j++)
        {
            diagonal[j] = T.ToEntry(a[j, j]);
            if (j < offDiagonal.Length)
            {
                offDiagonal[j] = T.ToEntry(a[j, j + 1]);
            }
        }
    }

    private static RowSource<T> Copy(Block<T> source) =>
        (firstRow, destination) => source.Slice(firstRow, 0, destination.Rows, source.Columns).CopyTo(destination);

    /// <summary>The leaves' errors lie in different rows, so their Frobenius norms add as squares.</summary>
    private double Triangulate(int rows, RowSource<T> source, int leaves, Block<T> triangles, WorkMonitor monitor)
    {
        // Threads take whole leaves if there are enough of them, and otherwise share each leaf.
        bool byLeaves = leaves >= ForkJoin.Threads(options.Parallelism);
        int[] starts = [.. Enumerable.Range(0, leaves + 1).Select(leaf => (int)((long)rows * leaf / leaves))];
        Trail<T>[]? trails = kept?.AddLevel(starts);
        double[] radii = new double[leaves];
        ForkJoin.ForEach(leaves, byLeaves ? options.Parallelism : 1, monitor, (leaf, part) =>
        {
            using WorkMatrix<T> copy = new(starts[leaf + 1] - starts[leaf], columns);
            source(starts[leaf], copy.Block);
            radii[leaf] = reducer.Triangulate(copy.Block, byLeaves ? 1 : options.Parallelism, part, trails?[leaf]);
            Copy(copy.Block)(0, triangles.Slice(leaf * columns, 0, columns, columns));
        });
        return Math.Sqrt(radii.Sum(radius => radius * radius));
    }
}
