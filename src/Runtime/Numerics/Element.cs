using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TraceBounds.Numerics;

/// <summary>Reads the caller's <see cref="double"/> or <see cref="float"/> values as doubles.</summary>
internal static unsafe class Element
{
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
