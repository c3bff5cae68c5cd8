namespace TraceBounds.Generator.Recurrence;

/// <summary>The terms left(m − k)·right(k) of a convolution whose k is from <paramref name="First"/> to <paramref name="Last"/>.</summary>
internal sealed record Strip(int First, int Last)
{
    /// <summary>
    /// The sum of a coefficient's terms up to the end of this strip, or null if it has none. Those of the earlier strips are in
    /// <paramref name="partial"/>, whose power is m.
    /// </summary>
    public Expression? Add(Variable partial, Func<int, Variable> left, Func<int, Variable> right, int lastTerm)
    {
        Expression? sum = First > 1 ? partial : null;
        for (int k = First; k <= Math.Min(Last, lastTerm); k++)
        {
            Variable factor = left(partial.Power - k);
            sum = sum is null ? new Product(factor, right(k)) : new MultiplyAdd(factor, right(k), sum);
        }

        return sum;
    }
}
