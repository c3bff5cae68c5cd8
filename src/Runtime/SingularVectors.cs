using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Spectra;
using TraceBounds.Vectors;

namespace TraceBounds;

/// <summary>Some singular values of a real matrix and their vectors, with a certified error for each. It never changes.</summary>
/// <remarks>
/// A·v = σ·u holds for each pair to working accuracy. In each right vector, the first entry that has at least 0.999 of the largest
/// magnitude is positive. Where the range cuts a cluster of values, the vectors are still a valid choice, and their error is 1.
/// </remarks>
public sealed class SingularVectors
{
    /// <summary>The reduction takes most of the time for a few vectors, and about this share of it for all of them.</summary>
    private const double LeastReductionShare = 0.15;

    private readonly Enclosure[] values;

    private SingularVectors(Enclosure[] values, Subspace left, Subspace right) => (this.values, Left, Right) = (values, left, right);

    /// <summary>A copy of the enclosures of the values, in descending order, as narrow as in a <see cref="SingularSpectrum"/>.</summary>
    public Enclosure[] Values => [.. values];

    /// <summary>The left vectors u, each with one entry per row.</summary>
    public Subspace Left { get; }

    /// <summary>The right vectors v, each with one entry per column.</summary>
    public Subspace Right { get; }

    /// <summary>Finds the vectors of some values. A few of them cost little more than the values alone.</summary>
    /// <param name="matrix">A real matrix of any shape.</param>
    /// <param name="range">The places of the values in descending order: <c>^1..</c> for the smallest, and <c>..</c> for all.</param>
    /// <param name="options">As for a spectrum, or null for the defaults. The precision applies to the values alone.</param>
    /// <returns>The values, and the two subspaces with their <see cref="Subspace.Error"/>.</returns>
    /// <exception cref="ArgumentException">The matrix is null, empty, ragged or complex, or an entry is NaN or infinite.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The range does not lie within the min(rows, columns) values.</exception>
    /// <exception cref="InvalidOperationException">The thread flushes subnormal numbers, and the answer may depend on them.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="OutOfMemoryException">There is no room for the vectors and about three copies of the matrix.</exception>
    public static unsafe SingularVectors Of(Dense matrix, Range range, SpectrumOptions? options = null)
    {
        fixed (byte* first = matrix)
        {
            return Of(new DenseLines(first, matrix.Layout), range, options);
        }
    }

    /// <inheritdoc cref="Of(Dense, Range, SpectrumOptions)"/>
    public static SingularVectors Of(double[,] matrix, Range range, SpectrumOptions? options = null) =>
        Of(Dense.Over(matrix, EntryType.Double), range, options);

    /// <inheritdoc cref="Of(Dense, Range, SpectrumOptions)"/>
    public static SingularVectors Of(float[,] matrix, Range range, SpectrumOptions? options = null) =>
        Of(Dense.Over(matrix, EntryType.Single), range, options);

    /// <inheritdoc cref="Of(Dense, Range, SpectrumOptions)"/>
#pragma warning disable CS3007 // C#, Visual Basic and F# all tell a jagged array from a rectangular one.
    public static SingularVectors Of(double[][] matrix, Range range, SpectrumOptions? options = null) =>
        Of(new DenseLines(matrix), range, options);

    /// <summary>Finds vectors of a sparse matrix. If rows·columns is above 2^25, only those of σ_min can be found.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="range">The places of the values in descending order: <c>^1..</c> for the smallest.</param>
    /// <param name="options">As for a spectrum, or null for the defaults.</param>
    /// <returns>The values, and the two subspaces. Their errors are certified, but have no promised size for a large matrix.</returns>
    /// <exception cref="ArgumentException">An index is out of range, the starts fall, or a value is NaN or infinite.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The range does not lie within the min(rows, columns) values.</exception>
    /// <exception cref="InvalidOperationException">
    /// The matrix is too large for that range; a factorisation would pass <see cref="SpectrumOptions.MaxFactorBytes"/>; or the thread
    /// flushes subnormal numbers, and the answer may depend on them.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SingularVectors Of(Sparse matrix, Range range, SpectrumOptions? options = null)
    {
        WorkMonitor monitor = SpectrumOptions.Begin(ref options);
        (SparseLines rows, SparseLines columns) = SparseReader.Read(matrix, monitor.Cancellation);
        var spectrum = new SparseSpectrum(rows, columns, options);
        (int start, int count) = Arguments.RequireRange(range, spectrum.Count);
        if (spectrum.IsQuickAsDense || (start, count) != (spectrum.Count - 1, 1))
        {
            return spectrum.FitsDense ? spectrum.WithDense(lines => Of(lines, range, options)) : throw spectrum.TooLargeForDense();
        }

        (Interval value, Subspace left, Subspace right) = SparseVectors.Of(spectrum.Search, monitor);
        monitor.Finish();
        return new([value.RoundOutward()], left, right);
    }

