using System.Runtime.CompilerServices;
using TraceBounds.Reduction;

namespace TraceBounds.Traces.Bounds;

/// <summary>Certified statements about the smallest value of a qd array, and about the largest over the smallest.</summary>
internal static class SpectralBounds
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double LowerBound(in TraceQuery query, in QdArray qd) => UnroundedLowerBound(query, qd).RoundDown();

    public static Unbounded UnroundedLowerBound(in TraceQuery query, in QdArray qd)
    {
        ScaledTraces traces = ScaleSearch.FindTraces(query, qd.Below, stackalloc Lanes1[ScaleSearch.StorageLength(query.Order)]);
        return LowerBound(traces.Last, qd.Meaning);
    }

    public static Enclosure EncloseSmallest(in TraceQuery query, in QdArray qd) =>
        FromTraces(query, qd) is { } smallest ? smallest.Intersect(qd.BoundsFromEntries().Smallest).RoundOutward() : new(0, 0);

    public static Enclosure EncloseCondition(in TraceQuery query, in QdArray qd)
    {
        if (FromTraces(query, qd) is not { } fromTraces)
        {
            return new(double.PositiveInfinity, double.PositiveInfinity);
        }

        (Interval fromEntries, Interval largest) = qd.BoundsFromEntries();
        Interval smallest = fromTraces.Intersect(fromEntries);
        Unbounded lower = Unbounded.Max(Unbounded.One, (largest.Lower / smallest.Upper).Below(roundings: 1));
        return new Interval(lower, (largest.Upper / smallest.Lower).Above(roundings: 1)).RoundOutward();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Unbounded LowerBound(ScaledTrace last, Meaning meaning) =>
        last.IsSingular ? Unbounded.Zero : TraceBound.Theta(last, meaning.Root);

    /// <summary>The smallest eigenvalue of this very array, whatever it stands for. It must not be singular.</summary>
    public static Interval EncloseEigenvalue(in TraceQuery query, in QdArray qd)
    {
        ScaledTraces traces = ScaleSearch.FindTraces(query, qd, stackalloc Lanes1[ScaleSearch.StorageLength(query.Order)]);
        return new(TraceBound.Theta(traces.Last, root: 1), TraceBound.Upper(traces, root: 1));
    }

    /// <summary>Null for a singular matrix.</summary>
    private static Interval? FromTraces(in TraceQuery query, in QdArray qd)
    {
        Span<Lanes1> storage = stackalloc Lanes1[ScaleSearch.StorageLength(query.Order)];
        ScaledTraces traces = ScaleSearch.FindTraces(query, qd.Below, storage);
        if (traces.Last.IsSingular)
        {
            return null;
        }

        Unbounded lower = TraceBound.Lower(traces, qd.Meaning.Root);
        if (!qd.IsExact)
        {
            traces = ScaleSearch.FindTraces(query, qd.Above, storage);
        }

        return new Interval(lower, TraceBound.Upper(traces, qd.Meaning.Root));
    }

    /// <summary>The lower bound of each matrix of a batch.</summary>
    public readonly struct Theta : IBatchResult
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static double From(ScaledTrace last) => LowerBound(last, Meaning.SingularValues).RoundDown();
    }
}
