using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TraceBounds.Simd;

/// <summary>Two lanes: SSE, Neon or WebAssembly.</summary>
internal readonly unsafe partial struct Lanes2
{
    public static int Count => 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Last(Lanes2 value) => value.Value[1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 ShiftIn(Lanes2 value, double first) => new(Vector128.Create(first, value.Value.ToScalar()));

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
