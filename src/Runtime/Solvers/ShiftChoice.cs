using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Solvers.Sweeps;
using TraceBounds.Traces;
using TraceBounds.Traces.Bounds;

namespace TraceBounds.Solvers;

/// <summary>Chooses a shift that is certainly below a block's smallest eigenvalue, so that no sweep is ever repeated.</summary>
internal static class ShiftChoice
{
    // The last row counts as nearly split off when its e is below this share of the gap above it.
    private const double Weak = 1.0 / 16;

    // A sweep is exact for entries that are off by a few u each, and their eigenvalues may be lower by this many u per row.
    private const int RoundingsPerRow = 16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Choose<TSweep>(ReadOnlySpan<double> q, ReadOnlySpan<double> e, ITraceEvaluator evaluator)
        where TSweep : struct, ISweep
    {
        double last = TSweep.Square(q[^1]), coupling = TSweep.Square(e[^2]), above = TSweep.Square(q[^2]), shift = 0;
        bool settled = false;
        if (coupling < Weak * (above - last))
        {
            // Putting a lower bound for the rows above in their place can only lower the smallest eigenvalue. That
            // leaves an error of about coupling/gap, where θ_M would leave (last/gap)^M.
            double leading = ThetaSquared<TSweep>(q[..^1], e[..^1], evaluator);
            shift = TwoByTwo.Eigenvalues(leading, coupling, last).Smaller;
            settled = coupling < Weak * (leading - last) || coupling < Outward.UnitRoundoff * (last - leading);
        }

        shift = settled ? shift : Math.Max(shift, ThetaSquared<TSweep>(q, e, evaluator));

        return shift * (1 - (RoundingsPerRow * Outward.UnitRoundoff * q.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ThetaSquared<TSweep>(ReadOnlySpan<double> q, ReadOnlySpan<double> e, ITraceEvaluator evaluator)
        where TSweep : struct, ISweep
    {
        // The public member would refuse an underflow in the block on a thread that flushes, though it only makes the shift 0.
        TraceQuery query = ((Evaluator)evaluator).Query(everyOrder: false, maxDegreeOfParallelism: 1);
        double theta = SpectralBounds.UnroundedLowerBound(query, QdArray.Of(TSweep.View(q, e[..^1]).Bands)).ToDouble();
        return theta * theta;
    }
}
