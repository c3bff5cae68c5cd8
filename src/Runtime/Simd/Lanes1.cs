using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TraceBounds.Simd;

/// <summary>One lane: scalar code.</summary>
internal readonly unsafe struct Lanes1(double value) : ILanes<Lanes1>
{
    public readonly double Value = value;

    public static int Count => 1;

    // Operations on bits go through a vector, so that the value stays in its register.
    private Lanes2 InVector
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Vector128.CreateScalarUnsafe(Value));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator +(Lanes1 left, Lanes1 right) => new(left.Value + right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator -(Lanes1 left, Lanes1 right) => new(left.Value - right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator *(Lanes1 left, Lanes1 right) => new(left.Value * right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator /(Lanes1 left, Lanes1 right) => new(left.Value / right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Negate(Lanes1 value) => new(-value.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Broadcast(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 MultiplyAdd(Lanes1 left, Lanes1 right, Lanes1 addend) =>
        new(double.MultiplyAddEstimate(left.Value, right.Value, addend.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(ref Lanes1 sum, Lanes1 left, Lanes1 right) =>
        Unsafe.AsRef(in sum.Value) = double.MultiplyAddEstimate(left.Value, right.Value, sum.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 FusedMultiplyAdd(Lanes1 left, Lanes1 right, Lanes1 addend) =>
        new(double.FusedMultiplyAdd(left.Value, right.Value, addend.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Min(Lanes1 left, Lanes1 right) => new(double.MinNative(left.Value, right.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Max(Lanes1 left, Lanes1 right) => new(double.MaxNative(left.Value, right.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Sqrt(Lanes1 value) => new(double.Sqrt(value.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 And(Lanes1 value, long bits) => new(Lanes2.And(value.InVector, bits).Value.ToScalar());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LessThan(Lanes1 left, Lanes1 right) => left.Value < right.Value ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 IfLess(Lanes1 left, Lanes1 right, Lanes1 ifLess, Lanes1 otherwise) =>
        left.Value < right.Value ? ifLess : otherwise;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 CopySign(Lanes1 value, Lanes1 sign) => new(double.CopySign(value.Value, sign.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 MaxBits(Lanes1 left, Lanes1 right) =>
        new(Lanes2.MaxBits(left.InVector, right.InVector).Value.ToScalar());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 CountSignChange(Lanes1 tally, Lanes1 before, Lanes1 after) =>
        new(Lanes2.CountSignChange(tally.InVector, before.InVector, after.InVector).Value.ToScalar());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 AddExponent(Lanes1 tally, Lanes1 value) =>
        new(Lanes2.AddExponent(tally.InVector, value.InVector).Value.ToScalar());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 ShiftIntoExponent(Lanes1 value) => new(Lanes2.ShiftIntoExponent(value.InVector).Value.ToScalar());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 SubtractBits(Lanes1 left, Lanes1 right) =>
        new(Lanes2.SubtractBits(left.InVector, right.InVector).Value.ToScalar());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double First(Lanes1 value) => value.Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Last(Lanes1 value) => value.Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 ShiftIn(Lanes1 value, double first) => new(first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 ZeroBelow(Lanes1 value, Lanes1 limit) => value.Value < limit.Value ? default : value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Exchange(Lanes1 value, int distance) => value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Transpose(Lanes1 first, Lanes1 second, out Lanes1 evens, out Lanes1 odds) => (evens, odds) = (first, second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Load<T>(T* first)
        where T : unmanaged => new(Element.One(first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Gather<T>(T* first, nint stride)
        where T : unmanaged =>
        Load(first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void GatherFour<T>(T* first, nint stride, out Lanes1 row0, out Lanes1 row1, out Lanes1 row2, out Lanes1 row3)
        where T : unmanaged =>
        (row0, row1, row2, row3) = (Load(first), Load(first + 1), Load(first + 2), Load(first + 3));
}
