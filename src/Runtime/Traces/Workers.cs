using TraceBounds.Matrices;

namespace TraceBounds.Traces;

/// <summary>Lets pool threads read a view, which cannot itself leave the caller's stack.</summary>
internal static unsafe class Workers
{
    /// <summary>Does each part once, in any order. Each may write its own share of <paramref name="results"/>.</summary>
    public static void ForEachPart(in Bands bands, Span<double> results, int parts, int parallelism, Action<Bands, Span<double>, int> work)
    {
        fixed (byte* diagonal = &bands.DiagonalStart, offDiagonal = &bands.OffDiagonalStart)
        fixed (double* output = results)
        {
            // A lambda can capture addresses, but not pointers that are fixed.
            (nint d, nint e, Layout layout) = ((nint)diagonal, (nint)offDiagonal, bands.Layout);
            (nint start, int length) = ((nint)output, results.Length);
            ForkJoin.ForEach(parts, parallelism, part =>
                work(new Bands(in *(byte*)d, in *(byte*)e, layout), new Span<double>((void*)start, length), part));
        }
    }
}
