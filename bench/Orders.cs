namespace TraceBounds.Bench;

/// <summary>Calls the public members of the annotated type for an order.</summary>
internal static partial class Orders
{
    public static double Trace(int m, Bidiagonal matrix, int threads = 1) => m switch
    {
        1 => Order1.Trace(matrix, threads),
        2 => Order2.Trace(matrix, threads),
        4 => Order4.Trace(matrix, threads),
        8 => Order8.Trace(matrix, threads),
        16 => Order16.Trace(matrix, threads),
        32 => Order32.Trace(matrix, threads),
        _ => throw new ArgumentOutOfRangeException(nameof(m)),
    };

    public static void Trace(int m, BidiagonalBatch batch, Span<double> destination)
    {
        switch (m)
        {
            case 1: Order1.Trace(batch, destination); break;
            case 2: Order2.Trace(batch, destination); break;
            case 4: Order4.Trace(batch, destination); break;
            case 8: Order8.Trace(batch, destination); break;
            case 16: Order16.Trace(batch, destination); break;
            default: throw new ArgumentOutOfRangeException(nameof(m));
        }
    }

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
