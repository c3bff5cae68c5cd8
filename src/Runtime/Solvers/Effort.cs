namespace TraceBounds.Solvers;

/// <summary>The work that an iteration did.</summary>
/// <param name="Sweeps">Shifted sweeps.</param>
/// <param name="Rows">The rows that they covered, all together.</param>
internal readonly record struct Effort(long Sweeps, long Rows)
{
    public static Effort operator +(Effort left, Effort right) => new(left.Sweeps + right.Sweeps, left.Rows + right.Rows);

    public static ArithmeticException NoConvergence() => new("The iteration for the singular values did not converge.");
}
