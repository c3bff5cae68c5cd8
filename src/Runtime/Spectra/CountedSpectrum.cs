using TraceBounds.Spectra.Counts;

namespace TraceBounds.Spectra;

/// <summary>A spectrum whose values are certified by counts.</summary>
/// <param name="size">The number of values.</param>
/// <param name="below">Gives the lower ends.</param>
/// <param name="above">Gives the upper ends, if the reduction has left two arrays that enclose the matrix; they share one scale.</param>
internal sealed class CountedSpectrum(int size, Counter below, Counter? above = null) : Spectrum
{
    /// <summary>The second search starts from the results of the first, and takes about this share of the time.</summary>
    private const double SecondSearchShare = 0.25;

    public override int Count => size;

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor)
    {
        double firstShare = above is null ? 1 : 1 - SecondSearchShare;
        WorkMonitor first = monitor.Part(0, firstShare);
        Bracket[] lows = below.Start(ranks, monitor.Cancellation), highs = lows;
        Multisection.Narrow(below, ranks, lows, first.Part(below.Guess(ranks, lows, first), 1));
        if (above is not null)
        {
            highs = above.Start(ranks, monitor.Cancellation);
            for (int i = 0; i < highs.Length; i++)
            {
                highs[i].Guess = above.Grid.Floor(below.Grid.Point(lows[i].High.Key));
            }

            Multisection.Narrow(above, ranks, highs, monitor.Part(firstShare, 1));
        }

        Counter upper = above ?? below;
        var values = new Interval[ranks.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = new(below.Lower(below.Grid.Point(lows[i].Low.Key)), upper.Upper(upper.Grid.Point(highs[i].High.Key)));
        }

        return values;
    }

    public override RankBounds CountAbove(Interval threshold, WorkMonitor monitor)
    {
        Counter upper = above ?? below;
        int zeros = below.Zeros ?? 0;
        if (below.Zeros is not null && threshold.Upper.IsZero)
        {
            return new(size - zeros, size - zeros);
        }

        // What is counted at or above the one point is certainly above the threshold, and what is below the other is certainly not.
        long clears = FirstKey(below, key => below.Lower(below.Grid.Point(key)) > threshold.Upper);
        long reaches = FirstKey(upper, key => upper.Upper(upper.Grid.Point(key)) > threshold.Lower);
        int atLeast = size - below.Count(clears, monitor.Cancellation);
        int notAbove = reaches == 0 ? 0 : upper.Count(reaches - 1, monitor.Cancellation);
        return new(atLeast, size - Math.Max(zeros, notAbove));
    }

    protected override Interval[] FindBothEnds(WorkMonitor monitor) => Enclose([0, Count - 1], monitor);

    /// <summary>A key that passes the test while the one before it does not; the key after the top one if that fails too.</summary>
    private static long FirstKey(Counter counter, Func<long, bool> test)
    {
        (long fails, long passes) = (-1, counter.Top + 1);
        while (passes - fails > 1)
        {
            long middle = fails + ((passes - fails) / 2);
            (fails, passes) = test(middle) ? (fails, middle) : (middle, passes);
        }

        return passes;
    }
}
