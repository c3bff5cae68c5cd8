using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Householder;

/// <summary>The stages of an orthogonal reduction in one precision. Each works in place, and returns its <see cref="Radius"/>.</summary>
/// <remarks>A stage keeps its reflectors only if it is given a place for them.</remarks>
/// <typeparam name="T">One number.</typeparam>
internal abstract class Reducer<T>
    where T : unmanaged, INumbers<T, T>
{
    /// <summary>Makes a <see cref="WorkMatrix{T}"/> with at least as many rows as columns upper triangular.</summary>
    public abstract double Triangulate(Block<T> a, int parallelism, WorkMonitor monitor, Trail<T>? kept = null);

    /// <summary>Makes such a matrix upper bidiagonal. What is left outside the two bands means nothing.</summary>
    public abstract double Bidiagonalise(Block<T> a, int parallelism, WorkMonitor monitor, OrthogonalFactors<T>? kept = null);

    /// <summary>Moves the bands below the diagonal of a <see cref="BandStorage{T}"/> above the others, in linear time.</summary>
    public abstract double TriangulateBand(Block<T> band, int below, int above);

    /// <summary>Makes an upper band in a <see cref="BandStorage{T}"/> bidiagonal.</summary>
    public abstract double Chase(Block<T> band, int bands, WorkMonitor monitor, OrthogonalFactors<T>? kept = null);

    public abstract Trail<T> NewTrail();
}

