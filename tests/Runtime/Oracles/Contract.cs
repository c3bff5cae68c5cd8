namespace TraceBounds.Tests.Oracles;

/// <summary>The documented error bounds, as assertions in exact arithmetic.</summary>
internal static class Contract
{
    public const double U = 1.0 / (1L << 53);

    // Bisection gives 70 bits and the corpus 25 digits, so a reference may sit this far to the wrong side of an exact bound.
    private static readonly Dyadic ReferenceError = new(1, -68);

    public static double TraceTolerance(int size, int order) => 12.0 * order * (size + order) * U;

    public static double BoundTolerance(int size, int order) => 32.0 * (size + order) * U;

    public static void Near(Dyadic expected, double actual, double tolerance, string what)
    {
        Dyadic slack = (expected * tolerance) + double.Epsilon;
        bool near = double.IsPositiveInfinity(actual) ? expected + slack >= double.MaxValue : (expected - actual).Abs() <= slack;
        Assert.True(near, $"{what}: expected {expected} = {expected.ToDouble()}, got {actual}.");
    }

    /// <summary>Asserts that bound ≤ power^(1/degree), and is within the tolerance or a double's spacing of it.</summary>
    public static void JustBelowRoot(Dyadic power, int degree, double bound, double tolerance, string what)
    {
        AtMost(((Dyadic)bound).Pow(degree), power, $"{what} is not certain");
        AtLeastRoot(power, degree, bound, tolerance, what);
    }

    public static void AtLeastRoot(Dyadic power, int degree, double bound, double tolerance, string what)
    {
        Dyadic raised = (((Dyadic)bound + double.Epsilon) * (1 + tolerance)).Truncate();
        Assert.True(bound == double.MaxValue || raised.Pow(degree) >= power, $"{what}: {bound} is too far below the root of {power}.");
    }

    public static void AtMostRoot(Dyadic power, int degree, double bound, double tolerance, string what)
    {
        Dyadic lowered = ((Dyadic)Math.Min(bound, double.MaxValue) - double.Epsilon) * (1 - tolerance);
        Assert.True(lowered.Truncate().Pow(degree) <= power, $"{what}: {bound} is too far above the root of {power}.");
    }

    public static void Contains(Enclosure enclosure, Dyadic value, string what)
    {
        AtMost(enclosure.Lower, value, $"{what} {enclosure} starts too high");
        if (!double.IsPositiveInfinity(enclosure.Upper))
        {
            AtMost(value, enclosure.Upper, $"{what} {enclosure} ends too low");
        }
    }

    public static void AtMost(Dyadic small, Dyadic large, string what) =>
        Assert.True(small <= large + (large * ReferenceError), $"{what}: {small} is above {large}.");
}
