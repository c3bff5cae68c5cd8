namespace TraceBounds.Verification;

/// <summary>Where the singular values outside a subspace lie: none is between these two. An end without such a value is infinite.</summary>
internal readonly record struct Gap(double Below, double Above)
{
    /// <summary>For the longer side of a rectangular matrix, whose extra directions have the value 0.</summary>
    public Gap WithZero => this with { Below = Math.Max(Below, 0) };

    public bool IsEverything => double.IsNegativeInfinity(Below) && double.IsPositiveInfinity(Above);
}

/// <summary>Adds up Wedin's bound for one side, a pair of vectors at a time. docs/proofs/vectors.md has the proof.</summary>
internal struct AngleBound(Gap gap)
{
    private double squares;

    /// <summary>Takes in a pair whose two residuals are at most so long.</summary>
    public void Add(double value, double leftResidual, double rightResidual)
    {
        double distance = Math.Min(gap.Above - value, value - gap.Below), left = leftResidual / distance, right = rightResidual / distance;
        squares += distance > 0 ? (left * left) + (right * right) : double.PositiveInfinity;
    }

    /// <summary>At least the sine of the largest angle, for vectors X with ‖XᵀX − I‖ ≤ <paramref name="defect"/>.</summary>
    public readonly double Sine(double defect) =>
        defect < 1 && Math.Sqrt(squares / (1 - defect)) * Outward.Slack is < 1 and var sine ? sine : 1;
}
