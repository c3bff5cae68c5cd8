using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Householder;

/// <summary>
/// Dot products that keep their rounding errors, and so are rounded only once, apart from terms in u². "A panel of reflectors" in
/// docs/proofs/dense.md has the proof.
/// </summary>
internal static unsafe class AccurateDots<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>So many products are taken together, since each term of one waits for the term before.</summary>
    public const int Group = 4;

    /// <summary>A sum starts at so many times its bound. Any two of its values are then within a factor 2, and subtract exactly.</summary>
    private const double OffsetOverBound = 4;

    /// <summary>The products of a vector with <see cref="Group"/> columns.</summary>
    /// <param name="columns">Whole vectors of rows.</param>
    /// <param name="norms">Their norms, to a few digits.</param>
    /// <param name="y">The vector.</param>
    /// <param name="norm">Its norm, likewise.</param>
    /// <param name="dots">Receives the products.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Of(in Block<double> columns, double* norms, double* y, double norm, double* dots)
    {
        (double scale, nint stride) = (OffsetOverBound * norm, columns.Stride);
        Sum a = new(scale * norms[0]), b = new(scale * norms[1]), c = new(scale * norms[2]), d = new(scale * norms[3]);
        for (double* x = columns.First, end = x + columns.Rows; x < end; x += TLanes.Count, y += TLanes.Count)
        {
            TLanes factor = TLanes.Load(y);
            a.Add(TLanes.Load(x), factor);
            b.Add(TLanes.Load(x + stride), factor);
            c.Add(TLanes.Load(x + (2 * stride)), factor);
            d.Add(TLanes.Load(x + (3 * stride)), factor);
        }

        TLanes* parts = stackalloc TLanes[2 * Group];
        a.Store(parts);
        b.Store(parts + 2);
        c.Store(parts + 4);
        d.Store(parts + 6);
        for (int i = 0; i < Group; i++, parts += 2)
        {
            Doubled<TLanes> kept = new(parts[0] - TLanes.Broadcast(scale * norms[i]), default), lost = new(parts[1], default);
            dots[i] = Doubled<TLanes>.ToDouble(Summation.Across<Doubled<TLanes>, Doubled<Lanes1>>(kept + lost));
        }
    }

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct Sum(double offset)
    {
        private TLanes sum = TLanes.Broadcast(offset);
        private TLanes lost = default;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(TLanes x, TLanes y)
        {
            TLanes next = TLanes.MultiplyAdd(x, y, sum), step = sum - next;
            lost += LaneWidth.CanFuse ? TLanes.FusedMultiplyAdd(x, y, step) : (x * y) + step + ErrorFree.OfProduct(x, y, x * y);
            sum = next;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(TLanes* parts) => (parts[0], parts[1]) = (sum, lost);
    }
}
