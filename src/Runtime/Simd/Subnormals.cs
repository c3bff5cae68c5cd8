using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace TraceBounds.Simd;

/// <summary>
/// Native code can make a thread read and write subnormal numbers as zeros. docs/proofs/flushing.md says which calls are right even then.
/// </summary>
internal static class Subnormals
{
    // Not read-only, and read by reference, so that neither the JIT nor Native AOT works the sum out beforehand.
    [SuppressMessage("Style", "IDE0044", Justification = "The JIT would fold a read-only field.")]
    private static double least = double.Epsilon;

    /// <summary>Whether this thread flushes subnormal operands, subnormal results or both.</summary>
    public static bool AreFlushed
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !(Volatile.Read(ref least) + least > 0);
    }

    /// <summary>Refuses to go on if this thread flushes them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Require()
    {
        if (AreFlushed)
        {
            Throw();
        }
    }

    [DoesNotReturn]
    private static void Throw() =>
        throw new InvalidOperationException(
            "This thread is set to flush subnormal numbers to zero, as a native library built with -Ofast or -ffast-math does, and the "
            + "answer for this matrix depends on them. Call from a thread that does not flush them.");
}
