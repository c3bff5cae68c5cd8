namespace TraceBounds.Sample.Examples;

[TraceEvaluator(M = 4)]
internal static partial class Order4;

/// <summary>The bounds for one small matrix.</summary>
internal static class QuickStart
{
    public static (double Trace, double Bound, Enclosure Sigma, Enclosure Kappa) Run()
    {
        var b = Bidiagonal.FromEntries([1, 1, 1], [1, 1]);          // σ_min = 0.445041…
        double trace = Order4.Trace(b);                             // 650
        double bound = Order4.LowerBound(b);                        // 0.445026…, never above σ_min
        Enclosure sigma = Order4.EncloseSmallestSingularValue(b);   // [0.445037…, 0.445490…]
        Enclosure kappa = Order4.EncloseConditionNumber(b);         // [3.17…, 4.49…]

        return (trace, bound, sigma, kappa);
    }
}
