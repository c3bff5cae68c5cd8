using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction;

/// <summary>
/// Exact scaling. A scale is the power of two that multiplies the input's values; an exponent is log₂ of what that does
/// to q and e, so it is <see cref="QdArray.Degree"/> times as large.
/// </summary>
internal static class Scaling
{
    /// <summary>The first guess puts q_1 near 2 to this power, so that a σ_min² down to about 1e−12·q_1 still leaves J_M below 1.</summary>
    private const int UsualFirstRowBits = 40;

    /// <summary>At a high order it aims lower, so that q_1^−M is at most this many bits below 1: half of the way to underflow.</summary>
    private const int MaxFirstTraceBits = 512;

    /// <summary>
    /// The first row shows that σ_min² ≤ q_1 and nothing more, so this puts q_1^−M low in the range and leaves the rest
    /// of it for ill-conditioning.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Guess<TLanes>(TLanes firstDiagonal, int degree, int order)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int bits = order * UsualFirstRowBits <= MaxFirstTraceBits ? UsualFirstRowBits : MaxFirstTraceBits / order;
        TLanes aim = TLanes.Broadcast(Binary.PowerOfTwo(Divide(bits, degree) - 1));
        TLanes scale = aim / TLanes.And(firstDiagonal, Binary.ExponentBits);
        TLanes least = TLanes.Broadcast(Binary.PowerOfTwo(-Binary.MaxExponent));
        TLanes most = TLanes.Broadcast(Binary.PowerOfTwo(Binary.MaxExponent));
        return TLanes.Min(TLanes.Max(scale, least), most);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ToExponent(double scale, int degree) => Binary.Log2(scale) * degree;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToScale(long exponent, int degree) => Binary.PowerOfTwo(Divide((int)exponent, degree));

    /// <summary>The nearest exponent whose scale is a normal double.</summary>
    public static long Clamp(long exponent, int degree) => Math.Clamp(exponent, -Binary.MaxExponent * degree, Binary.MaxExponent * degree);

    // The degree is 1 or 2, and a division would be felt by a small matrix.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Divide(int bits, int degree) => bits >> (degree - 1);
}
