namespace TraceBounds.Sample.Examples;

/// <summary>Where a tridiagonal matrix stops being certainly positive definite.</summary>
internal static class Definiteness
{
    public static (double Bound, int? FailedRow) Run(Tridiagonal t)
    {
        try
        {
            return (Order4.LowerBound(t), null);
        }
        catch (NotPositiveDefiniteException exception)
        {
            return (0, exception.Row);   // counted from 0
        }
    }
}
