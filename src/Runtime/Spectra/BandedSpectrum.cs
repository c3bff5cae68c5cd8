using System.Runtime.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Reduction.Householder;

namespace TraceBounds.Spectra;

/// <summary>
/// The singular values of a banded matrix. The two ends come from <see cref="EndCounter"/> in linear time. The others need the
/// quadratic reduction, which is made when one of them is first asked for. Both are kept.
/// </summary>
internal sealed class BandedSpectrum(BandMatrix a, ReductionOptions options) : Spectrum
{
    /// <summary>Up to so many bands, the ends are promised a relative accuracy that the dense reduction does not give.</summary>
    private const int AlwaysLinearBands = 32;

    /// <summary>An eigenvalue of AᵀA that doubles leave wider than this, relatively, is searched again in extended precision.</summary>
    private const double GoodWidth = 5e-10;

    /// <summary>A sum of squares that is raised to this has lost nothing to underflow that matters.</summary>
    private const double SafeFromUnderflow = 1e-200;

    // The share of a call's time that goes to the search in doubles, to the ends of a rank, and to the reduction.
    private const double PlainShare = 0.5;
    private const double EndsShare = 0.1;
    private const double ReductionShare = 0.8;

    // Two threads may both make one of these, and then get the same.
    private volatile Spectrum? reduced;
    private volatile StrongBox<Interval>? lowest;
    private volatile StrongBox<Interval>? highest;

    public override int Count => a.Columns;

    private bool EndsAreLinear => a.Bands <= AlwaysLinearBands || !BandReduction.IsNearlyDense(a);

    public static Spectrum Of(BandMatrix a, ReductionOptions options) =>
        a.IsBidiagonal ? OfMagnitudes(BandReduction.Of(a, options, default), options.Lanes) : new BandedSpectrum(a, options);

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor) => Reduced(ref monitor).Enclose(ranks, monitor);

    public override Interval[] EncloseEnds(ReadOnlySpan<int> ranks, WorkMonitor monitor)
    {
        if (!EndsAreLinear)
        {
            return Enclose(ranks, monitor);
        }

        var ends = new Interval[ranks.Length];
        for (int i = 0; i < ends.Length; i++)
        {
            ends[i] = End(isLowest: ranks[i] == 0, monitor.Part((double)i / ends.Length, (i + 1.0) / ends.Length));
        }

        return ends;
    }

    public override (int AtLeast, int AtMost) CountAbove(Interval threshold, WorkMonitor monitor)
    {
        (int AtLeast, int AtMost) fromEnds = EndsAreLinear ? CountFromEnds(threshold, monitor.Part(0, EndsShare)) : (0, Count);
        if (fromEnds.AtLeast == fromEnds.AtMost)
        {
            return fromEnds;
        }

        WorkMonitor rest = monitor.Part(EndsShare, 1);
        (int atLeast, int atMost) = Reduced(ref rest).CountAbove(threshold, rest);
        return (Math.Max(atLeast, fromEnds.AtLeast), Math.Min(atMost, fromEnds.AtMost));
    }

    private (int AtLeast, int AtMost) CountFromEnds(Interval threshold, WorkMonitor monitor)
    {
        Interval smallest = End(isLowest: true, monitor.Part(0, 0.5));
        if (smallest.Lower > threshold.Upper)
        {
            return (Count, Count);
        }

        Interval largest = End(isLowest: false, monitor.Part(0.5, 1));
        int atMost = !(largest.Upper > threshold.Lower) ? 0 : smallest.Upper > threshold.Lower ? Count : Count - 1;
        return (largest.Lower > threshold.Upper ? 1 : 0, atMost);
    }

    /// <summary>Leaves in <paramref name="monitor"/> the part of the work that remains.</summary>
    private Spectrum Reduced(ref WorkMonitor monitor)
    {
        if (reduced is null)
        {
            reduced = OfMagnitudes(BandReduction.Of(a, options, monitor.Part(0, ReductionShare)), options.Lanes);
            monitor = monitor.Part(ReductionShare, 1);
        }

        return reduced;
    }

    private Interval End(bool isLowest, WorkMonitor monitor) =>
        (isLowest ? lowest ??= new(FindEnd(isLowest, monitor)) : highest ??= new(FindEnd(isLowest, monitor))).Value;

    private Interval FindEnd(bool isLowest, WorkMonitor monitor)
    {
        // A diagonal entry of G lies between its ends. A row of A has w + 1 entries, so ‖Ax‖² is at most w + 1 times the largest.
        int roundings = a.Bands + 3;
        Unbounded least = Math.Max(a.LeastColumnSquares, SafeFromUnderflow), most = a.MostColumnSquares;
        Interval eigenvalue = isLowest
            ? new(Unbounded.Zero, least.Above(roundings))
            : new(most.Below(roundings), (most * (a.Bands + 1)).Above(roundings));

        eigenvalue = Narrow(eigenvalue, isLowest, Precision.Double, monitor.Part(0, isLowest ? PlainShare : 1));
        if (eigenvalue.Upper - eigenvalue.Lower > eigenvalue.Lower * GoodWidth)
        {
            eigenvalue = Narrow(eigenvalue, isLowest, Precision.Extended, monitor.Part(PlainShare, 1));
        }

        return new(Directed.RootDown(eigenvalue.Lower).ScaleB(a.Exponent), Directed.RootUp(eigenvalue.Upper).ScaleB(a.Exponent));
    }

    private Interval Narrow(Interval known, bool isLowest, Precision precision, WorkMonitor monitor) =>
        new CountedSpectrum(size: 1, new EndCounter(a, BandCholesky.Create(a, precision, options.Lanes), isLowest, known))
            .Enclose([0], monitor)[0];
}
