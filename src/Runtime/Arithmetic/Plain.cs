using System.Runtime.CompilerServices;

namespace TraceBounds.Arithmetic;

/// <summary>Doubles, as <see cref="IReals{TSelf, T}"/>.</summary>
internal readonly unsafe struct Plain<TLanes>(TLanes value) : IReals<Plain<TLanes>, Plain<Lanes1>>
    where TLanes : unmanaged, ILanes<TLanes>
{
    public readonly TLanes Value = value;

    public static int Count => TLanes.Count;

    public static double Roundoff => Outward.UnitRoundoff;

    public static int ProductRoundings => 1;

    public static int QuotientRoundings => 1;

    public static int EntryRoundings => 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> operator +(Plain<TLanes> left, Plain<TLanes> right) => new(left.Value + right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> operator -(Plain<TLanes> value) => new(TLanes.Negate(value.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> operator *(Plain<TLanes> left, Plain<TLanes> right) => new(left.Value * right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> operator /(Plain<TLanes> left, Plain<TLanes> right) => new(left.Value / right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> MultiplyAdd(Plain<TLanes> left, Plain<TLanes> right, Plain<TLanes> addend) =>
        new(TLanes.MultiplyAdd(left.Value, right.Value, addend.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(ref Plain<TLanes> sum, Plain<TLanes> left, Plain<TLanes> right) =>
        TLanes.AddProduct(ref Unsafe.AsRef(in sum.Value), left.Value, right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> Sqrt(Plain<TLanes> value) => new(TLanes.Sqrt(value.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> AddSquare(Plain<TLanes> value, Plain<TLanes> sum) => MultiplyAdd(value, value, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> Conjugate(Plain<TLanes> value) => value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> WithPhase(Plain<TLanes> length, Plain<TLanes> of) => ToDouble(of) < 0 ? -length : length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToEntry(Plain<TLanes> value) => ToDouble(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> From(double value) => new(TLanes.Broadcast(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> Broadcast(Plain<Lanes1> value) => From(value.Value.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> From(double* first) => new(TLanes.Load(first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> Broadcast(Plain<TLanes>* vector, int lane) => From(((double*)vector)[lane]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Positive(Plain<TLanes> value) => TLanes.LessThan(default, value.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> Load(Plain<Lanes1>* first) => new(TLanes.Load((double*)first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Plain<Lanes1>* first, Plain<TLanes> value) => Unsafe.WriteUnaligned(first, value.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<TLanes> Exchange(Plain<TLanes> value, int distance) => new(TLanes.Exchange(value.Value, distance));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain<Lanes1> First(Plain<TLanes> value) => new(new(ToDouble(value)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToDouble(Plain<TLanes> value) => TLanes.First(value.Value);
}
