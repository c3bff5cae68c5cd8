using TraceBounds.Generator.Graph;

namespace TraceBounds.Generator.Traces;

/// <summary>The terms left(m − k)·right(k) of a convolution whose k is from <paramref name="First"/> to <paramref name="Last"/>.</summary>
internal sealed record Strip(int First, int Last)
{
    /// <summary>
    /// The sum of a coefficient's terms up to the end of this strip, or null if it has none. Those of the earlier strips are in
    /// <paramref name="partial"/>, whose power is m.
    /// </summary>
    public Expression? Add(Coefficient partial, Func<int, Coefficient> left, Func<int, Coefficient> right, int lastTerm)
    {
        Expression? sum = First > 1 ? partial : null;
        for (int k = First; k <= Math.Min(Last, lastTerm); k++)
        {
            Coefficient factor = left(partial.Power - k);
            sum = sum is null ? factor * right(k) : Expression.MultiplyAdd(factor, right(k), sum);
        }

        return sum;
    }
}
