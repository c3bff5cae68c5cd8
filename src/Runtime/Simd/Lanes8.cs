using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace TraceBounds.Simd;

/// <summary>Eight lanes: AVX-512.</summary>
internal readonly unsafe partial struct Lanes8
{
    public static int Count => 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Last(Lanes8 value) => value.Value[7];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 ShiftIn(Lanes8 value, double first) =>
        new(Vector512.Shuffle(value.Value, Vector512.Create(0L, 0, 1, 2, 3, 4, 5, 6)).WithElement(0, first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 Exchange(Lanes8 value, int distance) => new(
        distance == 1 ? Vector512.Shuffle(value.Value, Vector512.Create(1L, 0, 3, 2, 5, 4, 7, 6))
        : distance == 2 ? Vector512.Shuffle(value.Value, Vector512.Create(2L, 3, 0, 1, 6, 7, 4, 5))
        : Vector512.Shuffle(value.Value, Vector512.Create(4L, 5, 6, 7, 0, 1, 2, 3)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Transpose(Lanes8 first, Lanes8 second, out Lanes8 evens, out Lanes8 odds)
    {
        if (Avx512F.IsSupported)
        {
            evens = new(Avx512F.UnpackLow(first.Value, second.Value));
            odds = new(Avx512F.UnpackHigh(first.Value, second.Value));
        }
        else
        {
            Lanes4.Transpose(new(first.Value.GetLower()), new(second.Value.GetLower()), out Lanes4 lowEvens, out Lanes4 lowOdds);
            Lanes4.Transpose(new(first.Value.GetUpper()), new(second.Value.GetUpper()), out Lanes4 highEvens, out Lanes4 highOdds);
            evens = new(Vector512.Create(lowEvens.Value, highEvens.Value));
            odds = new(Vector512.Create(lowOdds.Value, highOdds.Value));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 Load<T>(T* first)
        where T : unmanaged => new(Element.Eight(first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 Gather<T>(T* first, nint stride)
        where T : unmanaged =>
        new(Lanes4.Gather(first, stride).Value.ToVector512Unsafe().WithUpper(Lanes4.Gather(first + (4 * stride), stride).Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void GatherFour<T>(T* first, nint stride, out Lanes8 row0, out Lanes8 row1, out Lanes8 row2, out Lanes8 row3)
        where T : unmanaged
    {
        T* upper = first + (4 * stride);
        Transpose(FourOfTwoLanes(first, stride), FourOfTwoLanes(first + stride, stride), out Lanes8 lowerEvens, out Lanes8 lowerOdds);
        Transpose(FourOfTwoLanes(upper, stride), FourOfTwoLanes(upper + stride, stride), out Lanes8 upperEvens, out Lanes8 upperOdds);
        SortQuarters(lowerEvens.Value, upperEvens.Value, out row0, out row2);
        SortQuarters(lowerOdds.Value, upperOdds.Value, out row1, out row3);
    }

    /// <summary>Four rows of a lane, and of the next lane but one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes8 FourOfTwoLanes<T>(T* first, nint stride)
        where T : unmanaged => new(Element.Four(first).ToVector512Unsafe().WithUpper(Element.Four(first + (2 * stride))));

    /// <summary>Collects the even 128-bit quarters of two vectors, and the odd ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SortQuarters(Vector512<double> first, Vector512<double> second, out Lanes8 evens, out Lanes8 odds)
    {
        const byte EvenQuarters = 0b10_00_10_00, OddQuarters = 0b11_01_11_01;
        if (Avx512F.IsSupported)
        {
            evens = new(Avx512F.Shuffle4x128(first, second, EvenQuarters));
            odds = new(Avx512F.Shuffle4x128(first, second, OddQuarters));
        }
        else
        {
            Vector512<long> order = Vector512.Create(0L, 1, 4, 5, 2, 3, 6, 7);
            (first, second) = (Vector512.Shuffle(first, order), Vector512.Shuffle(second, order));
            evens = new(Vector512.Create(first.GetLower(), second.GetLower()));
            odds = new(Vector512.Create(first.GetUpper(), second.GetUpper()));
        }
    }
}
