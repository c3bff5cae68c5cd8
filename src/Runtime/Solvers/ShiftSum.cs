namespace TraceBounds.Solvers;

/// <summary>The total of a block's shifts, with what rounding took from it. Thousands of shifts then cost one rounding.</summary>
internal readonly record struct ShiftSum(double Value, double Lost)
{
    public ShiftSum Add(double shift)
    {
        double sum = Value + shift;
        return new(sum, Lost + (Math.Min(Value, shift) - (sum - Math.Max(Value, shift))));
    }

    /// <summary>An eigenvalue of the shifted block as one of the block before any shift.</summary>
    public double Restore(double eigenvalue) => Value + (Lost + eigenvalue);
}
