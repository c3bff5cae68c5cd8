using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TraceBounds.Numerics;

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
        where T : unmanaged
    {
        byte* start = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(stack));
        return new Span<T>(start + (-(nint)start & (CacheLine - 1)), (int)((uint)(stack.Length - CacheLine) / (uint)sizeof(T)));
    }
}
