using System.Numerics;
using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Spectra;

namespace TraceBounds;

// One factory for each kind of matrix, which checks it and hands it to its route.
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
    /// 16·(N + 1)·2^−53 relatively, plus the effect of moving its diagonal by 10·2^−53 each way. Any other T also keeps the relative
    /// accuracy that its entries determine. The precision is <see cref="Precision.Auto"/>.
    /// </returns>
    /// <exception cref="ArgumentException">A value is NaN or infinite.</exception>
    public static SingularSpectrum Of(Tridiagonal matrix) => Of(matrix, options: null);

    /// <inheritdoc cref="Of(Tridiagonal)"/>
    /// <param name="matrix">The matrix. Its singular values are the magnitudes of its eigenvalues.</param>
    /// <param name="options">How the spectrum is made, or null for the defaults. Extended precision takes O(N²) time.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SingularSpectrum Of(Tridiagonal matrix, SpectrumOptions? options)
    {
        WorkMonitor monitor = SpectrumOptions.Begin(ref options);
        var t = SymmetricTridiagonal.Copy(matrix.Bands);
        return Finish(Routes.Tridiagonal(t, options, monitor), t.Size, t.Range, monitor);
    }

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
    /// A spectrum whose enclosures are as narrow as its <see cref="TraceBounds.Precision"/> says. A matrix that is really bidiagonal, or
    /// symmetric and tridiagonal, gets the accuracy of that kind. Rows and columns of zeros give exact zeros.
    /// </returns>
    /// <exception cref="ArgumentException">The matrix is null, empty or ragged, or an entry is NaN or infinite.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The precision is unknown, or the number of threads is 0 or below −1.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="OutOfMemoryException">There is no room for the copy.</exception>
    public static SingularSpectrum Of(
        Dense matrix,
        Precision precision = Precision.Auto,
        int maxDegreeOfParallelism = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        Of(matrix, Options(precision, maxDegreeOfParallelism, progress, cancellationToken));

    /// <inheritdoc cref="Of(Dense, Precision, int, IProgress{double}, CancellationToken)"/>
    public static SingularSpectrum Of(
        double[,] matrix,
        Precision precision = Precision.Auto,
        int maxDegreeOfParallelism = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        Of(Dense.Over(matrix, EntryType.Double), precision, maxDegreeOfParallelism, progress, cancellationToken);

    /// <inheritdoc cref="Of(Dense, Precision, int, IProgress{double}, CancellationToken)"/>
    public static SingularSpectrum Of(
        float[,] matrix,
        Precision precision = Precision.Auto,
        int maxDegreeOfParallelism = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        Of(Dense.Over(matrix, EntryType.Single), precision, maxDegreeOfParallelism, progress, cancellationToken);

    /// <inheritdoc cref="Of(Dense, Precision, int, IProgress{double}, CancellationToken)"/>
    public static SingularSpectrum Of(
        Complex[,] matrix,
        Precision precision = Precision.Auto,
        int maxDegreeOfParallelism = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        Of(Dense.Over(matrix, EntryType.Complex), precision, maxDegreeOfParallelism, progress, cancellationToken);

    /// <inheritdoc cref="Of(Dense, Precision, int, IProgress{double}, CancellationToken)"/>
#pragma warning disable CS3007 // C#, Visual Basic and F# all tell a jagged array from a rectangular one.
    public static SingularSpectrum Of(
        double[][] matrix,
        Precision precision = Precision.Auto,
        int maxDegreeOfParallelism = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        Of(matrix, Options(precision, maxDegreeOfParallelism, progress, cancellationToken));

    /// <inheritdoc cref="Of(Dense, Precision, int, IProgress{double}, CancellationToken)"/>
    /// <param name="matrix">The matrix.</param>
    /// <param name="options">How the spectrum is made, or null for the defaults.</param>
    public static unsafe SingularSpectrum Of(Dense matrix, SpectrumOptions? options)
    {
        fixed (byte* first = matrix)
        {
            return Of(new DenseLines(first, matrix.Layout), options);
        }
    }

    /// <inheritdoc cref="Of(Dense, SpectrumOptions)"/>
    public static SingularSpectrum Of(double[,] matrix, SpectrumOptions? options) => Of(Dense.Over(matrix, EntryType.Double), options);

    /// <inheritdoc cref="Of(Dense, SpectrumOptions)"/>
    public static SingularSpectrum Of(float[,] matrix, SpectrumOptions? options) => Of(Dense.Over(matrix, EntryType.Single), options);

    /// <inheritdoc cref="Of(Dense, SpectrumOptions)"/>
    public static SingularSpectrum Of(Complex[,] matrix, SpectrumOptions? options) => Of(Dense.Over(matrix, EntryType.Complex), options);

    /// <inheritdoc cref="Of(Dense, SpectrumOptions)"/>
    public static SingularSpectrum Of(double[][] matrix, SpectrumOptions? options) => Of(new DenseLines(matrix), options);
#pragma warning restore CS3007

    /// <summary>The spectrum of a banded matrix with N columns and w bands beside the diagonal, which is copied.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>
    /// A spectrum whose <see cref="Smallest"/>, <see cref="Largest"/> and <see cref="ConditionNumber"/> take O(N·w²) time. They are no
    /// wider than 1e−9, relatively, where κ ≤ 1e9 and w ≤ 32. The first call of <c>Values</c> takes O(N²·w) time, and its enclosures are
    /// those of <see cref="Precision.Auto"/>. A matrix that is really bidiagonal, or symmetric and tridiagonal, gets that kind's accuracy.
    /// </returns>
    /// <exception cref="ArgumentException">An entry is NaN or infinite.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SingularSpectrum Of(Banded matrix, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Of(matrix, new SpectrumOptions { Progress = progress, CancellationToken = cancellationToken });

    /// <inheritdoc cref="Of(Banded, IProgress{double}, CancellationToken)"/>
    /// <param name="matrix">The matrix.</param>
    /// <param name="options">How the spectrum is made, or null for the defaults. Extended precision takes O(N²·w) time.</param>
    public static SingularSpectrum Of(Banded matrix, SpectrumOptions? options)
    {
        WorkMonitor monitor = SpectrumOptions.Begin(ref options);

        // Only a reduction in extended precision is made at once, and beside it the copy takes no time.
        double copyShare = options.Precision == Precision.Extended ? 0 : 1;
        var copy = new BandMatrix(matrix, monitor.Part(0, copyShare));
        int longSide = Math.Max(matrix.Rows, matrix.Columns);
        return Finish(Routes.Band(copy, longSide, options, monitor.Part(copyShare, 1)), longSide, copy.Range, monitor);
    }

    /// <summary>The spectrum of a sparse matrix of any shape, which is copied. Its queries factor it, on one thread.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="options">How the spectrum is made, or null for the defaults. The precision applies only to a dense copy.</param>
    /// <returns>
    /// A spectrum whose σ_max is no wider than 1e−9 relatively. So is σ_min for κ ≤ 1e8, and for a definite matrix whose κ comes from
    /// penalties on its diagonal. Otherwise σ_min is no wider than 1e−4 relatively for κ ≤ 1e11, and than 1e−12·σ_max beyond. A query
    /// throws an <see cref="InvalidOperationException"/> if a factorisation would pass <see cref="SpectrumOptions.MaxFactorBytes"/>, or if
    /// it asks for inner values while rows·columns is above 2^25.
    /// </returns>
    /// <exception cref="ArgumentException">An index is out of range, the starts fall, or a value is NaN or infinite.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SingularSpectrum Of(Sparse matrix, SpectrumOptions? options = null)
    {
        WorkMonitor monitor = SpectrumOptions.Begin(ref options);
        (SparseLines rows, SparseLines columns) = SparseReader.Read(matrix, monitor.Cancellation);
        return Finish(new SparseSpectrum(rows, columns, options), Math.Max(matrix.Rows, matrix.Columns), rows.Range, monitor);
    }

    /// <summary>At a given vector width, so that the tests can use every width on any processor.</summary>
    internal static SingularSpectrum Of(Bidiagonal matrix, int lanes)
    {
        var copy = ReducedMatrix.Copy(matrix.Bands);
        return new(Spectrum.OfMagnitudes(copy, lanes), matrix.Size, copy.Range);
    }

    private static SingularSpectrum Of(DenseLines lines, SpectrumOptions? options)
    {
        WorkMonitor monitor = SpectrumOptions.Begin(ref options);
        var a = new RealMatrix(lines, monitor.Cancellation);
        return Finish(Routes.Dense(a, options, monitor), Math.Max(lines.Layout.Lines, lines.Layout.Length), a.Range, monitor);
    }

    private static SpectrumOptions Options(Precision precision, int threads, IProgress<double>? progress, CancellationToken cancellation) =>
        new() { Precision = precision, MaxDegreeOfParallelism = threads, Progress = progress, CancellationToken = cancellation };

    private static SingularSpectrum Finish(Spectrum spectrum, int longSide, Magnitudes entries, WorkMonitor monitor)
    {
        monitor.Finish();
        return new(spectrum, longSide, entries);
    }
}
