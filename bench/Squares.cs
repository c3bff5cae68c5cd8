namespace TraceBounds.Bench;

/// <summary>The generated evaluators of the square shapes that are timed.</summary>
internal static partial class Squares
{
    public static ISpectrumEvaluator[] All =>
        [Side2.Instance, Side3.Instance, Side4.Instance, Side6.Instance, Side8.Instance, Side12.Instance];

    [SpectrumEvaluator(2, 2)]
    internal static partial class Side2;

    [SpectrumEvaluator(3, 3)]
    internal static partial class Side3;

    [SpectrumEvaluator(4, 4)]
    internal static partial class Side4;

    [SpectrumEvaluator(6, 6)]
    internal static partial class Side6;

    [SpectrumEvaluator(8, 8)]
    internal static partial class Side8;

    [SpectrumEvaluator(12, 12)]
    internal static partial class Side12;
}
