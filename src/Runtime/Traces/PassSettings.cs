using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.Traces;

/// <summary>How one pass over a matrix is made.</summary>
/// <param name="Query">What to compute.</param>
/// <param name="Exponent">Every q and e is multiplied by 2 to this power.</param>
/// <param name="DropExponent">A run's b is dropped once it is below 2 to this power, relative to its a.</param>
internal readonly record struct PassSettings(TraceQuery Query, long Exponent, int DropExponent)
{
    /// <summary>Small enough for κ up to about 1e12, and reached within a few tiles where the diagonal dominates.</summary>
    public const int UsualDropExponent = -200;

    public Kernel Kernel => Query.Kernel;

    public int Order => Query.Order;

    public bool EveryOrder => Query.EveryOrder;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneRuns<TLanes> Extend<TLanes>(Run<TLanes> runs)
        where TLanes : unmanaged, ILanes<TLanes> => new(Kernel, EveryOrder, DropExponent, runs);
}
