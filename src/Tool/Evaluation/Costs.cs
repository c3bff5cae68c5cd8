using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Evaluation;

/// <summary>
/// Rough times of the steps, which decide whether to give notice and never change a result. Each constant is in seconds, from a
/// measurement on a server processor with AVX-512.
/// </summary>
internal static class Costs
{
    public const string Reducing = "reducing the matrix";
    public const string ReducingExtended = "reducing the matrix in extended precision";
    public const string EnclosingEnds = "enclosing the condition number";
    public const string EnclosingValues = "enclosing the singular values";
    public const string EnclosingEigenvalues = "enclosing the eigenvalues";
    public const string Ranking = "bounding the rank";
    public const string Deciding = "deciding definiteness";
    public const string FindingVectors = "finding the vectors";
    public const string Fitting = "solving the system";
    public const string Solving = "iterating for all singular values";
    public const string Tracing = "evaluating the traces";

    // Per rows·columns·min(rows, columns), on one core.
    private const double DenseCube = 5.5e-11;
    private const double ExtendedCube = 5e-10;

    /// <summary>A complex matrix takes four times the arithmetic. In extended precision it is a real one of twice the size.</summary>
    private const double ComplexFactor = 4;
    private const double ExtendedComplexFactor = 8;

    /// <summary>A part of a dense reduction runs on one thread, so more cores than this gain little.</summary>
    private const int UsefulCores = 4;

    // Per row, and per row and squared band. The second is for a band, whose ends the library keeps.
    private const double EndsRow = 4e-7;
    private const double EndsRowAndSquaredBand = 1e-8;

    // With more bands than this, the library factors a band as a sparse matrix, which is about so many times quicker.
    private const int SearchedBands = 32;
    private const double SparseGain = 10;

    // Per N², and per N² and band.
    private const double BandSquare = 1.4e-8;
    private const double BandSquareAndBand = 5e-10;

    /// <summary>That reduction takes so many times as long in extended precision.</summary>
    private const double ExtendedBandFactor = 6;

    // Per row and value.
    private const double EnclosedValue = 4e-9;
    private const double IteratedValue = 1e-8;

    /// <summary>Per row and M², for one pass.</summary>
    private const double TracePass = 1e-10;

    /// <summary>A repeat that the library decides on takes seconds at most, and is left out.</summary>
    public static Step Reduction(Matrix matrix, Precision precision)
    {
        bool isExtended = precision == Precision.Extended && !matrix.IsBidiagonal;
        double factor = !matrix.IsComplex ? 1 : isExtended ? ExtendedComplexFactor : ComplexFactor;
        double cube = factor * matrix.Rows * matrix.Columns * matrix.Size;
        double perCore = cube / Math.Min(Environment.ProcessorCount, UsefulCores);
        double seconds = matrix.Form == MatrixForm.Dense ? (isExtended ? ExtendedCube : DenseCube) * perCore
            : isExtended ? ExtendedBandFactor * BandReduction(matrix)
            : 0;
        return new(isExtended ? ReducingExtended : Reducing, seconds);
    }

    public static Step Ends(Matrix matrix)
    {
        double bands = matrix.Form == MatrixForm.Banded ? matrix.Below + matrix.Above : 0;
        double perSquaredBand = bands > SearchedBands ? EndsRowAndSquaredBand / SparseGain : EndsRowAndSquaredBand;
        return new(EnclosingEnds, matrix.Size * (EndsRow + (perSquaredBand * bands * bands)));
    }

    public static Step Values(Matrix matrix, Selection selection)
    {
        double size = matrix.Size;
        bool reducesBand = matrix.Form == MatrixForm.Banded && matrix.Below + matrix.Above > 1
            && (selection.Largest > 1 || selection.Smallest > 1);
        double reduction = reducesBand ? BandReduction(matrix) : 0;
        return new(EnclosingValues, reduction + (EnclosedValue * size * selection.CountOf(matrix.Size)));
    }

    public static Step Eigenvalues(int size, Selection selection) =>
        new(EnclosingEigenvalues, EnclosedValue * size * selection.CountOf(size));

    public static Step Solver(int size) => new(Solving, IteratedValue * size * size);

    public static Step Traces(int size, int order, int passes) => new(Tracing, TracePass * size * order * order * passes);

    private static double BandReduction(Matrix matrix) =>
        (double)matrix.Size * matrix.Size * (BandSquare + (BandSquareAndBand * (matrix.Below + matrix.Above)));
}
