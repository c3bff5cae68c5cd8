using System.Runtime.InteropServices;
using TraceBounds.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Traces;
using TraceBounds.Traces.Bounds;

namespace TraceBounds.Solvers;

/// <summary>Where the traces place the smallest eigenvalue of a qd array.</summary>
/// <param name="Certain">Not above it.</param>
/// <param name="Lower">θ_M² as computed.</param>
/// <param name="Guess">Usually just below it, even where a cluster holds θ_M far down.</param>
/// <param name="Upper">J_(M−1)/J_M as computed.</param>
internal readonly record struct SmallestEstimate(double Certain, double Lower, double Guess, double Upper)
{
    private const int M = SmallestEvaluator.M;

    // An estimate counts as closed at this many u per root of the rows, plus this many u of the shift.
    private const double TraceNoiseRoundings = 2;
    private const double ShiftRoundings = 8;

    /// <summary>For an array whose smallest eigenvalue is at most N. One so small that J_M overflows counts as 0.</summary>
    public static SmallestEstimate Of(ReadOnlySpan<double> q, ReadOnlySpan<double> e)
    {
        Span<double> j = stackalloc double[M];
        var evaluator = (Evaluator)SmallestEvaluator.Instance;
        evaluator.Traces(evaluator.Query(everyOrder: true, maxDegreeOfParallelism: 1), QdArray.Of(Bidiagonal.FromSquares(q, e).Bands), j);
        if (double.IsPositiveInfinity(j[^1]))
        {
            return default;
        }

        var traces = new ScaledTraces(MemoryMarshal.Cast<double, Lanes1>(j), exponent: 0, q.Length);
        double upper = j[^2] / j[^1], step = Math.Max(0, (j[^3] / j[^2]) - upper);

        // At the edge of a dense spectrum the ratios have fewer than M more such steps to fall, and above a gap far fewer.
        double guess = (upper - (M * step)) * (1 - (traces.Last.Roundings * Outward.UnitRoundoff));
        return new(TraceBound.Laguerre(traces, M / 2, root: 1).RoundDown(), Math.Pow(j[^1], -1.0 / M), guess, upper);
    }

    /// <summary>
    /// Whether the eigenvalue plus the array's shift is known as well as rounding over <paramref name="size"/> rows allows.
    /// </summary>
    public bool IsClosed(double shift, int size)
    {
        // The traces' roundings add up like a random walk over the rows, and the sum with the shift is rounded anyway.
        double noise = TraceNoiseRoundings * Math.Sqrt(size) * Lower;
        return Upper - Lower <= (noise + (ShiftRoundings * shift)) * Outward.UnitRoundoff;
    }
}
