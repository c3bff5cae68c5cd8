using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>The extremes, over rows, that <see cref="EntryBounds"/> is made of. All but the first two are scaled.</summary>
internal struct RowExtremes<TLanes>()
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Of the values as the caller gave them, so a square stays a square.</summary>
    public TLanes SmallestDiagonal = TLanes.Broadcast(double.MaxValue);

    public TLanes LargestEntry;

    /// <summary>The least amount by which a diagonal entry certainly exceeds its radius.</summary>
    public TLanes Gap = TLanes.Broadcast(double.MaxValue);

    public TLanes RowSum;

    public TLanes ColumnSum;

    public TLanes SquaredLength;

    // Covers the root of a square, the sum of the neighbours, the product with this margin and the subtraction, with room to spare.
    private const double Margin = 8 * Outward.UnitRoundoff;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(MatrixKind kind, TLanes scale, TLanes before, TLanes d, TLanes after)
    {
        (before, d, after) = (TLanes.And(before, long.MaxValue), TLanes.And(d, long.MaxValue), TLanes.And(after, long.MaxValue));
        SmallestDiagonal = TLanes.Min(SmallestDiagonal, d);
        if (kind == MatrixKind.BidiagonalSquares)
        {
            (before, d, after) = (TLanes.Sqrt(before), TLanes.Sqrt(d), TLanes.Sqrt(after));
        }

        LargestEntry = TLanes.Max(LargestEntry, TLanes.Max(d, after));
        (before, d, after) = (before * scale, d * scale, after * scale);

        // A row of T holds both neighbours; a row of B holds one, and a column the other.
        bool symmetric = kind == MatrixKind.Tridiagonal;
        TLanes second = symmetric ? before : default;
        TLanes radius = (before + after) * TLanes.Broadcast(symmetric ? 1 + Margin : 0.5 * (1 + Margin));
        Gap = TLanes.Min(Gap, (d * TLanes.Broadcast(1 - Margin)) - radius);
        RowSum = TLanes.Max(RowSum, d + after + second);
        ColumnSum = TLanes.Max(ColumnSum, d + before);
        SquaredLength = TLanes.Max(SquaredLength, (d * d) + TLanes.Max((after * after) + (second * second), before * before));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly RowExtremes<Lanes1> Reduce() => new()
    {
        SmallestDiagonal = Extreme(SmallestDiagonal, largest: false),
        LargestEntry = Extreme(LargestEntry, largest: true),
        Gap = Extreme(Gap, largest: false),
        RowSum = Extreme(RowSum, largest: true),
        ColumnSum = Extreme(ColumnSum, largest: true),
        SquaredLength = Extreme(SquaredLength, largest: true),
    };

    private static Lanes1 Extreme(TLanes lanes, bool largest)
    {
        double extreme = Element.Lane(in lanes, 0);
        for (int lane = 1; lane < TLanes.Count; lane++)
        {
            extreme = largest ? Math.Max(extreme, Element.Lane(in lanes, lane)) : Math.Min(extreme, Element.Lane(in lanes, lane));
        }

        return new(extreme);
    }
}
