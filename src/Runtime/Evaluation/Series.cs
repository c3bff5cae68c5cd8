using System.Runtime.CompilerServices;
using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>
/// Power series in λ, cut after M coefficients, in the symbols of docs/mathematics.md. The series x, y and J start at λ,
/// so their element 0 is the coefficient of λ. Sums are taken in the order of the generated kernels.
/// </summary>
internal static class Series
{
    /// <summary>y ← x/(1 − x) and J ← J + λx′(1 + y). It overwrites x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Resolve<TLanes>(Span<TLanes> x, Span<TLanes> y, Span<TLanes> j, bool everyOrder)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int top = x.Length - 1;
        y = y[..x.Length];
        for (int m = 0; m < top; m++)
        {
            y[m] = AddProducts(x[m], x[..m], y);
        }

        // The partial sums of y(M) hold the term with x(k) exactly k times, so their sum is G̃(M).
        TLanes partialSum = x[top];
        TLanes rowTerm = partialSum;
        for (int k = 0; k < top; k++)
        {
            partialSum = TLanes.MultiplyAdd(x[top - 1 - k], y[k], partialSum);
            rowTerm += partialSum;
        }

        y[top] = partialSum;
        j[top] += rowTerm;
        if (top > 0)
        {
            j[0] += x[0];
        }

        for (int m = 1; everyOrder && m < top; m++)
        {
            x[m] *= TLanes.Broadcast(m + 1);
            j[m] += AddProducts(x[m], x[..m], y);
        }
    }

    /// <summary>series ← series·(1 + y).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MultiplyByOnePlus<TLanes>(Span<TLanes> series, ReadOnlySpan<TLanes> y)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int m = series.Length - 1; m > 0; m--)
        {
            series[m] = AddProducts(series[m], series[..m], y);
        }
    }

    /// <summary>sum ← sum + left·right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct<TLanes>(Span<TLanes> sum, ReadOnlySpan<TLanes> left, ReadOnlySpan<TLanes> right)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int m = 0; m < sum.Length; m++)
        {
            sum[m] = AddProducts(sum[m], left[..(m + 1)], right);
        }
    }

    /// <summary>One coefficient of a product: the first span is read backwards, the second forwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes AddProducts<TLanes>(TLanes sum, ReadOnlySpan<TLanes> falling, ReadOnlySpan<TLanes> rising)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int k = 0, down = falling.Length - 1; down >= 0; k++, down--)
        {
            sum = TLanes.MultiplyAdd(falling[down], rising[k], sum);
        }

        return sum;
    }
}
