using System.Runtime.CompilerServices;

namespace TraceBounds.Arithmetic;

/// <summary>
/// Double-doubles: each number is High + Low, where High is the double nearest to that sum. docs/proofs/dense.md derives the errors,
/// with and without a fused multiply-add.
/// </summary>
internal readonly unsafe struct Doubled<TLanes>(TLanes high, TLanes low) : IReals<Doubled<TLanes>, Doubled<Lanes1>>
    where TLanes : unmanaged, ILanes<TLanes>
{
    public readonly TLanes High = high;
    public readonly TLanes Low = low;

    public static int Count => TLanes.Count;

    public static double Roundoff => 3 * Outward.UnitRoundoff * Outward.UnitRoundoff;

    public static int ProductRoundings => 4;

    public static int QuotientRoundings => 9;

    public static int EntryRoundings => 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> operator +(Doubled<TLanes> left, Doubled<TLanes> right) => Add(left, right.High, right.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> operator -(Doubled<TLanes> value) => new(TLanes.Negate(value.High), TLanes.Negate(value.Low));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> operator *(Doubled<TLanes> left, Doubled<TLanes> right)
    {
        TLanes product = left.High * right.High;
        return Normalised(product, RestOfProduct(left, right, product));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> operator /(Doubled<TLanes> left, Doubled<TLanes> right)
    {
        TLanes quotient = left.High / right.High;
        TLanes remainder = MultiplyAdd(new(TLanes.Negate(quotient), default), right, left).High;
        return Normalised(quotient, remainder / right.High);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> MultiplyAdd(Doubled<TLanes> left, Doubled<TLanes> right, Doubled<TLanes> addend)
    {
        TLanes product = left.High * right.High;
        return Add(addend, product, RestOfProduct(left, right, product));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(ref Doubled<TLanes> sum, Doubled<TLanes> left, Doubled<TLanes> right) =>
        sum = MultiplyAdd(left, right, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> Sqrt(Doubled<TLanes> value)
    {
        TLanes root = TLanes.Sqrt(value.High);
        TLanes remainder = MultiplyAdd(new(TLanes.Negate(root), default), new(root, default), value).High;
        return Normalised(root, remainder / (root + root));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> AddSquare(Doubled<TLanes> value, Doubled<TLanes> sum) => MultiplyAdd(value, value, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> Conjugate(Doubled<TLanes> value) => value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> WithPhase(Doubled<TLanes> length, Doubled<TLanes> of) => ToDouble(of) < 0 ? -length : length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToEntry(Doubled<TLanes> value) => ToDouble(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> From(double value) => new(TLanes.Broadcast(value), default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> Broadcast(Doubled<Lanes1> value) =>
        new(TLanes.Broadcast(value.High.Value), TLanes.Broadcast(value.Low.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> From(double* first) => new(TLanes.Load(first), default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> Broadcast(Doubled<TLanes>* vector, int lane) =>
        new(TLanes.Broadcast(Element.Lane(in vector->High, lane)), TLanes.Broadcast(Element.Lane(in vector->Low, lane)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Positive(Doubled<TLanes> value) => TLanes.LessThan(default, value.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> Load(Doubled<Lanes1>* first)
    {
        TLanes.Transpose(TLanes.Load((double*)first), TLanes.Load((double*)first + TLanes.Count), out TLanes high, out TLanes low);
        return new(high, low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Doubled<Lanes1>* first, Doubled<TLanes> value)
    {
        TLanes.Transpose(value.High, value.Low, out TLanes front, out TLanes back);
        Unsafe.WriteUnaligned(first, front);
        Unsafe.WriteUnaligned((double*)first + TLanes.Count, back);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<TLanes> Exchange(Doubled<TLanes> value, int distance) =>
        new(TLanes.Exchange(value.High, distance), TLanes.Exchange(value.Low, distance));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubled<Lanes1> First(Doubled<TLanes> value) => new(new(TLanes.First(value.High)), new(TLanes.First(value.Low)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToDouble(Doubled<TLanes> value) => TLanes.First(value.High);

    /// <summary>What <paramref name="product"/> lacks of left·right, apart from the product of the two low parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes RestOfProduct(Doubled<TLanes> left, Doubled<TLanes> right, TLanes product)
    {
        TLanes rest = TLanes.MultiplyAdd(left.High, right.Low, ErrorFree.OfProduct(left.High, right.High, product));
        return TLanes.MultiplyAdd(left.Low, right.High, rest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubled<TLanes> Add(Doubled<TLanes> left, TLanes high, TLanes low)
    {
        TLanes sum = left.High + high;
        return Normalised(sum, ErrorFree.OfSum(left.High, high, sum) + (left.Low + low));
    }

    /// <summary>Exact, because <paramref name="large"/> is always a multiple of the last bit of <paramref name="small"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubled<TLanes> Normalised(TLanes large, TLanes small)
    {
        TLanes high = large + small;
        return new(high, small - (high - large));
    }
}
