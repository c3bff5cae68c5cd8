using TraceBounds.Reduction;

namespace TraceBounds.Spectra.Counts;

/// <summary>
/// Counts one value alone: the lowest or the highest eigenvalue of G = AᵀA for a banded A. G − s is positive definite exactly when
/// the lowest is above s, and s − G exactly when the highest is below it.
/// </summary>
internal sealed class EndCounter : Counter
{
    /// <summary>
    /// Cells are this many bits wider than the narrowest: at most 1.2e−10, relatively. Every three bits less would cost a pass.
    /// </summary>
    private const int WideningBits = 17;

    /// <summary>Far above every scaled eigenvalue, so that all cells are widened alike.</summary>
    private const int TopBits = 1000;

    private readonly BandCholesky cholesky;
    private readonly bool isLowest;
    private readonly Interval known;
    private readonly Unbounded radius;

    /// <summary>Starts from an interval that is known to hold the eigenvalue.</summary>
    public EndCounter(BandMatrix a, BandCholesky cholesky, bool isLowest, Interval known)
    {
        this.cholesky = cholesky;
        this.isLowest = isLowest;
        this.known = known;

        // The slack in the error covers the roundings of the diagonal entry, and the cell by which a shift may pass the interval.
        radius = Unbounded.Max(a.MostColumnSquares, known.Upper) * cholesky.Error;
        Grid = Grid.Within(radius, TopBits, WideningBits, root: 1);
    }

    public override Grid Grid { get; }

    public override long Top => Grid.Above(known.Upper);

    public override int BatchSize => cholesky.BatchSize;

    public override Bracket[] Start(ReadOnlySpan<int> ranks, CancellationToken cancellation) => [new(Grid.Floor(known.Lower), Top)];

    // A search for one value never asks for more than a batch.
    public override void Count(ReadOnlySpan<Unbounded> points, Span<Tally> tallies, CancellationToken cancellation)
    {
        Span<double> shifts = stackalloc double[BatchSize];
        for (int lane = 0; lane < shifts.Length; lane++)
        {
            shifts[lane] = points[Math.Min(lane, points.Length - 1)].ToDouble();
        }

        int definite = cholesky.Test(shifts, sign: isLowest ? 1 : -1, cancellation);
        for (int lane = 0; lane < points.Length; lane++)
        {
            bool isDefinite = ((definite >> lane) & 1) != 0;
            tallies[lane] = new(Below: isDefinite == isLowest ? 0 : 1);
        }
    }

    public override Unbounded Lower(Unbounded point) => Unbounded.Max(known.Lower, Directed.SumDown(point, -radius));

    public override Unbounded Upper(Unbounded point) => Unbounded.Min(known.Upper, Directed.SumUp(point, radius));
}
