using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;

namespace TraceBounds.Traces.Kernels;

/// <summary>How a stored value becomes a scaled q or e.</summary>
internal interface IEncoding
{
    static abstract TLanes ScaledSquare<TLanes>(TLanes value, TLanes scale)
        where TLanes : unmanaged, ILanes<TLanes>;
}

/// <summary>From stored values to what the kernel reads.</summary>
internal static class Encoding
{
    /// <summary>The row of a stored diagonal value and the value before it.</summary>
    /// <param name="diagonal">What gives q.</param>
    /// <param name="before">What gives the e before it.</param>
    /// <param name="scale">The power of two by which both are multiplied.</param>
    /// <param name="largest">The <see cref="ILanes{TSelf}.MaxBits"/> of the scaled q and e.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Row<TLanes> ToRow<TEncoding, TLanes>(TLanes diagonal, TLanes before, TLanes scale, out TLanes largest)
        where TEncoding : struct, IEncoding
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes q = TEncoding.ScaledSquare(diagonal, scale), e = TEncoding.ScaledSquare(before, scale);
        TLanes reciprocal = TLanes.Broadcast(1) / q;
        largest = TLanes.MaxBits(q, e);
        return new(reciprocal, e * reciprocal);
    }
}

internal readonly struct Entries : IEncoding
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes ScaledSquare<TLanes>(TLanes value, TLanes scale)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes scaled = value * scale;
        return scaled * scaled;
    }
}

internal readonly struct Squares : IEncoding
{
    // Adding 0 turns −0, which is allowed, into +0, so that only a negative number keeps its sign bit. The 0 must not follow
    // a rounded product, which is −0 where a negative number underflows.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes ScaledSquare<TLanes>(TLanes value, TLanes scale)
        where TLanes : unmanaged, ILanes<TLanes> =>
        LaneWidth.CanFuse ? TLanes.FusedMultiplyAdd(value, scale, default) : (value + default(TLanes)) * scale;
}
