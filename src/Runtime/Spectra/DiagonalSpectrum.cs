using TraceBounds.Reduction;

namespace TraceBounds.Spectra;

/// <summary>The values of a matrix that was reduced to a diagonal one, which need only be sorted.</summary>
internal sealed class DiagonalSpectrum : Spectrum
{
    private readonly ReducedMatrix matrix;
    private readonly double[] values;

    public DiagonalSpectrum(ReducedMatrix matrix, bool signed)
    {
        this.matrix = matrix;
        values = Array.ConvertAll(matrix.Diagonal, value => signed ? value : Math.Abs(value));
        Array.Sort(values);
    }

    public override int Count => values.Length;

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor) =>
        Array.ConvertAll(ranks.ToArray(), rank => Enclose(values[rank]));

    public override RankBounds CountAbove(Interval threshold, WorkMonitor monitor) =>
        new(values.Count(value => Enclose(value).Lower > threshold.Upper), values.Count(value => Enclose(value).Upper > threshold.Lower));

    private Interval Enclose(Unbounded value)
    {
        Unbounded error = Unbounded.Max(value, -value) * (matrix.EntryRoundings * Outward.UnitRoundoff * Outward.Slack);
        return new(matrix.Lower(Directed.SumDown(value, -error)), matrix.Upper(Directed.SumUp(value, error)));
    }
}
