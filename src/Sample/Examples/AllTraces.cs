namespace TraceBounds.Sample.Examples;

/// <summary>Every order up to M from one pass.</summary>
internal static class AllTraces
{
    public static double[] Run(Bidiagonal b)
    {
        Span<double> traces = stackalloc double[Order4.M];
        Order4.Traces(b, traces);   // J_1, J_2, J_3, J_4

        return traces.ToArray();
    }
}
