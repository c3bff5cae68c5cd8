using TraceBounds.CompilerServices;
using TraceBounds.Traces.Kernels;

namespace TraceBounds;

/// <summary>
/// The evaluator for an order known only at run time. It has the members and error bounds of a type marked with
/// <see cref="TraceEvaluatorAttribute"/>, but loops where that is unrolled. An instance is immutable and thread-safe.
/// </summary>
public sealed class DynamicEvaluator : Evaluator
{
    /// <summary>Creates the evaluator of order <paramref name="m"/>.</summary>
    /// <param name="m">The order, 1 to 256.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="m"/> is outside 1 to 256.</exception>
    public DynamicEvaluator(int m)
        : base(Kernel<LoopedKernel>.Instance, m)
    {
    }
}
