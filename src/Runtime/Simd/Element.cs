using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace TraceBounds.Simd;

/// <summary>Reads a lane of a vector, or the caller's doubles or floats as doubles.</summary>
internal static unsafe class Element
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Lane<TLanes>(ref readonly TLanes vector, int lane)
        where TLanes : unmanaged, ILanes<TLanes> => Unsafe.Add(ref Unsafe.As<TLanes, double>(ref Unsafe.AsRef(in vector)), lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetLane<TLanes>(ref TLanes vector, int lane, double value)
        where TLanes : unmanaged, ILanes<TLanes> => Unsafe.Add(ref Unsafe.As<TLanes, double>(ref vector), lane) = value;

    /// <summary>The <see cref="ILanes{TSelf}.MaxBits"/> of a number and all the lanes of a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 MaxBits<TLanes>(Lanes1 largest, TLanes vector)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            largest = Lanes1.MaxBits(largest, new(Lane(in vector, lane)));
        }

        return largest;
    }

    /// <summary>A prefetch never faults, so it may reach past the end of a span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch(void* address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(address);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double One<T>(T* address)
        where T : unmanaged =>
        typeof(T) == typeof(double) ? *(double*)address : *(float*)address;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Two<T>(T* address)
        where T : unmanaged =>
        typeof(T) == typeof(double)
            ? Vector128.Load((double*)address)
            : Vector128.WidenLower(Vector128.CreateScalarUnsafe(Unsafe.ReadUnaligned<double>(address)).AsSingle());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Four<T>(T* address)
        where T : unmanaged =>
        typeof(T) == typeof(double)
            ? Vector256.Load((double*)address)
            : Vector256.WidenLower(Vector128.Load((float*)address).ToVector256Unsafe());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Eight<T>(T* address)
        where T : unmanaged =>
        typeof(T) == typeof(double)
            ? Vector512.Load((double*)address)
            : Vector512.WidenLower(Vector256.Load((float*)address).ToVector512Unsafe());
}
