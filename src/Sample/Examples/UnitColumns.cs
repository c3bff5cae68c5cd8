namespace TraceBounds.Sample.Examples;

/// <summary>Columns in very different units look dependent until each has the length 1.</summary>
internal static class UnitColumns
{
    public static ((int, int) AsGiven, Enclosure Kappa) Run()
    {
        // A constant, and the Unix time of one reading per minute.
        double[][] design = [.. Enumerable.Range(0, 1000).Select(i => new[] { 1, 1.7e9 + (60 * i) })];
        (int, int) asGiven = SingularSpectrum.Of(design).Rank();                         // (1, 1)

        var options = new SpectrumOptions { NormalizeColumns = true };
        Enclosure kappa = SingularSpectrum.Of(design, options).ConditionNumber();        // 2.0e5

        return (asGiven, kappa);
    }
}
