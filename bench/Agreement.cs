using TraceBounds.Tests.Oracles;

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

    public static void Require(bool agrees)
    {
        if (!agrees)
        {
            throw new InvalidOperationException("An answer is not the expected one.");
        }
    }

    /// <summary>Checks by bisection the singular value that has <paramref name="below"/> others under it.</summary>
    public static void RequireSingularValue(double[] diagonal, double[] offDiagonal, int below, double value)
    {
        // Half the promised error bound; the other half covers the rounding of the count itself.
        if (!Sturm.Confirms(diagonal, offDiagonal, below, value, Math.ScaleB(16.0 * diagonal.Length, -53)))
        {
            throw new InvalidOperationException($"Bisection does not confirm {value} as singular value {below}.");
        }
    }
}
