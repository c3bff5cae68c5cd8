using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Spectra;

namespace TraceBounds;

/// <summary>
/// The eigenvalues of a symmetric matrix, with their signs, and whether it is definite. Each enclosure holds the exact value of
/// the stored numbers, whatever rounding occurred.
/// </summary>
public static partial class Eigenvalues
{
    /// <summary>Encloses all N eigenvalues, in O(N²) time and O(N) memory.</summary>
    /// <inheritdoc cref="Enclose(Tridiagonal, Range, IProgress{double}, CancellationToken)"/>
    public static Enclosure[] Enclose(
        Tridiagonal matrix, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Enclose(matrix, .., progress, cancellationToken);

    /// <summary>Encloses k of the eigenvalues, in O(kN) time and O(N) memory.</summary>
    /// <param name="matrix">The matrix, definite or not.</param>
    /// <param name="range">Their places in descending order: <c>..5</c> for the five highest, and <c>^5..</c> for the five lowest.</param>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>
    /// The enclosures, in descending order, each no wider than 64·2^−53·‖T‖_∞. For a definite T they are also no wider than
    /// 16·(N + 1)·2^−53 relatively, plus the effect of moving its diagonal by 10·2^−53 each way. Any other T also keeps the relative
    /// accuracy that its entries determine, and a row of zeros gives an exact 0.
    /// </returns>
    /// <exception cref="ArgumentException">A value is NaN or infinite.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The range does not lie within the N values.</exception>
    /// <exception cref="InvalidOperationException">The thread flushes subnormal numbers, and the answer may depend on them.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Enclosure[] Enclose(
        Tridiagonal matrix, Range range, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Enclose(matrix, range, LaneWidth.Widest, new WorkMonitor(progress, cancellationToken));

    /// <summary>At a given vector width, for the tests.</summary>
    internal static Enclosure[] Enclose(Tridiagonal matrix, Range range, int lanes, WorkMonitor monitor) =>
        Enclose(SymmetricTridiagonal.Copy(matrix.Bands), range, lanes, monitor);

    private static Enclosure[] Enclose(SymmetricTridiagonal t, Range range, int lanes, WorkMonitor monitor)
    {
        (int start, int length) = Arguments.RequireRange(range, t.Size);

        // Negating a matrix reverses the order of its eigenvalues.
        bool negated = t.IsLedByNegative;
        int firstRank = negated ? start : t.Size - start - length;
        Interval[] ascending = TridiagonalSpectrum.OfValues(negated ? t.Negated() : t, lanes).Enclose(firstRank, length, monitor);
        IEnumerable<Interval> descending = negated ? ascending.Select(value => value.Negated()) : Enumerable.Reverse(ascending);
        monitor.Finish();
        return [.. descending.Select(value => value.RoundOutward())];
    }
}
