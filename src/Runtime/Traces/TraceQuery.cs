using TraceBounds.Traces.Kernels;

namespace TraceBounds.Traces;

/// <summary>What a caller wants from the search for traces.</summary>
/// <param name="Kernel">The recurrence.</param>
/// <param name="Order">M.</param>
/// <param name="EveryOrder">Whether J_2 … J_(M−1) are wanted as well as J_1 and J_M.</param>
/// <param name="Parallelism">The most threads to use, or −1 for every core.</param>
/// <param name="ForcedLanes">A vector width to use whatever the processor, or 0 to choose the fastest.</param>
internal readonly record struct TraceQuery(Kernel Kernel, int Order, bool EveryOrder, int Parallelism, int ForcedLanes)
{
    public int WidestLanes => ForcedLanes != 0 ? ForcedLanes : LaneWidth.Widest;
}
