using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;

namespace TraceBounds.Traces.Kernels;

/// <summary>
/// The rows of lanes that lie far apart. Gathering and dividing take so long that the kernel's work would queue up behind them.
/// So the rows are prepared well ahead, four at a time, and wait in a ring.
/// </summary>
/// <typeparam name="TLanes">The width.</typeparam>
/// <typeparam name="T">The stored type.</typeparam>
/// <typeparam name="TEncoding">What the stored values are.</typeparam>
/// <typeparam name="TAdjacent"><see cref="Yes"/> if the row stride is 1, so that one load brings several rows of a lane.</typeparam>
internal unsafe struct StridedRows<TLanes, T, TEncoding, TAdjacent> : IStoredRows<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
    where T : unmanaged
    where TEncoding : struct, IEncoding
    where TAdjacent : struct
{
    private const int Step = 4;

    // The most rows that are ready, which leaves room in the ring for the next step.
    private const int LeadRows = Loader.RingRows - Step;

    private TLanes scale;
    private T* d, e, end;
    private nint rowStride, dStride, eStride;
    private Row<TLanes>* ring;

    // The next row's place in the ring, in bytes and before it is wrapped. It starts so that the last step is a whole one.
    private nint next;

    private static nint RowBytes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => sizeof(Row<TLanes>);
    }

    public TLanes Largest { readonly get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(RowPlace place, TLanes scale, Row<TLanes>* ring)
    {
        this.scale = scale;
        this.ring = ring;
        (rowStride, dStride, eStride) = (place.RowStride, place.Strides.Diagonal, place.Strides.OffDiagonal);
        d = (T*)place.Diagonal;
        e = (T*)place.OffDiagonal;
        end = d + (place.Count * rowStride);
        nint first = -place.Count & (Step - 1);
        (next, Largest) = (first * RowBytes, default);
        for (nint slot = first; slot < Step; slot++)
        {
            PrepareOne(ring + slot, isFirstRow: place.IsFirstRow && slot == first);
        }

        for (nint slot = Step; slot < LeadRows && d < end; slot += Step)
        {
            PrepareStep(ring + slot);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row<TVector> Read<TVector>()
        where TVector : struct
    {
        Row<TLanes>* row = InRing(next);
        next += RowBytes;
        if ((next & ((Step - 1) * RowBytes)) == 0 && d < end)
        {
            PrepareStep(InRing(next + ((LeadRows - Step) * RowBytes)));
        }

        return Unsafe.AsRef<Row<TVector>>(row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Row<TLanes>* InRing(nint place) => (Row<TLanes>*)((byte*)ring + (place & ((Loader.RingRows - 1) * RowBytes)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrepareStep(Row<TLanes>* rows)
    {
        if (typeof(TAdjacent) != typeof(Yes))
        {
            for (int i = 0; i < Step; i++)
            {
                PrepareOne(rows + i, isFirstRow: false);
            }

            return;
        }

        TLanes.GatherFour(d, dStride, out TLanes d0, out TLanes d1, out TLanes d2, out TLanes d3);
        TLanes.GatherFour(e, eStride, out TLanes e0, out TLanes e1, out TLanes e2, out TLanes e3);
        d += Step;
        e += Step;
        TLanes firstTwo = TLanes.MaxBits(Store(rows, d0, e0), Store(rows + 1, d1, e1));
        TLanes lastTwo = TLanes.MaxBits(Store(rows + 2, d2, e2), Store(rows + 3, d3, e3));
        Largest = TLanes.MaxBits(Largest, TLanes.MaxBits(firstTwo, lastTwo));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrepareOne(Row<TLanes>* row, bool isFirstRow)
    {
        Largest = TLanes.MaxBits(Largest, Store(row, TLanes.Gather(d, dStride), isFirstRow ? default : TLanes.Gather(e, eStride)));
        d += rowStride;
        e += rowStride;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly TLanes Store(Row<TLanes>* row, TLanes diagonal, TLanes before)
    {
        *row = Encoding.ToRow<TEncoding, TLanes>(diagonal, before, scale, out TLanes largest);
        return largest;
    }
}
