namespace TraceBounds.Sample.Examples;

[SpectrumEvaluator(Rows = 2, Columns = 3)]
internal static partial class Jacobian;

/// <summary>A planar arm with three links of length 1 stretches out, until its hand can no longer move along it.</summary>
internal static class Arm
{
    public static (double Bend, Enclosure Kappa) Run()
    {
        Span<double> j = stackalloc double[Jacobian.Rows * Jacobian.Columns];
        for (double bend = 1; ; bend -= 0.001)
        {
            FillJacobian(bend, j);
            if (Jacobian.LowerBound(j) < 0.05)
            {
                return (bend, Jacobian.ConditionNumber(j));   // 0.042 radians, and κ = 76
            }
        }
    }

    /// <summary>Both inner joints are bent by the same angle. A joint moves the hand at right angles to the line between the two.</summary>
    public static void FillJacobian(double bend, Span<double> j)
    {
        (double x, double y) = (0, 0);
        for (int joint = 2; joint >= 0; joint--)
        {
            (x, y) = (x + Math.Cos(joint * bend), y + Math.Sin(joint * bend));
            (j[joint], j[3 + joint]) = (-y, x);
        }
    }
}
