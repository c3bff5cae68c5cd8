using System.Runtime.CompilerServices;

namespace TraceBounds.Shapes;

/// <summary>
/// Encloses every singular value of one reduced matrix, with one value in each lane. A pass counts the negative pivots at three points of
/// each bracket, whose divisions overlap, and so gains two bits.
/// </summary>
internal readonly unsafe ref struct ValueSearch(
    Shape shape, Lanes1* reduced, Span<Enclosure> destination, double tolerance) : ILaneJob<bool>
{
    /// <summary>Above every singular value of the scaled array, whose squares add up to less than 2.</summary>
    private const double Ceiling = 2;

    /// <summary>Adding 2 to the negative of this changes a pivot of 0, and no other.</summary>
    private const int ZeroPivotBits = 300;

    private readonly Span<Enclosure> destination = destination;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int count = shape.Count;
        TLanes* qd = Scratch.AlignedStart<TLanes>(stackalloc byte[Scratch.Bytes<TLanes>(2 * count)]);
        var squares = new Squares<TLanes, Lanes1>(reduced, count);
        squares.Scale(TLanes.Broadcast(1), qd);
        for (int start = 0; start < count; start += TLanes.Count)
        {
            TLanes ranks = default;
            for (int lane = 0; lane < TLanes.Count; lane++)
            {
                Element.SetLane(ref ranks, lane, Math.Max(0, count - 1 - start - lane));
            }

            (TLanes low, TLanes high) = Narrow(qd, ranks);
            Bounds<TLanes> values =
                Bounds<TLanes>.OfEigenvalue(low * low * squares.Unit, high * high * squares.Unit, squares.Radius(shape));
            for (int lane = 0; lane < Math.Min(TLanes.Count, count - start); lane++)
            {
                destination[start + lane] = new(Element.Lane(in values.Lower, lane), Element.Lane(in values.Upper, lane));
            }
        }

        return true;
    }

    /// <summary>The points are multiples of a power of two, so they are exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (TLanes Low, TLanes High) Narrow<TLanes>(TLanes* qd, TLanes ranks)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes low = default, width = TLanes.Broadcast(Ceiling);
        while (TLanes.LessThan(TLanes.MultiplyAdd(low, TLanes.Broadcast(tolerance), TLanes.Broadcast(shape.RadiusShare)), width) != 0)
        {
            width *= TLanes.Broadcast(0.25);
            TLanes one = low + width, two = one + width, three = two + width;
            Pivot<TLanes> first = new(one), second = new(two), third = new(three);
            for (TLanes* row = qd, end = qd + (2 * shape.Count); row < end; row += 2)
            {
                first.Append(row[0], row[1]);
                second.Append(row[0], row[1]);
                third.Append(row[0], row[1]);
            }

            // The bracket ends at the first point that has the value below it.
            TLanes fromTwo = TLanes.IfLess(ranks, third.Negatives, two, three);
            low = TLanes.IfLess(ranks, first.Negatives, low, TLanes.IfLess(ranks, second.Negatives, one, fromTwo));
        }

        return (low, low + width);
    }

    /// <summary>The stationary transform for the square of a point.</summary>
    private struct Pivot<TLanes>(TLanes point)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        public TLanes Negatives;

        private readonly TLanes shift = point * point;
        private TLanes t = TLanes.Negate(point * point);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Append(TLanes q, TLanes e)
        {
            TLanes pivot = q + t + TLanes.Broadcast(Binary.PowerOfTwo(-ZeroPivotBits));
            Negatives += TLanes.IfLess(pivot, default, TLanes.Broadcast(1), default);
            t = (e * t / pivot) - shift;
        }
    }
}
