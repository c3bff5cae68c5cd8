using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TraceBounds.Arithmetic;

/// <summary>Scans arrays of doubles.</summary>
internal static class Magnitudes
{
    /// <summary>The largest magnitude, which is +∞ or NaN unless all the values are finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Largest(ReadOnlySpan<double> values)
    {
        // Without their signs, doubles sort as their bits do, and NaN comes last.
        ReadOnlySpan<long> bits = MemoryMarshal.Cast<double, long>(values);
        ReadOnlySpan<Vector<long>> vectors = MemoryMarshal.Cast<long, Vector<long>>(bits);
        Vector<long> lanes = default;
        foreach (Vector<long> vector in vectors)
        {
            lanes = Vector.Max(lanes, vector & new Vector<long>(~Binary.SignBit));
        }

        long largest = 0;
        for (int lane = 0; lane < Vector<long>.Count; lane++)
        {
            largest = Math.Max(largest, lanes[lane]);
        }

        foreach (long rest in bits[(vectors.Length * Vector<long>.Count)..])
        {
            largest = Math.Max(largest, rest & ~Binary.SignBit);
        }

        return BitConverter.Int64BitsToDouble(largest);
    }
}
