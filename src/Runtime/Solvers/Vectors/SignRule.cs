namespace TraceBounds.Solvers.Vectors;

/// <summary>Gives a singular pair its sign: the first entry of the right vector that is nearly as large as any is positive.</summary>
internal static class SignRule
{
    /// <summary>Entries of equal magnitude are common, and rounding should not decide between them.</summary>
    private const double NearlyAsLarge = 0.999;

    public static void Apply(Span<double> left, Span<double> right)
    {
        double least = NearlyAsLarge * Magnitudes.Of(right).Largest;
        int leader = 0;
        while (Math.Abs(right[leader]) < least)
        {
            leader++;
        }

        double sign = right[leader] < 0 ? -1 : 1;
        Multiply(left, sign);
        Multiply(right, sign);
    }

    // Adding 0 turns −0 into 0.
    private static void Multiply(Span<double> vector, double sign)
    {
        foreach (ref double entry in vector)
        {
            entry = (entry * sign) + 0;
        }
    }
}
