namespace TraceBounds.Bench.Peers;

/// <summary>The unified formula with the paper's loops and symbols.</summary>
internal static class Textbook
{
    public static double Trace(double[] q, double[] e, int order)
    {
        Span<double> g = stackalloc double[order + 1], before = stackalloc double[order + 1], bigG = stackalloc double[order + 1];
        double trace = 0;
        for (int i = 0; i < q.Length; i++)
        {
            g.CopyTo(before);
            double f = i == 0 ? 0 : e[i - 1] / q[i], firstBefore = bigG[1];
            g[1] = f * firstBefore;
            bigG[1] = g[1] + (1 / q[i]);
            for (int m = 2; m <= order; m++)
            {
                g[m] = (f * before[m]) + (firstBefore * g[m - 1]);
                bigG[m] = bigG[1] * bigG[m - 1];
                for (int k = 2; k < m; k++)
                {
                    g[m] += before[k] * g[m - k];
                    bigG[m] += g[k] * bigG[m - k];
                }

                bigG[m] += m * g[m];
            }

            trace += bigG[order];
        }

        return trace;
    }
}
