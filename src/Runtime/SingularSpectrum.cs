using TraceBounds.Matrices;
using TraceBounds.Spectra;

namespace TraceBounds;

/// <summary>
/// The singular values of one matrix, as certified enclosures: each holds the exact value of the stored numbers, whatever rounding
/// occurred. It owns a reduced copy of the matrix, gives the same answer each time, and can be shared between threads.
/// </summary>
/// <remarks>
/// Each <c>Of</c> says how wide the enclosures can be. An end beyond the range of a double is rounded outward. Once the matrix is
/// bidiagonal, k values take O(kN) time.
/// </remarks>
public sealed partial class SingularSpectrum
{
    // For the default rank, finding σ_max takes about ten counts and the rank itself two.
    private const double LargestShare = 0.8;

    private readonly Spectrum spectrum;

    // max(rows, columns), on which the default tolerance of the rank depends.
    private readonly int longSide;

    internal SingularSpectrum(Spectrum spectrum, int longSide)
    {
        this.spectrum = spectrum;
        this.longSide = longSide;
    }

    /// <summary>The number of singular values: min(rows, columns).</summary>
    public int Count => spectrum.Count;

    /// <summary>Encloses σ_min.</summary>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The enclosure. It starts at 0 where σ_min cannot be told from 0.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Enclosure Smallest(IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Ends([0], progress, cancellationToken)[0].RoundOutward();

    /// <summary>Encloses σ_max, which is the 2-norm of the matrix.</summary>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The enclosure.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Enclosure Largest(IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Ends([Count - 1], progress, cancellationToken)[0].RoundOutward();

    /// <summary>Encloses the condition number in the 2-norm, κ = σ_max/σ_min.</summary>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>
    /// The quotient of the two enclosures. It ends at +∞ where σ_min cannot be told from 0, and is [+∞, +∞] where σ_min is known to be 0.
    /// </returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Enclosure ConditionNumber(IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        Interval[] ends = Ends(Count == 1 ? [0] : [0, Count - 1], progress, cancellationToken);
        (Interval smallest, Interval largest) = (ends[0], ends[^1]);
        if (smallest.Upper.IsZero)
        {
            return new(double.PositiveInfinity, double.PositiveInfinity);
        }

        double lower = Math.Max(1, Directed.QuotientDown(largest.Lower, smallest.Upper).RoundDown());
        double upper = smallest.Lower.IsZero ? double.PositiveInfinity
            : Count == 1 ? 1
            : Directed.QuotientUp(largest.Upper, smallest.Lower).RoundUp();
        return new(lower, upper);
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
        var monitor = new WorkMonitor(progress, cancellationToken);
        Interval[] ascending = spectrum.Enclose(Count - start - length, length, monitor);
        monitor.Finish();
        return [.. Enumerable.Reverse(ascending).Select(value => value.RoundOutward())];
    }

    /// <summary>Bounds the number of singular values above a tolerance.</summary>
    /// <param name="tolerance">An absolute threshold. The default is max(rows, columns)·2^−52·σ_max, as in NumPy.</param>
    /// <param name="progress">If given, is told on the calling thread what share of the work is done, rising to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>Two certified bounds. They differ only where a value cannot be told from the tolerance.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is negative or NaN.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public (int AtLeast, int AtMost) Rank(
        double? tolerance = null, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        if (tolerance is < 0 or double.NaN)
        {
            throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "Expected a number that is not negative.");
        }

        var monitor = new WorkMonitor(progress, cancellationToken);
        (int, int) rank = tolerance switch
        {
            null => spectrum.CountAbove(DefaultTolerance(monitor.Part(0, LargestShare)), monitor.Part(LargestShare, 1)),
            double.PositiveInfinity => (0, 0),
            double given => spectrum.CountAbove(new(given, given), monitor),
        };
        monitor.Finish();
        return rank;
    }

    private Interval[] Ends(ReadOnlySpan<int> ranks, IProgress<double>? progress, CancellationToken cancellation)
    {
        var monitor = new WorkMonitor(progress, cancellation);
        Interval[] ends = spectrum.EncloseEnds(ranks, monitor);
        monitor.Finish();
        return ends;
    }

    private Interval DefaultTolerance(WorkMonitor monitor)
    {
        (Unbounded lower, Unbounded upper) = spectrum.EncloseEnds([Count - 1], monitor)[0];
        double share = longSide * 2 * Outward.UnitRoundoff;
        return new((lower * share).Below(roundings: 1), (upper * share).Above(roundings: 1));
    }
}
