namespace TraceBounds.Bench;

/// <summary>The generated evaluators that the benchmarks time.</summary>
internal static partial class Orders
{
    public static int[] All { get; } = [1, 2, 4, 8, 16, 32];

    public static ITraceEvaluator Of(int m) => m switch
    {
        1 => Order1.Instance,
        2 => Order2.Instance,
        4 => Order4.Instance,
        8 => Order8.Instance,
        16 => Order16.Instance,
        32 => Order32.Instance,
        _ => throw new ArgumentOutOfRangeException(nameof(m)),
    };

    [TraceEvaluator(M = 1)]
    internal static partial class Order1;

    [TraceEvaluator(M = 2)]
    internal static partial class Order2;

    [TraceEvaluator(M = 4)]
    internal static partial class Order4;

    [TraceEvaluator(M = 8)]
    internal static partial class Order8;

    [TraceEvaluator(M = 16)]
    internal static partial class Order16;

    [TraceEvaluator(M = 32)]
    internal static partial class Order32;
}
