using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;

namespace TraceBounds.Traces.Kernels;

/// <summary>The rows of one lane, or of lanes that are neighbours in memory. One load brings a row, so one is prepared ahead.</summary>
internal unsafe struct ContiguousRows<TLanes, T, TEncoding> : IStoredRows<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
    where T : unmanaged
    where TEncoding : struct, IEncoding
{
    // Each row of an interleaved batch is a stream of its own, which the groups of lanes after this one will read.
    private const int AheadBytes = 2 * Scratch.CacheLine;

    private TLanes scale;
    private Row<TLanes> ready;
    private byte* d, e, last;
    private nint rowBytes;

    public TLanes Largest { readonly get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(RowPlace place, TLanes scale, Row<TLanes>* ring)
    {
        this.scale = scale;
        rowBytes = place.RowStride * sizeof(T);
        d = (byte*)place.Diagonal;
        e = (byte*)place.OffDiagonal;
        last = d + ((place.Count - 1) * rowBytes);
        TLanes before = place.IsFirstRow ? default : TLanes.Load((T*)e);
        ready = Encoding.ToRow<TEncoding, TLanes>(TLanes.Load((T*)d), before, scale, out TLanes largest);
        Largest = largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row<TVector> Read<TVector>()
        where TVector : struct
    {
        Row<TVector> row = ready.As<TVector>();
        if (d < last)
        {
            d += rowBytes;
            e += rowBytes;
            if (TLanes.Count > 1)
            {
                Element.Prefetch(d + AheadBytes);
                Element.Prefetch(e + AheadBytes);
            }

            ready = Encoding.ToRow<TEncoding, TLanes>(TLanes.Load((T*)d), TLanes.Load((T*)e), scale, out TLanes largest);
            Largest = TLanes.MaxBits(Largest, largest);
        }

        return row;
    }
}
