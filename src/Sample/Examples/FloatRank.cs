namespace TraceBounds.Sample.Examples;

/// <summary>Rounding to floats turns a matrix of rank 1 into one of rank 2.</summary>
internal static class FloatRank
{
    public static ((int, int) AsStored, (int, int) AsMeant) Run()
    {
        float[,] a = { { 0.1f, 0.3f }, { 0.3f, 0.9f } };
        SingularSpectrum s = SingularSpectrum.Of(a);
        (int, int) asStored = s.Rank();                            // (2, 2)
        (int, int) asMeant = s.RelativeRank(2 * 1.2e-7);           // (1, 1)

        return (asStored, asMeant);
    }
}
