using System.ComponentModel;
using TraceBounds.Traces.Compatibility;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.CompilerServices;

/// <summary>For generated code: plugs a kernel into the runtime.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Evaluators
{
    /// <summary>The evaluator of a kernel that version 0.1.0 generated.</summary>
    /// <typeparam name="TKernel">The kernel.</typeparam>
    /// <param name="m">The order for which the kernel was unrolled.</param>
    /// <returns>An immutable evaluator.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="m"/> is outside 1 to 256.</exception>
    public static Evaluator Create<TKernel>(int m)
        where TKernel : struct, IKernel => new(new Kernel<TiledKernel<TKernel>>(carriesW: false), m);

    /// <summary>The evaluator of a generated kernel.</summary>
    /// <inheritdoc cref="Create"/>
    public static Evaluator CreateFused<TKernel>(int m)
        where TKernel : struct, IFusedKernel => new(Kernel<TKernel>.Instance, m);
}
