using TraceBounds.Tests.Oracles;

namespace TraceBounds.Bench.Studies;

internal static class RoundingError
{
    /// <summary>The relative error of a double, in units of u = 2^−53.</summary>
    public static double Of(double computed, Dyadic exact) => (exact - computed).Abs().Divide(exact).ScaleB(53).ToDouble();
}
