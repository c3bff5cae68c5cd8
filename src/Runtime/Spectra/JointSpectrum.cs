namespace TraceBounds.Spectra;

/// <summary>What two spectra of one matrix prove together. Each enclosure is certified, and so is the intersection of two.</summary>
internal sealed class JointSpectrum(Spectrum first, Spectrum second) : Spectrum
{
    public override int Count => first.Count;

    public override Precision Precision => first.Precision == Precision.Extended ? first.Precision : second.Precision;

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor) =>
        [.. first.Enclose(ranks, monitor.Part(0, 0.5)).Zip(second.Enclose(ranks, monitor.Part(0.5, 1)), (x, y) => x.Intersect(y))];

    public override RankBounds CountAbove(Interval threshold, WorkMonitor monitor) =>
        first.CountAbove(threshold, monitor.Part(0, 0.5)) is var bounds && bounds.IsDecided
            ? bounds
            : bounds.Intersect(second.CountAbove(threshold, monitor.Part(0.5, 1)));

    protected override Interval FindEnd(bool isLowest, WorkMonitor monitor) => isLowest
        ? first.Lowest(monitor.Part(0, 0.5)).Intersect(second.Lowest(monitor.Part(0.5, 1)))
        : first.Highest(monitor.Part(0, 0.5)).Intersect(second.Highest(monitor.Part(0.5, 1)));
}
