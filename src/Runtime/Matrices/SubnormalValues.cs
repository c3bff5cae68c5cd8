using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TraceBounds.Matrices;

/// <summary>Refuses a subnormal value in the caller's spans, on a thread that flushes. Any other thread does not read them.</summary>
internal static class SubnormalValues
{
    private const int SingleFractionBits = 23;

    /// <summary>For a matrix that is not interleaved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ThrowIfFlushed(in Bands bands) => ThrowIfFlushed(bands, bands.Size, bands.Size - 1);

    /// <summary>For so many consecutive elements of each span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ThrowIfFlushed(in Bands first, int diagonals, int offDiagonals)
    {
        if (Subnormals.AreFlushed && HasAny(first, diagonals, offDiagonals))
        {
            Subnormals.Require();
        }
    }

    // By value, since a reference would force every caller's view out of its registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool HasAny(Bands first, int diagonals, int offDiagonals) => first.Layout.IsSingle
        ? HasAny<int>(in first.DiagonalStart, diagonals) || HasAny<int>(in first.OffDiagonalStart, offDiagonals)
        : HasAny<long>(in first.DiagonalStart, diagonals) || HasAny<long>(in first.OffDiagonalStart, offDiagonals);

    // Only the bits tell such a number from 0 here. They are those of a zero of either sign, with any fraction but 0.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasAny<TBits>(ref readonly byte start, int count)
        where TBits : unmanaged, IBinaryInteger<TBits>, IMinMaxValue<TBits>
    {
        ReadOnlySpan<TBits> bits = MemoryMarshal.CreateReadOnlySpan(in Unsafe.As<byte, TBits>(ref Unsafe.AsRef(in start)), count);
        int fractionBits = typeof(TBits) == typeof(int) ? SingleFractionBits : Binary.FractionBits;
        TBits fraction = (TBits.One << fractionBits) - TBits.One, sign = TBits.MinValue;
        return bits.ContainsAnyInRange(TBits.One, fraction) || bits.ContainsAnyInRange(sign | TBits.One, sign | fraction);
    }
}
