using System.Runtime.CompilerServices;

namespace TraceBounds.Arithmetic;

/// <summary>Complex numbers of two doubles. "Complex matrices" in docs/proofs/dense.md derives the errors.</summary>
internal readonly unsafe struct Complexes<TLanes>(TLanes real, TLanes imaginary) : INumbers<Complexes<TLanes>, Complexes<Lanes1>>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>A modulus below 2 to the negative of this may have lost digits to underflow, and gives no direction.</summary>
    private const int LeastModulusBits = 450;

    public readonly TLanes Real = real;
    public readonly TLanes Imaginary = imaginary;

    public static int Count => TLanes.Count;

    public static double Roundoff => 2 * Outward.UnitRoundoff;

    public static int ProductRoundings => 2;

    public static int QuotientRoundings => 1;

    public static int EntryRoundings => 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> operator +(Complexes<TLanes> left, Complexes<TLanes> right) =>
        new(left.Real + right.Real, left.Imaginary + right.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> operator -(Complexes<TLanes> value) => new(TLanes.Negate(value.Real), TLanes.Negate(value.Imaginary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> operator *(Complexes<TLanes> left, Complexes<TLanes> right) => MultiplyAdd(left, right, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> operator /(Complexes<TLanes> left, Complexes<TLanes> right) =>
        new(left.Real / right.Real, left.Imaginary / right.Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> MultiplyAdd(Complexes<TLanes> left, Complexes<TLanes> right, Complexes<TLanes> addend) => new(
        TLanes.MultiplyAdd(left.Imaginary, TLanes.Negate(right.Imaginary), TLanes.MultiplyAdd(left.Real, right.Real, addend.Real)),
        TLanes.MultiplyAdd(left.Imaginary, right.Real, TLanes.MultiplyAdd(left.Real, right.Imaginary, addend.Imaginary)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> AddSquare(Complexes<TLanes> value, Complexes<TLanes> sum) =>
        new(TLanes.MultiplyAdd(value.Imaginary, value.Imaginary, TLanes.MultiplyAdd(value.Real, value.Real, sum.Real)), default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> Conjugate(Complexes<TLanes> value) => new(value.Real, TLanes.Negate(value.Imaginary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> TimesI(Complexes<TLanes> value) => new(TLanes.Negate(value.Imaginary), value.Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> Sqrt(Complexes<TLanes> value) => new(TLanes.Sqrt(value.Real), default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> WithPhase(Complexes<TLanes> length, Complexes<TLanes> of)
    {
        double modulus = ToEntry(of);
        Complexes<TLanes> unit = of / From(modulus);
        return modulus < Binary.PowerOfTwo(-LeastModulusBits) ? length : new(unit.Real * length.Real, unit.Imaginary * length.Real);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> From(double value) => new(TLanes.Broadcast(value), default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> Broadcast(Complexes<Lanes1> value) =>
        new(TLanes.Broadcast(value.Real.Value), TLanes.Broadcast(value.Imaginary.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> Load(Complexes<Lanes1>* first)
    {
        TLanes.Transpose(TLanes.Load((double*)first), TLanes.Load((double*)first + TLanes.Count), out TLanes real, out TLanes imaginary);
        return new(real, imaginary);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Complexes<Lanes1>* first, Complexes<TLanes> value)
    {
        TLanes.Transpose(value.Real, value.Imaginary, out TLanes front, out TLanes back);
        Unsafe.WriteUnaligned(first, front);
        Unsafe.WriteUnaligned((double*)first + TLanes.Count, back);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<TLanes> Exchange(Complexes<TLanes> value, int distance) =>
        new(TLanes.Exchange(value.Real, distance), TLanes.Exchange(value.Imaginary, distance));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes<Lanes1> First(Complexes<TLanes> value) =>
        new(new(TLanes.First(value.Real)), new(TLanes.First(value.Imaginary)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToDouble(Complexes<TLanes> value) => TLanes.First(value.Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToEntry(Complexes<TLanes> value) => Math.Sqrt(ToDouble(AddSquare(value, default)));
}
