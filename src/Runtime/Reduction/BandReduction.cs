using TraceBounds.Matrices;
using TraceBounds.Reduction.Householder;

namespace TraceBounds.Reduction;

/// <summary>Reduces a banded matrix with the reflectors of the dense reduction, in O(N²·w) time and O(N·w) memory.</summary>
internal static class BandReduction
{
    public static ReducedMatrix Of(BandMatrix a, Precision precision, ReductionOptions options, WorkMonitor monitor) =>
        BandChoice.IsReducedAsDense(a.Columns, a.Bands) ? DenseReduction.Of(a, precision, options, monitor)
        : precision == Precision.Extended ? Chase(a, options.ExtendedReducer, monitor)
        : Chase(a, options.PlainReducer, monitor);

    private static ReducedMatrix Chase<T>(BandMatrix a, Reducer<T> reducer, WorkMonitor monitor)
        where T : unmanaged, IReals<T, T>
    {
        using BandStorage<T> band = new(a.Rows, a.Columns, a.Bands);
        a.CopyRows(0, band.Block);
        double radius = reducer.TriangulateBand(band.Block, a.Below, a.Above) + reducer.Chase(band.Block, a.Bands, monitor);

        double[] diagonal = new double[a.Columns], offDiagonal = new double[a.Columns - 1];
        TallTree<T>.ReadBands(band.Block, diagonal, offDiagonal);
        return DenseReduction.Result<T>(diagonal, offDiagonal, radius, a);
    }
}
