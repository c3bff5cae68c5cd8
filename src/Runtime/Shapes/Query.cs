using System.Runtime.CompilerServices;

namespace TraceBounds.Shapes;

/// <summary>What is asked of a matrix. A single number comes back as the lower end of an <see cref="Enclosure"/>.</summary>
internal enum Query
{
    LowerBound,
    DeterminantSign,
    Smallest,
    ConditionNumber,
    Largest,
}

/// <summary>An enclosure in each lane.</summary>
internal readonly struct Bounds<TLanes>(TLanes lower, TLanes upper)
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>A quotient and its product with this margin round once each.</summary>
    private const double QuotientMargin = 4 * Outward.UnitRoundoff;

    public readonly TLanes Lower = lower;
    public readonly TLanes Upper = upper;

    /// <summary>From two bounds on an eigenvalue of BᵀB, or on its negative, in either order, to a singular value of the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bounds<TLanes> OfEigenvalue(TLanes first, TLanes second, TLanes radius)
    {
        (first, second) = (TLanes.And(first, ~Binary.SignBit), TLanes.And(second, ~Binary.SignBit));
        return new(TLanes.Max(TLanes.Sqrt(TLanes.Min(first, second)) - radius, default), TLanes.Sqrt(TLanes.Max(first, second)) + radius);
    }

    /// <summary>κ of a matrix with <paramref name="count"/> values that is not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bounds<TLanes> Quotient(Bounds<TLanes> smallest, Bounds<TLanes> largest, int count)
    {
        TLanes one = TLanes.Broadcast(1);
        TLanes low = largest.Lower * TLanes.Broadcast(1 - QuotientMargin) / smallest.Upper;
        TLanes high = largest.Upper * TLanes.Broadcast(1 + QuotientMargin) / smallest.Lower;
        return count == 1 ? new(one, one) : new(TLanes.Max(low, one), high);
    }
}
