using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using TraceBounds.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>Scales and squares the rows of a bidiagonal matrix, and lays them out as a tile of B̌ and F̃.</summary>
internal static unsafe class Loader
{
    /// <summary>The rows of a lane in one tile: 8 KB at the widest, which stays in the first-level cache.</summary>
    public const int TileRows = 64;

    private interface IEncoding
    {
        static abstract TLanes ScaledSquare<TLanes>(TLanes value, TLanes scale)
            where TLanes : unmanaged, ILanes<TLanes>;
    }

    /// <summary>The exponent nearest to <paramref name="exponent"/> that one multiplication can apply.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ClampExponent(MatrixKind kind, long exponent)
    {
        int limit = kind == MatrixKind.BidiagonalSquares ? Binary.MaxExponent : 2 * Binary.MaxExponent;
        return Math.Clamp(exponent, -limit, limit);
    }

    /// <summary>The factor on the caller's values that multiplies their squares by 2^<paramref name="exponent"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Scale(MatrixKind kind, long exponent) => Binary.PowerOfTwo((int)exponent >> (kind == MatrixKind.BidiagonalSquares ? 0 : 1));

    /// <summary>Fills <paramref name="tile"/> from <paramref name="firstRow"/> on, each lane a stride after the one before.</summary>
    /// <returns>The <see cref="ILanes{TSelf}.MaxBits"/> of each lane's scaled q and e.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Load<TLanes>(in Bands bands, TLanes scale, int firstRow, LaneStrides strides, Span<Row<TLanes>> tile)
        where TLanes : unmanaged, ILanes<TLanes> =>
        (bands.Kind == MatrixKind.BidiagonalSquares, bands.Layout.IsSingle) switch
        {
            (false, false) => Load<TLanes, double, Entries>(bands, scale, firstRow, strides, tile),
            (false, true) => Load<TLanes, float, Entries>(bands, scale, firstRow, strides, tile),
            (true, false) => Load<TLanes, double, Squares>(bands, scale, firstRow, strides, tile),
            (true, true) => Load<TLanes, float, Squares>(bands, scale, firstRow, strides, tile),
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static TLanes Load<TLanes, T, TEncoding>(in Bands bands, TLanes scale, int firstRow, LaneStrides strides, Span<Row<TLanes>> tile)
        where TLanes : unmanaged, ILanes<TLanes>
        where T : unmanaged
        where TEncoding : struct, IEncoding
    {
        TLanes largest = default;
        nint rowStride = bands.Layout.RowStride, dStride = strides.Diagonal, eStride = strides.OffDiagonal;
        fixed (byte* diagonal = &bands.DiagonalStart, offDiagonal = &bands.OffDiagonalStart)
        fixed (Row<TLanes>* start = tile)
        {
            Row<TLanes>* row = start, end = start + tile.Length;
            T* d = (T*)diagonal + (firstRow * rowStride), e = (T*)offDiagonal + ((firstRow - 1) * rowStride);
            if (firstRow == 0)
            {
                largest = Store<TLanes, TEncoding>(row++, TLanes.Gather(d, dStride), default, scale);
                d += rowStride;
                e += rowStride;
            }

            for (; rowStride == 1 && row + 1 < end; row += 2, d += 2, e += 2)
            {
                nint turn = (nint)d >> 4;
                Prefetch<TLanes>((byte*)d, dStride * sizeof(T), turn);
                Prefetch<TLanes>((byte*)e, eStride * sizeof(T), turn);
                TLanes.GatherTwo(d, dStride, out TLanes d0, out TLanes d1);
                TLanes.GatherTwo(e, eStride, out TLanes e0, out TLanes e1);
                TLanes pair = TLanes.MaxBits(Store<TLanes, TEncoding>(row, d0, e0, scale), Store<TLanes, TEncoding>(row + 1, d1, e1, scale));
                largest = TLanes.MaxBits(largest, pair);
            }

            for (; dStride == 1 && row < end; row++, d += rowStride, e += rowStride)
            {
                if (Sse.IsSupported)
                {
                    Sse.Prefetch1((byte*)d + 192);
                    Sse.Prefetch1((byte*)e + 192);
                }

                largest = TLanes.MaxBits(largest, Store<TLanes, TEncoding>(row, TLanes.Load(d), TLanes.Load(e), scale));
            }

            for (; row < end; row++, d += rowStride, e += rowStride)
            {
                largest = TLanes.MaxBits(largest, Store<TLanes, TEncoding>(row, TLanes.Gather(d, dStride), TLanes.Gather(e, eStride), scale));
            }
        }

        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch<TLanes>(byte* address, nint stride, nint turn)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        if (Sse.IsSupported && TLanes.Count >= 4)
        {
            byte* ahead = address + ((turn & 3) * stride) + 1024;
            Sse.Prefetch0(ahead);
            if (TLanes.Count == 8)
            {
                Sse.Prefetch0(ahead + (4 * stride));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Store<TLanes, TEncoding>(Row<TLanes>* row, TLanes diagonal, TLanes offDiagonal, TLanes scale)
        where TLanes : unmanaged, ILanes<TLanes>
        where TEncoding : struct, IEncoding
    {
        TLanes q = TEncoding.ScaledSquare(diagonal, scale), e = TEncoding.ScaledSquare(offDiagonal, scale);
        TLanes reciprocal = TLanes.Broadcast(1) / q;
        *row = new Row<TLanes>(reciprocal, e * reciprocal);
        return TLanes.MaxBits(q, e);
    }

    private readonly struct Entries : IEncoding
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static TLanes ScaledSquare<TLanes>(TLanes value, TLanes scale)
            where TLanes : unmanaged, ILanes<TLanes>
        {
            TLanes scaled = value * scale;
            return scaled * scaled;
        }
    }

    private readonly struct Squares : IEncoding
    {
        // Adding 0 turns −0, which is allowed, into +0, so that only a negative number keeps its sign bit.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static TLanes ScaledSquare<TLanes>(TLanes value, TLanes scale)
            where TLanes : unmanaged, ILanes<TLanes> => (value + default(TLanes)) * scale;
    }
}
