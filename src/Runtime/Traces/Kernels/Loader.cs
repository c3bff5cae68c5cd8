using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Reduction;

namespace TraceBounds.Traces.Kernels;

/// <summary>Pins stored qd arrays, and opens the source of rows that fits their format.</summary>
internal static unsafe class Loader
{
    /// <summary>The room for rows that a source prepares ahead. It is a power of two.</summary>
    public const int RingRows = 16;

    /// <summary>The first diagonal value of each lane's matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes FirstDiagonal<TLanes>(in Bands bands, nint offset, nint stride)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        fixed (byte* diagonal = &bands.DiagonalStart)
        {
            return bands.Layout.IsSingle ? TLanes.Gather((float*)diagonal + offset, stride)
                : stride == 1 ? TLanes.Load((double*)diagonal + offset)
                : TLanes.Gather((double*)diagonal + offset, stride);
        }
    }

    /// <summary>Hands the rows of each group of lanes to <paramref name="sink"/>. Each lane lies a stride after the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Feed<TLanes, TSink>(
        scoped in QdArray qd, int firstRow, int count, LaneStrides strides, scoped Span<LaneGroup<TLanes>> groups, scoped ref TSink sink)
        where TLanes : unmanaged, ILanes<TLanes>
        where TSink : struct, IRowSink, allows ref struct
    {
        fixed (byte* diagonal = &qd.Bands.DiagonalStart, offDiagonal = &qd.Bands.OffDiagonalStart)
        {
            nint rowStride = qd.Bands.Layout.RowStride, rowBytes = rowStride * qd.Bands.Layout.ElementBytes;
            nint d = (nint)diagonal + (firstRow * rowBytes), e = (nint)offDiagonal + ((firstRow - 1) * rowBytes);
            var place = new RowPlace(d, e, firstRow == 0, count, rowStride, strides);
            switch (qd.Degree, qd.Bands.Layout.IsSingle)
            {
                case (2, false): Format<TLanes, TSink, double>.Feed<Entries>(place, groups, ref sink); break;
                case (2, true): Format<TLanes, TSink, float>.Feed<Entries>(place, groups, ref sink); break;
                case (_, false): Format<TLanes, TSink, double>.Feed<Squares>(place, groups, ref sink); break;
                default: Format<TLanes, TSink, float>.Feed<Squares>(place, groups, ref sink); break;
            }
        }
    }

    // Each choice is made in a method of its own, so that the JIT loads only the types that a program's formats need.
    private static class Format<TLanes, TSink, T>
        where TLanes : unmanaged, ILanes<TLanes>
        where TSink : struct, IRowSink, allows ref struct
        where T : unmanaged
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public static void Feed<TEncoding>(in RowPlace place, scoped Span<LaneGroup<TLanes>> groups, scoped ref TSink sink)
            where TEncoding : struct, IEncoding
        {
            if (TLanes.Count == 1 || place.Strides is (1, 1))
            {
                FeedFrom<ContiguousRows<TLanes, T, TEncoding>>(place, groups, ref sink);
            }
            else if (place.RowStride == 1)
            {
                FeedFrom<StridedRows<TLanes, T, TEncoding, Yes>>(place, groups, ref sink);
            }
            else
            {
                FeedFrom<StridedRows<TLanes, T, TEncoding, No>>(place, groups, ref sink);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        private static void FeedFrom<TRows>(in RowPlace first, scoped Span<LaneGroup<TLanes>> groups, scoped ref TSink sink)
            where TRows : unmanaged, IStoredRows<TLanes>
        {
            // The source lies in aligned memory too, because a store that straddles two cache lines is slow to read back.
            TRows* rows = Scratch.AlignedStart<TRows>(stackalloc byte[Scratch.Bytes<TRows>(1)]);
            Row<TLanes>* ring = Scratch.AlignedStart<Row<TLanes>>(stackalloc byte[Scratch.Bytes<Row<TLanes>>(RingRows)]);
            RowPlace place = first;
            foreach (ref LaneGroup<TLanes> group in groups)
            {
                rows->Open(place, group.Scale, ring);
                sink.Take(ref *rows, place.Count);
                group.Largest = TLanes.MaxBits(group.Largest, rows->Largest);
                place = place with
                {
                    Diagonal = place.Diagonal + ((nint)place.Strides.Diagonal * TLanes.Count * sizeof(T)),
                    OffDiagonal = place.OffDiagonal + ((nint)place.Strides.OffDiagonal * TLanes.Count * sizeof(T)),
                };
            }
        }
    }
}

/// <summary>Takes rows from a source whose type is known only to the code that opens it.</summary>
internal interface IRowSink
{
    void Take<TRows>(scoped ref TRows source, int count)
        where TRows : struct, IRows;
}

/// <summary>What the loader keeps for one vector of lanes from one feed to the next.</summary>
internal struct LaneGroup<TLanes>(TLanes scale)
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The power of two by which each lane's values are multiplied.</summary>
    public readonly TLanes Scale = scale;

    /// <summary>The <see cref="ILanes{TSelf}.MaxBits"/> of each lane's scaled q and e so far.</summary>
    public TLanes Largest;
}
