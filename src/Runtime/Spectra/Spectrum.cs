using System.Runtime.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Spectra.Counts;

namespace TraceBounds.Spectra;

/// <summary>The values of one matrix, as far as they can be certified. Its answers never change, so threads may share it.</summary>
internal abstract class Spectrum
{
    // Two threads may both find an end, and then both take the first that was stored.
    private StrongBox<Interval>? lowest;
    private StrongBox<Interval>? highest;

    public abstract int Count { get; }

    /// <summary>The highest that a reduction has used so far.</summary>
    public virtual Precision Precision => Precision.Double;

    /// <summary>The singular values of the matrix that was reduced.</summary>
    public static Spectrum OfMagnitudes(ReducedMatrix matrix, int lanes)
    {
        Spectrum all = matrix.IsDiagonal ? new DiagonalSpectrum(matrix, signed: false)
            : matrix.Map.Offset.IsZero ? OfValues(matrix, lanes)
            : new CountedSpectrum(matrix.Size, new MagnitudeCounter(matrix, lanes));
        return matrix is { Map: { AddedZeros: 0, Multiplicity: 1 }, Precision: Precision.Double } ? all : new SelectedSpectrum(all, matrix);
    }

    /// <summary>The values that the array stands for, with their signs.</summary>
    public static Spectrum OfValues(ReducedMatrix matrix, int lanes)
    {
        if (matrix.IsDiagonal)
        {
            return new DiagonalSpectrum(matrix, signed: true);
        }

        var below = new QdCounter(matrix, Factorisation.Below, lanes);
        return new CountedSpectrum(matrix.Size, below, matrix.Qd.IsExact ? null : new QdCounter(matrix, Factorisation.Above, lanes));
    }

    /// <summary>Encloses the values of some ascending ranks. There is at least one, and rank 0 is the lowest value.</summary>
    public abstract Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor);

    /// <summary>Bounds the number of values above a threshold that is not negative, and is known to lie in an interval.</summary>
    public abstract RankBounds CountAbove(Interval threshold, WorkMonitor monitor);

    /// <summary>Encloses the values from the rank <paramref name="first"/> on, in ascending order.</summary>
    public Interval[] Enclose(int first, int length, WorkMonitor monitor) =>
        length == 0 ? [] : Enclose([.. Enumerable.Range(first, length)], monitor);

    /// <summary>Encloses some values by their places in descending order.</summary>
    public Enclosure[] Descending(int start, int length, WorkMonitor monitor) =>
        [.. Enumerable.Reverse(Enclose(Count - start - length, length, monitor)).Select(value => value.RoundOutward())];

    /// <summary>Bounds the number of values above a tolerance, or above the default one for a matrix with the given longer side.</summary>
    public RankBounds Rank(double? tolerance, int longSide, WorkMonitor monitor) => tolerance switch
    {
        null => CountAboveShare(Refinement.RankShare(longSide), monitor),
        double.PositiveInfinity => default,
        double given => CountAbove(new(given, given), monitor),
    };

    public Interval Lowest(WorkMonitor monitor) => lowest?.Value ?? Keep(ref lowest, FindEnd(isLowest: true, monitor));

    public Interval Highest(WorkMonitor monitor) =>
        Count == 1 ? Lowest(monitor) : highest?.Value ?? Keep(ref highest, FindEnd(isLowest: false, monitor));

    public (Interval Lowest, Interval Highest) Ends(WorkMonitor monitor)
    {
        if (lowest is null && highest is null && Count > 1 && FindBothEnds(monitor) is [var low, var high])
        {
            return (Keep(ref lowest, low), Keep(ref highest, high));
        }

        return (Lowest(monitor.Part(0, 0.5)), Highest(monitor.Part(0.5, 1)));
    }

    /// <summary>Bounds the number of values above a share, below 1, of the highest.</summary>
    public RankBounds CountAboveShare(double share, WorkMonitor monitor)
    {
        // Finding the highest value takes about ten counts, and the rest two.
        const double HighestShare = 0.8;
        (Unbounded lower, Unbounded upper) = Highest(monitor.Part(0, HighestShare));
        Interval threshold = new(Directed.ProductDown(lower, share), Directed.ProductUp(upper, share));

        // The highest value is above any smaller share of itself, however little is known of it.
        return CountAbove(threshold, monitor.Part(HighestShare, 1)).Intersect(new(lower.IsPositive ? 1 : 0, Count));
    }

    /// <summary>An end may be far narrower than a reduction makes a small value, and no value lies below it.</summary>
    protected static Interval[] AtLeast(Interval lowest, ReadOnlySpan<int> ranks, Interval[] values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = values[i].Intersect(new(lowest.Lower, ranks[i] == 0 ? lowest.Upper : values[i].Upper));
        }

        return values;
    }

    /// <summary>What the two ends alone say of the number of values above a threshold.</summary>
    protected RankBounds CountFromEnds(Interval threshold, WorkMonitor monitor)
    {
        Interval smallest = Lowest(monitor.Part(0, 0.5));
        if (smallest.Lower > threshold.Upper)
        {
            return new(Count, Count);
        }

        Interval largest = Highest(monitor.Part(0.5, 1));
        int atMost = !(largest.Upper > threshold.Lower) ? 0 : smallest.Upper > threshold.Lower ? Count : Count - 1;
        return new(largest.Lower > threshold.Upper ? 1 : 0, atMost);
    }

    /// <summary>Encloses the lowest or the highest value, for which there may be a quicker way than for the others.</summary>
    protected virtual Interval FindEnd(bool isLowest, WorkMonitor monitor) => Enclose([isLowest ? 0 : Count - 1], monitor)[0];

    /// <summary>The two ends, where finding them together saves time, and otherwise nothing.</summary>
    protected virtual Interval[] FindBothEnds(WorkMonitor monitor) => [];

    private static Interval Keep(ref StrongBox<Interval>? place, Interval end) =>
        Interlocked.CompareExchange(ref place, new(end), null)?.Value ?? end;
}

/// <summary>Two certified bounds on a number of values.</summary>
internal readonly record struct RankBounds(int AtLeast, int AtMost)
{
    public bool IsDecided => AtLeast == AtMost;

    public RankBounds Intersect(RankBounds other) => new(Math.Max(AtLeast, other.AtLeast), Math.Min(AtMost, other.AtMost));
}
