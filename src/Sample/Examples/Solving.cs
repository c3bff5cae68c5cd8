namespace TraceBounds.Sample.Examples;

/// <summary>Singular values themselves, where bounds are not enough.</summary>
internal static class Solving
{
    public static (double Smallest, double[] All) Run(Bidiagonal b)
    {
        double smallest = SingularValues.Smallest(b);

        double[] all = new double[b.Size];
        SingularValues.Compute(b, all, SingularValueMethod.Dqds);   // descending

        return (smallest, all);
    }
}
