using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TraceBounds.Simd;

/// <summary>Two lanes: SSE, Neon or WebAssembly.</summary>
internal readonly unsafe struct Lanes2(Vector128<double> value) : ILanes<Lanes2>
{
    public readonly Vector128<double> Value = value;

    public static int Count => 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 operator +(Lanes2 left, Lanes2 right) => new(left.Value + right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 operator -(Lanes2 left, Lanes2 right) => new(left.Value - right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 operator *(Lanes2 left, Lanes2 right) => new(left.Value * right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 operator /(Lanes2 left, Lanes2 right) => new(left.Value / right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Negate(Lanes2 value) => new(-value.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Broadcast(double value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 MultiplyAdd(Lanes2 left, Lanes2 right, Lanes2 addend) =>
        new(Vector128.MultiplyAddEstimate(left.Value, right.Value, addend.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 FusedMultiplyAdd(Lanes2 left, Lanes2 right, Lanes2 addend) =>
        new(Vector128.FusedMultiplyAdd(left.Value, right.Value, addend.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Min(Lanes2 left, Lanes2 right) => new(Vector128.MinNative(left.Value, right.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Max(Lanes2 left, Lanes2 right) => new(Vector128.MaxNative(left.Value, right.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Sqrt(Lanes2 value) => new(Vector128.Sqrt(value.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 And(Lanes2 value, long bits) => new(value.Value & Vector128.Create(bits).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LessThan(Lanes2 left, Lanes2 right) => (int)Vector128.LessThan(left.Value, right.Value).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 MaxBits(Lanes2 left, Lanes2 right) =>
        new(Vector128.Max(left.Value.AsUInt32(), right.Value.AsUInt32()).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 CountSignChange(Lanes2 tally, Lanes2 before, Lanes2 after) =>
        new((tally.Value.AsUInt64() + ((before.Value ^ after.Value).AsUInt64() >> Binary.SignPosition)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 AddExponent(Lanes2 tally, Lanes2 value) =>
        new((tally.Value.AsUInt64() + (value.Value.AsUInt64() >> Binary.FractionBits)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 ShiftIntoExponent(Lanes2 value) => new((value.Value.AsUInt64() << Binary.FractionBits).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 SubtractBits(Lanes2 left, Lanes2 right) => new((left.Value.AsInt64() - right.Value.AsInt64()).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double First(Lanes2 value) => value.Value.ToScalar();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Last(Lanes2 value) => value.Value[1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 ShiftIn(Lanes2 value, double first) => new(Vector128.Create(first, value.Value.ToScalar()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 ZeroBelow(Lanes2 value, Lanes2 limit) =>
        new(Vector128.AndNot(value.Value, Vector128.LessThan(value.Value, limit.Value)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Exchange(Lanes2 value, int distance) => new(Vector128.Shuffle(value.Value, Vector128.Create(1L, 0)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Transpose(Lanes2 first, Lanes2 second, out Lanes2 evens, out Lanes2 odds)
    {
        evens = new(first.Value.WithElement(1, second.Value[0]));
        odds = new(second.Value.WithElement(0, first.Value[1]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Load<T>(T* first)
        where T : unmanaged => new(Element.Two(first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Gather<T>(T* first, nint stride)
        where T : unmanaged =>
        new(Vector128.Create(Element.One(first), Element.One(first + stride)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void GatherFour<T>(T* first, nint stride, out Lanes2 row0, out Lanes2 row1, out Lanes2 row2, out Lanes2 row3)
        where T : unmanaged
    {
        Transpose(Load(first), Load(first + stride), out row0, out row1);
        Transpose(Load(first + 2), Load(first + stride + 2), out row2, out row3);
    }
}
