namespace TraceBounds.Solvers;

/// <summary>Bounds every iteration, so that none can hang.</summary>
internal static class Convergence
{
    /// <summary>Far more than any matrix is known to need; most need fewer than 10.</summary>
    private const long MaxSweepsPerRow = 500;

    public static ArithmeticException Failure() => new("The iteration for the singular values did not converge.");

    public static void RequireProgress(long sweeps, int rows)
    {
        if (sweeps > MaxSweepsPerRow * rows)
        {
            throw Failure();
        }
    }
}
