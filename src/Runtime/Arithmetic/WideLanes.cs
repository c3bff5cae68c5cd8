using System.Runtime.CompilerServices;

namespace TraceBounds.Arithmetic;

/// <summary>
/// A number that is not negative in each lane, with an exponent of its own. Unlike <see cref="Unbounded"/> it takes no branch, because
/// it is never normalised. So it serves only for a few dozen steps, while the significands stay within 2^±200.
/// </summary>
/// <param name="significand">0 for zero.</param>
/// <param name="exponent">A whole number.</param>
internal readonly struct WideLanes<TLanes>(TLanes significand, TLanes exponent)
    where TLanes : unmanaged, ILanes<TLanes>
{
    // A few dozen steps move an exponent by less than a million, so a zero's stays below all others.
    private const double ZeroExponent = -1e9;

    // A term that is further down than this is taken as if it were only so far down, which is still far below the last bit.
    private const double MaxGap = 600;

    // This makes any subnormal number normal.
    private const int SubnormalBits = 64;

    // A whole number that is added to this appears in the lowest bits.
    private const double WholeBits = 1L << Binary.FractionBits;

    public readonly TLanes Significand = significand, Exponent = exponent;

    public static WideLanes<TLanes> Zero => new(default, TLanes.Broadcast(ZeroExponent));

    public static WideLanes<TLanes> One => new(TLanes.Broadcast(1), default);

    /// <summary>The magnitude of a finite double, exactly, with a significand of 0 or in [1, 2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes<TLanes> Of(TLanes value)
    {
        TLanes one = TLanes.Broadcast(1), magnitude = TLanes.And(value, ~Binary.SignBit);
        TLanes lift = (one - TLanes.Min(Field(magnitude), one)) * TLanes.Broadcast(SubnormalBits);
        TLanes normal = magnitude * PowerOfTwo(lift), field = Field(normal), isNotZero = TLanes.Min(field, one);
        TLanes significand = TLanes.SubtractBits(normal, TLanes.SubtractBits(TLanes.And(normal, Binary.ExponentBits), one));
        TLanes exponent = field - lift - TLanes.Broadcast(Binary.Bias);
        return new(significand * isNotZero, exponent + ((one - isNotZero) * TLanes.Broadcast(ZeroExponent)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes<TLanes> operator *(WideLanes<TLanes> left, WideLanes<TLanes> right) =>
        new(left.Significand * right.Significand, left.Exponent + right.Exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes<TLanes> operator +(WideLanes<TLanes> left, WideLanes<TLanes> right)
    {
        TLanes exponent = TLanes.Max(left.Exponent, right.Exponent);
        return new(left.SignificandAt(exponent) + right.SignificandAt(exponent), exponent);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideLanes<TLanes> Reciprocal() => new(TLanes.Broadcast(1) / Significand, TLanes.Negate(Exponent));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Unbounded Lane(int lane) => ((Unbounded)Element.Lane(in Significand, lane)).ScaleB((long)Element.Lane(in Exponent, lane));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Field(TLanes magnitude) =>
        TLanes.AddExponent(TLanes.Broadcast(WholeBits), magnitude) - TLanes.Broadcast(WholeBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes PowerOfTwo(TLanes exponent) => TLanes.ShiftIntoExponent(exponent + TLanes.Broadcast(WholeBits + Binary.Bias));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes SignificandAt(TLanes largerExponent) =>
        Significand * PowerOfTwo(TLanes.Max(Exponent - largerExponent, TLanes.Broadcast(-MaxGap)));
}
