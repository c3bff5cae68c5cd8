using TraceBounds.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Traces;
using TraceBounds.Traces.Bounds;

namespace TraceBounds.Solvers;

/// <summary>The smallest eigenvalue of BᵀB: shifts toward it until the traces of the shifted matrix enclose it.</summary>
internal static class SmallestEigenvalue
{
    // A failed guess halves the distance that the next may go, so about 110 rounds would do.
    private const int MaxRounds = 300;

    /// <summary>A certified enclosure from the traces alone, for an array that is not singular.</summary>
    public static Interval Enclose(in QdArray qd) =>
        SpectralBounds.EncloseEigenvalue(((Evaluator)ShiftEvaluator.Instance).Query(everyOrder: true, maxDegreeOfParallelism: 1), qd);

    /// <summary>The values must have been checked.</summary>
    public static Unbounded Of(in QdArray qd)
    {
        if (qd.IsSingular())
        {
            return Unbounded.Zero;
        }

        if (qd.Size == 1)
        {
            qd.Read().Next(out Unbounded only, out _);
            return only;
        }

        // With J_1 near 1 the eigenvalue lies between 1/2 and N, and balancing fits the rest into doubles.
        long exponent = Outline.Of(qd, LaneWidth.Widest, stackalloc Segment[1]).FirstTrace.Log2;
        using Rented<double> q = new(qd.Size), eBefore = new(qd.Size);
        Balancer.FillAll(qd, exponent, q.Span, eBefore.Span);
        ReadOnlySpan<double> e = eBefore.Span[1..];

        SmallestEstimate first = SmallestEstimate.Of(q.Span, e);
        if (first.IsClosed(shift: 0, qd.Size))
        {
            return ((Unbounded)first.Lower).ScaleB(-exponent);
        }

        double johnson = qd.Meaning.ToEigenvalue(qd.BoundsFromEntries().Smallest.Lower).ToDouble(exponent);
        return ((Unbounded)Refine(q.Span, e, Math.Max(first.Certain, johnson), first.Guess)).ScaleB(-exponent);
    }

    /// <summary>Every round shifts the original matrix, so rounding errors do not pile up and a failed guess spoils nothing.</summary>
    private static double Refine(ReadOnlySpan<double> q, ReadOnlySpan<double> e, double certain, double guess)
    {
        using Rented<double> shiftedQ = new(q.Length), shiftedE = new(e.Length);
        double tooHigh = double.PositiveInfinity;
        for (int round = 0; round < MaxRounds; round++)
        {
            double shift = Math.Max(certain, Math.Min(guess, (certain + tooHigh) / 2));
            if (new ShiftedArray(q, e, shiftedQ.Span, shiftedE.Span).TryApply(shift))
            {
                SmallestEstimate rest = SmallestEstimate.Of(shiftedQ.Span, shiftedE.Span);
                if (rest.IsClosed(shift, q.Length))
                {
                    // Of the two ends, this one is exact for a multiple eigenvalue.
                    return shift + rest.Upper;
                }

                (certain, guess) = (Math.BitIncrement(shift + rest.Certain), shift + rest.Guess);
            }
            else if (shift == certain)
            {
                // Only rounding can make a certain shift fail, so it is the eigenvalue to within rounding.
                return shift;
            }
            else
            {
                (tooHigh, guess) = (shift, 0);
            }
        }

        throw Convergence.Failure();
    }
}
