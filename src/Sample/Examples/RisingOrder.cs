namespace TraceBounds.Sample.Examples;

/// <summary>An order chosen at run time: doubled until σ_min is known to a relative tolerance, or M reaches 32.</summary>
internal static class RisingOrder
{
    public static Enclosure Run(Bidiagonal b, double tolerance)
    {
        for (int m = 2; ; m *= 2)
        {
            Enclosure sigma = new DynamicEvaluator(m).EncloseSmallestSingularValue(b);
            if (sigma.Upper <= sigma.Lower * (1 + tolerance) || m == 32)
            {
                return sigma;
            }
        }
    }
}
