using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Spectra;

namespace TraceBounds;

#pragma warning disable CS3007 // C#, Visual Basic and F# all tell a jagged array from a rectangular one.

// The members for dense and sparse matrices.
public static partial class Eigenvalues
{
    /// <summary>Decides whether a symmetric matrix is positive definite. The answer does not depend on the units of the rows.</summary>
    /// <param name="matrix">A real matrix that is symmetric up to rounding. It stands for its exact symmetric part.</param>
    /// <param name="options">The progress, cancellation and limit on memory, or null for the defaults.</param>
    /// <returns>The verdict, which is never wrong. It is null only if λ_min is within 1e−20 of 0 with a unit diagonal.</returns>
    /// <exception cref="ArgumentException">
    /// The matrix is null, empty, ragged, complex, not square or plainly not symmetric; an entry is NaN or infinite; or an index is wrong.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// A sparse factorisation would pass <see cref="SpectrumOptions.MaxFactorBytes"/>, or the thread flushes subnormal numbers and the
    /// answer may depend on them.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static bool? IsPositiveDefinite(Sparse matrix, SpectrumOptions? options = null)
    {
        const double CopyShare = 0.05;
        WorkMonitor monitor = SpectrumOptions.Begin(ref options);
        Symmetry.RequireSquare(matrix.Rows, matrix.Columns);
        (SparseLines rows, SparseLines columns) = SparseReader.Read(matrix, monitor.Cancellation);
        bool? verdict = Definiteness.Of(rows, columns, isSingle: !matrix.Singles.IsEmpty, options, monitor.Part(CopyShare, 1));
        monitor.Finish();
        return verdict;
    }

    /// <inheritdoc cref="IsPositiveDefinite(Sparse, SpectrumOptions)"/>
    public static unsafe bool? IsPositiveDefinite(Dense matrix, SpectrumOptions? options = null)
    {
        fixed (byte* first = matrix)
        {
            return IsPositiveDefinite(new DenseLines(first, matrix.Layout), options);
        }
    }

    /// <inheritdoc cref="IsPositiveDefinite(Sparse, SpectrumOptions)"/>
    public static bool? IsPositiveDefinite(double[,] matrix, SpectrumOptions? options = null) =>
        IsPositiveDefinite(Dense.Over(matrix, EntryType.Double), options);

    /// <inheritdoc cref="IsPositiveDefinite(Sparse, SpectrumOptions)"/>
    public static bool? IsPositiveDefinite(float[,] matrix, SpectrumOptions? options = null) =>
        IsPositiveDefinite(Dense.Over(matrix, EntryType.Single), options);

    /// <inheritdoc cref="IsPositiveDefinite(Sparse, SpectrumOptions)"/>
    public static bool? IsPositiveDefinite(double[][] matrix, SpectrumOptions? options = null) =>
        IsPositiveDefinite(new DenseLines(matrix), options);

    /// <summary>Encloses some eigenvalues of a dense symmetric matrix, in O(n³) time.</summary>
    /// <param name="matrix">A real matrix that is symmetric up to rounding. It stands for its exact symmetric part.</param>
    /// <param name="range">Their places in descending order, such as <c>..3</c> for the three highest, or null for all.</param>
    /// <param name="options">The threads, progress and cancellation, or null for the defaults. Extended precision is narrower.</param>
    /// <returns>
    /// The enclosures, in descending order, each no wider than 4096·n^1.5·2^−53·‖A‖_F. A matrix that is really tridiagonal gets the
    /// accuracy of that kind.
    /// </returns>
    /// <exception cref="ArgumentException">
    /// The matrix is null, empty, ragged, complex, not square or plainly not symmetric, or an entry is NaN or infinite.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">The range does not lie within the n values.</exception>
    /// <exception cref="InvalidOperationException">The thread flushes subnormal numbers, and the answer may depend on them.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static unsafe Enclosure[] Enclose(Dense matrix, Range? range = null, SpectrumOptions? options = null)
    {
        fixed (byte* first = matrix)
        {
            return Enclose(new DenseLines(first, matrix.Layout), range ?? .., options);
        }
    }

    /// <inheritdoc cref="Enclose(Dense, Range?, SpectrumOptions)"/>
    public static Enclosure[] Enclose(double[,] matrix, Range? range = null, SpectrumOptions? options = null) =>
        Enclose(Dense.Over(matrix, EntryType.Double), range, options);

    /// <inheritdoc cref="Enclose(Dense, Range?, SpectrumOptions)"/>
    public static Enclosure[] Enclose(float[,] matrix, Range? range = null, SpectrumOptions? options = null) =>
        Enclose(Dense.Over(matrix, EntryType.Single), range, options);

    /// <inheritdoc cref="Enclose(Dense, Range?, SpectrumOptions)"/>
    public static Enclosure[] Enclose(double[][] matrix, Range? range = null, SpectrumOptions? options = null) =>
        Enclose(new DenseLines(matrix), range ?? .., options);

    private static bool? IsPositiveDefinite(DenseLines matrix, SpectrumOptions? options)
    {
        WorkMonitor monitor = SpectrumOptions.Begin(ref options);
        using SymmetricPart a = new(matrix, monitor.Cancellation);
        bool? verdict = Definiteness.Of(a, options.Lanes, monitor);
        monitor.Finish();
        return verdict;
    }

    private static Enclosure[] Enclose(DenseLines matrix, Range range, SpectrumOptions? options)
    {
        const double ReductionShare = 0.9;
        WorkMonitor monitor = SpectrumOptions.Begin(ref options);
        using SymmetricPart a = new(matrix, monitor.Cancellation);
        int size = a.Diagonal.Length;
        (int start, int length) = Arguments.RequireRange(range, size);
        if (SymmetricTridiagonal.Find(a.Checked.Input()) is { } t)
        {
            return Enclose(t, range, options.Lanes, monitor);
        }

        var raised = new RaisedMatrix(a);
        ReducedMatrix reduced = DenseReduction.Of(raised, options.Precision, options.Reduction, monitor.Part(0, ReductionShare));
        Spectrum all = Spectrum.OfMagnitudes(reduced, options.Lanes);
        Interval[] ascending = all.Enclose(size - start - length, length, monitor.Part(ReductionShare, 1));
        monitor.Finish();
        return [.. Enumerable.Reverse(ascending).Select(value => raised.Lowered(value).RoundOutward())];
    }
}
