using System.Runtime.CompilerServices;

namespace TraceBounds.Arithmetic;

/// <summary>
/// A vector of real numbers in some precision. Code that is generic over it exists once for doubles and double-doubles, at every width.
/// </summary>
/// <remarks>
/// A sum errs by at most <see cref="Roundoff"/> times the magnitudes of its operands. A multiply-add errs no more than a
/// product and a sum.
/// </remarks>
/// <typeparam name="TSelf">The vector.</typeparam>
/// <typeparam name="T">One number in memory: the same type with one lane.</typeparam>
internal unsafe interface IReals<TSelf, T>
    where TSelf : unmanaged, IReals<TSelf, T>
    where T : unmanaged
{
    static abstract int Count { get; }

    static abstract double Roundoff { get; }

    /// <summary>A product errs by at most so many times <see cref="Roundoff"/>, relatively.</summary>
    static abstract int ProductRoundings { get; }

    /// <summary>The same for a quotient or a square root.</summary>
    static abstract int QuotientRoundings { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf value);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator /(TSelf left, TSelf right);

    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf addend);

    /// <summary>Of a positive number.</summary>
    static abstract TSelf Sqrt(TSelf value);

    static abstract TSelf From(double value);

    static abstract TSelf Broadcast(T value);

    /// <summary>Lane j is <c>first[j]</c>.</summary>
    static abstract TSelf From(double* first);

    /// <summary>One lane of a vector in memory, in every lane.</summary>
    static abstract TSelf Broadcast(TSelf* vector, int lane);

    /// <summary>Bit j is set if lane j is positive, which NaN is not.</summary>
    static abstract int Positive(TSelf value);

    /// <summary>Consecutive numbers, in an order of lanes that is the same for every call and for <see cref="Store"/>.</summary>
    static abstract TSelf Load(T* first);

    static abstract void Store(T* first, TSelf value);

    /// <inheritdoc cref="ILanes{TSelf}.Exchange"/>
    static abstract TSelf Exchange(TSelf value, int distance);

    /// <summary>Lane 0.</summary>
    static abstract T First(TSelf value);

    /// <summary>The double nearest to lane 0.</summary>
    static abstract double ToDouble(TSelf value);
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
