using TraceBounds.Reduction.Householder;

namespace TraceBounds.Reduction;

/// <summary>Reduces a banded matrix with the reflectors of the dense reduction, in O(N²·w) time and O(N·w) memory.</summary>
internal static class BandReduction
{
    /// <summary>With fewer columns than this for each band, the panels of the dense reduction are quicker than the chase.</summary>
    private const int MinColumnsPerBand = 9;

    public static bool IsNearlyDense(BandMatrix a) => a.Columns < (long)MinColumnsPerBand * a.Bands;

    public static ReducedMatrix Of(BandMatrix a, ReductionOptions options, WorkMonitor monitor)
    {
        if (a.IsBidiagonal)
        {
            return BidiagonalPart.Find(a.Rows, a.Columns, a.Below, a.Above, (row, column) => a[row, column])!;
        }

        if (IsNearlyDense(a))
        {
            return DenseReduction.Of(a, Precision.Double, options, monitor);
        }

        using BandStorage<Plain<Lanes1>> band = new(a.Rows, a.Columns, a.Bands);
        a.CopyRows(0, band.Block);
        Reducer<Plain<Lanes1>> reducer = options.PlainReducer;
        double radius = reducer.TriangulateBand(band.Block, a.Below, a.Above) + reducer.Chase(band.Block, a.Bands, monitor);

        double[] diagonal = new double[a.Columns], offDiagonal = new double[a.Columns - 1];
        TallTree<Plain<Lanes1>>.ReadBands(band.Block, diagonal, offDiagonal);
        return DenseReduction.Result<Plain<Lanes1>>(diagonal, offDiagonal, radius, a);
    }
}
