using TraceBounds.Reduction;

namespace TraceBounds.Spectra;

/// <summary>The values of an input, among those of a reduced matrix that may have extra zeros or each value several times.</summary>
internal sealed class SelectedSpectrum(Spectrum all, ReducedMatrix matrix) : Spectrum
{
    private readonly ValueMap map = matrix.Map;

    public override Precision Precision { get; } = matrix.Precision;

    public override int Count => (all.Count - map.AddedZeros) / map.Multiplicity;

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor) =>
        all.Enclose(Array.ConvertAll(ranks.ToArray(), rank => map.AddedZeros + (rank * map.Multiplicity)), monitor);

    // The true count is a multiple of the multiplicity.
    public override RankBounds CountAbove(Interval threshold, WorkMonitor monitor)
    {
        (int atLeast, int atMost) = all.CountAbove(threshold, monitor);
        return new((int)((atLeast + (map.Multiplicity - 1L)) / map.Multiplicity), Math.Min(Count, atMost / map.Multiplicity));
    }

    protected override Interval[] FindBothEnds(WorkMonitor monitor) => Enclose([0, Count - 1], monitor);
}
