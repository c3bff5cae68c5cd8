namespace TraceBounds.Sample.Examples;

[SpectrumEvaluator(Rows = 3, Columns = 3)]
internal static partial class Matrix3;

/// <summary>The condition number of one small matrix, from generated code.</summary>
internal static class SmallShape
{
    public static Enclosure Run()
    {
        Enclosure kappa = Matrix3.ConditionNumber([4, 1, 1, 1, 4, 1, 1, 1, 4]);   // 2, to 10 digits

        return kappa;
    }
}
