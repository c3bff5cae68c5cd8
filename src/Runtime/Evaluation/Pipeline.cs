using System.Diagnostics;
using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>
/// From a matrix to traces that are certain. It guesses a scale from the first row, so that ordinary input takes one
/// pass; tries a better scale if the result cannot be believed; and balances the rows if no one scale will do.
/// ρ stands for σ_min^−2, the rate at which the traces grow.
/// </summary>
internal static class Pipeline
{
    /// <summary>Past this sensitivity no scale leaves the direct pass room between overflow and underflow.</summary>
    private const int MaxDirectSensitivity = 800;

    /// <summary>The bits of doubt about ρ^M that the range of a double can absorb.</summary>
    private const double MaxDoubt = 480;

    /// <summary>The room that <see cref="Evaluate"/> needs.</summary>
    public static int StorageLength(int order) => Run<Lanes1>.Length(order);

    /// <summary>The result refers to <paramref name="storage"/>. A bidiagonal matrix ignores the factorisation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static ScaledTraces Evaluate(scoped in Request request, scoped in Bands bands, Factorisation factorisation, Span<Lanes1> storage)
    {
        Checks.RequireRows(bands.Size);
        long exponent = Scaling.ToExponent(Scaling.Guess(new Lanes1(bands.Diagonal(0)), bands.Kind, request.Order).Value, bands.Kind);
        if (bands.Kind == MatrixKind.Tridiagonal)
        {
            return EvaluateTridiagonal(request, bands, factorisation, exponent, storage);
        }

        var attempt = new Attempt(request, exponent, Attempt.UsualDropExponent);
        double largest = DirectPass.Run(attempt, bands, storage);
        return IsCertain(attempt, largest, storage) ? Result(attempt, bands, storage) : Retry(attempt, bands, largest, storage);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCertain(in Attempt attempt, double largest, Span<Lanes1> storage)
    {
        Span<Lanes1> traces = new Run<Lanes1>(storage).J;
        return attempt.IsCertain(largest, traces[0].Value, traces[^1].Value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ScaledTraces Result(scoped in Attempt attempt, scoped in Bands bands, Span<Lanes1> storage) =>
        new(new Run<Lanes1>(storage).J, attempt.Exponent, bands.Size);

    private static ScaledTraces Retry(Attempt failed, scoped in Bands bands, double largest, Span<Lanes1> storage)
    {
        // Bad values and zeros on the diagonal make the sensitivity enormous, so they fall through to the checks.
        double first = new Run<Lanes1>(storage).J[0].Value;
        int sensitivity = Attempt.Sensitivity(largest, first);
        if (double.IsNormal(first) && double.IsNormal(largest) && sensitivity <= MaxDirectSensitivity)
        {
            long exponent = AimedExponent(failed.Request, bands, Factorisation.Nearest, ((Wide)first).ScaleB(failed.Exponent));
            int dropExponent = Math.Min(Attempt.UsualDropExponent, -sensitivity - (2 * Attempt.DropMargin));
            var attempt = new Attempt(failed.Request, Scaling.Clamp(exponent, bands.Kind), Math.Max(dropExponent, -Binary.MaxExponent));
            if (IsCertain(attempt, DirectPass.Run(attempt, bands, storage), storage))
            {
                return Result(attempt, bands, storage);
            }
        }

        if (Checks.IsRegular(bands))
        {
            return EvaluateBalanced(failed.Request, bands, Factorisation.Nearest, new SquaredRows(bands), storage);
        }

        storage.Fill(new Lanes1(double.PositiveInfinity));
        return Result(failed, bands, storage);
    }

    private static ScaledTraces EvaluateTridiagonal(
        scoped in Request request, scoped in Bands bands, Factorisation factorisation, long exponent, Span<Lanes1> storage)
    {
        var rows = new FactoredRows(bands, factorisation);
        var attempt = new Attempt(request, exponent, Attempt.UsualDropExponent);
        return TryBalanced(attempt, rows, bands.Size, storage)
            ? Result(attempt, bands, storage)
            : EvaluateBalanced(request, bands, factorisation, rows, storage);
    }

    private static ScaledTraces EvaluateBalanced<TRows>(
        scoped in Request request, scoped in Bands bands, Factorisation factorisation, scoped TRows rows, Span<Lanes1> storage)
        where TRows : IWideRows, allows ref struct
    {
        long exponent = AimedExponent(request, bands, factorisation, BalancedPass.FirstTrace(rows, bands.Size));
        var attempt = new Attempt(request, exponent, Attempt.UsualDropExponent - Balance.Ceiling);
        return TryBalanced(attempt, rows, bands.Size, storage)
            ? Result(attempt, bands, storage)
            : throw new InvalidOperationException("The matrix changed while it was being read.");
    }

    private static bool TryBalanced<TRows>(in Attempt attempt, TRows rows, int size, Span<Lanes1> storage)
        where TRows : IWideRows, allows ref struct =>
        IsCertain(attempt, BalancedPass.Run(attempt, rows, size, storage), storage)
        && Binary.Log2(new Run<Lanes1>(storage).J[0].Value) >= Balance.MinFirstTrace;

    /// <summary>
    /// The scale that puts the least possible ρ near 1. J_m places ρ^M within a factor N^(M/m), so a high order on a long
    /// matrix first asks a low one.
    /// </summary>
    private static long AimedExponent(in Request request, in Bands bands, Factorisation factorisation, Wide firstTrace)
    {
        double sizeBits = Math.Log2(bands.Size);
        int order = Math.Max(1, (int)Math.Ceiling(request.Order * sizeBits / MaxDoubt));
        Debug.Assert(order == 1 || order < request.Order, "The recursion ends.");
        Wide trace = firstTrace;
        if (order > 1)
        {
            Request probe = request with { Kernel = Kernel<LoopedKernel>.Instance, Order = order, EveryOrder = false };
            trace = Evaluate(probe, bands, factorisation, stackalloc Lanes1[StorageLength(order)]).Last.Value;
        }

        double traceBits = trace.Log2 + Math.Log2(trace.ScaleB(-trace.Log2).ToDouble());
        return 2 * (long)Math.Round((traceBits - sizeBits) / (2 * order));
    }
}
