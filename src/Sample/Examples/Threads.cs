namespace TraceBounds.Sample.Examples;

/// <summary>One long matrix on every core.</summary>
internal static class Threads
{
    public static double Run(Bidiagonal b)
    {
        double bound = Order4.LowerBound(b, maxDegreeOfParallelism: -1);   // every core

        return bound;
    }
}