/// <summary>Applies one reflector at a time. That is the quickest way for a small matrix, and for any in extended precision.</summary>
internal unsafe class Reducer<TNumbers, T> : Reducer<T>
    where TNumbers : unmanaged, INumbers<TNumbers, T>
    where T : unmanaged, INumbers<T, T>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Triangulate(Block<T> a, int parallelism, WorkMonitor monitor, Trail<T>? kept = null)
    {
        using WorkMatrix<T> v = new(a.Rows, 1);
        for (int j = 0; j < a.Columns; j++)
        {
            monitor.Report(ShareDone(a, j));
            ReflectColumn(a, j, v.Block.First, parallelism, kept);
        }

        return Radius.Of(a, bands: a.Columns, j => Reflector<TNumbers, T>.LeftRoundings(a.Rows - j));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Bidiagonalise(Block<T> a, int parallelism, WorkMonitor monitor, OrthogonalFactors<T>? kept = null)
    {
        using WorkMatrix<T> v = new(a.Rows, 1);
        for (int j = 0; j < a.Columns; j++)
        {
            monitor.Report(ShareDone(a, j));
            ReflectColumn(a, j, v.Block.First, parallelism, kept?.Left);
            if (j + 2 < a.Columns)
            {
                ReflectRow(a, j, v.Block.First, parallelism, kept?.Right);
            }
        }

        int ColumnRoundings(int j) => Reflector<TNumbers, T>.LeftRoundings(a.Rows - j);
        int RowRoundings(int j) => j + 2 < a.Columns ? Reflector<TNumbers, T>.RightRoundings(a.Columns - j - 1) : 0;
        return Radius.Of(a, bands: 1, j => ColumnRoundings(j) + RowRoundings(j));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double TriangulateBand(Block<T> band, int below, int above)
    {
        using WorkMatrix<T> v = new(below + 1, 1);
        for (int j = 0; j < band.Columns; j++)
        {
            int length = Math.Min(below + 1, band.Rows - j), columns = Math.Min(below + above, band.Columns - j - 1);
            Reflector<TNumbers, T>.Annihilate(band.At(j, j), step: 1, length, v.Block.First, lead: 0)
                .ApplyLeft(band.Slice(j, j + 1, length, columns));
        }

        return Radius.Of(band, below + above, _ => below > 0 ? Reflector<TNumbers, T>.LeftRoundings(below + 1) : 0);
    }

    /// <summary>
    /// Sweep s clears row s. That makes a bulge below the diagonal, of which it clears the first column; that makes one above the
    /// band, of which it clears the first row; and so on to the end. Later sweeps clear the rest of each bulge.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Chase(Block<T> band, int bands, WorkMonitor monitor, OrthogonalFactors<T>? kept = null)
    {
        int size = band.Columns;
        using WorkMatrix<T> room = new(bands, 1);
        T* v = room.Block.First;
        for (int sweep = 0; bands > 1 && sweep + 2 < size; sweep++)
        {
            monitor.Report(1 - Math.Pow(1 - ((double)sweep / size), 2));
            for (int row = sweep, start = sweep + 1; start + 1 < size; row = start, start += bands)
            {
                int length = Math.Min(bands, size - start), end = start + length;
                Reflector<TNumbers, T>.Annihilate(band.At(row, start), band.Stride, length, v, lead: 0).KeepIn(kept?.Right, start)
                    .ApplyRight(band.Slice(row + 1, start, end - row - 1, length));
                Reflector<TNumbers, T>.Annihilate(band.At(start, start), step: 1, length, v, lead: 0).KeepIn(kept?.Left, start)
                    .ApplyLeft(band.Slice(start, start + 1, length, Math.Min(size, end + bands) - start - 1));
            }
        }

        int perSweep = bands > 1 ? Reflector<TNumbers, T>.LeftRoundings(bands) + Reflector<TNumbers, T>.RightRoundings(bands) : 0;
        return Radius.Of(band, bands: 1, sweep => sweep + 2 < size ? perSweep : 0);
    }

    public override Trail<T> NewTrail() => new Trail<TNumbers, T>();

    /// <summary>A step takes time in proportion to the block that is left.</summary>
    protected static double ShareDone(in Block<T> a, int steps)
    {
        double excess = a.Rows - a.Columns;
        double Work(double columns) => columns * columns * ((columns / 3) + (excess / 2));
        return 1 - (Work(a.Columns - steps) / Work(a.Columns));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReflectColumn(in Block<T> a, int j, T* v, int parallelism, Trail<T>? kept)
    {
        var reflector = Reflector<TNumbers, T>.Annihilate(a.At(j, j), step: 1, a.Rows - j, v, lead: j % TNumbers.Count).KeepIn(kept, j);
        Block<T> rest = a.From(j, j + 1);
        if (Sharing.Threads(rest, parallelism) == 1)
        {
            reflector.ApplyLeft(rest);
        }
        else
        {
            ShareColumns(reflector, rest, parallelism);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReflectRow(in Block<T> a, int j, T* v, int parallelism, Trail<T>? kept)
    {
        var reflector = Reflector<TNumbers, T>.Annihilate(a.At(j, j + 1), a.Stride, a.Columns - j - 1, v, lead: 0).KeepIn(kept, j + 1);

        // The block starts on a vector's boundary. The finished rows that this adds are zero here, once row j's entry is set aside.
        T finished = a[j, j + 1];
        a[j, j + 1] = default;
        Block<T> rest = a.From((j + 1) & -TNumbers.Count, j + 1);
        if (Sharing.Threads(rest, parallelism) == 1)
        {
            reflector.ApplyRight(rest);
        }
        else
        {
            ShareRows(reflector, rest, parallelism);
        }

        a[j, j + 1] = finished;
    }

    // These two are methods of their own, so that a step on one thread allocates no closure.
    private static void ShareColumns(Reflector<TNumbers, T> reflector, Block<T> block, int parallelism) =>
        ForkJoin.ForStretches(block.Columns, parallelism, (start, end) =>
            reflector.ApplyLeft(block.Slice(0, start, block.Rows, end - start)));

    private static void ShareRows(Reflector<TNumbers, T> reflector, Block<T> block, int parallelism) =>
        ForkJoin.ForStretches(Summation.Vectors(block.Rows, TNumbers.Count), parallelism, (start, end) =>
            reflector.ApplyRight(block.Slice(start * TNumbers.Count, 0, (end - start) * TNumbers.Count, block.Columns)));
}
