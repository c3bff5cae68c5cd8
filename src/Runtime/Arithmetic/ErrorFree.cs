using System.Runtime.CompilerServices;

namespace TraceBounds.Arithmetic;

/// <summary>The exact errors of a rounded sum and product, as long as nothing overflows or underflows.</summary>
internal static class ErrorFree
{
    /// <summary>2^27 + 1, which cuts a double into two halves whose products are exact.</summary>
    private const double Splitter = (1 << 27) + 1;

    /// <summary>left + right − sum, by Knuth's two-sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes OfSum<TLanes>(TLanes left, TLanes right, TLanes sum)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes rightShare = sum - left;
        return (left - (sum - rightShare)) + (right - rightShare);
    }

    /// <summary>left·right − product, by a fused multiply-add where there is one, and by Dekker's method elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes OfProduct<TLanes>(TLanes left, TLanes right, TLanes product)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        if (LaneWidth.CanFuse)
        {
            return TLanes.FusedMultiplyAdd(left, right, TLanes.Negate(product));
        }

        TLanes leftHigh = HighHalf(left), leftLow = left - leftHigh, rightHigh = HighHalf(right), rightLow = right - rightHigh;
        return (leftHigh * rightHigh) - product + (leftHigh * rightLow) + (leftLow * rightHigh) + (leftLow * rightLow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes HighHalf<TLanes>(TLanes value)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes stretched = value * TLanes.Broadcast(Splitter);
        return stretched - (stretched - value);
    }
}
