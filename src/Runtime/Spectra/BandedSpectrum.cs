using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Spectra.Counts;
using TraceBounds.Spectra.Ends;

namespace TraceBounds.Spectra;

/// <summary>
/// The singular values of a banded matrix. The two ends come from <see cref="EndCounter"/> or <see cref="SparseEnds"/> in linear time, as
/// does the rank of a long one from <see cref="BandInertia"/>. The other values need the quadratic reduction, which is made when one of
/// them is first asked for. It is kept, like the ends.
/// </summary>
/// <param name="a">The matrix, which is not bidiagonal.</param>
/// <param name="options">The caller's options.</param>
/// <param name="tridiagonal">Its spectrum as a symmetric tridiagonal matrix, if it is one. That takes the place of the reduction.</param>
internal sealed class BandedSpectrum(BandMatrix a, SpectrumOptions options, Spectrum? tridiagonal = null) : Spectrum
{
    /// <summary>An end that doubles leave wider than this, relatively, is searched again. So κ keeps the promised 1e−9.</summary>
    private const double GoodWidth = 2.5e-10;

    /// <summary>A sum of squares that is raised to this has lost nothing to underflow that matters.</summary>
    private const double SafeFromUnderflow = 1e-200;

    // The share of a call's time that goes to the search in doubles, to the ends of a rank, and to the reduction.
    private const double PlainShare = 0.5;
    private const double EndsShare = 0.1;
    private const double ReductionShare = 0.8;

    // Two threads may both make one, and then get the same.
    private volatile Spectrum? reduced;
    private volatile SparseEnds? sparse;

    public override int Count => a.Columns;

    private bool EndsAreLinear => BandChoice.HasSearchedEnds(a.Columns, a.Bands);

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor)
    {
        Interval[] values = Reduced(ref monitor).Enclose(ranks, monitor);
        return AtLeast(Lowest(monitor.Part(1, 1)), ranks, values);
    }

    public override RankBounds CountAbove(Interval threshold, WorkMonitor monitor)
    {
        RankBounds fromEnds = EndsAreLinear ? CountFromEnds(threshold, monitor.Part(0, EndsShare)) : new(0, Count);
        if (fromEnds.IsDecided)
        {
            return fromEnds;
        }

        WorkMonitor rest = monitor.Part(EndsShare, 1);
        if (EndsAreLinear && tridiagonal is null && Count > Refinement.MaxQuickSize)
        {
            return new BandInertia(a, options.Lanes).CountAbove(threshold, rest).Intersect(fromEnds);
        }

        return Reduced(ref rest).CountAbove(threshold, rest).Intersect(fromEnds);
    }

    protected override Interval FindEnd(bool isLowest, WorkMonitor monitor)
    {
        if (EndsAreLinear && tridiagonal is null)
        {
            return Search(isLowest, monitor);
        }

        Spectrum all = Reduced(ref monitor);
        Interval end = isLowest ? all.Lowest(monitor) : all.Highest(monitor);
        return !EndsAreLinear || end.IsWithin(GoodWidth) ? end : end.Intersect(Search(isLowest, monitor));
    }

    /// <summary>Leaves in <paramref name="monitor"/> the part of the work that remains.</summary>
    private Spectrum Reduced(ref WorkMonitor monitor)
    {
        if (tridiagonal is null && reduced is null)
        {
            ReducedMatrix matrix = BandReduction.Of(a, Precision.Double, options.Reduction, monitor.Part(0, ReductionShare));
            reduced = OfMagnitudes(matrix, options.Lanes);
            monitor = monitor.Part(ReductionShare, 1);
        }

        return tridiagonal ?? reduced!;
    }

    private Interval Search(bool isLowest, WorkMonitor monitor)
    {
        if (BandChoice.IsFactoredAsSparse(a.Columns, a.Bands))
        {
            // The fill of a band stays near its own size, so it has no limit.
            sparse ??= new(SparseMatrix.Of(a, monitor.Cancellation), options.Lanes, maxBytes: long.MaxValue);
            return sparse.End(isLowest, monitor);
        }

        // A diagonal entry of G lies between its ends. A row of A has w + 1 entries, so ‖Ax‖² is at most w + 1 times the largest.
        int roundings = a.Bands + 3 + a.RemainderRoundings;
        Unbounded least = Math.Max(a.LeastColumnSquares, SafeFromUnderflow), most = a.MostColumnSquares;
        Interval eigenvalue = isLowest
            ? new(Unbounded.Zero, least.Above(roundings))
            : new(most.Below(roundings), (most * (a.Bands + 1)).Above(roundings));

        eigenvalue = Narrow(eigenvalue, isLowest, Precision.Double, monitor.Part(0, isLowest ? PlainShare : 1));
        if (!eigenvalue.IsWithin(2 * GoodWidth))
        {
            eigenvalue = Narrow(eigenvalue, isLowest, Precision.Extended, monitor.Part(PlainShare, 1));
        }

        return new(a.Map.Lower(Directed.RootDown(eigenvalue.Lower)), a.Map.Upper(Directed.RootUp(eigenvalue.Upper)));
    }

    private Interval Narrow(Interval known, bool isLowest, Precision precision, WorkMonitor monitor) =>
        new CountedSpectrum(size: 1, new EndCounter(a, BandCholesky.Create(a, precision, options.Lanes), isLowest, known))
            .Enclose([0], monitor)[0];
}
