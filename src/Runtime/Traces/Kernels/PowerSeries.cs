using System.Runtime.CompilerServices;

namespace TraceBounds.Traces.Kernels;

/// <summary>
/// Power series in λ, cut after M coefficients, in the symbols of docs/mathematics.md. The series x, y and J start at λ,
/// so their element 0 is the coefficient of λ. Sums are taken in the order of the generated kernels.
/// </summary>
internal static class PowerSeries
{
    /// <summary>y ← x/(1 − x) and J ← J + λx′(1 + y). It overwrites x, and leaves in p what y is without x(1)·y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Resolve<TLanes>(Span<TLanes> x, Span<TLanes> y, Span<TLanes> p, Span<TLanes> j, bool everyOrder)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int top = x.Length - 1;
        y = y[..x.Length];
        y[0] = x[0];
        j[0] += x[0];
        if (top == 0)
        {
            return;
        }

        p[1] = x[1];
        for (int m = 1; m < top; m++)
        {
            y[m] = TLanes.MultiplyAdd(x[0], y[m - 1], p[m]);

            // p runs a step ahead of y, so the next two of its coefficients can be summed together.
            if (m % 2 == 1 && m + 2 < top)
            {
                TLanes second = ConvolveTwice<TLanes>(x[1..(m + 2)], y, out TLanes first);
                (p[m + 1], p[m + 2]) = (x[m + 1] + first, x[m + 2] + second);
            }
            else if (m % 2 == 1 && m + 1 < top)
            {
                p[m + 1] = x[m + 1] + Convolve<TLanes>(x[1..(m + 1)], y);
            }
        }

        // The partial sums of y(M) hold the term with x(k) exactly k times, so with M·x(M) they add up to G̃(M).
        TLanes partialSum = x[top - 1] * y[0];
        TLanes rowTerm = TLanes.MultiplyAdd(x[top], TLanes.Broadcast(top + 1), partialSum);
        for (int k = 1; k < top; k++)
        {
            partialSum = TLanes.MultiplyAdd(x[top - 1 - k], y[k], partialSum);
            rowTerm += partialSum;
        }

        y[top] = partialSum + x[top];
        j[top] += rowTerm;
        for (int m = 1; everyOrder && m < top; m++)
        {
            x[m] *= TLanes.Broadcast(m + 1);
            j[m] += x[m] + Convolve<TLanes>(x[..m], y);
        }
    }

    /// <summary>series ← series·(1 + y).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MultiplyByOnePlus<TLanes>(Span<TLanes> series, ReadOnlySpan<TLanes> y)
        where TLanes : unmanaged, ILanes<TLanes> => Multiply(series, TLanes.Broadcast(1), y);

    /// <summary>series ← series·(<paramref name="constant"/> + <paramref name="rest"/>), where the rest starts at λ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Multiply<TLanes>(Span<TLanes> series, TLanes constant, ReadOnlySpan<TLanes> rest)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int m = series.Length - 1;
        for (; m > 1; m -= 2)
        {
            series[m] = TLanes.MultiplyAdd(constant, series[m], ConvolveTwice(series[..m], rest, out TLanes below));
            series[m - 1] = TLanes.MultiplyAdd(constant, series[m - 1], below);
        }

        if (m == 1)
        {
            series[1] = TLanes.MultiplyAdd(constant, series[1], series[0] * rest[0]);
        }

        series[0] *= constant;
    }

    /// <summary>sum ← sum + left·right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct<TLanes>(Span<TLanes> sum, ReadOnlySpan<TLanes> left, ReadOnlySpan<TLanes> right)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int m = 0; m < sum.Length; m++)
        {
            sum[m] += Convolve(left[..(m + 1)], right);
        }
    }

    /// <summary>One coefficient of a product: the first span is read backwards, the second forwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Convolve<TLanes>(ReadOnlySpan<TLanes> falling, ReadOnlySpan<TLanes> rising)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        rising = rising[..falling.Length];
        ref TLanes last = ref Unsafe.AsRef(in falling[^1]);
        TLanes sum = last * rising[0];
        for (int k = 1; k < rising.Length; k++)
        {
            sum = TLanes.MultiplyAdd(Unsafe.Subtract(ref last, k), rising[k], sum);
        }

        return sum;
    }

    /// <summary>A coefficient and the one below it, which share their loads and their loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes ConvolveTwice<TLanes>(ReadOnlySpan<TLanes> falling, ReadOnlySpan<TLanes> rising, out TLanes below)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes lastFactor = rising[falling.Length - 1];
        rising = rising[..(falling.Length - 1)];
        ref TLanes next = ref Unsafe.AsRef(in falling[^2]);
        TLanes shared = next, sum = falling[^1] * rising[0];
        below = shared * rising[0];
        foreach (TLanes factor in rising[1..])
        {
            sum = TLanes.MultiplyAdd(shared, factor, sum);
            next = ref Unsafe.Subtract(ref next, 1);
            shared = next;
            below = TLanes.MultiplyAdd(shared, factor, below);
        }

        return TLanes.MultiplyAdd(shared, lastFactor, sum);
    }
}
