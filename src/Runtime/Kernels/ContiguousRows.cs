using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;
using TraceBounds.Numerics;

namespace TraceBounds.Kernels;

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
    private T* d, e, last;
    private nint rowStride;

    public TLanes Largest { readonly get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(RowPlace place, TLanes scale, Row<TLanes>* ring)
    {
        this.scale = scale;
        rowStride = place.RowStride;
        d = (T*)place.Diagonal;
        e = (T*)place.OffDiagonal;
        last = d + ((place.Count - 1) * rowStride);
        ready = Encoding.ToRow<TEncoding, TLanes>(TLanes.Load(d), place.IsFirstRow ? default : TLanes.Load(e), scale, out TLanes largest);
        Largest = largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row<TVector> Read<TVector>()
        where TVector : struct
    {
        Row<TVector> row = ready.As<TVector>();
        if (d < last)
        {
            d += rowStride;
            e += rowStride;
            if (TLanes.Count > 1)
            {
                Element.Prefetch((byte*)d + AheadBytes);
                Element.Prefetch((byte*)e + AheadBytes);
            }

            ready = Encoding.ToRow<TEncoding, TLanes>(TLanes.Load(d), TLanes.Load(e), scale, out TLanes largest);
            Largest = TLanes.MaxBits(Largest, largest);
        }

        return row;
    }
}
