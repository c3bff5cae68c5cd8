using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace TraceBounds.Simd;

/// <summary>Four lanes: AVX2.</summary>
internal readonly unsafe partial struct Lanes4
{
    public static int Count => 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Last(Lanes4 value) => value.Value[3];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 ShiftIn(Lanes4 value, double first) =>
        new(Vector256.Shuffle(value.Value, Vector256.Create(0L, 0, 1, 2)).WithElement(0, first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 Exchange(Lanes4 value, int distance) => new(
        distance == 1 ? Vector256.Shuffle(value.Value, Vector256.Create(1L, 0, 3, 2))
        : Vector256.Shuffle(value.Value, Vector256.Create(2L, 3, 0, 1)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Transpose(Lanes4 first, Lanes4 second, out Lanes4 evens, out Lanes4 odds)
    {
        if (Avx.IsSupported)
        {
            evens = new(Avx.UnpackLow(first.Value, second.Value));
            odds = new(Avx.UnpackHigh(first.Value, second.Value));
        }
        else
        {
            Lanes2.Transpose(new(first.Value.GetLower()), new(second.Value.GetLower()), out Lanes2 lowEvens, out Lanes2 lowOdds);
            Lanes2.Transpose(new(first.Value.GetUpper()), new(second.Value.GetUpper()), out Lanes2 highEvens, out Lanes2 highOdds);
            evens = new(Vector256.Create(lowEvens.Value, highEvens.Value));
            odds = new(Vector256.Create(lowOdds.Value, highOdds.Value));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 Load<T>(T* first)
        where T : unmanaged => new(Element.Four(first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 Gather<T>(T* first, nint stride)
        where T : unmanaged =>
        new(Vector256.Create(Lanes2.Gather(first, stride).Value, Lanes2.Gather(first + (2 * stride), stride).Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void GatherFour<T>(T* first, nint stride, out Lanes4 row0, out Lanes4 row1, out Lanes4 row2, out Lanes4 row3)
        where T : unmanaged
    {
        Transpose(TwoOfTwoLanes(first, stride), TwoOfTwoLanes(first + stride, stride), out row0, out row1);
        Transpose(TwoOfTwoLanes(first + 2, stride), TwoOfTwoLanes(first + stride + 2, stride), out row2, out row3);
    }

    /// <summary>Two rows of a lane, and of the next lane but one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes4 TwoOfTwoLanes<T>(T* first, nint stride)
        where T : unmanaged => new(Vector256.Create(Element.Two(first), Element.Two(first + (2 * stride))));
}