    /// <summary>Finds the right vectors of the values at or below a tolerance, and the extra directions of a wide matrix.</summary>
    /// <param name="matrix">A real matrix of any shape.</param>
    /// <param name="tolerance">An absolute threshold. The default is that of <see cref="SingularSpectrum.Rank"/>.</param>
    /// <param name="options">As for a spectrum, or null for the defaults. The precision applies to the values alone.</param>
    /// <returns>
    /// A subspace whose dimension is the number of columns less the lower bound of the rank, so it includes a value that cannot be told
    /// from the tolerance. Its error refers to the exact singular subspace of that dimension.
    /// </returns>
    /// <exception cref="ArgumentException">The matrix is null, empty, ragged or complex, or an entry is NaN or infinite.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is negative or NaN.</exception>
    /// <exception cref="InvalidOperationException">The thread flushes subnormal numbers, and the answer may depend on them.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="OutOfMemoryException">There is no room for the vectors and about three copies of the matrix.</exception>
    public static unsafe Subspace NullSpace(Dense matrix, double? tolerance = null, SpectrumOptions? options = null)
    {
        fixed (byte* first = matrix)
        {
            return NullSpace(new DenseLines(first, matrix.Layout), tolerance, options);
        }
    }

    /// <inheritdoc cref="NullSpace(Dense, double?, SpectrumOptions)"/>
    public static Subspace NullSpace(double[,] matrix, double? tolerance = null, SpectrumOptions? options = null) =>
        NullSpace(Dense.Over(matrix, EntryType.Double), tolerance, options);

    /// <inheritdoc cref="NullSpace(Dense, double?, SpectrumOptions)"/>
    public static Subspace NullSpace(float[,] matrix, double? tolerance = null, SpectrumOptions? options = null) =>
        NullSpace(Dense.Over(matrix, EntryType.Single), tolerance, options);

    /// <inheritdoc cref="NullSpace(Dense, double?, SpectrumOptions)"/>
    public static Subspace NullSpace(double[][] matrix, double? tolerance = null, SpectrumOptions? options = null) =>
        NullSpace(new DenseLines(matrix), tolerance, options);
#pragma warning restore CS3007

    private static SingularVectors Of(DenseLines lines, Range range, SpectrumOptions? options)
    {
        WorkMonitor monitor = SpectrumOptions.Begin(ref options);
        int size = Math.Min(lines.Layout.Lines, lines.Layout.Length);
        (int start, int count) = Arguments.RequireRange(range, size);
        double share = LeastReductionShare / (LeastReductionShare + ((1 - LeastReductionShare) * count / size));
        RealMatrix a = RealMatrix.RequireReal(lines, monitor.Cancellation);
        using DenseVectors vectors = new(a, options, monitor.Part(0, share));
        Enclosure[] values = vectors.Spectrum.Descending(start, count, monitor.Part(share, share));
        (Subspace left, Subspace right) = vectors.Find(start, count, monitor.Part(share, 1));
        monitor.Finish();
        return new(values, left, right);
    }

    private static Subspace NullSpace(DenseLines lines, double? tolerance, SpectrumOptions? options)
    {
        const double ReductionShare = 0.7;
        WorkMonitor monitor = SpectrumOptions.Begin(ref options);
        Arguments.RequireTolerance(tolerance ?? 0);
        RealMatrix a = RealMatrix.RequireReal(lines, monitor.Cancellation);
        using DenseVectors vectors = new(a, options, monitor.Part(0, ReductionShare));
        RankBounds rank = vectors.Spectrum.Rank(tolerance, longSide: a.Rows, monitor.Part(ReductionShare, ReductionShare));
        Subspace kernel = vectors.FindTail(rank.AtLeast, monitor.Part(ReductionShare, 1));
        monitor.Finish();
        return kernel;
    }
}
