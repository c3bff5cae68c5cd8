using TraceBounds.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Traces.Kernels;

/// <summary>Where the rows of one vector of lanes lie in pinned memory. The strides count elements.</summary>
/// <param name="Diagonal">The first row's value in lane 0.</param>
/// <param name="OffDiagonal">The value before that one, which must not be read if this is a matrix's first row.</param>
/// <param name="IsFirstRow">Whether it is.</param>
/// <param name="Count">The number of rows, which is at least 1.</param>
/// <param name="RowStride">From one row to the next.</param>
/// <param name="Strides">From one lane to the next.</param>
internal readonly record struct RowPlace(nint Diagonal, nint OffDiagonal, bool IsFirstRow, int Count, nint RowStride, LaneStrides Strides);

/// <summary>A source that scales and squares stored values, and makes B̌ and F̃ of them.</summary>
internal unsafe interface IStoredRows<TLanes> : IRows
    where TLanes : unmanaged
{
    /// <summary>The <see cref="ILanes{TSelf}.MaxBits"/> of the scaled q and e that it has read.</summary>
    TLanes Largest { get; }

    /// <summary>Starts to read. It may use <paramref name="ring"/>, which has room for <see cref="Loader.RingRows"/>.</summary>
    void Open(RowPlace place, TLanes scale, Row<TLanes>* ring);
}
