namespace TraceBounds.Bench;

/// <summary>Stops a benchmark that would time a wrong answer.</summary>
internal static class Agreement
{
    public static void Require(double expected, double actual, double tolerance, string what)
    {
        if (expected != actual && !(Math.Abs(actual - expected) <= tolerance * expected))
        {
            throw new InvalidOperationException($"{what} gave {actual}; expected {expected}.");
        }
    }
}
