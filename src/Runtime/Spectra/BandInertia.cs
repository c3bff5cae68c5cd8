using System.Runtime.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Spectra.Counts;

namespace TraceBounds.Spectra;

/// <summary>
/// Bounds the number of a band's singular values above a threshold in linear time, from the negative pivots of AᵀA − s in
/// double-doubles. "The rank" in docs/proofs/banded.md has the proof.
/// </summary>
internal sealed class BandInertia(BandMatrix a, int lanes)
{
    /// <summary>The error may grow with a small pivot, so a shift keeps so many times its least from 0 and the threshold.</summary>
    private const double DistanceOverError = 32;

    /// <summary>Below this size of a term, nothing overflows, and an underflow is far below the error.</summary>
    private const double MaxTerm = 1e30;

    // The shifts lie so far from the threshold, relatively. The first two usually decide, and the others serve a value near it.
    private static readonly double[] Margins = [0.3, -0.3, 1e-4, -1e-4, 1e-8, -1e-8, 1e-13, -1e-13];

    private readonly double error = BandCholesky.Create(a, Precision.Extended, lanes).Error;

    public RankBounds CountAbove(Interval threshold, WorkMonitor monitor)
    {
        double[] shifts = Array.ConvertAll(Margins, margin => Shift(threshold, margin));
        RankBounds bounds = new(0, a.Columns);
        for (int start = 0; start < shifts.Length && !bounds.IsDecided; start += lanes)
        {
            WorkMonitor part = start == 0 ? monitor : monitor.Part(1, 1);
            foreach ((int below, Interval around) in Count(shifts[start..(start + lanes)], part))
            {
                bool clears = around.Lower.IsPositive && a.Map.Lower(Directed.RootDown(around.Lower)) > threshold.Upper;
                bool reaches = a.Map.Upper(Directed.RootUp(around.Upper)) > threshold.Lower;
                bounds = bounds.Intersect(new(clears ? a.Columns - below : 0, reaches ? a.Columns : a.Columns - below));
            }
        }

        return bounds;
    }

    /// <summary>
    /// For each of one vector of shifts that gives a proof: so many eigenvalues of AᵀA are at most the upper end, and the others at least
    /// the lower one.
    /// </summary>
    public List<(int Below, Interval Around)> Count(double[] shifts, WorkMonitor monitor) =>
        LaneWidth.Dispatch<CountJob, List<(int, Interval)>>(lanes, new(this, shifts, monitor));

    private double Shift(Interval threshold, double margin)
    {
        // No eigenvalue is above the ceiling, so a larger shift would count no more.
        Unbounded root = margin > 0 ? threshold.Upper / a.Map.Scale.Lower : threshold.Lower / a.Map.Scale.Upper;
        double square = Unbounded.Min(root * root, 2.0 * (a.Bands + 1) * a.MostColumnSquares).ToDouble();
        double least = DistanceOverError * error * a.MostColumnSquares * (a.Bands + 1);
        double distance = Math.Max(Math.Abs(margin) * square, least);
        return margin > 0 ? square + distance : Math.Max(least, square - distance);
    }

    private List<(int, Interval)> Count<TLanes>(double[] shifts, WorkMonitor monitor)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Signs<TLanes> signs = default;
        new BandCholesky<Doubled<TLanes>, Doubled<Lanes1>>(a).Factor(shifts, sign: 1, .., ref signs, monitor);

        List<(int, Interval)> counts = [];
        foreach ((int lane, double shift) in shifts.Index())
        {
            double term = Element.Lane(in signs.LargestTerm, lane);
            if (term < MaxTerm)
            {
                Unbounded radius = error * Math.Max(Math.Max(a.MostColumnSquares, shift), a.Bands * term);
                int below = (int)BitConverter.DoubleToInt64Bits(Element.Lane(in signs.Negatives, lane));
                counts.Add((below, new(Directed.SumDown(shift, -radius), Directed.SumUp(shift, radius))));
            }
        }

        return counts;
    }

    private struct Signs<TLanes> : IPivotWatcher<Doubled<TLanes>>
        where TLanes : unmanaged, ILanes<TLanes>
    {
        public TLanes Negatives;

        /// <summary>T, the largest u²/|d|. A pivot of 0 leaves NaN here.</summary>
        public TLanes LargestTerm;

        public readonly bool GoesOn(int column) => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void SeePivot(Doubled<TLanes> pivot) => Negatives = TLanes.CountSignChange(Negatives, default, pivot.High);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void SeeTerm(Doubled<TLanes> multiplier, Doubled<TLanes> entry) =>
            LargestTerm = TLanes.MaxBits(LargestTerm, TLanes.And(multiplier.High * entry.High, ~Binary.SignBit));
    }

    private readonly struct CountJob(BandInertia owner, double[] shifts, WorkMonitor monitor) : ILaneJob<List<(int, Interval)>>
    {
        public List<(int, Interval)> Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => owner.Count<TLanes>(shifts, monitor);
    }
}
