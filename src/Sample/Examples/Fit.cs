namespace TraceBounds.Sample.Examples;

/// <summary>A cubic in calendar years, whose columns differ in length by ten orders of magnitude.</summary>
internal static class Fit
{
    public static Enclosure[] Run()
    {
        double[] years = [.. Enumerable.Range(1960, 66).Select(year => (double)year)];
        double[] readings = [.. years.Select(t => Math.Round(315 * Math.Exp((t - 1960) / 220), 1))];
        double[][] design = [.. years.Select(t => new[] { 1, t, t * t, t * t * t })];
        Enclosure[] coefficients = LinearSystem.Solve(design, readings);   // each to 15 digits

        return coefficients;
    }
}
