using TraceBounds.Matrices;
using TraceBounds.Spectra;

namespace TraceBounds;

/// <summary>
/// The singular values of one matrix, as certified enclosures: each holds the exact value of the stored numbers, whatever rounding
/// occurred. It owns a reduced copy of the matrix, gives the same answer each time, and can be shared between threads.
/// </summary>
/// <remarks>
/// Each <c>Of</c> says how wide the enclosures can be. An end beyond the range of a double is rounded outward. Once the matrix is
/// bidiagonal, k values take O(kN) time. The two ends are found only once. On a thread that flushes subnormal numbers to zero, any member
/// throws an <see cref="InvalidOperationException"/> if its answer may depend on them.
/// </remarks>
public sealed partial class SingularSpectrum
{
    private readonly Spectrum spectrum;

    // max(rows, columns), on which the default tolerance of the rank depends.
    private readonly int longSide;

    // A query may come from a thread that flushes, though the one that made this did not.
    private readonly Magnitudes entries;

    private SingularSpectrum(Spectrum spectrum, int longSide, Magnitudes entries) =>
        (this.spectrum, this.longSide, this.entries) = (spectrum, longSide, entries);

    /// <summary>The number of singular values: min(rows, columns).</summary>
    public int Count => spectrum.Count;

    /// <summary>
    /// <see cref="Precision.Extended"/> if the matrix has been reduced in that precision, and otherwise <see cref="Precision.Double"/>. A
    /// banded or tridiagonal matrix is repeated, if at all, by the first query other than <see cref="Largest"/>.
    /// </summary>
    public Precision Precision => spectrum.Precision;

    /// <summary>Encloses σ_min.</summary>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The enclosure. It starts at 0 where σ_min cannot be told from 0.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Enclosure Smallest(IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Ask(static (spectrum, monitor) => spectrum.Lowest(monitor), progress, cancellationToken).RoundOutward();

    /// <summary>Encloses σ_max, which is the 2-norm of the matrix.</summary>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The enclosure.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Enclosure Largest(IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Ask(static (spectrum, monitor) => spectrum.Highest(monitor), progress, cancellationToken).RoundOutward();

    /// <summary>Encloses the condition number in the 2-norm, κ = σ_max/σ_min.</summary>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>
    /// The quotient of the two enclosures. It ends at +∞ where σ_min cannot be told from 0, and is [+∞, +∞] where σ_min is known to be 0.
    /// </returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Enclosure ConditionNumber(IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        (Interval smallest, Interval largest) = Ask(static (spectrum, monitor) => spectrum.Ends(monitor), progress, cancellationToken);
        return Interval.ConditionNumber(smallest, largest, Count);
    }

    /// <summary>Encloses every singular value, in O(N²) time for N = <see cref="Count"/>.</summary>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The enclosures, in descending order. A multiple value appears as often as it occurs.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Enclosure[] Values(IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Values(.., progress, cancellationToken);

    /// <summary>Encloses some of the singular values.</summary>
    /// <param name="range">
    /// Their places in descending order: <c>..5</c> for the five largest, and <c>^5..</c> for the five smallest.
    /// </param>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The enclosures, in descending order.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The range does not lie within the <see cref="Count"/> values.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Enclosure[] Values(Range range, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        (int start, int length) = Arguments.RequireRange(range, Count);
        return Ask((all, monitor) => all.Descending(start, length, monitor), progress, cancellationToken);
    }

    /// <summary>Bounds the number of singular values above a tolerance.</summary>
    /// <param name="tolerance">
    /// An absolute threshold. The default is max(rows, columns)·2^−52·σ_max for every type of entry. For data that came from floats, see
    /// <see cref="RelativeRank"/>.
    /// </param>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>Two certified bounds. They differ only where a value cannot be told from the tolerance.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is negative or NaN.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public (int AtLeast, int AtMost) Rank(
        double? tolerance = null, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        Arguments.RequireTolerance(tolerance ?? 0);
        return CountValues((all, monitor) => all.Rank(tolerance, longSide, monitor), progress, cancellationToken);
    }

    /// <summary>Bounds the number of singular values above a share of σ_max.</summary>
    /// <param name="tolerance">The share. For data that came from floats, NumPy takes max(rows, columns)·2^−23.</param>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>Two certified bounds. They differ only where a value cannot be told from tolerance·σ_max.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is negative or NaN.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public (int AtLeast, int AtMost) RelativeRank(
        double tolerance, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        Arguments.RequireTolerance(tolerance);
        return CountValues(
            (all, monitor) => tolerance >= 1 ? default : all.CountAboveShare(tolerance, monitor), progress, cancellationToken);
    }

    private (int, int) CountValues(
        Func<Spectrum, WorkMonitor, RankBounds> count, IProgress<double>? progress, CancellationToken cancellation)
    {
        (int atLeast, int atMost) = Ask(count, progress, cancellation);
        return (atLeast, atMost);
    }

    private T Ask<T>(Func<Spectrum, WorkMonitor, T> query, IProgress<double>? progress, CancellationToken cancellation)
    {
        entries.RequireThread();
        var monitor = new WorkMonitor(progress, cancellation);
        T answer = query(spectrum, monitor);
        monitor.Finish();
        return answer;
    }
}
