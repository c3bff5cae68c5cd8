using System.Numerics;
using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Reduction.Householder;
using TraceBounds.Spectra;

namespace TraceBounds;

// One factory for each kind of matrix, which calls its reduction.
public sealed partial class SingularSpectrum
{
    /// <summary>The spectrum of a bidiagonal matrix, which is copied in O(N) time and memory.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <returns>
    /// A spectrum whose enclosures are no wider than 32·(N + 4)·2^−53 relatively, nor than 64·2^−53·σ_max. A value that is exactly 0
    /// is enclosed by [0, 0].
    /// </returns>
    /// <exception cref="ArgumentException">A value is NaN, infinite or a negative square.</exception>
    public static SingularSpectrum Of(Bidiagonal matrix) => Of(matrix, LaneWidth.Widest);

    /// <summary>The spectrum of a symmetric tridiagonal matrix, definite or not, which is copied in O(N) time and memory.</summary>
    /// <param name="matrix">The matrix. Its singular values are the magnitudes of its eigenvalues.</param>
    /// <returns>
    /// A spectrum whose enclosures are no wider than 64·2^−53·‖T‖_∞. For a definite T they are also no wider than
    /// 16·(N + 1)·2^−53 relatively, plus the effect of moving its diagonal by 10·2^−53 each way.
    /// </returns>
    /// <exception cref="ArgumentException">A value is NaN or infinite.</exception>
    public static SingularSpectrum Of(Tridiagonal matrix) => Of(matrix, LaneWidth.Widest);

    /// <summary>
    /// The spectrum of a dense m×n matrix, which is reduced to bidiagonal form in O(m·n·min(m, n)) time. That needs room for one copy of
    /// it, or for a small part of a very tall or wide one.
    /// </summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="precision">The arithmetic of the reduction.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core. The result does not depend on it.</param>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>
    /// A spectrum whose enclosures are as narrow as its <see cref="Precision"/> says. If the matrix is diagonal or bidiagonal, they are
    /// those of <see cref="Of(Bidiagonal)"/>.
    /// </returns>
    /// <exception cref="ArgumentException">The matrix is null, empty or ragged, or an entry is NaN or infinite.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The precision is unknown, or the number of threads is 0 or below −1.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="OutOfMemoryException">There is no room for the copy.</exception>
    public static SingularSpectrum Of(
        Dense matrix,
        Precision precision = Precision.Double,
        int maxDegreeOfParallelism = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        Of(matrix, precision, new(maxDegreeOfParallelism), new WorkMonitor(progress, cancellationToken));

    /// <inheritdoc cref="Of(Dense, Precision, int, IProgress{double}, CancellationToken)"/>
    public static SingularSpectrum Of(
        double[,] matrix,
        Precision precision = Precision.Double,
        int maxDegreeOfParallelism = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        Of(Dense.Over(matrix, EntryType.Double), precision, maxDegreeOfParallelism, progress, cancellationToken);

    /// <inheritdoc cref="Of(Dense, Precision, int, IProgress{double}, CancellationToken)"/>
    public static SingularSpectrum Of(
        float[,] matrix,
        Precision precision = Precision.Double,
        int maxDegreeOfParallelism = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        Of(Dense.Over(matrix, EntryType.Single), precision, maxDegreeOfParallelism, progress, cancellationToken);

    /// <inheritdoc cref="Of(Dense, Precision, int, IProgress{double}, CancellationToken)"/>
    public static SingularSpectrum Of(
        Complex[,] matrix,
        Precision precision = Precision.Double,
        int maxDegreeOfParallelism = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        Of(Dense.Over(matrix, EntryType.Complex), precision, maxDegreeOfParallelism, progress, cancellationToken);

    /// <inheritdoc cref="Of(Dense, Precision, int, IProgress{double}, CancellationToken)"/>
#pragma warning disable CS3007 // C#, Visual Basic and F# all tell a jagged array from a rectangular one.
    public static SingularSpectrum Of(
        double[][] matrix,
        Precision precision = Precision.Double,
        int maxDegreeOfParallelism = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        Of(new DenseLines(matrix), precision, new(maxDegreeOfParallelism), new WorkMonitor(progress, cancellationToken));
#pragma warning restore CS3007

    /// <summary>The spectrum of a banded matrix with N columns and w bands beside the diagonal, which is copied.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="progress">If given, is told on the calling thread what share of the copy is made, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>
    /// A spectrum whose <see cref="Smallest"/>, <see cref="Largest"/> and <see cref="ConditionNumber"/> take O(N·w²) time. They are no
    /// wider than 1e−9, relatively, where κ ≤ 1e9 and w ≤ 32. The first call of <c>Values</c> takes O(N²·w) time, and its enclosures are
    /// those of <see cref="Precision.Double"/>. If the matrix is diagonal or bidiagonal, all are those of <see cref="Of(Bidiagonal)"/>.
    /// </returns>
    /// <exception cref="ArgumentException">An entry is NaN or infinite.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SingularSpectrum Of(Banded matrix, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Of(matrix, new ReductionOptions(Parallelism: 1), new WorkMonitor(progress, cancellationToken));

    // The overloads with a vector width let the tests use every width on any processor.
    internal static SingularSpectrum Of(Bidiagonal matrix, int lanes) =>
        new(Spectrum.OfMagnitudes(ReducedMatrix.Copy(matrix.Bands), lanes), matrix.Size);

    internal static SingularSpectrum Of(Tridiagonal matrix, int lanes) =>
        new(Spectrum.OfMagnitudes(TridiagonalReduction.Of(matrix.Bands), lanes), matrix.Size);

    internal static SingularSpectrum Of(in Banded matrix, ReductionOptions options, WorkMonitor monitor)
    {
        Spectrum spectrum = BandedSpectrum.Of(new BandMatrix(matrix, monitor), options);
        monitor.Finish();
        return new(spectrum, Math.Max(matrix.Rows, matrix.Columns));
    }

    internal static unsafe SingularSpectrum Of(in Dense matrix, Precision precision, ReductionOptions options, WorkMonitor monitor)
    {
        fixed (byte* first = &matrix.Start)
        {
            return Of(new DenseLines(first, matrix.Layout), precision, options, monitor);
        }
    }

    private static SingularSpectrum Of(DenseLines lines, Precision precision, ReductionOptions options, WorkMonitor monitor)
    {
        Arguments.RequireDefined(precision);
        Arguments.RequireParallelism(options.Parallelism);
        Spectrum spectrum = Spectrum.OfMagnitudes(DenseReduction.Of(lines, precision, options, monitor), options.Lanes);
        monitor.Finish();
        return new(spectrum, Math.Max(lines.Layout.Lines, lines.Layout.Length));
    }
}
