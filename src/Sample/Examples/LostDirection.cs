namespace TraceBounds.Sample.Examples;

/// <summary>The direction in which the hand of an arm that is nearly stretched out can hardly move.</summary>
internal static class LostDirection
{
    public static (double X, double Y, double Error) Run()
    {
        Span<double> j = stackalloc double[Jacobian.Rows * Jacobian.Columns];
        Arm.FillJacobian(bend: 0.01, j);

        Span<double> lost = stackalloc double[Jacobian.Rows];
        double error = Jacobian.SmallestVectors(j, left: lost, right: []);   // along the arm, to within 1e-14 radians

        return (lost[0], lost[1], error);
    }
}
