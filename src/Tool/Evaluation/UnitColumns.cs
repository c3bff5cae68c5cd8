using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Evaluation;

/// <summary>Finds out whether κ is large mainly because of the units of the columns.</summary>
internal static class UnitColumns
{
    /// <summary>Unit columns are worth a mention if they make κ so many times smaller.</summary>
    private const double FarSmaller = 100;

    // Up to these, a second look takes about a second: the stored entries, and rows·columns·n of a dense matrix.
    private const double QuickEntries = 1e6;
    private const double QuickCube = 1e10;

    /// <summary>The κ of unit columns, if it is cheap to find and far below the given one.</summary>
    public static Enclosure? FindFarSmaller(Matrix matrix, Enclosure kappa)
    {
        bool isQuick = matrix.Form == MatrixForm.Dense
            ? (double)matrix.StoredEntries * matrix.Size <= QuickCube
            : matrix.StoredEntries <= QuickEntries;
        if (!isQuick || matrix.IsComplex || matrix.Form == MatrixForm.Squares || kappa.Lower is < FarSmaller or double.PositiveInfinity)
        {
            return null;
        }

        // Scaling cannot gain more than the lengths differ.
        double[] lengths = matrix.Lengths().Columns;
        return lengths.Max() > FarSmaller * lengths.Min()
            && new CertifiedSpectrum(matrix, new(Precision.Auto, Normalize: true), Unwatched.Instance).ConditionNumber is var unit
            && unit.Upper * FarSmaller < kappa.Lower
            ? unit
            : null;
    }
}
