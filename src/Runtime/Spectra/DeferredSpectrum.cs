namespace TraceBounds.Spectra;

/// <summary>
/// Puts off the refinement of a spectrum until a query needs it, so that making one takes only a copy. The highest value never does.
/// </summary>
internal sealed class DeferredSpectrum(Spectrum first, Func<WorkMonitor, Spectrum> refine) : Spectrum
{
    // The share of a query's time that the refinement is given.
    private const double ShareOfValues = 0.1;
    private const double ShareOfRank = 0.5;

    private Spectrum? refined;

    public override int Count => first.Count;

    public override Precision Precision => (refined ?? first).Precision;

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor) =>
        Refined(ShareOfValues, ref monitor).Enclose(ranks, monitor);

    public override RankBounds CountAbove(Interval threshold, WorkMonitor monitor) =>
        Refined(ShareOfRank, ref monitor).CountAbove(threshold, monitor);

    protected override Interval FindEnd(bool isLowest, WorkMonitor monitor) =>
        isLowest ? Refined(share: 1, ref monitor).Lowest(monitor) : first.Highest(monitor);

    protected override Interval[] FindBothEnds(WorkMonitor monitor)
    {
        first.Ends(monitor.Part(0, 0.5));
        return [FindEnd(isLowest: true, monitor.Part(0.5, 1)), first.Highest(default)];
    }

    /// <summary>Leaves in <paramref name="monitor"/> the part of the work that remains.</summary>
    private Spectrum Refined(double share, ref WorkMonitor monitor)
    {
        if (Volatile.Read(ref refined) is null)
        {
            Interlocked.CompareExchange(ref refined, refine(monitor.Part(0, share)), null);
            monitor = monitor.Part(share, 1);
        }

        return refined!;
    }
}
