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

    /// <summary>A window is one of so many parts of the matrix, so that a whole search in it costs a fraction of one pass.</summary>
    private const int Windows = 64;

    /// <summary>A window that has fewer columns to a band says little.</summary>
    private const int LeastColumnsPerBand = 16;

    /// <summary>Among so many windows, the one with the extreme value is usually found after a few moves.</summary>
    private const int MaxMoves = 10;

    /// <summary>The extremes of two windows of a random matrix seldom differ by less than this, relatively.</summary>
    private const double NearestShare = 1.0 / 256;

    private readonly BandMatrix a;
    private readonly BandCholesky cholesky;
    private readonly bool isLowest;
    private readonly Interval known;
    private readonly Unbounded radius;
    private int lastFailure;

    /// <summary>Starts from an interval that is known to hold the eigenvalue.</summary>
    public EndCounter(BandMatrix a, BandCholesky cholesky, bool isLowest, Interval known)
    {
        this.a = a;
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

    /// <summary>Only a test that fails in a part of the columns says something about the whole matrix.</summary>
    private Range Columns { get; init; } = ..;

    /// <summary>The way from a window's value to that of the whole matrix.</summary>
    private int Inward => isLowest ? -1 : 1;

    public override Bracket[] Start(ReadOnlySpan<int> ranks, CancellationToken cancellation) => [new(Grid.Floor(known.Lower), Top)];

    /// <summary>
    /// Searches a window around the column at which a test has last failed. That proves one end of the bracket, which is all but the value
    /// itself if its vector lies in the window. If it is spread out, the value is approached as 1/length², which gives the guess.
    /// </summary>
    public override double Guess(ReadOnlySpan<int> ranks, Span<Bracket> brackets, WorkMonitor monitor)
    {
        int length = a.Columns / Windows;
        ref Bracket bracket = ref brackets[0];
        lastFailure = a.Columns / 2;
        for (int move = 0; move < MaxMoves && bracket.IsOpen(Grid) && length >= LeastColumnsPerBand * (a.Bands + 1L); move++)
        {
            long key = SearchWindow(length, bracket, monitor), before = isLowest ? bracket.High.Key : bracket.Low.Key;
            if (key == before && move > 0)
            {
                break;
            }

            long remainder = move == 0 ? Remainder(key, length, monitor) : 0;
            bracket = isLowest ? new(bracket.Low.Key, key) : new(key, bracket.High.Key);
            if (remainder != 0)
            {
                bracket.Guess = Math.Max(1, key + remainder + (Inward * Grid.Cell(key) / 2));
                break;
            }

            TestBeyond(key, ref bracket, monitor.Cancellation);
        }

        return 0;
    }

    // A search for one value never asks for more than a batch.
    public override void Count(ReadOnlySpan<Unbounded> points, Span<Tally> tallies, CancellationToken cancellation)
    {
        Span<double> shifts = stackalloc double[BatchSize];
        for (int lane = 0; lane < shifts.Length; lane++)
        {
            shifts[lane] = points[Math.Min(lane, points.Length - 1)].ToDouble();
        }

        (int definite, int failure) = cholesky.Test(shifts, sign: isLowest ? 1 : -1, Columns, cancellation);
        lastFailure = failure > 0 ? failure : lastFailure;
        for (int lane = 0; lane < points.Length; lane++)
        {
            bool isDefinite = ((definite >> lane) & 1) != 0;
            tallies[lane] = new(Below: isDefinite == isLowest ? 0 : 1);
        }
    }

    public override Unbounded Lower(Unbounded point) => Unbounded.Max(known.Lower, Directed.SumDown(point, -radius));

    public override Unbounded Upper(Unbounded point) => Unbounded.Min(known.Upper, Directed.SumUp(point, radius));

    /// <summary>
    /// One shift closes the bracket if the window has held the value. The others lie further on, and so fail only at better places.
    /// </summary>
    private void TestBeyond(long key, ref Bracket bracket, CancellationToken cancellation)
    {
        long[] keys = new long[BatchSize];
        keys[0] = isLowest ? Grid.Floor(Math.Max(0, key - 1)) : Math.Min(Top, Grid.Next(key));
        for (int lane = 1; lane < keys.Length; lane++)
        {
            double share = Math.Pow(NearestShare, (double)lane / (keys.Length - 1));
            keys[lane] = Math.Min(Top, Grid.Floor(Grid.Point(key) * (1 + (Inward * share))));
        }

        var tallies = new Tally[keys.Length];
        Count([.. keys.Select(Grid.Point)], tallies, cancellation);
        foreach ((long at, Tally tally) in keys.Zip(tallies))
        {
            if (tally.Below == 0)
            {
                bracket.Raise(new(at, tally));
            }
            else
            {
                bracket.Lower(new(at, tally));
            }
        }
    }

    /// <summary>How far the value lies beyond a window's key, if shorter windows show that it is approached as 1/length².</summary>
    private long Remainder(long key, int length, WorkMonitor monitor)
    {
        Bracket whole = Start([0], default)[0];
        long half = SearchWindow(length / 2, whole, monitor), gain = key - half;
        double ratio = gain == 0 ? 0 : (double)(half - SearchWindow(length / 4, whole, monitor)) / gain;

        // That law gives the ratio 4, and the gains from here to the whole length form a geometric series.
        return ratio is > 3 and < 5 ? (long)(gain * (1 - (1.0 / (Windows * Windows))) / 3) : 0;
    }

    /// <summary>The key that a window proves. A test fails some way past the vector's peak, so most of the window lies before.</summary>
    private long SearchWindow(int length, Bracket from, WorkMonitor monitor)
    {
        int start = Math.Clamp(lastFailure - length + (length / 4), 0, a.Columns - length);
        var window = new EndCounter(a, cholesky, isLowest, known) { Columns = start..(start + length) };
        Bracket bracket = new(from.Low.Key, from.High.Key);
        Multisection.Narrow(window, [0], new Span<Bracket>(ref bracket), monitor.Part(0, 0));
        return isLowest ? bracket.High.Key : bracket.Low.Key;
    }
}
