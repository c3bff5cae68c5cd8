namespace TraceBounds.Sample.Examples;

/// <summary>Three correlations that are each plausible, but cannot hold together.</summary>
internal static class Covariance
{
    public static (bool? IsValid, Enclosure Lowest) Run()
    {
        double[,] correlation = { { 1, 0.9, 0.9 }, { 0.9, 1, -0.9 }, { 0.9, -0.9, 1 } };
        bool? isValid = Eigenvalues.IsPositiveDefinite(correlation);   // false
        Enclosure lowest = Eigenvalues.Enclose(correlation, ^1..)[0];  // −0.8

        return (isValid, lowest);
    }
}
