using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>What the entries alone say about the extreme singular values of a matrix that is not zero.</summary>
/// <param name="Smallest">From Johnson's bound (Gershgorin's for a tridiagonal matrix) to the smallest diagonal entry.</param>
/// <param name="Largest">From the longest row or column to √(‖·‖₁‖·‖_∞).</param>
internal readonly record struct EntryBounds(Interval Smallest, Interval Largest)
{
    // A row's sums lose less than so many underflows.
    private const double Underflows = 8;

    // Entries within this many bits of 1 can be squared and added with no overflow, and no underflow that matters.
    private const int UnscaledBits = 400;

    // The roundings in a norm or a length: the root of a square, two sums, a product and the last root.
    private const int Roundings = 5;

    /// <summary>The values must have been checked.</summary>
    public static EntryBounds Of(in Bands bands)
    {
        // The sums are right unless the entries are extreme, and then the first pass has shown their scale.
        RowExtremes<Lanes1> rows = Scan(bands, scale: 1);
        int exponent = Math.Clamp(Binary.Log2(rows.LargestEntry.Value), -Binary.MaxExponent, Binary.MaxExponent);
        int root = bands.Kind == MatrixKind.BidiagonalSquares ? 2 : 1;
        Unbounded smallestDiagonal = ((Unbounded)rows.SmallestDiagonal.Value).RootAbove(root);
        if (Math.Abs(exponent) <= UnscaledBits)
        {
            exponent = 0;
        }
        else
        {
            rows = Scan(bands, Binary.PowerOfTwo(-exponent));
        }

        double margin = Subnormals.AreFlushed ? Underflows * Binary.LeastNormal : Underflows * double.Epsilon;
        Unbounded johnson = Math.Max(0, rows.Gap.Value - margin);
        Unbounded norm = bands.Kind == MatrixKind.Tridiagonal ? rows.RowSum.Value : Math.Sqrt(rows.RowSum.Value * rows.ColumnSum.Value);
        Unbounded length = Math.Sqrt(rows.SquaredLength.Value);
        return new(
            Smallest: new(johnson.ScaleB(exponent), smallestDiagonal),
            Largest: new(length.Below(Roundings).ScaleB(exponent), norm.Above(Roundings).ScaleB(exponent)));
    }

    private static RowExtremes<Lanes1> Scan(in Bands bands, double scale) =>
        LaneWidth.Dispatch<ScanJob, RowExtremes<Lanes1>>(LaneWidth.Widest, new(bands, scale));

    // Inlined into a hot caller, it can exhaust the JIT's budget, and then runs many times slower.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static RowExtremes<Lanes1> Scan<TLanes>(in Bands bands, double scale)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // Vectors take the rows that have both neighbours.
        var inner = new RowExtremes<TLanes>();
        int row = 1;
        for (; bands.Layout.RowStride == 1 && row < bands.Size - TLanes.Count; row += TLanes.Count)
        {
            TLanes before = bands.OffDiagonals<TLanes>(row - 1), after = bands.OffDiagonals<TLanes>(row);
            inner.Add(bands.Kind, TLanes.Broadcast(scale), before, bands.Diagonals<TLanes>(row), after);
        }

        RowExtremes<Lanes1> all = inner.Reduce();
        for (int edge = 0; edge < bands.Size; edge = Math.Max(edge + 1, row))
        {
            double before = edge > 0 ? bands.OffDiagonal(edge - 1) : 0, after = edge < bands.Size - 1 ? bands.OffDiagonal(edge) : 0;
            all.Add(bands.Kind, new(scale), new(before), new(bands.Diagonal(edge)), new(after));
        }

        return all;
    }

    private readonly ref struct ScanJob(Bands bands, double scale) : ILaneJob<RowExtremes<Lanes1>>
    {
        private readonly Bands bands = bands;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public RowExtremes<Lanes1> Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => Scan<TLanes>(bands, scale);
    }
}
