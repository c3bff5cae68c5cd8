using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TraceBounds.Simd;

/// <summary>Aligns stack memory, because a 512-bit access that straddles two cache lines costs twice as much.</summary>
internal static unsafe class Scratch
{
    public const int CacheLine = 64;

    /// <summary>The bytes to reserve for <paramref name="count"/> aligned items.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Bytes<T>(int count)
        where T : unmanaged => (count * sizeof(T)) + CacheLine;

    /// <summary>The aligned items within <paramref name="stack"/>, whose length came from <see cref="Bytes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Align<T>(Span<byte> stack)
        where T : unmanaged => new(AlignedStart<T>(stack), (int)((uint)(stack.Length - CacheLine) / (uint)sizeof(T)));

    /// <summary>The first of those items.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T* AlignedStart<T>(Span<byte> stack)
        where T : unmanaged => (T*)Align(Unsafe.AsPointer(ref MemoryMarshal.GetReference(stack)));

    /// <summary>The start of the first cache line from an address on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void* Align(void* address) => (byte*)address + (-(nint)address & (CacheLine - 1));
}
