using System.Diagnostics;
using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.Traces;

/// <summary>
/// From a qd array to certified traces. It guesses a scale from the first row, so that ordinary input takes one pass; tries
/// a better scale if the result is not accepted; and balances the rows if no one scale will do.
/// ρ stands for σ_min^−2, the rate at which the traces grow.
/// </summary>
internal static class ScaleSearch
{
    /// <summary>Past this sensitivity no scale leaves the direct pass room between overflow and underflow.</summary>
    private const int MaxDirectSensitivityBits = 800;

    /// <summary>The bits of doubt about ρ^M that the range of a double can absorb.</summary>
    private const double MaxDoubtBits = 480;

    /// <summary>The room that <see cref="FindTraces"/> needs.</summary>
    public static int StorageLength(int order) => Run<Lanes1>.Length(order);

    /// <summary>The result refers to <paramref name="storage"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static ScaledTraces FindTraces(scoped in TraceQuery query, scoped in QdArray qd, Span<Lanes1> storage)
    {
        double scale = Scaling.Guess(new Lanes1(qd.Bands.Diagonal(0)), qd.Degree, query.Order).Value;
        var pass = new PassSettings(query, Scaling.ToExponent(scale, qd.Degree), PassSettings.UsualDropExponent);
        if (!qd.IsStored && (!qd.FitsLanes || LaneChoice.Lanes(query, qd, 0, qd.Size) == 1))
        {
            return InSequence(pass, qd, storage);
        }

        Acceptance test = TestOf(DirectPass.Evaluate(pass, qd, storage), storage);
        return test.Holds(pass.DropExponent) ? Result(pass, qd, storage) : Retry(pass, qd, test, storage);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Acceptance TestOf(double largest, Span<Lanes1> storage)
    {
        Span<Lanes1> traces = new Run<Lanes1>(storage).J;
        return new(largest, traces[0].Value, traces[^1].Value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ScaledTraces Result(scoped in PassSettings pass, scoped in QdArray qd, Span<Lanes1> storage) =>
        new(new Run<Lanes1>(storage).J, pass.Exponent, qd.Size);

    /// <summary>For an array that has to be factored row by row, and so may as well be balanced on the way.</summary>
    private static ScaledTraces InSequence(PassSettings pass, scoped in QdArray qd, Span<Lanes1> storage) =>
        TryBalanced(pass, qd, Outline.Blank(qd, stackalloc Segment[1]), storage)
            ? Result(pass, qd, storage)
            : WithAimedBalance(pass.Query, qd, storage);

    private static ScaledTraces Retry(PassSettings failed, scoped in QdArray qd, Acceptance failedTest, Span<Lanes1> storage)
    {
        // Bad values and zeros on the diagonal make the sensitivity enormous, so they fall through to the checks.
        bool showsScale = double.IsNormal(failedTest.First) && double.IsNormal(failedTest.Largest);
        if (showsScale && failedTest.SensitivityBits <= MaxDirectSensitivityBits)
        {
            long exponent = AimedExponent(failed.Query, qd, ((Unbounded)failedTest.First).ScaleB(failed.Exponent));

            // Twice the margin, because the failed pass may have found K too small.
            int safeDrop = -failedTest.SensitivityBits - (2 * Acceptance.DropMarginBits);
            int dropExponent = Math.Clamp(safeDrop, -Binary.MaxExponent, PassSettings.UsualDropExponent);
            var pass = new PassSettings(failed.Query, Scaling.Clamp(exponent, qd.Degree), dropExponent);
            if (TestOf(DirectPass.Evaluate(pass, qd, storage), storage).Holds(dropExponent))
            {
                return Result(pass, qd, storage);
            }
        }

        // A bad value would have left a NaN, an infinity or a sign bit.
        if (!double.IsNormal(failedTest.Largest) || failedTest.Largest < 0)
        {
            qd.RequireValues();
        }

        if (!qd.IsSingular())
        {
            return WithAimedBalance(failed.Query, qd, storage);
        }

        storage.Fill(new Lanes1(double.PositiveInfinity));
        return Result(failed, qd, storage);
    }

    private static ScaledTraces WithAimedBalance(scoped in TraceQuery query, scoped in QdArray qd, Span<Lanes1> storage)
    {
        var outline = Outline.Of(qd, query.WidestLanes, stackalloc Segment[Outline.MaxStretches]);
        long exponent = AimedExponent(query, qd, outline.FirstTrace);
        var pass = new PassSettings(query, exponent, PassSettings.UsualDropExponent - Balance.Ceiling);
        return TryBalanced(pass, qd, outline, storage)
            ? Result(pass, qd, storage)
            : throw new InvalidOperationException("The matrix changed while it was being read.");
    }

    private static bool TryBalanced(in PassSettings pass, in QdArray qd, scoped Outline outline, Span<Lanes1> storage)
    {
        Acceptance test = TestOf(BalancedPass.Evaluate(pass, qd, outline, storage), storage);
        bool liftingIsHarmless = Binary.Log2(test.First) >= Balance.MinFirstTrace;
        return liftingIsHarmless && test.Holds(pass.DropExponent);
    }

    /// <summary>
    /// The exponent that puts the least possible ρ near 1. J_m places ρ^M within a factor N^(M/m), so a high order on a long
    /// matrix first asks a low one. It is even, so that it can be applied to entries.
    /// </summary>
    private static long AimedExponent(in TraceQuery query, in QdArray qd, Unbounded firstTrace)
    {
        double sizeBits = Math.Log2(qd.Size);
        int order = Math.Max(1, (int)Math.Ceiling(query.Order * sizeBits / MaxDoubtBits));
        Debug.Assert(order == 1 || order < query.Order, "The recursion ends.");
        Unbounded trace = firstTrace;
        if (order > 1)
        {
            TraceQuery probe = query with { Kernel = Kernel<LoopedKernel>.Instance, Order = order, EveryOrder = false };
            trace = FindTraces(probe, qd, stackalloc Lanes1[StorageLength(order)]).Last.Value;
        }

        double leastRhoBits = (trace.Bits - sizeBits) / order;
        return 2 * (long)Math.Round(leastRhoBits / 2);
    }
}
