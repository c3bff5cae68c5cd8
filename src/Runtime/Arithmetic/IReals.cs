using System.Runtime.CompilerServices;

namespace TraceBounds.Arithmetic;

/// <summary>
/// A vector of real numbers in some precision. Code that is generic over it exists once for doubles and double-doubles, at every width.
/// </summary>
internal unsafe interface IReals<TSelf, T> : INumbers<TSelf, T>
    where TSelf : unmanaged, IReals<TSelf, T>
    where T : unmanaged
{
    /// <summary>Lane j is <c>first[j]</c>.</summary>
    static abstract TSelf From(double* first);

    /// <inheritdoc cref="ILanes{TSelf}.AddProduct"/>
    static abstract void AddProduct(ref TSelf sum, TSelf left, TSelf right);

    /// <summary>One lane of a vector in memory, in every lane.</summary>
    static abstract TSelf Broadcast(TSelf* vector, int lane);

    /// <summary>Bit j is set if lane j is positive, which NaN is not.</summary>
    static abstract int Positive(TSelf value);
}

/// <summary>Between a double-double and one number of either precision.</summary>
internal static class Reals
{
    /// <summary>Exact for a double-double, and one rounding for a double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Narrow<T>(Doubled<Lanes1> value)
        where T : unmanaged, IReals<T, T> =>
        typeof(T) == typeof(Doubled<Lanes1>) ? Unsafe.BitCast<Doubled<Lanes1>, T>(value) : T.From(value.High.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<Lanes1> Widen<T>(T value)
        where T : unmanaged, IReals<T, T> =>
        typeof(T) == typeof(Doubled<Lanes1>) ? Unsafe.BitCast<T, Doubled<Lanes1>>(value) : Doubled<Lanes1>.From(T.ToDouble(value));
}
