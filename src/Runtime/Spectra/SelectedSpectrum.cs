namespace TraceBounds.Spectra;

/// <summary>The values of an input, among those of a reduced matrix that has extra zeros or each value several times.</summary>
internal sealed class SelectedSpectrum(Spectrum all, int addedZeros, int multiplicity) : Spectrum
{
    public override int Count => (all.Count - addedZeros) / multiplicity;

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor) =>
        all.Enclose(Array.ConvertAll(ranks.ToArray(), rank => addedZeros + (rank * multiplicity)), monitor);

    // The true count is a multiple of the multiplicity.
    public override (int AtLeast, int AtMost) CountAbove(Interval threshold, WorkMonitor monitor)
    {
        (int atLeast, int atMost) = all.CountAbove(threshold, monitor);
        return ((atLeast + multiplicity - 1) / multiplicity, Math.Min(Count, atMost / multiplicity));
    }
}
